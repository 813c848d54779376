// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_EDITED_GRAPH_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_EDITED_GRAPH_HPP

// An adjacency list of any type behind one interface, so that what edits and compares two of them
// is compiled once. Vertices and edges are known by the labels in their bundles.

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <new>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

namespace test {

/// A bundle whose copying can be made to fail.
struct label {
    /// The copies that may still be made, or -1 for any number.
    static inline int copies_left = -1;
    static inline int alive = 0;

    label() : label(0) {}
    explicit label(int given) : value(given) { ++alive; }

    label(const label& other) : value(other.value) {
        if (copies_left >= 0 && copies_left-- == 0)
            throw std::bad_alloc();
        ++alive;
    }

    label& operator=(const label&) = default;
    ~label() { --alive; }

    int value;
};

enum class edit_kind {
    add_vertex,
    add_edge,
    remove_between,
    remove_descriptor,
    remove_listed,
    remove_iterator,
    remove_out_if,
    remove_in_if,
    remove_if,
    move_out_if,
    clear_out,
    clear_in,
    clear_vertex,
    remove_vertex,
    assign,
    move,
    clear
};

/// u and v are positions in vertices(g).
struct edit {
    edit_kind kind;
    std::size_t u = 0;
    std::size_t v = 0;
    /// The label of what is added or removed. The predicates pick edges by it.
    int value = 0;
};

struct shown_edge {
    int source;
    int target;
    int value;

    friend bool operator==(shown_edge a, shown_edge b) { return !(a < b) && !(b < a); }
    friend bool operator<(shown_edge a, shown_edge b) {
        return std::tie(a.source, a.target, a.value) < std::tie(b.source, b.target, b.value);
    }
};

/// Pairs of what has been asked, and the answer.
using shown_lists = std::vector<std::pair<const char*, std::vector<shown_edge>>>;

class edited_graph {
public:
    edited_graph() = default;
    edited_graph(const edited_graph&) = delete;
    edited_graph& operator=(const edited_graph&) = delete;
    virtual ~edited_graph() = default;

    virtual std::size_t size() const = 0;

    /// Returns the label of the edge that add_edge gives, negated if it is not new, and otherwise
    /// 0. It allocates only through the graph.
    virtual int apply(const edit& e) = 0;

    /// All that the graph shows. The first lists are edges(g), and the out-edges of each vertex.
    virtual shown_lists look() const = 0;
};

/// On BGL's class, the Oracle, it goes round the edits that BGL 1.74 gets wrong. On a set it reads
/// freed memory in remove_out_edge_if at an undirected loop, and in remove_vertex of vecS vertices.
/// On a multiset the removals by a predicate do not compile.
template <class Graph, bool Oracle = false>
class edited : public edited_graph {
    using vertex = typename Graph::vertex_descriptor;
    using edge = typename Graph::edge_descriptor;

    static constexpr bool has_in_edges =
        !std::is_same_v<typename Graph::directed_selector, boost::directedS>;
    static constexpr bool has_labels = std::is_same_v<typename Graph::edge_bundled, label>;
    static constexpr bool is_set =
        std::is_same_v<typename Graph::edge_parallel_category, boost::disallow_parallel_edge_tag>;

public:
    Graph g;

    std::size_t size() const override { return num_vertices(g); }

    int apply(const edit& e) override {
        const vertex u = e.u < size() ? boost::vertex(e.u, g) : Graph::null_vertex();
        switch (e.kind) {
        case edit_kind::add_vertex:
            add_vertex(label(e.value), g);
            break;
        case edit_kind::add_edge:
            return add(u, boost::vertex(e.v, g), e.value);
        case edit_kind::remove_between:
            remove_edge(u, boost::vertex(e.v, g), g);
            break;
        case edit_kind::remove_descriptor:
            remove_edge(*find(out_edges(u, g), e), g);
            break;
        case edit_kind::remove_listed:
            remove_edge(*find(edges(g), e), g);
            break;
        case edit_kind::remove_iterator:
            remove_edge(find(out_edges(u, g), e), g);
            break;
        case edit_kind::remove_out_if:
        case edit_kind::remove_in_if:
        case edit_kind::remove_if:
            remove_if(e, u);
            break;
        case edit_kind::move_out_if:
            move_if(e, u);
            break;
        case edit_kind::clear_out:
            if constexpr (boost::is_directed_graph<Graph>::value)
                clear_out_edges(u, g);
            break;
        case edit_kind::clear_in:
            if constexpr (has_in_edges && boost::is_directed_graph<Graph>::value)
                clear_in_edges(u, g);
            break;
        case edit_kind::clear_vertex:
            clear_vertex(u, g);
            break;
        case edit_kind::remove_vertex:
            remove(u);
            break;
        case edit_kind::assign: {
            const Graph copy(g);
            g = copy;
            break;
        }
        case edit_kind::move: {
            Graph other(std::move(g));
            g.swap(other);
            break;
        }
        case edit_kind::clear:
            g.clear();
            break;
        }
        return 0;
    }

    shown_lists look() const override {
        shown_lists seen;
        show(seen, "edges", edges(g));
        for (const vertex v : g.vertex_set())
            show(seen, "out_edges", out_edges(v, g));
        std::vector<shown_edge> counts{
            {0, static_cast<int>(num_vertices(g)), static_cast<int>(num_edges(g))}};
        for (const vertex v : g.vertex_set()) {
            counts.push_back({g[v].value, 0, static_cast<int>(out_degree(v, g))});
            seen.push_back({"adjacent_vertices", {}});
            for (auto [w, last] = adjacent_vertices(v, g); w != last; ++w)
                seen.back().second.push_back({0, g[*w].value, 0});
            if constexpr (has_in_edges) {
                show(seen, "in_edges", in_edges(v, g));
                counts.push_back({g[v].value, static_cast<int>(degree(v, g)),
                                  static_cast<int>(in_degree(v, g))});
            }
            const vertex w = boost::vertex((num_edges(g) + counts.size()) % size(), g);
            const auto [e, is_there] = boost::edge(v, w, g);
            // Among equals, a multiset may find any.
            counts.push_back({g[v].value, g[w].value,
                              !is_there     ? -1
                              : is_multiset ? 0
                                            : value_of(e)});
            if constexpr (is_multiset)
                show(seen, "edge_range", edge_range(v, w, g));
        }
        seen.emplace_back("counts", std::move(counts));
        return seen;
    }

    int value_of([[maybe_unused]] const edge& e) const {
        if constexpr (has_labels) {
            if (e.get_property() != &g[e])
                throw std::logic_error("get_property() does not lead to the bundle");
            return g[e].value;
        } else {
            return 0;
        }
    }

private:
    static constexpr bool is_multiset =
        std::is_same_v<typename Graph::out_edge_list_selector, boost::multisetS>;

    template <class Range>
    void show(shown_lists& seen, const char* name, Range range) const {
        seen.push_back({name, {}});
        for (; range.first != range.second; ++range.first) {
            const edge e = *range.first;
            seen.back().second.push_back(
                {g[source(e, g)].value, g[target(e, g)].value, value_of(e)});
        }
    }

    // By its label, or else the one of u's out-edges whose position is e.v.
    template <class Iterator>
    Iterator find(std::pair<Iterator, Iterator> range, const edit& e) const {
        while (has_labels ? value_of(*range.first) != e.value
                          : *range.first != *std::next(out_edges(boost::vertex(e.u, g), g).first,
                                                       static_cast<int>(e.v)))
            ++range.first;
        return range.first;
    }

    int add(vertex u, vertex v, [[maybe_unused]] int value) {
        std::pair<edge, bool> added;
        if constexpr (has_labels)
            added = add_edge(u, v, label(value), g);
        else
            added = add_edge(u, v, g);
        if (source(added.first, g) != u || target(added.first, g) != v)
            throw std::logic_error("add_edge gave other ends");
        return (value_of(added.first) + 1) * (added.second ? 1 : -1);
    }

    void remove_if(const edit& e, vertex u) {
        const auto picks = [&](const edge& x) {
            const int ends = g[source(x, g)].value + g[target(x, g)].value;
            return (value_of(x) + ends + e.value) % (e.kind == edit_kind::remove_if ? 11 : 3) == 0;
        };
        if constexpr (Oracle && is_multiset) {
            const auto remove_all = [&](auto range) {
                std::set<edge> picked;
                std::copy_if(range.first, range.second, std::inserter(picked, picked.end()), picks);
                for (const edge& x : picked)
                    remove_edge(x, g);
            };
            if (e.kind == edit_kind::remove_if)
                remove_all(edges(g));
            else if (e.kind == edit_kind::remove_out_if)
                remove_all(out_edges(u, g));
            else if constexpr (has_in_edges)
                remove_all(in_edges(u, g));
        } else {
            if (e.kind == edit_kind::remove_if)
                return remove_edge_if(picks, g);
            if (const auto [loop, is_there] = boost::edge(u, u, g);
                Oracle && is_set && boost::is_undirected_graph<Graph>::value && is_there &&
                picks(loop))
                remove_edge(u, u, g);
            if (e.kind == edit_kind::remove_out_if)
                remove_out_edge_if(u, picks, g);
            else if constexpr (has_in_edges)
                remove_in_edge_if(u, picks, g);
        }
    }

    // The predicate adds and removes edges between two other vertices. BGL asks about some edges
    // twice, and the classes may ask in other orders, so it makes the same edits however it is
    // asked.
    void move_if(const edit& e, vertex u) {
        const vertex from = boost::vertex(e.v, g);
        const vertex to = boost::vertex((e.v + 1) % size(), g);
        if (is_multiset || from == u || to == u || boost::edge(u, u, g).second)
            return;
        std::vector<int> moved;
        const auto moves = [&](const edge& x) {
            const int key = value_of(x) + g[target(x, g)].value;
            if (key % 2 == 0 && std::count(moved.begin(), moved.end(), key) == 0) {
                if (moved.empty())
                    remove_edge(to, from, g);
                moved.push_back(key);
                add(from, to, 100000 * static_cast<int>(moved.size()) + e.value);
            }
            return key % 2 == 0;
        };
        if constexpr (!(Oracle && is_multiset))
            remove_out_edge_if(u, moves, g);
    }

    void remove(vertex gone) {
        if constexpr (Oracle && std::is_integral_v<vertex> && (is_set || is_multiset)) {
            const Graph before(g);
            g.clear();
            for (const vertex v : before.vertex_set())
                if (v != gone)
                    add_vertex(before[v], g);
            const auto lower = [gone](vertex v) { return v > gone ? v - 1 : v; };
            for (const edge e : boost::make_iterator_range(edges(before)))
                add(lower(source(e, before)), lower(target(e, before)), value_of(e));
        } else {
            remove_vertex(gone, g);
        }
    }
};

/// Applies the same seeded edits to both, and compares all that they show after each. Some vertices
/// gain more than 255 edges and lose them again. With `any_order`, each list is compared as a set.
void compare_edits(edited_graph& ours, edited_graph& bgl, bool any_order, unsigned seed);

/// The same on fewer edits, each of which first fails at each of its allocations and of its copies
/// of a label. `refuse_after(k)` makes the k-th allocation from now fail, and -1 none.
void compare_failed_edits(edited_graph& ours, edited_graph& bgl, bool any_order,
                          void (*refuse_after)(int));

} // namespace test

#endif

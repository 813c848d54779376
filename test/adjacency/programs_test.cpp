// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// What real programs build on adjacency_list. Each program runs on BGL's class and on its twin, and
// must print the same.

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>

#include <boost_succinct/adj_list_serialize.hpp>

#include "support/samples.hpp"

#include <boost/archive/text_iarchive.hpp>
#include <boost/archive/text_oarchive.hpp>
#include <boost/archive/xml_iarchive.hpp>
#include <boost/archive/xml_oarchive.hpp>
#include <boost/graph/adj_list_serialize.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graphml.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/serialization/string.hpp>
#include <boost/test/unit_test.hpp>

#include <memory>
#include <sstream>

namespace {

struct city {
    city() = default;
    explicit city(std::string given) : name(std::move(given)) {}

    template <class Archive>
    void serialize(Archive& archive, unsigned) {
        archive& BOOST_SERIALIZATION_NVP(name);
    }

    std::string name;
};

} // namespace

template <>
struct boost::graph::internal_vertex_name<city> {
    using type = multi_index::member<city, std::string, &city::name>;
};

template <>
struct boost::graph::internal_vertex_constructor<city> {
    using type = vertex_from_name<city>;
};

namespace {

using namespace boost;

struct on_bgl {
    template <class... Arguments>
    using list = adjacency_list<Arguments...>;
    template <class... Arguments>
    using traits = adjacency_list_traits<Arguments...>;
};

struct on_twin {
    template <class... Arguments>
    using list = boost_succinct::succinct_adjacency_list<Arguments...>;
    template <class... Arguments>
    using traits = boost_succinct::succinct_adjacency_list_traits<Arguments...>;
};

template <class On, class... Arguments>
using list_of = typename On::template list<Arguments...>;

template <class Program>
void check_same(Program program) {
    std::ostringstream ours;
    std::ostringstream theirs;
    program(on_twin(), ours);
    program(on_bgl(), theirs);
    BOOST_CHECK_GT(theirs.str().size(), 5U);
    BOOST_CHECK_EQUAL(ours.str(), theirs.str());
}

template <class Graph>
void print(const Graph& g, std::ostream& out) {
    for (const auto v : make_iterator_range(vertices(g)))
        for (const auto e : make_iterator_range(out_edges(v, g)))
            out << source(e, g) << '>' << target(e, g) << ' ';
    out << '\n';
}

const test::sample network = test::random_graph(30, 120, 5);

template <class On>
struct conduit {
    long capacity = 0;
    long residual = 0;
    typename On::template traits<vecS, vecS, directedS>::edge_descriptor reverse;
};

// Its bundles name the class itself, which is not yet complete.
template <class On>
struct workflow;

template <class On>
struct task {
    int cost = 0;
    std::vector<typename On::template traits<listS, listS, bidirectionalS>::vertex_descriptor>
        helpers;
    const workflow<On>* owner = nullptr;
};

template <class On>
struct workflow
    : list_of<On, listS, listS, bidirectionalS, task<On>, property<edge_weight_t, int>> {
    auto add(int cost) { return add_vertex(task<On>{cost, {}, this}, *this); }
    std::size_t links() const { return num_edges(*this); }
};

using weighted = property<edge_weight_t, int>;
using named = property<vertex_name_t, std::string, property<vertex_rank_t, int>>;

template <class On>
using drawing =
    list_of<On, vecS, vecS, undirectedS, named, weighted, property<graph_name_t, std::string>>;

template <class On>
drawing<On> make_drawing() {
    drawing<On> g(network.n, {"drawing"});
    for (const auto v : make_iterator_range(vertices(g)))
        put(vertex_name, g, v, "v" + std::to_string(v));
    for (const auto& [u, v] : network.edges)
        add_edge(u, v, static_cast<int>(1 + u * v % 7), g);
    return g;
}

template <class Archive, class Graph>
std::string saved(const Graph& g) {
    std::ostringstream out;
    {
        Archive archive(out);
        archive << serialization::make_nvp("graph", g);
    }
    return out.str();
}

template <class Archive, class Graph>
void load(const std::string& text, Graph& g) {
    std::istringstream in(text);
    Archive archive(in);
    archive >> serialization::make_nvp("graph", g);
}

} // namespace

BOOST_AUTO_TEST_CASE(flows_on_bundles_that_hold_edges) {
    check_same([](auto on, std::ostream& out) {
        using bundle = conduit<decltype(on)>;
        list_of<decltype(on), vecS, vecS, directedS, no_property, bundle> g;
        for (const auto& [u, v] : network.edges) {
            const auto there = add_edge(u, v, {static_cast<long>(1 + (u + v) % 9), 0, {}}, g).first;
            g[there].reverse = add_edge(v, u, {0, 0, there}, g).first;
        }
        const auto capacity = get(&bundle::capacity, g);
        const auto residual = get(&bundle::residual, g);
        const auto reverse = get(&bundle::reverse, g);
        const auto report = [&](long flow) {
            out << flow << ':';
            for (const auto e : make_iterator_range(edges(g)))
                out << ' ' << residual[e];
        };
        report(push_relabel_max_flow(g, 0, 9, capacity, residual, reverse, get(vertex_index, g)));
        report(
            boykov_kolmogorov_max_flow(g, capacity, residual, reverse, get(vertex_index, g), 0, 9));
        report(edmonds_karp_max_flow(
            g, 0, 9,
            capacity_map(capacity).residual_capacity_map(residual).reverse_edge_map(reverse)));
    });
}

BOOST_AUTO_TEST_CASE(matchings_and_cuts) {
    check_same([](auto on, std::ostream& out) {
        const auto g = make_drawing<decltype(on)>();
        std::vector<std::size_t> mates(num_vertices(g));
        edmonds_maximum_cardinality_matching(g, mates.data());
        for (const std::size_t mate : mates)
            out << mate << ' ';
        out << stoer_wagner_min_cut(g, get(edge_weight, g));
    });
}

BOOST_AUTO_TEST_CASE(a_derived_class) {
    using derived = workflow<on_twin>;
    static_assert(std::is_same_v<property_map<derived, vertex_bundle_t>::const_type,
                                 decltype(get(vertex_bundle, std::declval<const derived&>()))>);
    check_same([](auto on, std::ostream& out) {
        using graph = workflow<decltype(on)>;
        graph g;
        const auto first = g.add(3);
        const auto second = g.add(4);
        g[first].helpers.push_back(second);
        const typename property_map<graph, edge_weight_t>::type weights = get(edge_weight, g);
        const auto costs = get(&task<decltype(on)>::cost, std::as_const(g));
        weights[boost::add_edge(first, second, g).first] = 12;
        out << g.links() << " link: " << costs[g[first].helpers[0]]
            << get(edge_weight, g, *edges(g).first) << (g[second].owner == &g);
    });
}

BOOST_AUTO_TEST_CASE(subgraphs) {
    check_same([](auto on, std::ostream& out) {
        subgraph<list_of<decltype(on), vecS, vecS, bidirectionalS, named,
                         property<edge_index_t, std::size_t>>>
            root(network.n);
        auto& child = root.create_subgraph();
        for (std::size_t v = 0; v < network.n; v += 2)
            add_vertex(v, child);
        for (const auto& [u, v] : network.edges)
            add_edge(u, v, root);
        remove_edge(add_edge(1, 2, child).first, child);
        put(vertex_name, child, 3, "sixth");
        print(root, out);
        print(child, out);
        out << get(vertex_name, root, 6) << child.local_to_global(*edges(child).first);
    });
}

BOOST_AUTO_TEST_CASE(views_and_copies) {
    check_same([](auto on, std::ostream& out) {
        using graph = list_of<decltype(on), vecS, vecS, bidirectionalS, named,
                              property<edge_index_t, std::size_t>>;
        const graph g(network.edges.begin(), network.edges.end(), network.n);
        const std::function<bool(std::size_t)> is_even = [](std::size_t v) { return v % 2 == 0; };
        print(make_filtered_graph(g, keep_all(), is_even), out);
        graph reversed;
        copy_graph(make_reverse_graph(g), reversed);
        print(reversed, out);
    });
}

BOOST_AUTO_TEST_CASE(labelled_and_named_vertices) {
    check_same([](auto on, std::ostream& out) {
        labeled_graph<drawing<decltype(on)>, std::string> labelled;
        for (const char* name : {"a", "b", "a", "c"})
            add_vertex(name, labelled);
        add_edge_by_label("c", "a", labelled);
        print(labelled, out);

        using graph = list_of<decltype(on), listS, listS, directedS, city>;
        graph g;
        add_edge("Oslo", "Bergen", g);
        add_edge("Bergen", "Bodø", g);
        out << (add_vertex(city("Oslo"), g) == *find_vertex("Oslo", g)) << num_vertices(g);
        clear_vertex(*find_vertex("Oslo", g), g);
        remove_vertex(*find_vertex("Oslo", g), g);
        out << !find_vertex("Oslo", g) << out_degree(*find_vertex("Bergen", g), g);
    });
}

// BGL 1.74 crashes when it copies a graph with names.
BOOST_AUTO_TEST_CASE(names_follow_copies_and_swaps) {
    on_twin::list<listS, listS, directedS, city> g;
    add_edge("Oslo", "Bergen", g);
    auto copy = g;
    g.clear();
    BOOST_CHECK(!find_vertex("Oslo", g));
    add_vertex("Bodø", g);
    g.swap(copy);
    BOOST_CHECK_EQUAL(out_degree(find_vertex("Oslo", g).value(), g), 1U);
    BOOST_CHECK(!find_vertex("Bodø", g) && find_vertex("Bodø", copy));
}

BOOST_AUTO_TEST_CASE(graphviz_and_graphml) {
    check_same([](auto on, std::ostream& out) {
        using graph = drawing<decltype(on)>;
        const auto properties = [](graph& g) {
            dynamic_properties all;
            return all.property("node_id", get(vertex_name, g))
                .property("weight", get(edge_weight, g));
        };
        graph g = make_drawing<decltype(on)>();
        std::stringstream dot;
        write_graphviz_dp(dot, g, properties(g));
        graph from_dot;
        dynamic_properties dot_properties = properties(from_dot);
        read_graphviz(dot, from_dot, dot_properties);

        std::stringstream xml;
        write_graphml(xml, from_dot, dot_properties);
        graph from_xml;
        dynamic_properties xml_properties = properties(from_xml);
        read_graphml(xml, from_xml, xml_properties);
        write_graphviz(out, from_xml, make_label_writer(get(vertex_name, from_xml)),
                       make_label_writer(get(edge_weight, from_xml)));
        out << dot.str() << xml.str();
    });
}

BOOST_AUTO_TEST_CASE(bundles_that_cannot_be_copied) {
    struct owner {
        std::unique_ptr<int> value;
    };
    on_twin::list<listS, listS, undirectedS, owner> g;
    g[add_vertex(g)].value = std::make_unique<int>(5);
    const auto moved = std::move(g);
    BOOST_CHECK_EQUAL(*moved[*vertices(moved).first].value, 5);
}

BOOST_AUTO_TEST_CASE(a_graph_that_outgrows_its_numbers_stays_as_it_was) {
    on_twin::list<> g(2);
    BOOST_CHECK_THROW(add_edge(0, std::size_t{0xFFFFFFFF}, g), std::length_error);
    BOOST_CHECK_EQUAL(num_vertices(g), 2U);
    BOOST_CHECK_THROW((on_twin::list<listS, listS>(network.edges.begin(), network.edges.end(), 3)),
                      boost_succinct::bad_vertex);
}

BOOST_AUTO_TEST_CASE(either_class_loads_what_the_other_saved) {
    const std::string text = saved<archive::text_oarchive>(make_drawing<on_bgl>());
    BOOST_CHECK_EQUAL(saved<archive::text_oarchive>(make_drawing<on_twin>()), text);
    drawing<on_twin> g;
    load<archive::text_iarchive>(text, g);
    BOOST_CHECK_EQUAL(saved<archive::text_oarchive>(g), text);

    on_bgl::list<listS, listS, directedS, city> towns;
    add_edge("Oslo", "Bergen", towns);
    on_twin::list<listS, listS, directedS, city> loaded;
    load<archive::xml_iarchive>(saved<archive::xml_oarchive>(towns), loaded);
    BOOST_CHECK_EQUAL(saved<archive::xml_oarchive>(loaded), saved<archive::xml_oarchive>(towns));
    BOOST_CHECK_EQUAL(out_degree(find_vertex("Oslo", loaded).value(), loaded), 1U);
}

BOOST_AUTO_TEST_CASE(a_damaged_archive_leaves_the_graph_empty) {
    drawing<on_twin> g(3);
    add_edge(1, 2, 777, g);
    std::string text = saved<archive::text_oarchive>(g);
    g.clear();
    BOOST_CHECK_THROW(load<archive::text_iarchive>(text.substr(0, text.find("777")), g),
                      archive::archive_exception);
    text.replace(text.rfind(" 1 2 "), 5, " 1 3 ");
    BOOST_CHECK_THROW(load<archive::text_iarchive>(text, g), boost_succinct::bad_graph_file);
    BOOST_CHECK_EQUAL(num_vertices(g), 0U);
}

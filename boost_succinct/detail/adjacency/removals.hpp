// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_REMOVALS_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_REMOVALS_HPP

#include <boost_succinct/detail/adjacency/graph_store.hpp>

#include <boost/container/small_vector.hpp>
#include <boost/core/ignore_unused.hpp>

namespace boost_succinct::detail::adjacency {

/// Removes edges and vertices from a graph_store. A removal can need memory: the links of a
/// slot_list, or the tickets of a list. Each public member takes that first, by calling prepare(),
/// and only then changes the graph, by steps that cannot throw.
template <class Store>
class remover {
    using arc = typename Store::arc;
    using edge = typename Store::edge;

    static constexpr list_kind kind = Store::kind;

public:
    explicit remover(Store& store) noexcept : s_(store), turn_(store.lock) {}

    /// The edge whose arc is at this place of u's out-list.
    BOOST_FORCEINLINE void remove_at(number u, number place) {
        if (Store::has_records || place + 1 != s_.lists[0][u].size())
            prepare(u);
        erase_edge(0, u, place);
    }

    /// Does nothing if the edge is not in the list of its source.
    void remove(const edge& e) {
        const number u = s_.vertices.number_of(detail::source_in(e));
        number place = none;
        if constexpr (Store::has_records) {
            const number v = s_.vertices.number_or_none(detail::target_in(e));
            if (Store::has_two_arcs && v != none)
                s_.lists[Store::in_side].prefetch_entry(v);
            place = find(0, u, v, [&](const arc& a) {
                return a.neighbour == v && s_.address_of(u, a, 0) == detail::address_in(e);
            });
        } else {
            place = s_.place_of(u, e);
        }
        if (place != none)
            remove_at(u, place);
    }

    /// All edges from u to v.
    void remove_between(number u, number v) {
        const number first = Store::find(s_.lists[0][u], v);
        if (first == none)
            return;
        prepare(u);
        erase_arcs_to(0, u, v, first, edge_eraser());
        if constexpr (Store::has_two_arcs)
            erase_arcs_to(Store::in_side, v, u);
    }

    /// All edges in one of v's lists.
    void clear_list(std::size_t side, number v) {
        if (s_.lists[side][v].size() == 0)
            return;
        if constexpr (Store::has_records) {
            prepare(v);
            auto erase = edge_eraser();
            for (number place = 0; place != none; place = s_.lists[side][v].next(place)) {
                const arc a = s_.lists[side][v][place];
                // Like BGL's, an undirected listS searches only as far as the arc, and not the
                // whole list.
                if (Store::is_undirected && kind == list_kind::linked && a.neighbour != v)
                    erase_other_arc(side, v, a);
                else if (Store::has_two_arcs && !(Store::is_undirected && a.neighbour == v))
                    erase_arcs_to(Store::in_side - side, a.neighbour, v);
                erase(a);
            }
        } else {
            s_.records.count -= s_.lists[side][v].size();
            if (s_.records.tickets)
                s_.records.tickets->clear(s_.vertices.slot_of(v));
        }
        s_.lists[side].clear(v);
    }

    /// All edges at v.
    void clear_vertex(number v) {
        if constexpr (!Store::has_two_arcs) {
            std::vector<number> sources;
            for_each_vertex([&](number u) {
                if (Store::find(s_.lists[0][u], v) != none)
                    sources.push_back(u);
            });
            for (const number u : sources)
                prepare(u);
            for (const number u : sources)
                remove_between(u, v);
        }
        for (std::size_t side = 0; side <= Store::in_side; ++side)
            clear_list(side, v);
    }

    /// The edges in one of v's lists for which condemns(edge) is true. A predicate that looks at
    /// the graph sees what it would in BGL. If it throws, the edges that it has condemned may
    /// be gone.
    template <class Condemns>
    void remove_if(std::size_t side, number v, Condemns& condemns) {
        const auto asks = [&](number place) -> bool {
            const arc& a = s_.lists[side][v][place];
            const edge e = side == 0 ? s_.template edge_of<false>(v, a, place)
                                     : s_.template edge_of<true>(v, a, place);
            // The predicate may edit other vertices, or wait for a thread that does.
            s_.lock.unlock();
            const rollback take_again([this] { s_.lock.lock(); });
            return condemns(e);
        };
        if constexpr (kind == list_kind::set && !Store::is_bidirectional) {
            for (number place = s_.lists[0][v].first(); place != none;) {
                const number w = s_.lists[0][v][place].neighbour;
                const bool goes = asks(place);
                if (goes)
                    remove_at(v, place);
                place = goes ? Store::lower_bound(s_.lists[0][v], w) : s_.lists[0][v].next(place);
            }
        } else {
            mark_and_remove(side, v, asks);
        }
    }

    /// The same for all edges, in the order of edges(g).
    template <class Condemns>
    void remove_if(Condemns& condemns) {
        if constexpr (Store::has_two_arcs) {
            for (number e = s_.records.first(); e != none;) {
                const edge asked = s_.edge_of(s_.records[e]);
                e = s_.records.next(e);
                if (condemns(asked))
                    remove(asked);
            }
        } else {
            // Once an edge has gone, running out of memory for a later list would leave the work
            // half done.
            bool is_prepared = Store::has_records;
            number longest = 0;
            for_each_vertex(
                [&](number v) { longest = (std::max)(longest, s_.lists[0][v].size()); });
            verdicts_.reserve(longest);
            for_each_vertex([&](number v) {
                auto own = [&,
                            asks = condemns](const edge& e) mutable { // BGL copies it for each list
                    const bool goes = asks(e);
                    if (goes && !std::exchange(is_prepared, true))
                        for_each_vertex([this](number u) { prepare(u); });
                    return goes;
                };
                remove_if(0, v, own);
            });
            if constexpr (!Store::has_records)
                if (is_prepared)
                    for_each_vertex([this](number v) {
                        s_.records.tickets->drop_if_plain(s_.vertices.slot_of(v),
                                                          s_.lists[0][v].size());
                    });
        }
    }

    /// Also removes the edges in v's own lists. Calls last_use() once nothing more can fail.
    template <class LastUse>
    void remove_vertex(number v, LastUse last_use) {
        s_.vertices.prepare_to_erase(v);
        if (Store::has_records && s_.lists[0][v].size() + s_.lists[Store::in_side][v].size() != 0)
            prepare(v);
        if constexpr (Store::renumbers)
            for (auto& lists : s_.lists)
                lists.prepare_to_remove_list(v, s_.vertices.size());
        last_use();
        for (std::size_t side = 0; side <= Store::in_side; ++side)
            clear_list(side, v);
        if constexpr (Store::renumbers)
            renumber(v);
        s_.vertices.erase(v);
    }

private:
    /// Takes all the memory that removing edges from u's out-list needs.
    BOOST_FORCEINLINE void prepare([[maybe_unused]] number u) {
        if constexpr (Store::has_records) {
            s_.records.link();
        } else {
            if (!s_.records.tickets)
                s_.records.tickets = std::make_unique<ticket_table>();
            s_.records.tickets->prepare(s_.vertices.slot_of(u), s_.lists[0][u].size(),
                                        s_.vertices.slots());
        }
    }

    template <class F>
    void for_each_vertex(F f) {
        for (number v = s_.vertices.first(); v != none; v = s_.vertices.next(v)) {
            count_steps(1);
            f(v);
        }
    }

    // The place of the arc to w in v's list that is_it(arc) picks, or `none`.
    template <class IsIt>
    BOOST_FORCEINLINE number find(std::size_t side, number v, [[maybe_unused]] number w,
                                  IsIt is_it) const {
        const auto list = s_.lists[side][v];
        if constexpr (Store::is_sorted) {
            for (number place = Store::lower_bound(list, w);
                 place != none && list[place].neighbour == w; place = list.next(place))
                if (is_it(list[place]))
                    return place;
            return none;
        } else {
            return list.find_if(is_it);
        }
    }

    // Of the edge whose arc `a` is, or was, in v's list.
    BOOST_FORCEINLINE void erase_other_arc(std::size_t side, number v,
                                           [[maybe_unused]] const arc& a) noexcept {
        if constexpr (Store::has_two_arcs) {
            side = Store::in_side - side;
            if (const number place =
                    find(side, a.neighbour, v, [&](const arc& b) { return b.edge == a.edge; });
                place != none)
                s_.lists[side].erase(a.neighbour, place);
        }
    }

    BOOST_FORCEINLINE void erase_edge(std::size_t side, number v, number place) noexcept {
        const arc a = s_.lists[side][v][place];
        if constexpr (!Store::has_records)
            if (s_.records.tickets)
                s_.records.tickets->erase(s_.vertices.slot_of(v), place, s_.lists[0][v].size());
        s_.lists[side].erase(v, place);
        erase_other_arc(side, v, a);
        edge_eraser()(a);
    }

    // A function that erases the record of each arc that it is given, once for the two arcs of a
    // loop.
    auto edge_eraser() noexcept {
        return [this, last = none]([[maybe_unused]] const arc& a) mutable {
            boost::ignore_unused(last);
            if constexpr (Store::has_records) {
                if (std::exchange(last, a.edge) == a.edge)
                    return;
                s_.records.erase(s_.records.slot_of(a.edge));
            } else {
                --s_.records.count;
            }
        };
    }

    // Erases the arcs from `first` on for which goes(arc, k) is true, where k counts from 0 there.
    // Calls also(arc) for each.
    template <class Goes, class Also>
    void erase_arcs(std::size_t side, number v, number first, Goes goes, Also also) noexcept {
        if constexpr (!Store::has_records)
            s_.records.tickets->erase_if(
                s_.vertices.slot_of(v), first, s_.lists[0][v].size(),
                [&](number place) { return goes(s_.lists[0][v][place], place - first); });
        s_.lists[side].erase_if(v, first, [&, k = number{0}](const arc& a) mutable {
            return goes(a, k++) && (also(a), true);
        });
    }

    // The same for all arcs to w, of which the first is at `first`.
    template <class Also>
    void erase_arcs_to(std::size_t side, number v, number w, number first, Also also) noexcept {
        if constexpr (kind == list_kind::set) {
            also(s_.lists[side][v][first]);
            s_.lists[side].erase(v, first);
        } else if constexpr (kind == list_kind::multiset) { // from the back, where least must move
            for (;;) {
                const auto list = s_.lists[side][v];
                const number last = list.previous(Store::lower_bound(list, w + 1));
                if (last == none || list[last].neighbour != w)
                    return;
                also(list[last]);
                s_.lists[side].erase(v, last);
            }
        } else {
            erase_arcs(
                side, v, first, [w](const arc& a, number) { return a.neighbour == w; }, also);
        }
    }

    void erase_arcs_to(std::size_t side, number v, number w) noexcept {
        if (const number first = Store::find(s_.lists[side][v], w); first != none)
            erase_arcs_to(side, v, w, first, [](const arc&) {});
    }

    // BGL leaves v's own list as long as it was until all its edges have been asked about. An
    // undirected edge leaves edges(g) and the list of its other end at once.
    template <class Asks>
    void mark_and_remove(std::size_t side, number v, const Asks& asks) {
        const auto list = [&] { return s_.lists[side][v]; };
        number first = list().first();
        while (first != none && !asks(first))
            first = list().next(first);
        if (first == none)
            return;
        prepare(v);
        verdicts_.clear();
        verdicts_.reserve(list().size());

        const auto erase_marked = [&] {
            const auto is_marked = [&](const arc&, number k) {
                return k < verdicts_.size() && verdicts_[k];
            };
            if constexpr (Store::is_undirected)
                erase_arcs(side, v, first, is_marked, [](const arc&) {});
            else
                erase_arcs(side, v, first, is_marked, edge_eraser());
        };
        rollback on_throw([&] {
            if (Store::has_two_arcs) // the marked edges have left their other lists already
                erase_marked();
        });
        for (number place = first; place != none; place = list().next(place)) {
            // In an undirected graph BGL asks about the first of them twice.
            verdicts_.push_back((place == first && !Store::is_undirected) || asks(place));
            if (verdicts_.back())
                place = condemn(side, v, place);
        }
        on_throw.dismiss();
        erase_marked();
    }

    // Takes a marked edge out of its other list. The first arc of an undirected loop decides for
    // both, so it returns the place of the last arc that is settled.
    number condemn(std::size_t side, number v, number place) noexcept {
        const auto list = s_.lists[side][v];
        const arc a = list[place];
        if constexpr (Store::is_undirected) {
            const number next = list.next(place);
            if (a.neighbour == v && (next == none || list[next].edge != a.edge)) {
                verdicts_.back() = false;
                return place;
            }
            edge_eraser()(a);
            if (a.neighbour == v) {
                verdicts_.push_back(true);
                return next;
            }
        }
        erase_other_arc(side, v, a);
        return place;
    }

    // Lowers the numbers of the vertices after v.
    void renumber(number v) noexcept {
        const auto lower = [v](number& w) { w -= w > v ? 1 : 0; };
        for (auto& lists : s_.lists)
            lists.remove_list(v, s_.vertices.size());
        if (v + 1 == s_.vertices.size())
            return;
        for (auto& lists : s_.lists)
            lists.for_each(s_.vertices.size(), [&](arc& a) { lower(a.neighbour); });
        if constexpr (Store::has_two_arcs) {
            for (number e = s_.records.first(); e != none; e = s_.records.next(e)) {
                lower(s_.records[e].source);
                lower(s_.records[e].target);
            }
        }
    }

    Store& s_;
    holding<decltype(Store::lock)> turn_;
    boost::container::small_vector<bool, chunk_length> verdicts_; // from the first condemned arc on
};

} // namespace boost_succinct::detail::adjacency

#endif

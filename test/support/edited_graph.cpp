// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "edited_graph.hpp"

#include <boost/test/unit_test.hpp>

#include <numeric>
#include <random>

namespace test {
namespace {

/// The name of the first list that differs, or nothing.
std::string difference(shown_lists a, shown_lists b, bool any_order) {
    if (a.size() != b.size())
        return "the number of vertices";
    for (std::size_t k = 0; k < a.size(); ++k) {
        if (any_order) {
            std::sort(a[k].second.begin(), a[k].second.end());
            std::sort(b[k].second.begin(), b[k].second.end());
        }
        if (a[k].second != b[k].second)
            return a[k].first;
    }
    return "";
}

class editor {
public:
    editor(edited_graph& ours, edited_graph& bgl, bool any_order, unsigned seed)
        : ours_(ours), bgl_(bgl), any_order_(any_order), random_(seed) {}

    void (*refuse_after)(int) = nullptr;
    std::size_t failures = 0;

    std::size_t below(std::size_t n) { return random_() % n; }

    void apply(const edit& e, bool compares = true) {
        BOOST_TEST_CONTEXT("edit " << ++edits_ << " of kind " << static_cast<int>(e.kind)) {
            const int result =
                compares && refuse_after != nullptr ? apply_after_failures(e) : ours_.apply(e);
            BOOST_REQUIRE_EQUAL(result, bgl_.apply(e));
            if (compares)
                compare();
        }
    }

    void compare() {
        shown_ = bgl_.look();
        BOOST_REQUIRE_EQUAL(difference(ours_.look(), shown_, any_order_), "");
    }

    void add_vertices(std::size_t n) {
        while (bgl_.size() < n)
            apply({edit_kind::add_vertex, 0, 0, ++labels_}, false);
        compare();
    }

    void add_edge(std::size_t u, std::size_t v, bool compares) {
        apply({edit_kind::add_edge, u, v, ++labels_}, compares);
    }

    /// Half of the edits are at the first three vertices. About `adds` in a hundred add an edge.
    void apply_any(std::size_t adds) {
        if (bgl_.size() < 3)
            add_vertices(3);
        const auto any_vertex = [&] { return below(below(2) == 0 ? 3 : bgl_.size()); };
        edit e{static_cast<edit_kind>(below(static_cast<std::size_t>(edit_kind::clear))),
               any_vertex(), any_vertex(), ++labels_};
        if (below(100) < adds || (e.kind == edit_kind::move_out_if && refuse_after != nullptr))
            e.kind = edit_kind::add_edge;
        if (e.kind >= edit_kind::remove_descriptor && e.kind <= edit_kind::remove_iterator) {
            const std::vector<shown_edge>& list = shown_[1 + e.u].second;
            if (list.empty())
                return;
            e.v = below(list.size());
            e.value = list[e.v].value;
        }
        if (e.kind == edit_kind::remove_vertex)
            apply({edit_kind::clear_vertex, e.u});
        apply(e);
    }

    /// Gives the first vertex an edge to and from each other one, in a random order.
    void make_hub() {
        std::vector<std::size_t> others(bgl_.size());
        std::iota(others.begin(), others.end(), 0);
        std::shuffle(others.begin(), others.end(), random_);
        for (std::size_t k = 0; k < others.size(); ++k) {
            add_edge(0, others[k], k >= 254 && k <= 257);
            add_edge(others[k], 0, false);
        }
        compare();
        BOOST_REQUIRE_GT(shown_[1].second.size(), 256U);
    }

private:
    int apply_after_failures(const edit& e) {
        const shown_lists before = ours_.look();
        const int alive = label::alive;
        // Failures of the two kinds take turns, so that neither lets the edit through early. A long
        // edit fails at ever fewer of its steps.
        for (int step = 0;; step += 1 + step / 16) {
            for (const bool of_copy : {false, true}) {
                label::copies_left = of_copy ? step : -1;
                refuse_after(of_copy ? step + 1 : step);
                try {
                    const int result = ours_.apply(e);
                    stop_failing();
                    return result;
                } catch (const std::bad_alloc&) {
                    stop_failing();
                }
                ++failures;
                BOOST_REQUIRE_EQUAL(difference(ours_.look(), before, false), "");
                BOOST_REQUIRE_EQUAL(label::alive, alive);
            }
        }
    }

    void stop_failing() const {
        refuse_after(-1);
        label::copies_left = -1;
    }

    edited_graph& ours_;
    edited_graph& bgl_;
    bool any_order_;
    std::mt19937 random_;
    shown_lists shown_;
    int labels_ = 0;
    int edits_ = 0;
};

} // namespace

void compare_edits(edited_graph& ours, edited_graph& bgl, bool any_order, unsigned seed) {
    editor edits(ours, bgl, any_order, seed);
    for (const std::size_t n : {3U, 8U, 34U}) {
        edits.apply({edit_kind::clear});
        edits.add_vertices(n);
        for (std::size_t k = 0; k < 4000 / (n + 10); ++k)
            edits.apply_any(k % 100 < 50 ? 85 : 30);
    }
    // Edges that begin among the last vertices and spread downwards, while earlier vertices go.
    edits.apply({edit_kind::clear});
    edits.add_vertices(150);
    for (std::size_t u = 140; u > 20; u -= 13) {
        edits.add_edge(u, u + 1, true);
        edits.apply({edit_kind::remove_vertex, 2});
    }
    for (int k = 0; k < 20; ++k)
        edits.apply_any(50);
    edits.apply({edit_kind::clear});
    edits.add_vertices(300);
    edits.make_hub();
    for (int k = 0; k < 300; ++k) // parallel edges
        edits.add_edge(1, 1 + edits.below(2), false);
    edits.compare();
    for (int k = 0; k < 30; ++k)
        edits.apply_any(10);
}

void compare_failed_edits(edited_graph& ours, edited_graph& bgl, bool any_order,
                          void (*refuse_after)(int)) {
    editor edits(ours, bgl, any_order, 1);
    edits.refuse_after = refuse_after;
    // The first removal from a graph needs memory, so there are many graphs.
    for (std::size_t round = 0; round < 12; ++round) {
        edits.apply({edit_kind::clear});
        edits.add_vertices(round % 4 == 0 ? 32 : 4);
        for (std::size_t k = 0; k < 14; ++k)
            edits.apply_any(k < 8 ? 100 : 0);
    }
    edits.add_vertices(260);
    edits.make_hub();
    edits.apply({edit_kind::remove_out_if});
    edits.apply({edit_kind::clear_vertex});
    edits.apply({edit_kind::remove_vertex});
    BOOST_CHECK_GT(edits.failures, 50U);
}

} // namespace test

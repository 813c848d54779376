// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost/mp11/list.hpp>
#include <boost_succinct/container/budgeted_queue.hpp>
#include <boost_succinct/container/fibonacci_queue.hpp>

#include <boost/test/unit_test.hpp>

#include <map>
#include <random>
#include <set>

using boost_succinct::budgeted_queue;

using queues =
    boost::mp11::mp_list<budgeted_queue<int, int>, boost_succinct::fibonacci_queue<int, int>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(pops_the_least_and_keeps_its_budget, Queue, queues) {
    for (const std::size_t budget : {1U, 2U, 3U, 20U, 70U}) {
        for (const unsigned keys : {1U, 5U, 100000U}) {
            constexpr std::size_t universe = 900;
            std::mt19937 random(keys);
            Queue queue(universe, budget);
            std::map<std::size_t, int> waiting;
            std::set<std::size_t> popped;
            std::size_t refills = 0;
            std::size_t pops_since_refill = 0;
            for (int step = 0; step < 2000 || !waiting.empty(); ++step) {
                // Bursts of pushes to a few ids fill the heap with leftovers.
                for (int k = 0; step < 2000 && k < (step % 50 == 0 ? 60 : 1); ++k) {
                    const std::size_t id = (static_cast<std::size_t>(step) * 7 +
                                            random() % (step % 100 == 0 ? 3 : universe)) %
                                           universe;
                    const int key = static_cast<int>(random() % keys) / (k + 1);
                    queue.push(id, key, -key);
                    if (popped.count(id) == 0)
                        waiting[id] = std::min(key, waiting.emplace(id, key).first->second);
                }
                if (queue.needs_refill()) {
                    BOOST_REQUIRE_GE(std::exchange(pops_since_refill, 0), budget);
                    ++refills;
                    queue.refill([&] {
                        for (const auto& [id, key] : waiting)
                            queue.push(id, key, -key);
                    });
                }
                BOOST_REQUIRE_EQUAL(queue.empty(), waiting.empty());
                if (waiting.empty() || step % 3 != 0)
                    continue;
                const auto top = queue.top();
                const int least =
                    std::min_element(waiting.begin(), waiting.end(), [](auto a, auto b) {
                        return a.second < b.second;
                    })->second;
                BOOST_REQUIRE(top.key == least && waiting.at(top.id) == least &&
                              top.data == -least);
                queue.pop();
                if (step % 33 == 0)
                    queue.purge();
                waiting.erase(top.id);
                popped.insert(top.id);
                ++pops_since_refill;
            }
            BOOST_CHECK_GE(refills, 2U);
        }
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(retires_any_id_and_forgets_from_a_key, Queue, queues) {
    Queue queue(300, 300);
    for (int id = 299; id >= 0; --id)
        queue.push(static_cast<std::size_t>(id), id);
    queue.pop();
    for (std::size_t id = 3; id < 300; id += 3)
        queue.retire(id);
    queue.forget_from(200);
    for (int key = 1; key <= 200; key += key % 3, queue.pop())
        BOOST_REQUIRE_EQUAL(queue.top().key, key);
    BOOST_CHECK(queue.needs_refill());
}

BOOST_AUTO_TEST_CASE(a_fibonacci_heap_lowers_keys_in_constant_time) {
    for (const std::size_t n : {1000U, 100000U}) {
        std::size_t comparisons = 0;
        const auto less = [&](long a, long b) { return ++comparisons, a < b; };
        boost_succinct::fibonacci_queue<long, int, decltype(less)> queue(n, n / 4, less);
        // Each key is the least so far, which is the worst case of a heap in an array.
        long key = 0;
        for (std::size_t round = 0; round < 10; ++round, queue.pop())
            for (std::size_t id = 0; id < n; ++id)
                queue.push(id * 7919 % n, --key);
        BOOST_CHECK_LE(comparisons, 25 * 10 * n);
    }
}

BOOST_AUTO_TEST_CASE(takes_an_order_and_refuses_bad_arguments) {
    budgeted_queue<int, boost_succinct::no_satellite, std::greater<>> queue(3, 2);
    queue.push(0, 5);
    queue.push(1, 9);
    BOOST_CHECK_EQUAL(queue.top().id, 1U);
    BOOST_CHECK_THROW(queue.push(3, 1), std::out_of_range);
    BOOST_CHECK_THROW(budgeted_queue<int>(3, 0), std::invalid_argument);
}

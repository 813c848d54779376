// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/detail/storage/write/id_ranker.hpp>
#include <boost_succinct/detail/storage/write/record_sorter.ipp>
#include <boost_succinct/detail/storage/write/scratch.hpp>

#include <boost/mp11/list.hpp>
#include <boost/test/unit_test.hpp>

#include <random>
#include <set>

using namespace boost_succinct::detail;

namespace {

struct metered_scratch final : scratch_space {
    std::unique_ptr<byte_store> make_store(store_use) override {
        ++stores;
        return std::make_unique<paged_store>();
    }
    std::shared_ptr<void> make_buffer(std::size_t bytes) override {
        peak = std::max(peak, held += bytes);
        return {::operator new(bytes), [this, bytes](void* p) {
                    held -= bytes;
                    ::operator delete(p);
                }};
    }

    std::size_t stores = 0;
    std::size_t held = 0;
    std::size_t peak = 0;
};

using records = boost::mp11::mp_list<std::array<std::uint32_t, 2>, std::array<std::uint32_t, 4>,
                                     std::array<std::uint64_t, 4>>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(sorts_within_its_memory, Record, records) {
    using number = typename Record::value_type;
    constexpr std::size_t memory = 1 << 17;
    std::mt19937_64 random(1);
    for (const std::uint64_t keys :
         {std::uint64_t{1}, std::uint64_t{5000}, std::uint64_t{~number{0}}})
        for (const std::size_t count : {0U, 1U, 100U, 60000U})
            for (const number values : {number{1}, number{40}, ~number{0}}) {
                std::vector<Record> input(count);
                for (Record& r : input) {
                    for (number& field : r)
                        field = static_cast<number>(random() % values);
                    r[0] = static_cast<number>(random() % 3 == 0 ? 0 : random() % keys); // a hub
                }
                metered_scratch scratch;
                if (values != 40) // takes the path for two threads, in one
                    scratch.team = {2,
                                    [](int, thread_team::work work, void* state) { work(state); }};
                record_sorter<Record> sorter(scratch, memory, count, keys);
                for (const Record& r : input)
                    sorter.add(r);
                std::vector<Record> output;
                sorter.drain([&](const Record* first, const Record* last) {
                    output.insert(output.end(), first, last);
                });
                std::sort(input.begin(), input.end());
                BOOST_REQUIRE(output == input);
                BOOST_CHECK_LE(scratch.peak, memory);
                if (count == 60000 && values > 1)
                    BOOST_CHECK_GT(scratch.stores, 1U); // the hub was dealt again
            }
}

BOOST_AUTO_TEST_CASE(ids_are_ranked_whether_dense_or_scattered) {
    std::mt19937_64 random(1);
    for (const unsigned bits : {3U, 12U, 18U, 22U, 64U}) {
        id_ranker ranker;
        std::set<std::uint64_t> expected;
        for (int k = 0; k < 20000; ++k)
            ranker.insert(*expected.insert(random() >> (k % 100 == 99 ? 0 : 64 - bits)).first);
        BOOST_REQUIRE_EQUAL(ranker.seal(), expected.size());
        auto next = expected.begin();
        std::uint64_t rank = 0;
        ranker.for_each(
            [&](std::uint64_t id) { BOOST_REQUIRE(id == *next++ && ranker.rank(id) == rank++); });
        BOOST_CHECK(next == expected.end());
    }
}

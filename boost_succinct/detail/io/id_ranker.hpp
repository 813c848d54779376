// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_ID_RANKER_HPP
#define BOOST_SUCCINCT_DETAIL_IO_ID_RANKER_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_succinct::detail {

/// Ranks the ids that occur in a file. Runs of 64 ids share an entry, so that dense ids cost a few
/// bits each and a huge id costs no more than a small one. The table is open-addressed because
/// std::unordered_map was a large part of the time to read an edge list.
class id_ranker {
public:
    /// Returns whether the id is new.
    bool insert(std::uint64_t id) {
        if (2 * keys_.size() >= runs_.size())
            grow();
        run& r = runs_[slot(id / word_bits)];
        if (r.present == 0)
            keys_.push_back(r.key = id / word_bits);
        const word bit = word{1} << (id % word_bits);
        return (std::exchange(r.present, r.present | bit) & bit) == 0;
    }

    /// Ends the insertions. Returns the number of ids.
    std::uint64_t seal() {
        std::sort(keys_.begin(), keys_.end());
        std::uint64_t count = 0;
        for (const std::uint64_t key : keys_) {
            run& r = runs_[slot(key)];
            r.first_rank = std::exchange(count, count + popcount(r.present));
        }
        return count;
    }

    /// Requires that the id was inserted.
    std::uint64_t rank(std::uint64_t id) const noexcept {
        const run& r = runs_[slot(id / word_bits)];
        return r.first_rank + popcount(r.present & low_mask(static_cast<unsigned>(id % word_bits)));
    }

    /// Calls f(id) in increasing order.
    template <class F>
    void for_each(F f) const {
        for (const std::uint64_t key : keys_)
            for (word rest = runs_[slot(key)].present; rest != 0; rest &= rest - 1)
                f(key * word_bits + lowest_bit(rest));
    }

private:
    struct run {
        std::uint64_t key = 0;
        word present = 0; // 0 marks a free slot
        std::uint64_t first_rank = 0;
    };

    std::size_t slot(std::uint64_t key) const noexcept {
        auto at = static_cast<std::size_t>(stir(0, key) >> shift_);
        while (runs_[at].key != key && runs_[at].present != 0)
            at = (at + 1) & (runs_.size() - 1);
        return at;
    }

    BOOST_NOINLINE void grow() {
        const std::vector<run> old = std::exchange(runs_, std::vector<run>(2 * runs_.size()));
        --shift_;
        for (const run& r : old)
            if (r.present != 0)
                runs_[slot(r.key)] = r;
    }

    std::vector<run> runs_ = std::vector<run>(2);
    unsigned shift_ = word_bits - 1;
    std::vector<std::uint64_t> keys_;
};

} // namespace boost_succinct::detail

#endif

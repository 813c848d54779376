// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_ID_RANKER_HPP
#define BOOST_SUCCINCT_DETAIL_IO_ID_RANKER_HPP

#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

namespace boost_succinct::detail {

/// Ranks the ids that occur in a file. Runs of 64 ids share an entry, so that dense ids cost a few
/// bits each and a huge id costs no more than a small one.
class id_ranker {
public:
    void insert(std::uint64_t id) { runs_[id / word_bits].present |= word{1} << (id % word_bits); }

    /// Ends the insertions. Returns the number of ids.
    std::uint64_t seal() {
        for (const auto& entry : runs_)
            keys_.push_back(entry.first);
        std::sort(keys_.begin(), keys_.end());
        std::uint64_t count = 0;
        for (const std::uint64_t key : keys_) {
            run& r = runs_[key];
            r.first_rank = count;
            count += popcount(r.present);
        }
        return count;
    }

    std::optional<std::uint64_t> rank(std::uint64_t id) const {
        const auto found = runs_.find(id / word_bits);
        const auto place = static_cast<unsigned>(id % word_bits);
        if (found == runs_.end() || ((found->second.present >> place) & 1U) == 0)
            return std::nullopt;
        return found->second.first_rank + popcount(found->second.present & low_mask(place));
    }

    /// Calls f(id) in increasing order.
    template <class F>
    void for_each(F f) const {
        for (const std::uint64_t key : keys_)
            for (word rest = runs_.at(key).present; rest != 0; rest &= rest - 1)
                f(key * word_bits + lowest_bit(rest));
    }

private:
    struct run {
        word present = 0;
        std::uint64_t first_rank = 0;
    };

    std::unordered_map<std::uint64_t, run> runs_;
    std::vector<std::uint64_t> keys_;
};

} // namespace boost_succinct::detail

#endif

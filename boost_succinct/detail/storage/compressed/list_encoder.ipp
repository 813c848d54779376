// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_LIST_ENCODER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_LIST_ENCODER_IPP

#include <boost_succinct/detail/storage/compressed/lists.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_succinct::detail {

/// Learns the habits of the next lists from those of the last, so that one pass suffices.
class habit_learner {
public:
    void note_degree(word degree) { degrees_.push_back(degree); }
    void note_first(word first) { firsts_.push_back(first); }

    void update(list_habits& habits) {
        choose_order(degrees_, habits.degree_order);
        choose_order(firsts_, habits.first_order);
    }

private:
    static constexpr unsigned highest_order = 55;

    static void choose_order(std::vector<word>& values, unsigned& order) {
        if (values.empty())
            return;
        std::uint64_t least = ~std::uint64_t{0};
        const unsigned highest =
            (std::min)(bit_width(*std::max_element(values.begin(), values.end())), highest_order);
        for (unsigned k = 0; k <= highest; ++k) {
            std::uint64_t bits = 0;
            for (const word x : values)
                bits += golomb_bits(x, k);
            if (bits < least) {
                least = bits;
                order = k;
            }
        }
        values.clear();
    }

    std::vector<word> degrees_;
    std::vector<word> firsts_;
};

/// Writes the lists of vertex 0, 1, ... in turn. It holds one block, and a word for each block of
/// the present list.
template <class Sink>
class list_encoder {
public:
    list_encoder(Sink sink, unsigned weight_bits) : out_(sink), weight_bits_(weight_bits) {}

    std::uint64_t size() const noexcept { return out_.size(); }
    const list_habits& habits() const noexcept { return habits_; }

    /// Requires that `neighbour` does not decrease within a list.
    BOOST_FORCEINLINE void add(std::uint64_t neighbour, word weight) {
        if (count_ == arcs_per_block)
            put_block(true);
        neighbours_[count_] = neighbour;
        weights_[count_++] = weight;
    }

    void end_list() {
        put_block(false);
        if (degree_ > arcs_per_block) {
            const unsigned width = bit_width((std::max)(degree_, starts_.back()));
            for (; !starts_.empty(); starts_.pop_back())
                out_.put(starts_.back(), width);
            out_.put(degree_, width);
            out_.put(width, width_bits);
        }
        degree_ = 0;
        list_start_ = out_.size();
        if (++v_ % list_habits::vertices == 0)
            learner_.update(habits_);
    }

    void finish() { out_.finish(words_for_bits(out_.size())); }

private:
    void put_block(bool continues) {
        if (degree_ == 0) {
            const unsigned degree = continues ? arcs_per_block + 1 : count_;
            out_.put_golomb(degree, habits_.degree_order);
            learner_.note_degree(degree);
            if (degree == 0)
                return;
            learner_.note_first(zigzag(neighbours_[0] - v_));
            copies_ = 0;
        } else {
            starts_.push_back(out_.size() - list_start_);
            out_.put_golomb(copies_ = neighbours_[0] == last_neighbour_ ? copies_ + 1 : 0, 0);
        }
        out_.put_golomb(zigzag(neighbours_[0] - v_), habits_.first_order);

        std::array<word, arcs_per_block>& gaps = gaps_;
        bool repeats = false;
        for (unsigned k = 1; k < count_; ++k) {
            repeats |= (gaps[k] = neighbours_[k] - neighbours_[k - 1]) == 0;
            copies_ = gaps[k] == 0 ? copies_ + 1 : 0;
        }
        for (unsigned k = 1; k < count_; ++k)
            gaps[k] -= repeats ? 0 : 1;
        const gap_shape s = count_ > 1 ? put_shape(gaps, repeats) : gap_shape();

        word flags = 0;
        for (unsigned k = 1; k < count_; ++k)
            flags |= word{gaps[k] >> s.narrow != 0} << (k - 1);
        out_.put(flags, count_ - 1);
        for (unsigned k = 0; k < count_ && weight_bits_ != 0; ++k)
            out_.put(weights_[k], weight_bits_);
        for (unsigned k = 1; k < count_; ++k)
            out_.put(gaps[k], (flags >> (k - 1) & 1U) != 0 ? s.wide : s.narrow);
        last_neighbour_ = neighbours_[count_ - 1];
        degree_ += std::exchange(count_, 0);
    }

    gap_shape put_shape(const std::array<word, arcs_per_block>& gaps, bool repeats) {
        // Entry k counts the gaps of k bits, and then those of at most k.
        std::array<std::uint8_t, word_bits + 1> fitting{};
        word all = 0;
        for (unsigned k = 1; k < count_; ++k) {
            ++fitting[bit_width(gaps[k])];
            all |= gaps[k];
        }
        const unsigned wide_code = gap_shape::wide_code_for(bit_width(all));
        std::partial_sum(fitting.data(), fitting.data() + gap_shapes[wide_code].wide + 1,
                         fitting.data());
        const unsigned first =
            wide_code + (repeats ? gap_shape::wide_codes * gap_shape::narrow_codes : 0);
        unsigned best = first;
        std::ptrdiff_t most_saved = 0;
        for (unsigned k = 0; k < gap_shape::narrow_codes; ++k) {
            const unsigned code = first + k * gap_shape::wide_codes;
            const gap_shape s = gap_shapes[code];
            const std::ptrdiff_t saved = std::ptrdiff_t{s.wide - s.narrow} * fitting[s.narrow];
            if (saved > most_saved) {
                most_saved = saved;
                best = code;
            }
        }
        out_.put(best, gap_shape::bits);
        return gap_shapes[best];
    }

    bit_packer<Sink> out_;
    unsigned weight_bits_;
    list_habits habits_;
    habit_learner learner_;
    std::array<std::uint64_t, arcs_per_block> neighbours_{};
    std::array<word, arcs_per_block> weights_{};
    std::array<word, arcs_per_block> gaps_{};
    unsigned count_ = 0;
    std::uint64_t v_ = 0;
    std::uint64_t degree_ = 0; // in the blocks written
    std::uint64_t last_neighbour_ = 0;
    std::uint64_t copies_ = 0;
    std::uint64_t list_start_ = 0;
    std::deque<std::uint64_t> starts_;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_EDGE_POSITIONS_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_EDGE_POSITIONS_HPP

#include <boost_succinct/detail/bits/fields.hpp>
#include <boost_succinct/detail/graph/in_arcs.hpp>
#include <boost_succinct/detail/graph/numbering.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace boost_succinct::detail {

/// For each vertex, a position in arcs_into, or none, in O(n log(2 + m/n)) bits.
//
// Sixteen vertices form a block, whose fields are as wide as its largest degree needs; so a block
// of width w is w units of 16 bits, and the difference of two offsets gives the width.
//
//     spans     one word for 64 blocks       where the span's first unit is
//     offsets   16 bits for each block       units from there; one more ends the span
//     fields    | v0 v1 ... v15 | v16 ... |  position + 1, or 0
template <class Graph, class Numbering>
class edge_positions {
    static constexpr std::size_t block = 16;
    static constexpr std::size_t span = 64;

public:
    /// Reads every degree, and allocates only the index.
    edge_positions(const Graph& g, const Numbering& numbering, workspace& ws)
        : numbering_(numbering), spans_(spans_for(numbering.size()), &ws),
          offsets_(spans_.size() * (span + 1), &ws), fields_(&ws) {
        for (auto [v, end] = vertices(g); v != end; ++v) {
            const auto arcs = detail::arcs_into(g, *v);
            std::uint16_t& width = offsets_[slot(numbering.index(*v)) + 1];
            width = (std::max)(
                width, static_cast<std::uint16_t>(bit_width(
                           detail::steps_between<arc_stride<Graph>>(arcs.first, arcs.second))));
        }
        for (std::size_t s = 0; s < spans_.size(); ++s) {
            std::uint16_t* const offset = &offsets_[s * (span + 1)];
            for (std::size_t b = 1; b <= span; ++b)
                offset[b] = static_cast<std::uint16_t>(offset[b] + offset[b - 1]);
            spans_[s] = std::exchange(units_, units_ + offset[span]);
        }
    }

    static std::size_t index_bytes(std::size_t n) noexcept {
        return spans_for(n) * (sizeof(std::size_t) + (span + 1) * sizeof(std::uint16_t));
    }
    std::size_t bytes() const noexcept {
        return index_bytes(numbering_.size()) + words() * sizeof(word);
    }

    /// Call before the first access.
    void allocate() { fields_.resize(words()); }

    BOOST_FORCEINLINE std::optional<std::size_t> operator[](const vertex_t<Graph>& v) const {
        const auto stored = static_cast<std::size_t>(locate(v).read(fields_.data()));
        return stored != 0 ? std::optional(stored - 1) : std::nullopt;
    }

    void set(const vertex_t<Graph>& v, std::size_t position) {
        locate(v).write(fields_.data(), position + 1);
    }

private:
    static std::size_t spans_for(std::size_t n) noexcept { return divide_up(n, block * span); }
    static std::size_t slot(std::size_t i) noexcept { return i / block + i / (block * span); }
    std::size_t words() const noexcept {
        return bit_field::words_for(std::uint64_t{units_} * block);
    }

    BOOST_FORCEINLINE bit_field locate(const vertex_t<Graph>& v) const {
        const std::size_t i = numbering_.index(v);
        const auto width = static_cast<unsigned>(offsets_[slot(i) + 1] - offsets_[slot(i)]);
        return {std::uint64_t{spans_[i / (block * span)] + offsets_[slot(i)]} * block +
                    i % block * width,
                width};
    }

    const Numbering& numbering_;
    work_vector<std::size_t> spans_;
    work_vector<std::uint16_t> offsets_;
    work_vector<word> fields_;
    std::size_t units_ = 0;
};

} // namespace boost_succinct::detail

#endif

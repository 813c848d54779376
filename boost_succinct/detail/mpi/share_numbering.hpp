// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MPI_SHARE_NUMBERING_HPP
#define BOOST_SUCCINCT_DETAIL_MPI_SHARE_NUMBERING_HPP

#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_succinct::detail {

/// One rank's share of the vertices 0 to n - 1. Runs of 64 are dealt out in turn, which spreads a
/// level evenly even if it is a range of numbers.
template <class Vertex>
class share_numbering {
public:
    using vertex_type = Vertex;
    static constexpr bool exists = true;

    share_numbering(std::uint64_t n, int rank, int ranks) noexcept
        : rank_(static_cast<unsigned>(rank)), ranks_(static_cast<unsigned>(ranks)),
          size_(static_cast<std::size_t>((n / word_bits / ranks_ + 1) * word_bits)) {}

    /// The same on every rank, and so a little more than the share.
    std::size_t size() const noexcept { return size_; }
    static constexpr void prepare() noexcept {}
    static constexpr void remember(Vertex) noexcept {}

    std::size_t owner(Vertex v) const noexcept {
        return static_cast<std::size_t>(static_cast<std::uint64_t>(v) / word_bits % ranks_);
    }
    bool owns(Vertex v) const noexcept { return owner(v) == rank_; }

    /// Within its owner's share.
    std::size_t index(Vertex v) const noexcept {
        const auto number = static_cast<std::uint64_t>(v);
        return static_cast<std::size_t>(number / word_bits / ranks_ * word_bits +
                                        number % word_bits);
    }
    Vertex vertex(std::size_t i) const noexcept {
        return static_cast<Vertex>((i / word_bits * ranks_ + rank_) * word_bits + i % word_bits);
    }

private:
    std::uint64_t rank_;
    std::uint64_t ranks_;
    std::size_t size_;
};

} // namespace boost_succinct::detail

#endif

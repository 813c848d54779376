// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_SEGMENT_PLAN_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_SEGMENT_PLAN_HPP

#include <boost_succinct/detail/memory/workspace.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_succinct::detail {

/// The sizes of a coded_stack: how many frames a segment has, into how many lanes it is cut, and
/// how many bytes all segments may take. The window holds two segments' worth of frames.
///
/// A lane is a run of frames within a segment that has its own first vertex. Replaying one run is a
/// chain of cache misses, each of which waits for the last, so several runs are replayed side by
/// side. Longer segments need fewer first vertices, but a larger window.
struct segment_plan {
    /// A segment is replayed from several vertices in step, so that their cache misses overlap. A
    /// core has about this many under way at once.
    static constexpr std::size_t most_lanes = 8;

    /// The window starts within the 2 KiB that a call has on its own stack.
    static constexpr std::size_t first_window(std::size_t frame_bytes) noexcept {
        return frame_bytes <= 64 ? 32 : 8;
    }

    /// A frame of the window, and its share of the codes being replayed.
    static constexpr std::size_t slot_bytes(std::size_t frame_bytes) noexcept {
        return frame_bytes + sizeof(word) / 2;
    }

    /// For a stack that takes at most `bytes` beyond its fixed ones, which may be unlimited. n is 0
    /// if it is unknown.
    segment_plan(std::size_t n, std::size_t bytes, std::size_t frame_bytes, bool is_read_only,
                 const memory_terms& terms) noexcept
        : vertices(n) {
        // A window of an eighth of a bit per vertex makes the segments few. A small graph's has
        // most of the allowance, and the upper limit keeps a segment's counts within their fields.
        const std::size_t least = (std::max)(terms.allowance() / 4 * 3, std::size_t{1} << 14);
        const std::size_t window =
            (std::min)(bytes / 4, std::clamp<std::size_t>(bytes_at(n, 1, 8), least, 1U << 26));
        const std::size_t chosen =
            (std::max)(window / slot_bytes(frame_bytes), first_window(frame_bytes)) / 2;
        const std::size_t frames = (std::max)(terms.capacity(chosen), std::size_t{2});
        // A lane costs a descriptor, which is 2/3 of a bit for each of 96 frames. A graph that can
        // change has larger frames, and so shorter segments, which need shorter lanes to have
        // several.
        const std::size_t run = is_read_only || terms.is_memory_first() ? 96 : 32;
        lanes = frames != chosen ? 2 : std::clamp(frames / run, std::size_t{1}, most_lanes);
        length = frames / lanes * lanes;
        cap = bytes == memory_terms::unlimited ? bytes : terms.coded_bytes(bytes - window);
    }

    /// The same window, with no limit on the segments.
    segment_plan uncapped() const noexcept {
        segment_plan plan = *this;
        plan.cap = memory_terms::unlimited;
        return plan;
    }

    std::size_t vertices;
    std::size_t length; ///< frames in a segment
    std::size_t lanes;  ///< which divide them
    std::size_t cap;    ///< bytes for all segments
};

} // namespace boost_succinct::detail

#endif

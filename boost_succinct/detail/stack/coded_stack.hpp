// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_CODED_STACK_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_CODED_STACK_HPP

#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/stack/bit_stack.hpp>
#include <boost_succinct/detail/stack/frame.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>

namespace boost_succinct::detail {

/// The stack of a depth-first search in a few bits per frame.
//
//     bottom                                                               top
//     | dropped ... | segment | segment | ... | segment |  window: whole frames  |
//
// A full window turns its lower half into a segment, which keeps only each frame's edge position
// and a few vertices; an empty window takes the top segment back by following those positions
// through the graph. Half a window of pushes or pops pays for each. Under a cap the oldest
// segments are dropped, and the search must restore them when it gets there.
//
// Where the graph can change, a segment carries a hash of its frames, which its replay must match.
// Where a list may be costly to ask for, frames that outlive a replay stay whole the next time.
template <class Graph, class Frame>
class coded_stack {
    // A segment is replayed from several vertices in step, so that their cache misses overlap. Each
    // costs a descriptor, so short segments have fewer.
    static constexpr std::size_t most_lanes = 8;
    static constexpr std::size_t frames_per_lane = 96;
    static constexpr std::size_t frames_per_short_lane = 32; // where frames are large
    static constexpr std::size_t first_window = sizeof(Frame) <= 64 ? 32 : 8;
    static constexpr unsigned gamma_coded = 0xFF;

    // A frame of the window, and its share of the codes being replayed.
    static constexpr std::size_t slot_bytes = sizeof(Frame) + sizeof(word) / 2;

    static constexpr bool checks = !is_read_only<Graph>;
    static constexpr bool ages = !has_cheap_lists<Graph>;
    // Each segment's worth of whole frames raises by one the replays that earn a frame a place.
    static constexpr std::size_t most_aged_segments = 8;

    struct history {
        std::uint32_t digest : 24;
        std::uint32_t replays : 8; // of its lowest frame
    };
    struct no_history {};

    struct segment : std::conditional_t<checks || ages, history, no_history> {
        std::uint32_t bits = 0;
        std::uint32_t kept : 24; // frames stored whole
        std::uint32_t width : 8; // of each code, or gamma_coded
    };
    struct kept_frame {
        Frame frame;
        std::size_t place = 0;
    };

public:
    static constexpr std::size_t fixed_bytes =
        bit_stack::fixed_bytes + paged_stack<segment>::fixed_bytes +
        paged_stack<vertex_t<Graph>>::fixed_bytes + paged_stack<kept_frame>::fixed_bytes +
        first_window * slot_bytes + 64;

    /// Takes at most fixed_bytes + `bytes`, which may be workspace::unlimited. n is 0 if unknown.
    coded_stack(const Graph& g, std::size_t n, std::size_t bytes, workspace& ws)
        : g_(g), ws_(ws), n_(n), window_(&ws), decoded_(&ws), codes_(ws), segments_(ws),
          starts_(ws), kept_(ws) {
        std::tie(length_, lanes_) = segment_shape(n, bytes, ws);
        cap_ = bytes == workspace::unlimited ? bytes
                                             : ws.coded_bytes(bytes - window_bytes(n, bytes, ws));
        window_.resize(slots_ = (std::min)(first_window, 2 * length_));
    }

    /// The most that it takes for n frames with `arcs` edges in all, of which `hubs` may be kept
    /// whole.
    static std::size_t worst_bytes(std::size_t n, std::uint64_t arcs, std::size_t hubs,
                                   std::size_t bytes, const workspace& ws) noexcept {
        const auto [length, lanes] = segment_shape(n, bytes, ws);
        const std::uint64_t code_bits =
            bit_stack::gamma_bound(n, 2 * arcs + n) +
            (std::is_base_of_v<advancing_edges<Graph>, decltype(Frame::edges)>
                 ? (is_filtered<Graph> ? 2 * bit_stack::gamma_bound(n, arcs + n)
                                       : 2 * std::uint64_t{n})
                 : 0) +
            std::uint64_t{n / length} * bit_stack::longest_code;
        return fixed_bytes + 2 * length * slot_bytes +
               (ws.is_frugal() ? 0 : length * sizeof(Frame) * 2) +
               static_cast<std::size_t>(bit_stack::bytes_for(code_bits)) +
               n / length * header_bytes(lanes) +
               (std::min)(n, hubs + (ages ? (most_aged_segments + 1) * length : 0)) *
                   paged_stack<kept_frame>::entry_bytes;
    }

    /// Lets the segments take `bytes` more.
    void raise_cap(std::size_t bytes) noexcept {
        cap_ += (std::min)(bytes, workspace::unlimited - cap_);
    }

    /// The window's frames, bottom first.
    const Frame* begin() const noexcept { return window_.data(); }
    const Frame* end() const noexcept { return window_.data() + size_; }

    /// Returns whether make_way() must come before the next push.
    BOOST_FORCEINLINE bool push(Frame& frame) {
        window_[size_] = std::move(frame);
        return ++size_ == slots_;
    }

    /// Requires a frame in the window.
    BOOST_FORCEINLINE void pop(Frame& frame) {
        frame = std::move(window_[--size_]);
        if constexpr (ages)
            survivors_ = (std::min)(survivors_, size_);
    }

    /// A hash of all frames, dropped ones too, if the graph can change.
    word digest() const { return digest_ + digest_of(size_); }

    /// Widens the window, step by step so that a small search stays cheap, or else calls
    /// before_spill() and codes its lower half.
    template <class F>
    BOOST_NOINLINE void make_way(F before_spill) {
        if (slots_ < 2 * length_) {
            // By default, the last array to be copied is at most a quarter of the whole.
            slots_ = ws_.is_frugal()         ? (std::min)(2 * slots_, 2 * length_)
                     : 8 * slots_ <= length_ ? 4 * slots_
                                             : 2 * length_;
            // Copying holds two arrays. A frugal call copies only while the old one would fit
            // into the room for decoded_.
            const bool last_copy =
                ws_.is_frugal() && slots_ * sizeof(Frame) > length_ * sizeof(word);
            window_.reserve(last_copy ? 2 * length_ : slots_);
            window_.resize(slots_);
        } else {
            before_spill();
            spill();
        }
    }

    /// Refills the empty window from the top segment, if there is one, which leads to `above`.
    /// Returns false if the frames below were dropped.
    BOOST_FORCEINLINE bool replenish(const vertex_t<Graph>& above) {
        if (segments_.empty())
            return !dropped_;
        replay(above);
        return true;
    }

    void clear() noexcept {
        codes_.clear();
        segments_.clear();
        starts_.clear();
        kept_.clear();
        size_ = survivors_ = 0;
        digest_ = live_bits_ = steps_ = spilled_ = 0;
        dropped_ = false;
    }

private:
    // An eighth of a bit per vertex; the upper limit keeps a segment's counts within their fields.
    static std::size_t window_bytes(std::size_t n, std::size_t bytes,
                                    const workspace& ws) noexcept {
        const std::size_t least = (std::max)(ws.allowance() / 4 * 3, std::size_t{1} << 14);
        return (std::min)(bytes / 4, std::clamp<std::size_t>(bytes_at(n, 1, 8), least, 1U << 26));
    }

    // The frames of a segment, and the lanes that divide them.
    static std::pair<std::size_t, std::size_t> segment_shape(std::size_t n, std::size_t bytes,
                                                             const workspace& ws) noexcept {
        const std::size_t chosen =
            (std::max)(window_bytes(n, bytes, ws) / slot_bytes, first_window) / 2;
        const std::size_t frames = (std::max)(ws.capacity(chosen), std::size_t{2});
        const std::size_t run =
            is_read_only<Graph> || ws.is_frugal() ? frames_per_lane : frames_per_short_lane;
        const std::size_t lanes =
            frames != chosen ? 2 : std::clamp(frames / run, std::size_t{1}, most_lanes);
        return {frames / lanes * lanes, lanes};
    }

    static constexpr std::size_t header_bytes(std::size_t lanes) noexcept {
        return paged_stack<segment>::entry_bytes +
               lanes * paged_stack<vertex_t<Graph>>::entry_bytes;
    }

    // Of the window's lowest frames.
    word digest_of([[maybe_unused]] std::size_t count) const {
        word sum = 0;
        if constexpr (checks)
            for (std::size_t i = 0; i < count; ++i)
                sum += window_[i].digest(g_);
        return sum;
    }

    // How many of the window's lowest frames stay whole for having been replayed before.
    std::size_t aged_frames() const noexcept {
        const std::size_t held = kept_.size() / length_;
        const bool has_room =
            held < most_aged_segments &&
            (kept_.size() + survivors_) * paged_stack<kept_frame>::entry_bytes <= cap_ / 2;
        return ages && has_room && replays_ > held ? survivors_ : 0;
    }

    void spill() {
        word least = ~word{0};
        word most = 0;
        std::uint64_t cost = 0;
        for (std::size_t i = 0; i < length_; ++i) {
            least = (std::min)(least, window_[i].code());
            most = (std::max)(most, window_[i].code());
            cost += window_[i].edges.replay_cost();
        }
        const unsigned width = bit_width(most - least);
        const std::uint64_t fixed_bits = std::uint64_t{width} * length_;
        std::uint64_t gamma_bits = length_; // no code is shorter than a bit
        for (std::size_t i = 0; i < length_ && gamma_bits < fixed_bits; ++i)
            gamma_bits += bit_stack::gamma_bits(window_[i].code() - least) - 1;

        steps_ += cost;
        spilled_ += length_;
        // Where iterators jump the cost is only a guess, and so is compared with these frames
        // alone.
        const std::uint64_t frames = bare_stride<Graph> == stride::jumps
                                         ? spilled_
                                         : (std::max<std::uint64_t>)(n_, spilled_);
        const std::uint64_t costly = sizeof(Frame) * (1 + steps_ / frames);
        const Frame* const aged_end = window_.data() + aged_frames();
        const auto is_costly = [&](const Frame& frame) {
            return frame.edges.replay_cost() > costly || &frame < aged_end ||
                   !frame.edges.has_code();
        };

        const auto half = window_.begin() + static_cast<std::ptrdiff_t>(length_);
        segment s{};
        s.width = (fixed_bits <= gamma_bits ? width : gamma_coded) & 0xFFU;
        s.bits = static_cast<std::uint32_t>((std::min)(fixed_bits, gamma_bits) +
                                            bit_stack::gamma_bits(least));
        s.kept =
            static_cast<std::uint32_t>(std::count_if(window_.begin(), half, is_costly)) & 0xFFFFFFU;

        if constexpr (checks || ages) {
            const word digest = digest_of(length_);
            digest_ += digest;
            s.digest = digest & 0xFFFFFFU;
            s.replays = (std::exchange(survivors_, 0) != 0 ? replays_ : 0) & 0xFFU;
        }
        if (make_room(s)) {
            for (std::size_t lane = 0; lane < lanes_; ++lane)
                starts_.push(window_[lane * (length_ / lanes_)].u);
            for (std::size_t i = 0; i < length_; ++i) {
                if (s.width == gamma_coded)
                    codes_.push_gamma(window_[i].code() - least);
                else
                    codes_.push(window_[i].code() - least, width);
                if (is_costly(window_[i])) {
                    ws_.count(&probe::kept_frames);
                    kept_.push({window_[i], i});
                }
            }
            codes_.push_gamma(least);
            segments_.push(s);
            live_bits_ += s.bits;
        }
        std::move(half, window_.end(), window_.begin());
        size_ = length_;
    }
    // Drops the oldest segments until s fits. Returns false if it never does.
    bool make_room(const segment& s) {
        while (bit_stack::bytes_for(live_bits_ + s.bits) +
                   (segments_.size() + 1) * header_bytes(lanes_) +
                   (kept_.size() + s.kept) * paged_stack<kept_frame>::entry_bytes >
               cap_) {
            dropped_ = true;
            if (segments_.empty())
                return false;
            const segment oldest = segments_.pop_bottom();
            live_bits_ -= oldest.bits;
            codes_.keep_top(live_bits_);
            for (std::size_t lane = 0; lane < lanes_; ++lane)
                starts_.pop_bottom();
            for (std::uint32_t k = 0; k < oldest.kept; ++k)
                kept_.pop_bottom();
        }
        return true;
    }

    BOOST_NOINLINE void replay([[maybe_unused]] const vertex_t<Graph>& above) {
        ws_.count(&probe::replays);
        const segment s = segments_.pop();
        live_bits_ -= s.bits;
        size_ = length_;
        constexpr word whole = ~word{0};
        work_vector<word>& codes = decoded_;
        codes.resize(length_);
        const word least = codes_.pop_gamma();
        for (std::size_t i = length_; i-- > 0;)
            codes[i] = least + (s.width == gamma_coded ? codes_.pop_gamma() : codes_.pop(s.width));
        for (std::uint32_t k = 0; k < s.kept; ++k) {
            kept_frame kept = kept_.pop();
            window_[kept.place] = std::move(kept.frame);
            codes[kept.place] = whole;
        }

        const std::size_t lanes = lanes_;
        std::array<vertex_t<Graph>, most_lanes> next{};
        for (std::size_t lane = lanes; lane-- > 0;)
            next[lane] = starts_.pop();
        const std::size_t run = length_ / lanes;
        for (std::size_t step = 0; step < run; ++step) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                const std::size_t i = lane * run + step;
                if (codes[i] != whole) {
                    window_[i] = Frame(g_, next[lane]);
                    if (!window_[i].decode(codes[i]))
                        throw_lost_path();
                }
                next[lane] = target(window_[i].edges.taken(), g_);
                detail::prefetch_vertex(g_, next[lane]);
                detail::prefetch_edges(
                    g_, next[lane >= lanes / 2 ? lane - lanes / 2 : lane + lanes - lanes / 2]);
                steps_ -= (std::min<std::uint64_t>)(steps_, window_[i].edges.replay_cost());
            }
        }
        spilled_ -= length_;

        if constexpr (checks) {
            const word digest = digest_of(length_);
            digest_ -= digest;
            for (std::size_t lane = 0; lane < lanes; ++lane)
                if (!(next[lane] == (lane + 1 < lanes ? window_[(lane + 1) * run].u : above)))
                    throw_lost_path();
            if ((digest & 0xFFFFFFU) != s.digest)
                throw_lost_path();
        }
        if constexpr (ages) {
            survivors_ = length_;
            replays_ = (std::min)(s.replays + 1U, 0xFFU);
        }
    }

    const Graph& g_;
    workspace& ws_;
    std::size_t n_;
    std::size_t length_ = 0; // frames in a segment
    std::size_t lanes_ = 0;
    std::size_t cap_; // bytes for the segments
    std::vector<Frame, scratch_allocator<Frame>> window_;
    std::size_t slots_;    // window_.size(), at hand
    std::size_t size_ = 0; // those in use
    work_vector<word> decoded_;
    bit_stack codes_;
    paged_stack<segment> segments_;
    paged_stack<vertex_t<Graph>> starts_; // the first vertex of each lane
    // Where iterators cannot jump, walking a hub's list at every replay would be quadratic. Frames
    // that cost sizeof(Frame) times the average stay whole; they are too few to change the space
    // bound.
    paged_stack<kept_frame> kept_;
    std::uint64_t live_bits_ = 0;
    std::uint64_t steps_ = 0;   // the replay cost of all frames below the window
    std::uint64_t spilled_ = 0; // their number
    bool dropped_ = false;
    word digest_ = 0;           // of all frames below the window
    std::size_t survivors_ = 0; // the window's lowest frames, which the last replay put there
    unsigned replays_ = 0;      // how often they have been replayed
};

} // namespace boost_succinct::detail

#endif

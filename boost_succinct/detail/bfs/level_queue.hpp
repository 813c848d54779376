// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_LEVEL_QUEUE_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_LEVEL_QUEUE_HPP

#include <boost_succinct/detail/bfs/frontier.hpp>
#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/detail/stack/paged_stack.hpp>

namespace boost_succinct::detail {

/// What a search must be able to tell about a vertex.
enum class shades {
    none,  ///< nothing: the caller's colour map knows
    white, ///< whether it is white
    all    ///< white, gray or black
};

/// The queue and the colours of a BFS in two bits per vertex: Elmasry, Hagerup and Kammer,
/// "Space-efficient Basic Graph Algorithms", Theorem 5.1.
///
/// A BFS need not take the vertices of one level in any particular order. So the queue only has to
/// tell which vertices belong to the current level and which to the next, and bits can do that.
///
/// While the levels are narrow, their vertices wait as descriptors in a short FIFO queue, the ring,
/// and one bit plane, `seen`, tells which are not white. When a level outgrows the ring, the queue
/// becomes wide. A second plane, `queued`, then tells the rest:
///
///                  seen  queued
///     white          0     0
///     next level     0     1       the paper's outer gray
///     this level     1     1       inner gray
///     black          1     0
///
/// A choice dictionary holds the numbers of the words of `queued` that may be non-zero, so that a
/// level costs time by its own size and not by the graph's. The ring then carries one batch of the
/// current level at a time. The batches come in the order of the indices, which reads adjacency
/// arrays nearly in sequence.
///
/// In two cases, vertices of a wide level wait in a list of descriptors, as in BGL. With a caller's
/// colour map, a vertex may have no index, or one beyond the number of vertices, and so has no bit.
/// With `lists_levels` all vertices wait there, because only a table of all vertices could turn a
/// bit back into a descriptor, and that would be larger than the list.
template <class Numbering, shades Shades>
class level_queue {
public:
    using vertex_type = typename Numbering::vertex_type;

    /// The bytes needed at worst, the ring aside.
    static std::size_t plane_bytes(std::size_t n) noexcept {
        return 2 * bit_plane::bytes_for(n) + word_set::bytes_for(bit_plane::words_for(n));
    }

    level_queue(Numbering& numbering, std::size_t ring_limit, bool lists_levels, workspace& ws)
        : numbering_(numbering), ws_(ws), ring_(ring_limit, ws), seen_(ws), queued_(ws),
          lists_levels_(lists_levels), listed_(ws) {
        if constexpr (Shades != shades::none) {
            if (ws.is_memory_first()) // so that it never holds two arrays
                ring_.grow(ring_.limit());
            seen_.allocate(numbering.size());
        }
        if constexpr (Shades == shades::all)
            queued_.allocate(numbering.size());
        also_seen_ = seen_.data();
    }

    BOOST_FORCEINLINE bool is_white(const vertex_type& v) const {
        const std::size_t i = numbering_.index(v);
        return (((seen_[i / word_bits] | also_seen_[i / word_bits]) >> (i % word_bits)) & 1U) == 0;
    }

    bool is_gray(const vertex_type& v) const { return queued_.test(numbering_.index(v)); }

    /// Makes v gray, in the next level.
    BOOST_FORCEINLINE void push(const vertex_type& v) {
        if (!wide_ && ring_.push(v)) {
            mark_gray(v);
        } else {
            if (BOOST_UNLIKELY(!wide_))
                widen();
            push_wide(v);
        }
    }

    /// Makes a white vertex black, without a turn.
    void pass_over(const vertex_type& v) { seen_.set(numbering_.index(v)); }

    /// The same for any vertex, without a branch. Returns whether it was white.
    BOOST_FORCEINLINE bool claim(const vertex_type& v) {
        const std::size_t i = numbering_.index(v);
        const word white = ~(seen_[i / word_bits] | also_seen_[i / word_bits]) & bit_plane::mask(i);
        seen_[i / word_bits] |= white;
        return white != 0;
    }

    /// Gives such a vertex a turn after all.
    BOOST_FORCEINLINE void push_claimed(const vertex_type& v) {
        if (wide_ || !ring_.push(v)) {
            seen_.reset(numbering_.index(v));
            push_rarely(v);
        }
    }

    /// Starts the next level; false if it is empty.
    BOOST_FORCEINLINE bool next_level() {
        if (wide_)
            promote();
        ready_ = ring_.size();
        return ready_ != 0 || wide_;
    }

    /// Whether this level is in the planes.
    bool is_wide() const noexcept { return wide_ && has_bits(); }
    const bit_plane& seen() const noexcept { return seen_; }

    vertex_ring<vertex_type>& ring() noexcept { return ring_; }

    /// Whether all that wait are in the ring.
    bool is_narrow() const noexcept { return !wide_; }

    /// For a step that is taken bit by bit, and ends with a call of take_at_once.
    bit_plane& queued() noexcept { return queued_; }

    /// This level, before its first pop.
    frontier<Numbering> level() const noexcept {
        return {numbering_, ring_, queued_, wide_ ? &*words_ : nullptr,
                wide_ ? level_size_ : ready_};
    }

    /// Instead of popping a wide level: step(seen, queued) adds the next level to `queued`. If it
    /// returns false it has added only a part, and this level must still be popped.
    template <class Step>
    bool take_at_once(Step step) {
        const bool whole = step(std::as_const(seen_), queued_);
        for (std::size_t w = 0; w < queued_.words(); ++w) {
            const word next = queued_[w] & ~seen_[w];
            if (whole)
                queued_[w] = next;
            if (next != 0) {
                words_->insert(w);
                next_size_ += popcount(next);
            }
        }
        return whole;
    }

    /// In the middle of a level: step(seen, queued) adds vertices of the next one to `queued`.
    template <class Step>
    void add_at_once(Step step) {
        if (!wide_)
            widen();
        next_size_ = 0; // all are counted again
        take_at_once([&](const bit_plane& seen, bit_plane& queued) {
            step(seen, queued);
            return false;
        });
    }

    /// Whether this level has another vertex to pop.
    BOOST_FORCEINLINE bool level_continues() {
        if (ready_ == 0 && wide_) {
            if (may_list && lists_levels_)
                ring_.shrink(batch_size);
            ready_ = load(batch_size);
        }
        return ready_ != 0;
    }

    template <class Graph>
    BOOST_FORCEINLINE vertex_type pop(const Graph& g) {
        --ready_;
        return ring_.pop(g);
    }

    BOOST_NOINLINE void push_rarely(const vertex_type& v) { push(v); }

    void blacken([[maybe_unused]] const vertex_type& v) {
        if constexpr (Shades == shades::all)
            queued_.reset(numbering_.index(v));
    }

    /// Forgets a search, whether or not it has ended, all of whose vertices lie in these words of
    /// the planes.
    template <class Words>
    void restart(const Words& touched) noexcept {
        for (const std::size_t w : touched) {
            seen_[w] = 0;
            if (queued_.words() != 0)
                queued_[w] = 0;
        }
        if (words_)
            words_->clear();
        ring_.truncate(0);
        also_seen_ = seen_.data();
        ready_ = next_size_ = 0;
        wide_ = false;
    }

    /// Between searches: makes just these vertices black.
    void assume_seen(const bit_plane& black) noexcept {
        std::copy_n(black.data(), black.words(), &seen_[0]);
    }

    /// After the last search: frees what is_white does not need.
    void shrink() {
        words_.reset();
        queued_.release();
        also_seen_ = seen_.data();
    }

private:
    template <class, class, shades, class>
    friend class narrow_step;

    using word_set = basic_choice_dictionary<work_allocator>;
    static constexpr std::size_t batch_size = 512;

    static constexpr bool may_list = Shades != shades::none && is_tabled<Numbering>;

    bool has_bits() const noexcept { return Numbering::exists && !(may_list && lists_levels_); }

    BOOST_FORCEINLINE void mark_gray([[maybe_unused]] const vertex_type& v) {
        if constexpr (Shades != shades::none)
            seen_.set(numbering_.index(v));
        if constexpr (Shades == shades::all)
            queued_.set(numbering_.index(v));
    }

    BOOST_FORCEINLINE void push_wide(const vertex_type& v) {
        ++next_size_;
        if constexpr (Numbering::exists) {
            if (has_bits() && has_bit_for(v)) {
                const std::size_t i = numbering_.index(v);
                numbering_.remember(v);
                // A visitor may have whitened, in its own map, a vertex that was here before.
                if constexpr (Shades == shades::none)
                    seen_.reset(i);
                // Gray vertices from narrow levels have a bit in `queued` but no entry for their
                // word.
                if (Shades == shades::all || queued_[i / word_bits] == 0)
                    words_->insert(i / word_bits);
                queued_.set(i);
                return;
            }
        }
        if constexpr (Shades == shades::none || may_list) {
            listed_.push(v);
            mark_gray(v);
        }
    }

    // Only a caller's colour map lets the graph grow, or its vertices lie beyond their number.
    BOOST_FORCEINLINE bool has_bit_for([[maybe_unused]] const vertex_type& v) {
        if constexpr (Shades == shades::none) {
            const std::size_t i = numbering_.raw_index(v);
            return BOOST_LIKELY(i < numbering_.size() && i < covered_) || follow_growth(i);
        } else {
            return true;
        }
    }

    BOOST_NOINLINE bool follow_growth(std::size_t i) {
        if (!numbering_.admits(i)) {
            if (ws_.is_capped())
                throw_bad_index(i, numbering_.size());
            return false;
        }
        if (i >= covered_) {
            ws_.count(&probe::growths);
            const std::size_t size = grown_size(covered_, numbering_.size());
            ws_.require(plane_bytes(size) + bit_plane::bytes_for(covered_) + ring_.bytes() +
                            3 * numbering_.table_bytes(),
                        numbering_.size());
            cover(size);
        }
        return true;
    }

    void cover(std::size_t size) {
        seen_.allocate(size);
        queued_.allocate(size);
        word_set larger(queued_.words(), &ws_);
        if (words_)
            for (const std::size_t w : *words_)
                larger.insert(w);
        words_.emplace(std::move(larger));
        covered_ = size;
    }

    // Moves the next level out of the ring. What is left of this level stays there.
    BOOST_NOINLINE void widen() {
        ws_.count(&probe::widenings);
        if constexpr (Numbering::exists) {
            if (has_bits())
                numbering_.prepare();
            if (has_bits() && !words_)
                cover(numbering_.size());
        }
        for (std::size_t k = ready_; k < ring_.size(); ++k) {
            if constexpr (Shades != shades::none)
                seen_.reset(numbering_.index(ring_[k]));
            push_wide(ring_[k]);
        }
        ring_.truncate(ready_);
        if (may_list && lists_levels_) // or ring and list would outgrow BGL's queue
            ring_.shrink(batch_size);
        also_seen_ = (has_bits() ? queued_ : seen_).data();
        cursor_ = word_set::npos;
        wide_ = true;
    }

    // Turns the next level into this one, and narrows the queue if it is small.
    BOOST_NOINLINE void promote() {
        if (has_bits()) {
            for (const std::size_t w : *words_) {
                seen_[w] |= queued_[w];
                if (queued_[w] == 0)
                    words_->erase(w);
            }
        }
        cursor_ = 0;
        listed_ready_ = listed_.size();
        level_size_ = std::exchange(next_size_, 0);
        if (level_size_ <= ring_.limit() / 2) {
            ws_.count(&probe::narrowings);
            load(ring_.limit());
            if (has_bits())
                words_->clear();
            also_seen_ = seen_.data();
            wide_ = false;
        }
    }

    // Fills the empty ring with up to `count` vertices of this level.
    BOOST_NOINLINE std::size_t load(std::size_t count) {
        count = (std::min)(count, ring_.limit());
        if constexpr (Shades == shades::none || may_list)
            for (; listed_ready_ != 0 && ring_.size() != count; --listed_ready_)
                ring_.push(listed_.pop_bottom());
        if constexpr (Numbering::exists) {
            for (; has_bits() && (cursor_ = words_->find_from(cursor_)) != word_set::npos;
                 ++cursor_) {
                for (const unsigned k : set_bits(queued_[cursor_] & seen_[cursor_])) {
                    if (ring_.size() == count)
                        return count;
                    const std::size_t i = cursor_ * word_bits + k;
                    ring_.push(numbering_.vertex(i));
                    if constexpr (Shades != shades::all)
                        queued_.reset(i);
                }
            }
        }
        return ring_.size();
    }

    Numbering& numbering_;
    workspace& ws_;
    vertex_ring<vertex_type> ring_;
    bit_plane seen_;
    bit_plane queued_;
    std::optional<word_set> words_;
    bool lists_levels_;
    paged_stack<vertex_type> listed_;
    std::size_t listed_ready_ = 0; // the first of that list, which belong to this level
    std::size_t covered_ = 0;      // the indices that the planes have room for
    const word* also_seen_{};      // `queued` if wide, else `seen`: spares is_white a branch
    std::size_t ready_ = 0;        // the ring's first entries, which belong to this level
    std::size_t cursor_ = 0;       // the word where load() resumes
    std::size_t next_size_ = 0;    // counted only while wide
    std::size_t level_size_ = 0;   // counted only while wide
    bool wide_ = false;
};

} // namespace boost_succinct::detail

#endif

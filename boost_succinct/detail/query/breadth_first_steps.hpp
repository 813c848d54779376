// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUERY_BREADTH_FIRST_STEPS_HPP
#define BOOST_SUCCINCT_DETAIL_QUERY_BREADTH_FIRST_STEPS_HPP

#include <boost_succinct/detail/bfs/plane_search.hpp>
#include <boost_succinct/detail/visitor/reached_set.hpp>
#include <boost_succinct/search_step.hpp>

namespace boost_succinct::detail {

/// The engine of breadth_first_range: a BFS that returns to its caller at each vertex.
///
/// Most ranges are left early, so the search starts small. It keeps the vertices that it has
/// reached in a reached_set, `few_`, whose list is also the queue. Once that has one vertex in 64,
/// the search moves to the level_queue of plane_search, `many_`.
///
/// It finds the vertices of one level a batch at a time. They are queued only when the caller has
/// had them all, because only then is it known which are pruned.
template <class Kind, class Graph, class Numbering, class Params>
class breadth_first_steps {
    using vertex_type = vertex_t<Graph>;
    using set_type = reached_set<Graph, Numbering>;
    using planes = plane_search<Graph, Numbering, absent, false>;

public:
    using element = search_step<vertex_type>;

    struct plan_type : bfs_plan {
        std::size_t listed = 0;
        std::size_t plane_from = 0;
    };

    static plan_type plan_for(Kind, const Graph&, const Numbering& numbering, std::size_t own_bytes,
                              const memory_limits& limits) {
        static_assert(!is_three_color<Kind>, "A range cannot pause a search in three colours: use "
                                             "space::fast or space::budget, or a visitor.");
        if constexpr (!is_three_color<Kind>)
            detail::check_policy<search_family::breadth_first, Kind, Graph>();
        const std::size_t n = numbering.size();
        const std::size_t listed = limits.capacity(n / 64);
        const std::size_t beside =
            own_bytes + set_type::list_bytes(n, listed) + listed / 2 + set_type::table_bytes(0);
        const std::size_t spare =
            limits.require(detail::least_plane_bytes<planes>(numbering) + beside, n);
        plan_type plan{detail::plan_planes<planes>(numbering, colors_start::white, spare, limits,
                                                   limits.most_in_order()),
                       listed, set_type::plane_from(n, limits)};
        plan.vertices = n;
        plan.bytes += beside;
        return plan;
    }

    breadth_first_steps(const Graph& g, Numbering& numbering, const Params& params,
                        const plan_type& plan, workspace& ws)
        : g_(g), numbering_(numbering), plan_(plan), ws_(ws),
          few_(numbering, plan.plane_from, true, ws), skipped_(&ws) {
        detail::takes_only<>(params);
    }

    /// Moves `at` to the next vertex, if there is one. `is_pruned` is of the last.
    template <class Sources>
    BOOST_FORCEINLINE bool advance(element& at, bool /*has_begun*/, bool is_pruned,
                                   Sources& sources) {
        pruned_ |= word{is_pruned} << given_;
        if (++given_ >= size_ && !refill(sources))
            return false;
        at = {batch_[given_], parents_[given_], depth_};
        return true;
    }

    /// Forgets the search, and keeps the memory of the first form.
    void restart() {
        few_.earn_plane();
        few_.clear(plan_.listed);
        skipped_.clear();
        many_.reset();
        bottom_up_.reset();
        edges_.reset();
        direction_ = {};
        pruned_ = depth_ = taken_ = level_end_ = size_ = given_ = 0;
        has_pruned_ = false;
    }

private:
    // The caller may change a filter, or edit the graph, between two vertices. So a batch goes
    // beyond one vertex only within an array of edges, and beyond one list only if none can change.
    static constexpr bool batches_list =
        has_cheap_lists<Graph> && !is_filtered<Graph> && edge_stride<Graph> == stride::jumps;
    static constexpr bool batches_level = has_cheap_lists<Graph> && is_read_only<Graph>;

    template <class Sources>
    BOOST_NOINLINE bool refill(Sources& sources) {
        queue_batch();
        given_ = size_ = 0;
        if (BOOST_UNLIKELY(depth_ == 0))
            for (std::optional<vertex_type> s; (s = sources.next());)
                if (many_ ? many_->claim(*s) : few_.is_white(*s) && few_.claim(*s))
                    return batch_[0] = parents_[0] = *s, size_ = 1, true;
        do {
            if (!many_)
                take_from_list();
            else if (!bottom_up_ || !take_bottom_up())
                take_from_queue();
        } while (size_ == 0 && start_level());
        return size_ != 0;
    }

    BOOST_FORCEINLINE void queue_batch() {
        const word pruned = std::exchange(pruned_, 0);
        has_pruned_ |= pruned != 0;
        if (!many_) {
            queue_in_list(pruned);
        } else if (!bottom_up_) {
            for (unsigned k = 0; k < size_; ++k)
                if ((pruned >> k & 1U) == 0)
                    many_->push_claimed(batch_[k]);
        } else if (pruned != 0) { // the rest goes top-down, or they would pass for parents
            for (const unsigned k : set_bits(pruned)) {
                many_->queued().reset(numbering_.index(batch_[k]));
                many_->pass_over(batch_[k]);
            }
            end_bottom_up(false);
        }
    }

    // Fills the batch from the lists of the vertices that open_next() makes the parent. `set` has
    // is_white() and claim(). Only where many lists are short and many wait does a claim without a
    // branch pay.
    template <class Set, class OpenNext>
    BOOST_FORCEINLINE void read_lists(Set& set, std::size_t room, bool is_busy,
                                      OpenNext open_next) {
        room = batches_list || batches_level ? (std::min)(room, batch_.size()) : 1;
        std::size_t size = 0;
        while (size != room && (edges_ || ((batches_level || size == 0) && open_next()))) {
            const vertex_type u = parent_;
            auto [it, end] = edges_ ? *edges_ : out_edges(u, g_);
            bool is_short = is_busy;
            if constexpr (batches_list)
                is_short = is_busy && end - it <= 8;
            for (; it != end && size != room; ++it)
                if (const vertex_type v = target(*it, g_); is_short || set.is_white(v)) {
                    batch_[size] = v;
                    parents_[size] = u;
                    size += std::size_t{set.claim(v) || !is_short};
                }
            if (it != end)
                edges_.emplace(it, end);
            else
                edges_.reset();
        }
        size_ = static_cast<unsigned>(size);
    }

    BOOST_FORCEINLINE bool start_level() {
        ++depth_;
        if (!many_)
            return std::exchange(level_end_, few_.size()) != few_.size();
        if (!many_->next_level())
            return false;
        if constexpr (can_step_bottom_up<Graph, Numbering>)
            if (many_->is_wide() && !has_pruned_)
                if (const auto reads =
                        direction_.bottom_up_reads(g_, numbering_.size(), many_->level())) {
                    ws_.count(&probe::bottom_up_steps);
                    bottom_up_.emplace(*reads, many_->seen().words());
                    next_word_ = 0;
                    is_within_reads_ = true;
                }
        return true;
    }

    // The first form.

    struct listed_set : set_type {
        using set_type::set_type;
        BOOST_FORCEINLINE bool is_white(const vertex_type& v) const { return !this->contains(v); }
        /// Requires a white vertex.
        BOOST_FORCEINLINE bool claim(const vertex_type& v) { return this->add(v), true; }
    };

    bool is_skipped(std::size_t place) const noexcept {
        return (skipped_[place / word_bits] & bit_plane::mask(place)) != 0;
    }

    BOOST_NOINLINE void queue_in_list(word pruned) {
        const std::size_t first = few_.size() - size_;
        while (skipped_.size() < first / word_bits + 2)
            skipped_.push_back(0);
        skipped_[first / word_bits] |= pruned << first % word_bits;
        skipped_[first / word_bits + 1] = pruned >> 1 >> (word_bits - 1 - first % word_bits);
        if (few_.size() < plan_.listed)
            return;
        ws_.count(&probe::handovers);
        few_.drop_index();
        many_.emplace(numbering_, plan_.ring, false, ws_);
        const auto hand_over = [&](std::size_t place, std::size_t end) {
            for (; place != end; ++place)
                place < taken_ || is_skipped(place) ? many_->pass_over(few_[place])
                                                    : many_->push(few_[place]);
        };
        hand_over(0, level_end_);
        many_->next_level();
        hand_over(level_end_, few_.size());
        few_.clear(0);
    }

    BOOST_NOINLINE void take_from_list() {
        read_lists(few_, plan_.listed - few_.size(), false, [&] {
            while (taken_ < level_end_ && is_skipped(taken_)) // up to a word of them at once
                taken_ += lowest_bit(~(skipped_[taken_ / word_bits] >> taken_ % word_bits) |
                                     word{1} << 63);
            if (constexpr std::size_t lead = 4; taken_ + lead < level_end_)
                detail::prefetch_edges(g_, few_[taken_ + lead]);
            return taken_ < level_end_ && (parent_ = few_[taken_++], true);
        });
    }

    // The second form.

    BOOST_FORCEINLINE void take_from_queue() {
        read_lists(*many_, word_bits, many_->ring().size() > 2, [&]() BOOST_SUCCINCT_INLINE_LAMBDA {
            return many_->level_continues() && (parent_ = many_->pop(g_), true);
        });
    }

    // A word of the planes gives a batch. Returns false once the step has ended.
    BOOST_NOINLINE bool take_bottom_up() {
        if constexpr (can_step_bottom_up<Graph, Numbering>)
            for (; size_ == 0 && is_within_reads_ && next_word_ < many_->seen().words();
                 ++next_word_)
                is_within_reads_ = bottom_up_->spend_on(1, [&](std::int64_t reads) {
                    return detail::step_bottom_up<false>(
                        g_, numbering_, many_->seen(), many_->queued(), next_word_, next_word_ + 1,
                        reads, [&](const edge_t<Graph>& e, const vertex_type& v) {
                            batch_[size_] = v;
                            parents_[size_++] = source(e, g_);
                        });
                });
        if (size_ == 0)
            end_bottom_up(is_within_reads_);
        return size_ != 0;
    }

    void end_bottom_up(bool is_whole) {
        if (!is_whole)
            ws_.count(&probe::abandoned_steps);
        many_->take_at_once([&](const bit_plane&, const bit_plane&) { return is_whole; });
        bottom_up_.reset();
    }

    const Graph& g_;
    Numbering& numbering_;
    plan_type plan_;
    workspace& ws_;
    // Apart, since a compiler would pack each pair into a vector register, which is slow to read.
    std::array<vertex_type, word_bits> parents_; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::array<vertex_type, word_bits> batch_;   // NOLINT(cppcoreguidelines-pro-type-member-init)
    unsigned size_ = 0;
    unsigned given_ = 0; // the one that the caller has
    word pruned_ = 0;    // a bit for each in the batch
    std::size_t depth_ = 0;
    std::optional<std::pair<out_iterator_t<Graph>, out_iterator_t<Graph>>>
        edges_; // what is left of the parent's
    vertex_type parent_{};
    listed_set few_;
    work_vector<word> skipped_; // a bit for each in that list: it is pruned
    std::size_t taken_ = 0;
    std::size_t level_end_ = 0;
    std::optional<level_queue<Numbering, shades::white>> many_;
    direction_chooser direction_;
    std::optional<read_allowance> bottom_up_;
    std::size_t next_word_ = 0;
    bool is_within_reads_ = true;
    bool has_pruned_ = false;
};

} // namespace boost_succinct::detail

#endif

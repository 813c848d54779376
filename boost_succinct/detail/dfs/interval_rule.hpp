// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_INTERVAL_RULE_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_INTERVAL_RULE_HPP

#include <boost_succinct/detail/dfs/tree_log.hpp>
#include <boost_succinct/detail/memory/field_array.hpp>

namespace boost_succinct::detail {

/// The rule for running a depth-first search backwards when there is no room for its whole
/// tree_log: Elmasry, Hagerup and Kammer, "Space-efficient Basic Graph Algorithms", Lemma 4.1.
///
/// Call each entry of the log a step. The steps are cut into O(log n) intervals of equal length,
/// and the log of only one interval is kept. When the backward search has used that up, the
/// interval before it is run again, forwards, to write its log. This must take time by the
/// interval's length, so it cannot start from the root. Instead each interval has a checkpoint, and
/// each vertex has two labels of O(log log n) bits:
///
/// - The interval in which the vertex was discovered. While an interval is run again, the vertices
///   with its number count as white.
/// - The interval in which it finished, if it was on the search path when that interval began.
///   These labels lead along the frames that the interval popped, so that the stack can be put
///   back.
///
/// Running an interval again erases the labels that it uses.
template <class Graph, bool TellsGray>
class interval_rule : public logging_rule<Graph, TellsGray> {
    using base = logging_rule<Graph, TellsGray>;
    using vertex_type = vertex_t<Graph>;

public:
    using typename base::frame;
    static constexpr bool has_intervals = true;

    /// The search as it stood at an interval's first step.
    struct checkpoint {
        std::optional<frame> top; ///< none between trees
        tree_log::position last_child;
        tree_log::position last_root;
        std::size_t depth = 0;
        std::size_t least_depth = 0; ///< of any of its steps
        std::size_t last_depth = 0;
        frame lowest{}; ///< the frame at least_depth, as it was
    };

    static std::size_t worst_bytes(std::size_t n, std::uint64_t arcs,
                                   const memory_limits& limits) noexcept {
        const std::uint64_t steps = length_for(n, limits);
        return field_array::bytes_for(2 * n, width_for(n)) +
               most_intervals(n) * sizeof(checkpoint) + capped_bit_stack::fixed_bytes +
               static_cast<std::size_t>(bit_stack::bytes_for(
                   bit_stack::gamma_bound(steps, arcs + n + steps) + 5 * steps));
    }

    interval_rule(std::size_t bytes, workspace& ws)
        : base(bytes, ws), ws_(ws), labels_(ws), checkpoints_(&ws) {}

    /// The steps of every interval but the last.
    std::uint64_t length() const noexcept { return length_; }

    template <class Search, class Visitor>
    void open(Search& search, frame& f, Visitor& vis) {
        base::open(search, f, vis);
        if (BOOST_UNLIKELY(std::exchange(reenters_, false))) {
            f = *checkpoints_.back().top;
            this->last_child_ = checkpoints_.back().last_child;
        }
    }

    template <class Search>
    void resume(Search& search, frame& f) {
        if (checkpoint& c = checkpoints_.back();
            !reruns_ && --depth_ < c.least_depth && this->log.size() != length_) {
            c.least_depth = depth_;
            c.lowest = f;
            labels_.set(finished(search, target(*f.edges, search.graph())), number());
        }
        base::resume(search, f);
    }

    template <class Search, class Visitor>
    BOOST_FORCEINLINE bool find_child(Search& search, frame& f, Visitor& vis, vertex_type& child) {
        bool has_child = false;
        if (reruns_) {
            has_child =
                seek(search, f, child, [&](const vertex_type& v) { return is_new(search, v); });
            this->log.push(f.edges.position(), this->last_child_);
        } else {
            begin_step(search, &f);
            has_child = base::find_child(search, f, vis, child);
            depth_ += has_child ? 1 : 0;
        }
        if (has_child)
            labels_.set(found(search, child), reruns_ ? 0 : number());
        return has_child;
    }

    template <class Search>
    BOOST_FORCEINLINE bool is_new(const Search& search, const vertex_type& v) const {
        return reruns_ ? labels_[found(search, v)] == number() : base::is_new(search, v);
    }

    template <class Search>
    void log_root(const Search& search, std::size_t p, tree_log::position before,
                  const std::optional<vertex_type>& root) {
        if (!reruns_)
            begin_step(search, nullptr);
        last_root_ = p;
        this->log.push(p, before);
        if (root)
            labels_.set(found(search, *root), reruns_ ? 0 : number());
    }

    /// Once the log has been read to its start: puts the stack back to the start of the interval
    /// before. The search goes on by a visit of the top frame's vertex, if there is one, and then
    /// after the last root.
    template <class Search>
    const checkpoint& rewind(Search& search) {
        if (checkpoints_.size() < 2)
            throw_lost_path();
        checkpoints_.pop_back();
        const checkpoint& c = checkpoints_.back();
        frame f;
        for (std::size_t depth = c.last_depth; depth > c.least_depth; --depth)
            search.pop(f);
        vertex_type v{};
        for (std::size_t depth = c.least_depth; depth < c.depth; ++depth) {
            f = depth == c.least_depth ? c.lowest : frame(search.graph(), v);
            if (!seek(search, f, v, [&](const vertex_type& u) {
                    return labels_[finished(search, u)] == number();
                }))
                throw_lost_path();
            labels_.set(finished(search, v), 0);
            search.push(f);
        }
        reruns_ = true;
        reenters_ = c.top.has_value();
        return c;
    }

private:
    static unsigned width_for(std::size_t n) noexcept {
        return (std::max)(bit_width(bit_width(n)), 2U);
    }
    static std::size_t most_intervals(std::size_t n) noexcept {
        return static_cast<std::size_t>(low_mask(width_for(n)));
    }

    // A step finds a vertex, finishes one, or ends the search.
    static std::uint64_t length_for(std::size_t n, const memory_limits& limits) noexcept {
        constexpr std::size_t shortest = 1024;
        return (std::max<std::uint64_t>)((2 * std::uint64_t{n} + 1) / most_intervals(n) + 1,
                                         limits.capacity(shortest));
    }

    word number() const noexcept { return checkpoints_.size(); }

    template <class Search>
    static std::size_t found(const Search& search, const vertex_type& v) {
        return 2 * search.index(v);
    }

    template <class Search>
    static std::size_t finished(const Search& search, const vertex_type& v) {
        return found(search, v) + 1;
    }

    template <class Search, class Wanted>
    BOOST_FORCEINLINE static bool seek(const Search& search, frame& f, vertex_type& v,
                                       Wanted wanted) {
        for (; !f.edges.done(); f.edges.next())
            if (f.edges.is_visible(search.graph()) && wanted(v = target(*f.edges, search.graph())))
                return true;
        return false;
    }

    template <class Search>
    BOOST_FORCEINLINE void begin_step(const Search& search, const frame* top) {
        if (BOOST_UNLIKELY(this->log.size() == length_))
            begin_interval(search.vertex_count(), top);
        checkpoints_.back().last_depth = depth_;
    }

    BOOST_NOINLINE void begin_interval(std::size_t n, const frame* top) {
        if (checkpoints_.empty()) {
            length_ = length_for(n, ws_);
            labels_.reshape(2 * n, width_for(n));
            checkpoints_.reserve(most_intervals(n));
        }
        this->log.clear();
        checkpoints_.push_back({top != nullptr ? std::optional(*top) : std::nullopt,
                                this->last_child_, last_root_, depth_, depth_});
    }

    workspace& ws_;
    field_array labels_;
    work_vector<checkpoint> checkpoints_;
    std::uint64_t length_ = 0;
    std::size_t depth_ = 0; // frames below the current one, in the first run
    tree_log::position last_root_;
    bool reruns_ = false;
    bool reenters_ = false;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STRONG_LEDGERS_HPP
#define BOOST_SUCCINCT_DETAIL_STRONG_LEDGERS_HPP

// What Tarjan's algorithm knows of the open vertices: those discovered that have no component yet.
//
//     open(v), is_open(v), close(v, k)   is_open may be asked only of a discovered vertex
//     note(v)                            the current vertex has an edge to v
//     settle(u)                          the search descends from the current vertex u
//     finish(u)                          it leaves u; returns whether u is a component's root
//     take(root)                         the size of that component, or 0 if unknown
//     write_numbers(g)                   the search has ended

#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/memory/field_array.hpp>

namespace boost_succinct::detail {

/// A number below n for each vertex that has no component yet: in the caller's component map if
/// its values are wide enough, and otherwise in log2(n) bits of our own.
template <class Numbering, class ComponentMap>
class low_links {
    using vertex_type = typename Numbering::vertex_type;
    using number = value_t<ComponentMap>;

public:
    static std::size_t bytes_for(std::size_t n) noexcept {
        return fit_in_map(n) ? 0 : field_array::bytes_for(n, bit_width(n));
    }

    low_links(const Numbering& numbering, ComponentMap map, workspace& ws)
        : numbering_(numbering), map_(map), own_(ws) {
        if (const std::size_t n = numbering.size(); !fit_in_map(n))
            own_.reshape(n, bit_width(n));
    }

    bool are_in_map() const noexcept { return std::is_arithmetic_v<number> && own_.size() == 0; }

    BOOST_FORCEINLINE std::size_t operator[](const vertex_type& v) const {
        if constexpr (std::is_arithmetic_v<number>)
            if (BOOST_LIKELY(are_in_map()))
                return static_cast<std::size_t>(get(map_, v));
        return static_cast<std::size_t>(own_[numbering_.index(v)]);
    }

    BOOST_FORCEINLINE void set(const vertex_type& v, std::size_t low) {
        if constexpr (std::is_arithmetic_v<number>)
            if (BOOST_LIKELY(are_in_map()))
                return static_cast<void>(put(map_, v, static_cast<number>(low)));
        own_.set(numbering_.index(v), low);
    }

private:
    static bool fit_in_map([[maybe_unused]] std::size_t n) noexcept {
        if constexpr (std::is_arithmetic_v<number>)
            return n == 0 ||
                   static_cast<int>(bit_width(n - 1)) <= std::numeric_limits<number>::digits;
        else
            return false;
    }

    const Numbering& numbering_;
    ComponentMap map_;
    field_array own_;
};

/// In a bit per vertex beside the low-links. A low-link starts as the vertex's place on Tarjan's
/// stack, which is the number of vertices still open.
///
/// With CountsDown, a vertex of component k keeps n - 1 - k until a last pass over the graph. That
/// is above all low-links: Pearce, "A Space-efficient Algorithm for Finding Strongly Connected
/// Components". Where such a pass is slow or could miss a vertex, a second bit marks it as closed.
template <class Numbering, class ComponentMap, bool CountsDown>
class bit_ledger {
    using vertex_type = typename Numbering::vertex_type;

public:
    static constexpr bool tells_members = true;

    static std::size_t bytes_for(std::size_t n) noexcept {
        return (CountsDown ? 1 : 2) * bit_plane::bytes_for(n) +
               low_links<Numbering, ComponentMap>::bytes_for(n);
    }

    template <class RootMap, class TimeMap>
    bit_ledger(const Numbering& numbering, ComponentMap component, const RootMap&, const TimeMap&,
               workspace& ws)
        : numbering_(numbering), component_(component), low_(numbering, component, ws),
          lowered_(numbering.size(), ws), closed_(CountsDown ? 0 : numbering.size(), ws),
          least_closed_(numbering.size()) {}

    void open(const vertex_type& v) { low_.set(v, open_++); }
    BOOST_FORCEINLINE bool is_open(const vertex_type& v) const {
        return link_of(v) < least_closed_;
    }

    BOOST_FORCEINLINE void close(const vertex_type& v, const value_t<ComponentMap>& k) {
        if constexpr (CountsDown)
            low_.set(v, least_closed_);
        else
            closed_.set(numbering_.index(v));
        if (!CountsDown || !low_.are_in_map())
            put(component_, v, k);
    }

    BOOST_FORCEINLINE void note(const vertex_type& v) { least_ = (std::min)(least_, link_of(v)); }

    BOOST_FORCEINLINE void settle(const vertex_type& u) {
        const std::size_t i = numbering_.index(u);
        lowered_[i / word_bits] |= word{lower(u)} << i % word_bits;
    }

    BOOST_FORCEINLINE bool finish(const vertex_type& v) {
        const bool was_lowered = lowered_.test(numbering_.index(v));
        return (int{lower(v)} | int{was_lowered}) == 0;
    }

    std::size_t take(const vertex_type& root) {
        const std::size_t place = low_[root];
        --least_closed_;
        return std::exchange(open_, place) - place;
    }

    /// Whether an open vertex belongs to the component last taken.
    bool is_member(const vertex_type& v) const { return low_[v] >= open_; }

    template <class Graph>
    void write_numbers(const Graph& g) {
        if (const std::size_t last = numbering_.size() - 1; CountsDown && low_.are_in_map())
            for (auto [v, end] = vertices(g); v != end; ++v)
                low_.set(*v, last - low_[*v]);
    }

private:
    // Without a branch, which could not be guessed.
    BOOST_FORCEINLINE std::size_t link_of(const vertex_type& v) const {
        return low_[v] | (CountsDown ? 0 : 0 - std::size_t{closed_.test(numbering_.index(v))});
    }

    BOOST_FORCEINLINE bool lower(const vertex_type& u) {
        const std::size_t least = std::exchange(least_, workspace::unlimited);
        const std::size_t old = low_[u];
        low_.set(u, (std::min)(least, old));
        return least < old;
    }

    const Numbering& numbering_;
    ComponentMap component_;
    low_links<Numbering, ComponentMap> low_;
    bit_plane lowered_; // before its last descent, so it is no root
    bit_plane closed_;
    std::size_t open_ = 0;
    std::size_t least_closed_;                 // n less the number of components
    std::size_t least_ = workspace::unlimited; // of the low-links noted since the last settle()
};

/// In the caller's maps, where BGL keeps it too, and so without a vertex index. The root map holds
/// the earliest open vertex known to be reachable, and the largest number marks a vertex as open.
template <class ComponentMap, class RootMap, class TimeMap>
class map_ledger {
    using vertex_type = value_t<RootMap>;
    using number = value_t<ComponentMap>;

public:
    static constexpr bool tells_members = false;

    static constexpr std::size_t bytes_for(std::size_t) noexcept { return 0; }

    template <class Numbering>
    map_ledger(const Numbering&, ComponentMap component, RootMap root, TimeMap time, workspace&)
        : component_(component), root_(root), time_(time) {}

    void open(const vertex_type& v) {
        put(component_, v, no_number());
        put(root_, v, v);
    }
    bool is_open(const vertex_type& v) const { return get(component_, v) == no_number(); }

    void close(const vertex_type& v, const number& k) {
        if (k == no_number())
            throw_with<std::overflow_error>(too_many_components, 0);
        put(component_, v, k);
    }

    void note(const vertex_type& v) {
        if (is_open(v) && (!earliest_ || precedes(get(root_, v), *earliest_)))
            earliest_ = get(root_, v);
    }

    void settle(const vertex_type& u) {
        if (const auto earliest = std::exchange(earliest_, std::nullopt);
            earliest && precedes(*earliest, get(root_, u)))
            put(root_, u, *earliest);
    }

    bool finish(const vertex_type& v) { return settle(v), get(root_, v) == v; }
    template <class Graph>
    static void write_numbers(const Graph&) noexcept {}
    static constexpr std::size_t take(const vertex_type&) noexcept { return 0; }

private:
    bool precedes(const vertex_type& u, const vertex_type& v) const {
        return get(time_, u) < get(time_, v);
    }

    static number no_number() { return (std::numeric_limits<number>::max)(); }

    ComponentMap component_;
    RootMap root_;
    TimeMap time_;
    std::optional<vertex_type> earliest_; // of the roots noted since the last settle()
};

} // namespace boost_succinct::detail

#endif

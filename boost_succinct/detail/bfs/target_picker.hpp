// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_TARGET_PICKER_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_TARGET_PICKER_HPP

#include <boost_succinct/detail/bgl/degrees.hpp>
#include <boost_succinct/detail/bgl/list_reader.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <new>
#include <type_traits>
#include <utility>

namespace boost_succinct::detail {

/// What a search wants to know of a tree edge.
enum class edge_use { target, ends, all };

template <class Graph>
using ends_hint = decltype(graph_hints<Graph>::edge_between(std::declval<vertex_t<Graph>>(),
                                                            std::declval<vertex_t<Graph>>()));

/// Picks the edges that lead to new vertices out of several lists, without a branch that depends on
/// the graph.
///
/// On roads and meshes a search does not wait for memory. It waits because the processor cannot
/// guess where a short list ends, or whether a target is new. So the lists are copied into slots
/// four edges at a time, and the count of slots grows only by the edges that were really there.
/// Most lists then take exactly one round. The slots are filtered in the same way: each is copied
/// to the front, and the count of those kept grows by 0 or 1.
template <class Graph, edge_use Use>
class target_picker {
    using vertex_type = vertex_t<Graph>;

    struct ends {
        vertex_type from;
        vertex_type to;
    };

    static constexpr bool keeps_ends = Use == edge_use::ends && is_valid<ends_hint, Graph>;
    using item = std::conditional_t<Use == edge_use::target, vertex_type,
                                    std::conditional_t<keeps_ends, ends, edge_t<Graph>>>;

public:
    /// Copying a larger edge costs more than the branches that it saves.
    static constexpr bool pays = sizeof(item) <= 32 && std::is_trivially_copyable_v<item>;

    static constexpr std::size_t capacity = std::clamp<std::size_t>(2048 / sizeof(item), 16, 256);

    explicit target_picker(const Graph& g) noexcept : g_(g) {}

    /// Adds u's list to the `size` slots that are filled, and returns the new size. Whenever they
    /// are full it calls drain(size), which returns whether to go on with none.
    ///
    /// A long list mostly leads to vertices that are known, so beyond its first four edges only
    /// those get a slot whose target is_white().
    template <class Reader, class IsWhite, class Drain>
    BOOST_FORCEINLINE std::size_t add(const vertex_type& u, Reader& lists, std::size_t size,
                                      IsWhite is_white, Drain drain) {
        const auto offer = [&](const edge_t<Graph>& e, bool is_real,
                               bool is_early) BOOST_SUCCINCT_INLINE_LAMBDA {
            if constexpr (Use == edge_use::target)
                ::new (&slots_[size].value) item(target(e, g_));
            else if constexpr (keeps_ends)
                ::new (&slots_[size].value) item{u, target(e, g_)};
            else
                ::new (&slots_[size].value) item(e);
            size += std::size_t{is_real} & std::size_t{is_early || is_white(target(e, g_))};
        };
        lists.read_in_fours(g_, u, offer, [&]() BOOST_SUCCINCT_INLINE_LAMBDA {
            return BOOST_LIKELY(size + 4 <= capacity) || drain(std::exchange(size, 0));
        });
        return size;
    }

    /// Keeps those of `size` slots for whose target claim() is true, and returns their number.
    template <class Claim>
    BOOST_FORCEINLINE std::size_t filter(std::size_t size, Claim claim) {
        std::size_t kept = 0;
        for (std::size_t k = 0; k < size; ++k) {
            const bool is_new = claim(target_at(k));
            slots_[kept].value = slots_[k].value;
            kept += is_new ? 1U : 0U;
        }
        return kept;
    }

    BOOST_FORCEINLINE vertex_type target_at(std::size_t k) const {
        if constexpr (Use == edge_use::target)
            return slots_[k].value;
        else if constexpr (keeps_ends)
            return slots_[k].value.to;
        else
            return target(slots_[k].value, g_);
    }

    BOOST_FORCEINLINE edge_t<Graph> edge_at(std::size_t k) const {
        if constexpr (keeps_ends)
            return graph_hints<Graph>::edge_between(slots_[k].value.from, slots_[k].value.to);
        else
            return slots_[k].value;
    }

private:
    // It spares the array the constructors of its edges.
    union slot {
        slot() noexcept {} // NOLINT(modernize-use-equals-default)

        item value;
    };

    const Graph& g_;
    std::array<slot, capacity> slots_;
};

/// Tells from a sample of each level whether a target_picker pays. It does where lists are short
/// and their lengths follow no pattern. The processor learns by itself the lengths that repeat, as
/// in a grid or in the regular parts of a circuit, and in long lists few branches go wrong.
class picking_chooser {
public:
    static constexpr std::size_t least_level = 16; // or setting out costs more than it saves

    /// Asked of a level_queue at the start of a level. A wide level is read in the order of its
    /// indices, where the plain loop is the faster.
    template <class Graph, class Queue>
    BOOST_FORCEINLINE bool picks(const Graph& g, const Queue& queue) {
        const std::size_t size = queue.ready();
        if (size < least_level || queue.is_wide())
            return false;
        if (size >= unsampled_) {
            unsampled_ = 32 * sample_size;
            pays_ = is_uneven_and_short(g, queue.ring(), size);
        } else {
            unsampled_ -= size;
        }
        return pays_;
    }

private:
    static constexpr std::size_t sample_size = 40;
    static constexpr std::size_t longest_period = 8;

    template <class Graph, class Ring>
    BOOST_NOINLINE static bool is_uneven_and_short(const Graph& g, const Ring& level,
                                                   std::size_t size) {
        const std::size_t count = (std::min)(size, sample_size);
        std::array<std::uint64_t, sample_size> degree{};
        std::uint64_t sum = 0;
        for (std::size_t k = 0; k < count; ++k)
            sum += degree[k] = detail::unfiltered_degree(g, level[(size - count) / 2 + k]);
        if (sum > 4 * count) // a second round of four costs what the first has saved
            return false;
        for (std::size_t period = 1; period <= longest_period; ++period) {
            std::size_t surprises = 0;
            for (std::size_t k = period; k < count; ++k)
                surprises += degree[k] != degree[k - period] ? 1U : 0U;
            if (5 * surprises <= count - period)
                return false;
        }
        return true;
    }

    std::size_t unsampled_ = 0; // the vertices that may pass before the next sample
    bool pays_ = false;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MEMORY_WORKSPACE_HPP
#define BOOST_SUCCINCT_DETAIL_MEMORY_WORKSPACE_HPP

#include <boost_succinct/detail/bits/intrinsics.hpp>
#include <boost_succinct/detail/memory/probe.hpp>
#include <boost_succinct/detail/memory/stack_arena.hpp>
#include <boost_succinct/detail/memory/work_allocator.hpp>
#include <boost_succinct/space.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost_succinct::detail {

/// The bytes that n vertices take at `bits` bits for every `vertices` of them.
constexpr std::size_t bytes_at(std::size_t n, std::size_t bits, std::size_t vertices = 1) noexcept {
    return n / (8 * vertices) * bits + n % (8 * vertices) * bits / (8 * vertices);
}

/// One call's source of memory and its cap. It erases the policy's type, so that an engine is
/// compiled once whatever the allocator.
class workspace : public byte_source {
public:
    static constexpr std::size_t unlimited = (std::numeric_limits<std::size_t>::max)();

    workspace(const workspace&) = delete;
    workspace& operator=(const workspace&) = delete;

    bool is_capped() const noexcept { return !std::isinf(bits_); }

    /// Whether the caller named a budget or an allocator, and so lets memory come before time.
    bool is_frugal() const noexcept { return is_capped() || own_allocator_; }

    /// What a call may take, however few its vertices, to be no slower than BGL on a small graph.
    std::size_t allowance() const noexcept { return is_frugal() ? 0 : 64 * 1024; }

    /// The bytes that the call may allocate on a graph of n vertices.
    std::size_t cap(std::size_t n) const noexcept {
        if (!is_capped())
            return unlimited;
        const double bytes = bits_ * static_cast<double>(n) / 8 + heap_allowance;
        constexpr std::size_t largest = unlimited / 2;
        return bytes < static_cast<double>(largest) ? static_cast<std::size_t>(bytes) : largest;
    }

    /// Returns what the cap leaves beyond `bytes`. Throws budget_too_small if they exceed it.
    std::size_t require(std::size_t bytes, std::size_t n) const {
        if (bytes > cap(n)) {
            const double least = (static_cast<double>(bytes) + 1 - heap_allowance) * 8 /
                                 static_cast<double>((std::max)(n, std::size_t{1}));
            boost::throw_exception(budget_too_small(bits_, std::ceil(least * 1000) / 1000));
        }
        return cap(n) - bytes;
    }

    /// Whether the call is only a query of working_memory, which worst_bytes() then answers. n is
    /// the number of vertices, or `unlimited` if the graph cannot tell.
    template <class F>
    bool answers_query(std::size_t n, F worst_bytes) const {
        if (BOOST_LIKELY(probe_ == nullptr || !probe_->only_asks))
            return false;
        constexpr std::size_t rounding = 512; // of each allocation to whole units
        const std::size_t bytes = n == unlimited ? n : (std::min)(worst_bytes(), cap(n)) + rounding;
        probe_->worst_bytes = (std::max)(probe_->worst_bytes, bytes);
        return true;
    }

    /// The spare bytes for a helper engine: none under a cap, where the main engine gets them all.
    std::size_t side_spare() const noexcept { return is_capped() ? 0 : unlimited / 2; }

    /// The capacity of a bounded structure: `chosen`, unless a test asks for another.
    std::size_t capacity(std::size_t chosen) const noexcept {
        return probe_ != nullptr && probe_->capacity != 0 ? probe_->capacity : chosen;
    }

    std::size_t coded_bytes(std::size_t chosen) const noexcept {
        return probe_ != nullptr && probe_->coded_bytes != 0 ? probe_->coded_bytes : chosen;
    }

    std::size_t forced_fan_out() const noexcept { return probe_ != nullptr ? probe_->fan_out : 0; }

    void record(std::size_t probe::*most, std::size_t value) const noexcept {
        if (probe_ != nullptr)
            probe_->*most = (std::max)(probe_->*most, value);
    }

    void count(std::size_t probe::*path) const noexcept {
        if (probe_ != nullptr)
            ++(probe_->*path);
    }

protected:
    workspace(double bits, bool own_allocator, probe* p) noexcept
        : bits_(bits), own_allocator_(own_allocator), probe_(p) {}
    ~workspace() = default;

private:
    // Of a budget's 16 KiB, the rest is for the call stack and for rounding.
    static constexpr double heap_allowance = 11 * 1024;

    double bits_;
    bool own_allocator_;
    probe* probe_;
};

template <class Kind>
inline constexpr bool is_budget = std::is_same_v<Kind, space::budget_kind>;

template <class Allocator>
inline constexpr bool is_own_allocator = true;
template <class T>
inline constexpr bool is_own_allocator<std::allocator<T>> = false;

template <class Kind, class Allocator>
inline constexpr bool is_frugal = is_budget<Kind> || is_own_allocator<Allocator>;

template <class Kind, class Allocator>
class policy_workspace final : public workspace {
public:
    explicit policy_workspace(const space::policy<Kind, Allocator>& policy)
        : workspace(bits_of(policy.kind()), is_own_allocator<Allocator>,
                    policy_access::probe_of(policy)),
          allocator_(policy.get_allocator()) {}

private:
    static constexpr bool has_arena =
        std::is_same_v<Kind, space::fast_kind> && !is_own_allocator<Allocator>;

    template <std::size_t Size>
    struct alignas(Size) unit {
        std::array<std::byte, Size> bytes;
    };
    using plain_unit = unit<alignof(std::max_align_t)>;
    using wide_unit = unit<64>; // for over-aligned descriptors and distances

    template <class Unit>
    using traits = typename std::allocator_traits<Allocator>::template rebind_traits<Unit>;

    static double bits_of([[maybe_unused]] Kind kind) noexcept {
        if constexpr (is_budget<Kind>)
            return kind.bits_per_vertex;
        else
            return std::numeric_limits<double>::infinity();
    }

    template <class Unit>
    void* take(std::size_t bytes) {
        typename traits<Unit>::allocator_type allocator(allocator_);
        return std::addressof(*traits<Unit>::allocate(allocator, divide_up(bytes, sizeof(Unit))));
    }

    template <class Unit>
    void give(void* p, std::size_t bytes) noexcept {
        typename traits<Unit>::allocator_type allocator(allocator_);
        traits<Unit>::deallocate(
            allocator,
            std::pointer_traits<typename traits<Unit>::pointer>::pointer_to(*static_cast<Unit*>(p)),
            divide_up(bytes, sizeof(Unit)));
    }

    void* allocate(std::size_t bytes, std::size_t alignment) override {
        if constexpr (has_arena)
            if (void* p = arena_.take(bytes, alignment))
                return p;
        return alignment <= alignof(plain_unit) ? take<plain_unit>(bytes) : take<wide_unit>(bytes);
    }

    void deallocate(void* p, std::size_t bytes, std::size_t alignment) noexcept override {
        if constexpr (has_arena)
            if (arena_.give(p, bytes))
                return;
        if (alignment <= alignof(plain_unit))
            give<plain_unit>(p, bytes);
        else
            give<wide_unit>(p, bytes);
    }

    Allocator allocator_;
    std::conditional_t<has_arena, stack_arena, std::byte> arena_{};
};

} // namespace boost_succinct::detail

#endif

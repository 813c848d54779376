// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_DISTANCE_RULES_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_DISTANCE_RULES_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/call/parameters.hpp>

#include <boost/graph/exception.hpp>
#include <boost/graph/relax.hpp>

#include <cmath>

namespace boost_succinct::detail {

/// No order can place a NaN, so a search would go wrong in silence.
template <class Number>
BOOST_FORCEINLINE void refuse_nan([[maybe_unused]] const Number& x) {
    if constexpr (std::is_floating_point_v<Number>)
        if (BOOST_UNLIKELY(std::isnan(x)))
            boost::throw_exception(boost::bad_graph("An edge weight or a distance is NaN."));
}

/// The comparison fails for a NaN too.
template <class Weight>
bool is_sound(const Weight& w) noexcept {
    return w >= Weight{};
}

[[noreturn]] BOOST_NOINLINE inline void throw_distance_overflow() {
    boost::throw_exception(
        std::overflow_error("a shortest path is too long for the distance type"));
}

template <class T, class... Candidates>
inline constexpr bool is_same_as_any = (std::is_same_v<T, Candidates> || ...);

/// A call's arithmetic on distances.
template <class Distance, class Compare, class Combine>
struct distance_rules {
    using distance = Distance;
    using compare_type = Compare;

    /// Plain sums of plain numbers, which can be checked for overflow.
    template <class Weight>
    static constexpr bool sums = std::is_arithmetic_v<Distance>&& std::is_arithmetic_v<Weight>&&
        is_same_as_any<Combine, std::plus<Distance>, std::plus<>, boost::closed_plus<Distance>>;
    /// The same where the least sum is the best.
    template <class Weight>
    static constexpr bool adds =
        sums<Weight>&& is_same_as_any<Compare, std::less<Distance>, std::less<>>;

    /// Throws negative_edge where BGL does, and bad_graph for a NaN.
    template <class Weight>
    BOOST_FORCEINLINE void check(const Weight& w) {
        detail::refuse_nan(w);
        bool negative = false;
        if constexpr (adds<Weight>)
            negative = std::less<Weight>()(w, Weight());
        else
            negative = compare(combine(zero, w), zero);
        if (BOOST_UNLIKELY(negative))
            boost::throw_exception(boost::negative_edge());
    }

    /// d extended by a checked weight; nothing if the sum is beyond the type.
    template <class Weight>
    BOOST_FORCEINLINE std::optional<Distance> extend(const Distance& d, const Weight& w) {
        if constexpr (adds<Weight>) {
            if (BOOST_UNLIKELY(exceeds(d, w)))
                return std::nullopt;
            if constexpr (std::is_same_v<Combine, std::plus<>>)
                return static_cast<Distance>(d + w);
            else
                return combine(d, static_cast<Distance>(w));
        } else {
            const auto sum = static_cast<Distance>(combine(d, w));
            detail::refuse_nan(sum);
            return sum;
        }
    }

    /// The same, and nothing unless the sum is below infinity.
    template <class Weight>
    BOOST_FORCEINLINE std::optional<Distance> finite_sum(const Distance& d, const Weight& w) {
        if (const std::optional<Distance> sum = extend(d, w); sum && compare(*sum, inf))
            return *sum;
        return std::nullopt;
    }

    /// The same for the inner loops over plain sums, where compilers keep an optional in memory.
    /// It also fails for a weight that is negative or NaN.
    template <class Weight>
    BOOST_FORCEINLINE bool try_sum(const Distance d, const Weight w, Distance& sum) {
        if (!detail::is_sound(w))
            return false;
        if constexpr (std::is_integral_v<Distance> && std::is_integral_v<Weight>) {
            sum = wrapping_sum(d, static_cast<Distance>(w));
            if constexpr (sizeof(Distance) < sizeof(std::int64_t) &&
                          sizeof(Weight) < sizeof(std::int64_t))
                return (std::is_unsigned_v<Distance> || wide(w) < wide(largest())) &&
                       std::int64_t{d} + w < inf;
            else
                return d < inf && wide(w) < (std::min)(wide(inf) - wide(d), wide(largest()));
        } else {
            sum = extend(d, w).value_or(inf);
            return sum < inf;
        }
    }

    /// A plain sum, which for integers wraps around at the end of the type.
    BOOST_FORCEINLINE Distance wrapping_sum(Distance d, Distance w) {
        if constexpr (std::is_integral_v<Distance>) {
            const std::uintmax_t sum = wide(d) + wide(w);
            return static_cast<Distance>(sum);
        } else {
            return static_cast<Distance>(combine(d, w));
        }
    }

    /// Whether a sum that extend() refused would have been a true distance: neither term stands
    /// for infinity, and the caller has set no lower infinity as a horizon.
    template <class Weight>
    bool overflows([[maybe_unused]] const Distance& d, [[maybe_unused]] const Weight& w) const {
        if constexpr (adds<Weight>) {
            const bool infinite = exceeds(Distance(), w) &&
                                  (w >= (std::numeric_limits<Weight>::max)() || is_largest(w));
            return exceeds(d, w) && d < largest() && !infinite && inf >= largest();
        } else {
            return false;
        }
    }

    /// What `combine` gives, but infinity where an integer would wrap around.
    template <class Left, class Weight>
    BOOST_FORCEINLINE auto capped_sum(const Left& d, const Weight& w) {
        if constexpr (adds<Weight> && std::is_integral_v<Distance>)
            return extend(static_cast<Distance>(d), w).value_or(inf);
        else
            return combine(d, w);
    }

    /// Whether a sum of integers would wrap around, at either end of the type.
    template <class Weight>
    BOOST_FORCEINLINE static bool wraps([[maybe_unused]] const Distance& d,
                                        [[maybe_unused]] const Weight& w) noexcept {
        if constexpr (sums<Weight> && std::is_integral_v<Distance> && std::is_integral_v<Weight>) {
            return std::less<Weight>()(w, Weight())
                       ? 0 - wide(w) > wide(d) - wide(std::numeric_limits<Distance>::lowest())
                       : wide(w) > wide(largest()) - wide(d);
        } else {
            return false;
        }
    }

    Compare compare;
    Combine combine;
    Distance inf;
    Distance zero;

private:
    template <class Integer>
    static constexpr std::uintmax_t wide(Integer x) noexcept {
        return static_cast<std::uintmax_t>(x);
    }
    static constexpr Distance largest() noexcept { return (std::numeric_limits<Distance>::max)(); }

    template <class Weight>
    static bool is_largest(Weight w) noexcept {
        if constexpr (std::is_integral_v<Distance> && std::is_integral_v<Weight>)
            return wide(w) == wide(largest());
        else if constexpr (std::is_integral_v<Distance>)
            return w == static_cast<Weight>(largest()) && detail::holds_exactly<Weight>(largest());
        else
            return static_cast<long double>(w) == static_cast<long double>(largest());
    }

    // The largest value itself stands for infinity.
    template <class Weight>
    BOOST_FORCEINLINE static bool exceeds(Distance d, Weight w) noexcept {
        if constexpr (std::is_integral_v<Distance> && std::is_integral_v<Weight>) {
            return !std::less<Weight>()(w, Weight()) &&
                   wide(w) >= wide(largest()) - wide(d > 0 ? d : 0);
        } else if constexpr (std::is_integral_v<Distance>) {
            // A sum of real numbers would round d. The conversion is safe below the limit.
            return w >= static_cast<Weight>(largest()) ||
                   (w > 0 && exceeds(d, static_cast<Distance>(w)));
        } else {
            using common = std::common_type_t<Distance, Weight>;
            return static_cast<common>(d) + static_cast<common>(w) >=
                   static_cast<common>(largest());
        }
    }
};

// A distance type of the user's need not have a default that is not asked for.

template <class Distance, class Params>
Distance infinity_in([[maybe_unused]] const Params& params) {
    if constexpr (has_argument<boost::distance_inf_t, Params>)
        return static_cast<Distance>(detail::argument<boost::distance_inf_t>(params));
    else
        return (std::numeric_limits<Distance>::max)();
}

template <class Distance, class Params>
Distance zero_in([[maybe_unused]] const Params& params) {
    if constexpr (has_argument<boost::distance_zero_t, Params>)
        return static_cast<Distance>(detail::argument<boost::distance_zero_t>(params));
    else
        return Distance();
}

template <class Distance, class Params>
auto make_distance_rules(const Params& params) {
    auto compare = detail::argument_or<boost::distance_compare_t>(params, std::less<Distance>());
    auto combine = detail::argument_or<boost::distance_combine_t>(params, std::plus<Distance>());
    return distance_rules<Distance, decltype(compare), decltype(combine)>{
        compare, combine, detail::infinity_in<Distance>(params), detail::zero_in<Distance>(params)};
}

/// The same where BGL's default sum stays at infinity.
template <class Distance, class Params>
auto make_closed_rules(const Params& params) {
    if constexpr (has_argument<boost::distance_combine_t, Params>)
        return detail::make_distance_rules<Distance>(params);
    else
        return detail::make_distance_rules<Distance>(params.distance_combine(
            boost::closed_plus<Distance>(detail::infinity_in<Distance>(params))));
}

template <class Distance>
using own_maximum = std::enable_if_t<std::is_convertible_v<decltype((Distance::max)()), Distance>>;

/// The parameters of a call that is no twin, with a distance_inf. For a type that numeric_limits
/// knows no largest value of, BGL takes 0, and so finds nothing.
template <class Distance, class Params>
auto with_infinity(const Params& params) {
    if constexpr (has_argument<boost::distance_inf_t, Params> ||
                  std::numeric_limits<Distance>::is_bounded) {
        return params;
    } else if constexpr (is_valid<own_maximum, Distance>) { // a duration of std::chrono
        return params.distance_inf(static_cast<Distance>((Distance::max)()));
    } else {
        if (auto rules = detail::make_distance_rules<Distance>(params);
            !rules.compare(rules.zero, rules.inf))
            boost::throw_exception(std::invalid_argument(
                "the type of the lengths has no largest value: pass one as distance_inf"));
        return params;
    }
}

/// Prim's algorithm is Dijkstra's with this for a sum.
struct last_weight {
    template <class Distance, class Weight>
    Weight operator()(const Distance&, const Weight& w) const {
        return w;
    }
};

template <class Cost, class Distance>
struct astar_key {
    Cost estimate; ///< of the whole way: `travelled`, and what the heuristic says is left
    Distance travelled;
};

/// The order of A*'s queue. Of two equal estimates, the one that has come further is nearer to the
/// goal. Without this a search on a grid would cover the whole plateau between its ends.
template <class Compare>
struct astar_order {
    template <class Cost, class Distance>
    BOOST_FORCEINLINE bool operator()(const astar_key<Cost, Distance>& a,
                                      const astar_key<Cost, Distance>& b) {
        if constexpr (std::is_arithmetic_v<Cost> && std::is_arithmetic_v<Distance>) // no branches
            return (int{less(a.estimate, b.estimate)} | (int{!less(b.estimate, a.estimate)} &
                                                         int{less(b.travelled, a.travelled)})) != 0;
        else
            return less(a.estimate, b.estimate) ||
                   (!less(b.estimate, a.estimate) && less(b.travelled, a.travelled));
    }

    template <class T>
    BOOST_FORCEINLINE bool less(const T& a, const T& b) {
        return static_cast<bool>(compare(a, b));
    }

    Compare compare;
};

} // namespace boost_succinct::detail

#endif

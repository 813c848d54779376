// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_NEAR_AND_FAR_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_NEAR_AND_FAR_HPP

#include <boost_succinct/detail/shortest/distance_sweep.hpp>

namespace boost_succinct::detail {

/// The method of distance_sweep while few vertices wait, for a call that wants only distances. They
/// wait in plain lists: the near ones of this round, those of the next, and the far ones. No branch
/// depends on a distance, since each target is written behind both lists, which then grow by 0
/// or 1.
///
/// It leaves to a distance_sweep all that is unusual: a full list, an edge that gives no finite
/// distance, and too many repeated turns.
template <class Graph, class Numbering, class Maps, class Rules>
class near_and_far {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;
    using list = work_vector<vertex_type>;

public:
    /// What it still holds while a sweep takes over. Until then it has one bit per vertex more.
    static std::size_t bytes_for(std::size_t n, const memory_limits& limits) noexcept {
        return longest_list(n, limits) * peak_lists * sizeof(vertex_type);
    }

    near_and_far(const Graph& g, const Numbering& numbering, Maps maps, Rules rules, workspace& ws)
        : g_(g), numbering_(numbering), maps_(maps), rules_(rules),
          longest_(longest_list(numbering.size(), ws)), had_turn_(numbering.size(), ws), near_(&ws),
          next_(&ws), far_(&ws), horizon_(rules.zero) {}

    /// Requires initialized maps. Returns false if it has given up.
    template <class Iterator>
    bool run(Iterator first, Iterator last) {
        for (; first != last && make_room(near_, nears_); ++first)
            near_[nears_++] = static_cast<vertex_type>(*first);
        while (first == last && (nears_ != 0 ? take_rounds() : fars_ != 0 && move_horizon())) {
        }
        had_turn_.release(); // before a sweep takes its own two bits per vertex
        return first == last && nears_ == 0 && fars_ == 0;
    }

    /// After it has given up: calls f for all that may wait for a turn, but for the sources.
    template <class F>
    void for_each_waiting(F f) const {
        std::for_each_n(near_.begin(), nears_, f);
        std::for_each_n(next_.begin(), nexts_, f);
        std::for_each_n(far_.begin(), fars_, f);
    }

    const sweep_account& work() const noexcept { return work_; }

private:
    static constexpr std::size_t least_list = 64;
    static constexpr std::size_t peak_lists = 4; // while one of the three grows

    static std::size_t longest_list(std::size_t n, const memory_limits& limits) noexcept {
        const std::size_t fitting =
            limits.allowance(n, sizeof(std::size_t)) / peak_lists / sizeof(vertex_type);
        return limits.capacity(
            (std::min)({limits.most_in_order(), fitting, (std::max)(n, least_list)}));
    }

    // Doubles a list that is mostly full. Returns whether it has room.
    bool make_room(list& items, std::size_t size) const {
        if (size >= items.size() / 4 * 3 && items.size() < longest_) {
            const std::size_t length =
                (std::min)((std::max)(2 * items.size(), least_list), longest_);
            items.reserve(length);
            items.resize(length);
        }
        return size < items.size();
    }

    // The arcs that can be read before a list could be full; 0 to give up.
    BOOST_NOINLINE std::size_t room() {
        return make_room(next_, nexts_) && make_room(far_, fars_) &&
                       work_.is_worthwhile(numbering_.size())
                   ? (std::min)(next_.size() - nexts_, far_.size() - fars_)
                   : 0;
    }

    // Until no vertex is near. Returns false to give up.
    BOOST_NOINLINE bool take_rounds() {
        const auto weights = maps_.weight;
        const auto distances = maps_.distance;
        Rules rules = rules_;
        const distance horizon = horizon_;
        list_reader<Graph> lists;
        vertex_type* next = next_.data();
        vertex_type* later = far_.data() + fars_;
        std::uint64_t arcs = work_.arcs;
        std::uint64_t allowed = arcs;
        const auto store = [&]() BOOST_SUCCINCT_INLINE_LAMBDA {
            nexts_ = static_cast<std::size_t>(next - next_.data());
            fars_ = static_cast<std::size_t>(later - far_.data());
            work_.arcs = arcs;
        };
        const auto renew = [&]() BOOST_SUCCINCT_INLINE_LAMBDA {
            store();
            allowed = arcs + room();
            next = next_.data() + nexts_;
            later = far_.data() + fars_;
            return allowed != arcs;
        };
        while (nears_ != 0) {
            for (const vertex_type *at = near_.data(), *const end = at + nears_; at != end; ++at) {
                if (constexpr std::ptrdiff_t lead = 4; end - at > 2 * lead) {
                    detail::prefetch_vertex(g_, at[2 * lead]);
                    detail::prefetch_edges(g_, at[lead]);
                    detail::prefetch_weights(g_, at[lead], weights);
                }
                const distance d = get(distances, *at);
                const std::uint64_t before = arcs;
                if (BOOST_UNLIKELY(!lists.read(
                        g_, *at, [&](const edge_t<Graph>& e) BOOST_SUCCINCT_INLINE_LAMBDA {
                            const value_t<decltype(Maps::weight)> w = get(weights, e);
                            distance sum{};
                            if (BOOST_UNLIKELY(!rules.try_sum(d, w, sum)) ||
                                (BOOST_UNLIKELY(arcs == allowed) && !renew()))
                                return false;
                            const vertex_type v = target(e, g_);
                            const distance old = get(distances, v);
                            put(distances, v, (std::min)(sum, old));
                            *next = *later = v;
                            const std::size_t is_near{sum <= horizon};
                            next += std::size_t{sum < old} & is_near;
                            later += std::size_t{old == rules.inf} & ~is_near;
                            return ++arcs, true;
                        })))
                    return store(), false;
                const std::size_t i = numbering_.index(*at);
                work_.repeated += had_turn_.test(i) ? arcs - before : 0;
                had_turn_.set(i);
            }
            nears_ = static_cast<std::size_t>(next - next_.data());
            near_.swap(next_);
            next = next_.data();
            allowed = (std::min<std::uint64_t>)(allowed, arcs + next_.size());
        }
        return store(), true;
    }

    // Makes some far vertices near, and drops those that have come near by a shorter way. Returns
    // false to give up.
    BOOST_NOINLINE bool move_horizon() {
        if (near_.size() < fars_) {
            detail::free_vector(near_);
            near_.resize(far_.size());
        }
        step_ *= work_.next_factor();
        const distance done = horizon_;
        const long double wanted = static_cast<long double>(from_.value_or(done)) + step_;
        const distance horizon = horizon_ =
            wanted < static_cast<long double>(rules_.inf)
                ? (std::max)(static_cast<distance>(wanted), from_.value_or(done))
                : rules_.inf;
        std::size_t nears = 0;
        std::size_t fars = 0;
        for (std::size_t k = 0, all = fars_; k < all; ++k) {
            const vertex_type v = near_[nears] = far_[fars] = far_[k];
            const distance d = get(maps_.distance, v);
            nears += std::size_t{d > done} & std::size_t{d <= horizon};
            fars += std::size_t{d > horizon};
        }
        work_.sorted += std::exchange(fars_, fars);
        nears_ = nears;
        from_.reset();
        // The next move starts from the nearest of all, which also gives the first step its length.
        for (std::size_t k = 0; nears == 0 && k < fars; ++k)
            from_ = (std::min)(from_.value_or(rules_.inf), distance{get(maps_.distance, far_[k])});
        if (from_ && step_ == 0)
            step_ = static_cast<double>(*from_) - static_cast<double>(done);
        return work_.is_worthwhile(numbering_.size());
    }

    const Graph& g_;
    const Numbering& numbering_;
    Maps maps_;
    Rules rules_;
    std::size_t longest_;
    bit_plane had_turn_;
    list near_;
    list next_;
    list far_;
    std::size_t nears_ = 0;
    std::size_t nexts_ = 0;
    std::size_t fars_ = 0;
    distance horizon_;
    std::optional<distance> from_;
    double step_ = 0;
    sweep_account work_;
};

} // namespace boost_succinct::detail

#endif

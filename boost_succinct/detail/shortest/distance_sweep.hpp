// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_DISTANCE_SWEEP_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_DISTANCE_SWEEP_HPP

#include <boost_succinct/detail/bgl/list_reader.hpp>

#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/queue/distance_rules.hpp>

namespace boost_succinct::detail {

/// The sizes of a distance_sweep, which is not tried if `batch` is 0.
struct sweep_plan {
    std::size_t batch = 0;  ///< vertices taken at once
    std::size_t offers = 0; ///< that each thread may keep until the batch ends
    std::size_t bytes = 0;
    thread_team team;
};

enum class sweep_outcome {
    finished,
    unfinished, ///< a queue would do better from here on; see final_below()
    suspect     ///< there may be an error to report, so a queue must start from the beginning
};

/// The work of a search that may give a vertex several turns.
struct sweep_account {
    /// A queue reads each arc once, so giving up here keeps the work within four times that.
    bool is_worthwhile(std::size_t n) const noexcept {
        return 2 * (arcs + sorted / 4) <= 5 * (arcs - (std::min)(arcs, repeated) + n / 4);
    }

    /// By how much the next move of the horizon should differ from the last: it is shorter if many
    /// turns were repeated since, and longer if few were.
    double next_factor() noexcept {
        const std::uint64_t read = arcs - std::exchange(arcs_before, arcs);
        const std::uint64_t wasted = repeated - std::exchange(repeated_before, repeated);
        return 8 * wasted > read ? 0.5 : 32 * wasted <= read ? 1.5 : 1;
    }

    std::uint64_t arcs = 0;     ///< read so far
    std::uint64_t repeated = 0; ///< those of them, and of the arcs to come, that were read before
    std::uint64_t sorted = 0;   ///< distances read by the moves
    std::uint64_t arcs_before = 0; ///< the first two at the last move
    std::uint64_t repeated_before = 0;
};

/// Shortest distances without a priority queue, for calls in which nobody can see the order of the
/// work: Meyer and Sanders, "Delta-Stepping: A Parallelizable Shortest Path Algorithm".
///
/// A vertex waits for a turn whenever its distance has fallen since its last one. The waiting
/// vertices are in two sets of a bit per vertex: near, if their distance is at most a limit called
/// the horizon, and otherwise far. A sweep gives the near vertices their turns in the order of
/// their indices, which reads the graph in sequence and is why this beats a queue. Sweeps go on
/// until no vertex is near. That is not the order of the distances, so a vertex may need several
/// turns.
///
/// Then the horizon moves on, so that a share of the far vertices become near. A larger share gives
/// denser sweeps, but more repeated turns. So the share shrinks when many turns were repeated and
/// grows when few were, and nothing need be assumed of the weights. Where that does not help, as
/// along a path, run() gives up, and a queue takes over the distances found so far.
template <class Graph, class Numbering, class Maps, class Rules>
class distance_sweep {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;

    struct offer {
        vertex_type to;
        vertex_type from;
        distance sum;
    };

    /// What one thread has found.
    struct thread_result {
        std::size_t offers = 0;
        std::uint64_t arcs = 0;
        const vertex_type* unfinished = nullptr;
        bool is_wrong = false;
        bool has_dropped = false;
    };

public:
    static sweep_plan plan_for(std::size_t n, std::size_t own_bytes, const thread_team& team,
                               const memory_limits& limits) {
        // On fewer a heap is as fast. Without the lists of near_and_far, that is so while the
        // distances suit the cache.
        const std::size_t least_vertices = limits.is_memory_first() ? 1 << 15 : 65;
        sweep_plan plan;
        plan.batch = limits.capacity(512);
        if (team.is_parallel()) {
            // Half a bit per vertex of offers gives threads enough to do between their meetings.
            plan.team = team;
            plan.offers = (std::max)(limits.capacity(bytes_at(n, 1, 2) / sizeof(offer) /
                                                     static_cast<std::size_t>(team.count)),
                                     2 * pending);
            plan.batch =
                limits.capacity((std::max)(plan.batch, bytes_at(n, 1, 8) / sizeof(vertex_type)));
        }
        plan.bytes = own_bytes + 2 * vertex_set::bytes_for(n) + plan.batch * sizeof(vertex_type) +
                     static_cast<std::size_t>(plan.team.count) *
                         (plan.offers * sizeof(offer) + sizeof(thread_result)) +
                     most_samples * sizeof(distance);
        return n >= limits.unless_forced(&probe::least_swept, least_vertices) &&
                       plan.bytes <= limits.cap(n)
                   ? plan
                   : sweep_plan();
    }

    distance_sweep(const Graph& g, const Numbering& numbering, Maps maps, Rules rules,
                   const sweep_plan& plan, workspace& ws)
        : g_(g), numbering_(numbering), maps_(maps), rules_(rules), plan_(plan), ws_(ws),
          near_(numbering.size(), &ws), far_(numbering.size(), &ws), batch_(&ws), samples_(&ws),
          results_(static_cast<std::size_t>(plan.team.count), &ws),
          offers_(results_.size() * plan.offers, &ws), horizon_(rules.zero) {
        batch_.reserve(plan.batch);
        samples_.reserve(most_samples);
    }

    /// For a source, or a vertex that an earlier form of the search has left waiting.
    void add_waiting(const vertex_type& v) {
        const distance d = get(maps_.distance, v);
        has_dropped_ |= !(d < rules_.inf);
        if (d < rules_.inf)
            (d > horizon_ ? far_ : near_).insert(numbering_.index(v));
    }

    /// Goes on from the work done so far. Without MayShare, the code for threads is left out.
    template <bool MayShare>
    sweep_outcome run(const sweep_account& done) {
        work_ = done;
        for (std::size_t cursor = 0, count = plan_.batch;
             is_worthwhile() && (!near_.empty() || move_horizon());) {
            detail::next_batch(near_, numbering_, cursor, count, batch_);
            if (MayShare && plan_.offers != 0 && is_worth_threads())
                count = take_in_threads(cursor);
            else
                take(batch_.data(), batch_.data() + batch_.size());
            turns_ += batch_.size();
            slack_ = (std::min)(slack_ + static_cast<std::int64_t>(batch_.size()) - least_batch,
                                most_slack);
        }
        ws_.record(&probe::swept_arcs, static_cast<std::size_t>(work_.arcs));
        const sweep_outcome end = is_wrong_ || (has_dropped_ && hides_bad_weight())
                                      ? sweep_outcome::suspect
                                  : near_.empty() && far_.empty() ? sweep_outcome::finished
                                                                  : sweep_outcome::unfinished;
        if (end != sweep_outcome::finished)
            ws_.count(&probe::handovers);
        return end;
    }

    /// The least distance of a vertex that waits for a turn. No path can lower a distance below
    /// that, so those vertices are done.
    distance final_below() const {
        distance least = rules_.inf;
        for (const vertex_set* waiting : {&near_, &far_})
            for (const std::size_t i : *waiting)
                least = (std::min)(least, distance{get(maps_.distance, numbering_.vertex(i))});
        return least;
    }

private:
    static constexpr std::size_t pending = 64;             // offers whose targets are being fetched
    static constexpr std::size_t least_shared = 128;       // vertices in a batch for threads
    static constexpr std::size_t least_shared_arcs = 1024; // which pay for waking them
    static constexpr std::size_t most_samples = 256;
    static constexpr double widest_share = 16;
    // Where batches stay smaller than this, as along a path, there is nothing to fetch ahead. Every
    // search starts so, and may fall short by so many vertices before that counts.
    static constexpr std::int64_t least_batch = 12;
    static constexpr std::int64_t most_slack = 8192;

    bool is_worthwhile() const {
        return !is_wrong_ && work_.is_worthwhile(numbering_.size()) && slack_ >= 0;
    }

    bool is_worth_threads() const {
        return batch_.size() >= ws_.capacity(least_shared) &&
               batch_.size() * (work_.arcs / (turns_ + 1) + 1) >= ws_.capacity(least_shared_arcs) &&
               ws_.should_share(plan_.team);
    }

    // BGL goes on behind an edge that gives no finite distance, and throws for a bad weight there.
    BOOST_NOINLINE bool hides_bad_weight() const {
        list_reader<Graph> lists;
        for (std::size_t i = 0; i < numbering_.size(); ++i)
            if (const vertex_type u = numbering_.vertex(i);
                !(get(maps_.distance, u) < rules_.inf) &&
                !lists.read(g_, u, [&](const edge_t<Graph>& e) {
                    return detail::is_sound(get(maps_.weight, e));
                }))
                return true;
        return false;
    }

    // Reads the lists of these vertices, and calls deliver(first, last) with their offers, until
    // that returns false.
    template <class Turn, class Deliver>
    BOOST_FORCEINLINE thread_result scan(const vertex_type* first, const vertex_type* last,
                                         Turn turn, Deliver deliver) const {
        const auto weights = maps_.weight;
        const auto distances = maps_.distance;
        Rules rules = rules_;
        std::array<offer, pending> held; // NOLINT(cppcoreguidelines-pro-type-member-init)
        list_reader<Graph> lists;
        thread_result result;
        std::size_t size = 0;
        const auto also = [&](const vertex_type& u) BOOST_SUCCINCT_INLINE_LAMBDA {
            detail::prefetch_value(distances, u);
            detail::prefetch_weights(g_, u, weights);
        };
        result.unfinished = detail::visit_with_prefetch(
            g_, first, last, also, [&](const vertex_type& u) BOOST_SUCCINCT_INLINE_LAMBDA {
                turn(u);
                const distance d = get(distances, u);
                return lists.read(g_, u, [&](const edge_t<Graph>& e) BOOST_SUCCINCT_INLINE_LAMBDA {
                    const value_t<decltype(Maps::weight)> w = get(weights, e);
                    distance sum{};
                    if (BOOST_UNLIKELY(!rules.try_sum(d, w, sum))) {
                        sum = rules.inf;
                        result.has_dropped = true;
                        result.is_wrong |= !detail::is_sound(w) || rules.overflows(d, w);
                    }
                    held[size] = {target(e, g_), u, sum};
                    detail::prefetch_value(distances, held[size].to);
                    if (++size != pending)
                        return true;
                    result.arcs += std::exchange(size, 0);
                    return deliver(held.data(), held.data() + pending);
                });
            });
        result.arcs += size;
        deliver(held.data(), held.data() + size);
        return result;
    }

    BOOST_NOINLINE void take(const vertex_type* first, const vertex_type* last) {
        note(scan(
            first, last, [&](const vertex_type& u) { near_.erase(numbering_.index(u)); },
            [&](offer* a, offer* b) { return apply(a, b), true; }));
    }

    // The threads only read, and keep the offers that look good. Returns how long a batch their
    // room is likely to hold.
    BOOST_NOINLINE std::size_t take_in_threads(std::size_t& cursor) {
        ws_.count(&probe::parallel_steps);
        const auto start = [&](std::size_t k) -> const vertex_type* {
            return batch_.data() + batch_.size() * k / results_.size();
        };
        detail::parallel_for(results_.size(), 1, plan_.team, [&](std::size_t k, std::size_t) {
            offer* const kept = offers_.data() + k * plan_.offers;
            std::size_t size = 0;
            results_[k] = scan(
                start(k), start(k + 1), [](const vertex_type&) {},
                [&](const offer* a, const offer* b) {
                    for (; a != b; ++a) {
                        kept[size] = *a;
                        size += a->sum < get(maps_.distance, a->to) ? 1U : 0U;
                    }
                    return size + pending <= plan_.offers;
                });
            results_[k].offers = size;
            return true;
        });
        std::size_t most = 1;
        std::size_t done = 0;
        for (std::size_t k = 0; k < results_.size(); ++k) {
            std::for_each(start(k), results_[k].unfinished,
                          [&](const vertex_type& u) { near_.erase(numbering_.index(u)); });
            done += static_cast<std::size_t>(results_[k].unfinished - start(k));
            most = (std::max)(most, results_[k].offers);
        }
        for (std::size_t k = 0; k < results_.size(); ++k) {
            note(results_[k]);
            apply(offers_.data() + k * plan_.offers,
                  offers_.data() + k * plan_.offers + results_[k].offers);
        }
        for (std::size_t k = results_.size(); k-- > 0;) {
            if (const vertex_type* const hub = results_[k].unfinished; hub != start(k + 1)) {
                take(hub, hub + 1);
                cursor = numbering_.index(*hub);
            }
        }
        return std::clamp(
            static_cast<std::size_t>(std::uint64_t{done} * plan_.offers / most * 3 / 4),
            (std::min)(least_shared, plan_.batch), plan_.batch);
    }

    void note(const thread_result& found) noexcept {
        work_.arcs += found.arcs;
        is_wrong_ |= found.is_wrong;
        has_dropped_ |= found.has_dropped;
    }

    // Whether an offer is an improvement is hard to guess, so those that look so are first moved to
    // the front without a branch. Nearly all of them still are at their turn.
    BOOST_FORCEINLINE void apply(offer* first, offer* last) {
        offer* kept = first;
        for (const offer* x = first; x != last; ++x) {
            const bool is_lower = x->sum < get(maps_.distance, x->to);
            *kept = *x;
            kept += is_lower ? 1 : 0;
        }
        for (; first != kept; ++first)
            if (const distance old = get(maps_.distance, first->to); first->sum < old)
                improve(*first, old);
    }

    BOOST_FORCEINLINE void improve(const offer& x, distance old) {
        put(maps_.distance, x.to, x.sum);
        put(maps_.predecessor, x.to, x.from);
        const std::size_t i = numbering_.index(x.to);
        if (x.sum > horizon_) {
            far_.insert(i);
        } else if (near_.insert(i) && old <= horizon_) {
            work_.repeated += static_cast<std::uint64_t>(out_degree(x.to, g_));
        } else if (old > horizon_) {
            far_.erase(i);
        }
    }

    // Returns false if no vertex is far.
    BOOST_NOINLINE bool move_horizon() {
        if (far_.empty())
            return false;
        share_ = std::clamp(share_ * work_.next_factor(), 1.0 / most_samples, widest_share);

        samples_.clear();
        const std::size_t least = far_.choice();
        for (std::size_t k =
                 (std::min)(far_.size(), (std::min)(32 + far_.size() / 256, most_samples));
             k != 0; --k) {
            const std::size_t i =
                far_.find_from(least + static_cast<std::size_t>(stir(work_.arcs, k) %
                                                                (numbering_.size() - least)));
            samples_.push_back(
                get(maps_.distance, numbering_.vertex(i != vertex_set::npos ? i : least)));
        }
        const auto chosen = samples_.begin() +
                            static_cast<std::ptrdiff_t>((std::min)(share_, 1.0) *
                                                        static_cast<double>(samples_.size() - 1));
        std::nth_element(samples_.begin(), chosen, samples_.end());
        // A share above 1 goes that much further, as a mesh needs, whose far vertices are a thin
        // rim.
        const auto from = static_cast<long double>(std::exchange(horizon_, *chosen));
        const auto step = static_cast<long double>(horizon_) - from;
        if (share_ > 1 && from + share_ * step < static_cast<long double>(rules_.inf))
            horizon_ = (std::max)(horizon_, static_cast<distance>(from + share_ * step));

        work_.sorted += far_.size();
        for (std::size_t cursor = 0, left = far_.size(); left != 0; left -= batch_.size()) {
            detail::next_batch(far_, numbering_, cursor, (std::min)(left, plan_.batch), batch_);
            std::size_t count = 0;
            for (const vertex_type v : batch_) { // without a branch, so that the reads overlap
                batch_[count] = v;
                count += get(maps_.distance, v) <= horizon_ ? 1U : 0U;
            }
            for (std::size_t k = 0; k < count; ++k) {
                far_.erase(numbering_.index(batch_[k]));
                near_.insert(numbering_.index(batch_[k]));
            }
        }
        return true;
    }

    const Graph& g_;
    const Numbering& numbering_;
    Maps maps_;
    Rules rules_;
    sweep_plan plan_;
    workspace& ws_;
    vertex_set near_;
    vertex_set far_;
    work_vector<vertex_type> batch_;
    work_vector<distance> samples_;
    work_vector<thread_result> results_;
    work_vector<offer> offers_;
    distance horizon_;
    double share_ = 1.0 / 64; // of the far vertices, which the next move makes near
    sweep_account work_;
    std::uint64_t turns_ = 0;
    std::int64_t slack_ = most_slack;
    bool is_wrong_ = false;    // a weight is negative or NaN, or a sum has overflowed
    bool has_dropped_ = false; // an edge gave no finite distance
};

} // namespace boost_succinct::detail

#endif

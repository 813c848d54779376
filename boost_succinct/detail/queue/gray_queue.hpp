// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_GRAY_QUEUE_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_GRAY_QUEUE_HPP

#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/queue/plan.hpp>

namespace boost_succinct::detail {

/// The colours and the priority queue of Dijkstra's and Prim's algorithms, in two bits per vertex
/// and a small heap.
///
/// One bit says that a vertex is gray, which means that it waits for its turn, and one that it is
/// black. The heap, a budgeted_queue, has room for only the nearest gray vertices, and forgets the
/// others. When it runs empty it is refilled: the search finds the key of every gray vertex again,
/// for example in the distance map, and the heap keeps the least. A larger heap is refilled less
/// often, so this is where memory buys time.
///
/// What must hold is that no forgotten vertex has a lower key than one in the heap. The top of the
/// heap is then always a nearest gray vertex.
///
/// No table from indices to descriptors is needed. Where arithmetic cannot turn an index into its
/// descriptor, each item of the heap carries the descriptor.
template <class Graph, class Numbering, class Key, class Compare, class Data = no_satellite,
          class Heap = four_ary_heap_tag>
class gray_queue {
    using vertex_type = vertex_t<Graph>;
    static constexpr bool computes_vertices =
        std::is_same_v<Numbering, arithmetic_numbering<Graph>>;

    static constexpr bool may_lose_vertices = !computes_vertices && !has_dense_root<Graph>;

    struct data_and_vertex {
        BOOST_ATTRIBUTE_NO_UNIQUE_ADDRESS Data data;
        vertex_type v;
    };
    using id_type = std::conditional_t<computes_vertices && std::is_integral_v<vertex_type>,
                                       vertex_type, std::size_t>;
    using queue_type =
        budgeted_queue<Key, std::conditional_t<computes_vertices, Data, data_and_vertex>, Compare,
                       id_type, work_allocator, Heap>;

public:
    struct entry {
        vertex_type v;
        Key key;
        Data data;
    };

    static std::size_t least_bytes(std::size_t n) noexcept {
        return bit_plane::bytes_for(n) + queue_type::bytes_for(n, least_budget) +
               least_queue_bytes(n);
    }

    /// A default call starts with this much, to spare a small graph the doublings.
    static constexpr std::size_t first_bytes(const memory_limits& limits) noexcept {
        return limits.is_memory_first() ? 0 : 1024;
    }

    /// How much of `spare` it could use.
    static std::size_t most_of(std::size_t spare, std::size_t n) noexcept {
        return spare / queue_type::bytes_per_unit < n ? spare : n * queue_type::bytes_per_unit;
    }

    gray_queue(const Graph& g, Numbering& numbering, Compare compare, const queue_plan& plan,
               workspace& ws)
        : g_(g), numbering_(numbering), ws_(ws), gray_(numbering.size(), ws),
          queue_(numbering.size(), budget_for(numbering.size(), plan.spare, ws), compare, &ws) {
        if (plan.in_order == 0)
            queue_.reserve(first_bytes(ws) / sizeof(typename queue_type::item));
    }

    BOOST_FORCEINLINE bool is_black(const vertex_type& v) const {
        const std::size_t i = numbering_.raw_index(v);
        return is_known(i) && queue_.was_popped(static_cast<id_type>(i));
    }

    BOOST_FORCEINLINE bool is_gray(const vertex_type& v) const {
        const std::size_t i = numbering_.raw_index(v);
        return is_known(i) && gray_.test(i);
    }

    std::size_t universe() const noexcept { return queue_.universe(); }
    std::size_t budget() const noexcept { return queue_.budget(); }

    /// For a vertex that is new by the caller's maps, but not by its index. Throws if that is
    /// another's.
    /// Later calls take the visitor for the cause, and cost nothing.
    BOOST_NOINLINE void check_unshared(const vertex_type& v) {
        const std::size_t i = numbering_.raw_index(v);
        if constexpr (!lists_vertices<Graph>)
            throw_shared_index(i);
        else if (!std::exchange(is_checked_, true))
            for (auto [u, end] = vertices(g_); u != end; ++u)
                if (numbering_.raw_index(*u) == i && !(static_cast<vertex_type>(*u) == v))
                    throw_shared_index(i);
    }

    /// For a refill that leaves out vertices with this key or more.
    void forget_from(const Key& key) { queue_.forget_from(key); }

    /// Requires that v has no key.
    BOOST_FORCEINLINE void blacken(const vertex_type& v) {
        queue_.retire(static_cast<id_type>(admit(v)));
    }

    /// Makes a black vertex white. take() may then give it with a key from before.
    void whiten(const vertex_type& v) { queue_.readmit(static_cast<id_type>(admit(v))); }

    /// Makes v gray with no key for now. On a black vertex this only makes for_each_gray meet it.
    BOOST_FORCEINLINE std::size_t reach(const vertex_type& v) {
        const std::size_t i = admit(v);
        grays_ += gray_.test(i) ? 0U : 1U;
        gray_.set(i);
        return i;
    }

    /// Undoes that.
    BOOST_FORCEINLINE void leave(std::size_t i) noexcept {
        gray_.reset(i);
        --grays_;
    }

    /// Makes v gray, with this key if it is the lowest yet. Requires that v is not black.
    BOOST_FORCEINLINE void offer(const vertex_type& v, const Key& key, const Data& data = Data()) {
        const std::size_t i = reach(v);
        // In a short queue, v's turn comes before the cache forgets.
        if (size() < fetched_below_)
            detail::prefetch_edges(g_, v);
        push(i, v, key, data);
    }

    /// Undoes every reach().
    void leave_all() noexcept {
        gray_.clear();
        grays_ = 0;
    }

    /// Blackens and returns a gray vertex with the least key, or null if none has one. refill()
    /// must offer each gray vertex again. The entry is valid until the next call. An optional would
    /// be slower: compilers copy that in one piece just after storing it in several, which stalls
    /// the processor.
    template <class Refill, class WeightMap = absent>
    BOOST_FORCEINLINE const entry* take(Refill refill, const WeightMap& weights = {}) {
        while (BOOST_UNLIKELY(queue_.needs_refill())) {
            ws_.count(&probe::refills);
            // A refill meets every gray vertex and keeps few: nothing is worth fetching yet.
            fetched_below_ = 0;
            queue_.refill(refill);
            fetched_below_ = short_queue;
        }
        if (queue_.empty())
            return nullptr;
        const entry& nearest = taken_.emplace(unpack(queue_.top()));
        leave(static_cast<std::size_t>(queue_.top().id));
        if (is_scattered<WeightMap> && size() >= short_queue)
            detail::prefetch_weights(g_, nearest.v, weights);
        queue_.pop();
        // Lowered keys leave items behind. Once those are a third of all, one pass is cheaper than
        // their pops, and the turns since the last pass pay for it.
        if (++turns_;
            BOOST_UNLIKELY(2 * size() > 3 * grays_ + least_purge) && 8 * turns_ > size()) {
            turns_ = 0;
            queue_.purge();
        }
        return &nearest;
    }

    /// The same where a refill can ask key_of(v).
    template <class KeyOf, class WeightMap>
    BOOST_FORCEINLINE const entry* take_by(KeyOf key_of, const WeightMap& weights) {
        return take(
            [&] {
                for_each_gray(
                    [&](const vertex_type& v) {
                        push(numbering_.raw_index(v), v, key_of(v), Data());
                    },
                    [&](std::size_t) { return queue_.is_saturated() ? 0 : ~word{0}; });
            },
            weights);
    }

    /// With fewer vertices waiting, as along a path, what is fetched ahead is needed at once.
    bool is_busy() const noexcept { return size() >= 5; }

    /// Fetches what the next turns will probably read: the edges of the top, and the records of its
    /// children.
    template <class WeightMap>
    BOOST_FORCEINLINE void prefetch([[maybe_unused]] const WeightMap& weights) const {
        if constexpr (knows_layout<Graph>) {
            if (!is_busy())
                return;

            if (size() >= short_queue)
                for (int child = 1; child < 5; ++child)
                    detail::prefetch_vertex(g_, unpack(queue_.begin()[child]).v);
            const vertex_type next = unpack(queue_.top()).v;
            detail::prefetch_edges(g_, next);
            if (!is_scattered<WeightMap> || size() < short_queue)
                detail::prefetch_weights(g_, next, weights);
        }
    }

    template <class F>
    void for_each_gray(F f) const {
        for_each_gray(f, [](std::size_t) { return ~word{0}; });
    }

    /// Only those whose bit is set in among(w), which gives word w of a plane.
    template <class F, class Among>
    void for_each_gray([[maybe_unused]] F f, [[maybe_unused]] Among among) const {
        if constexpr (computes_vertices) {
            for (std::size_t w = 0; w < gray_.words(); ++w)
                if (gray_[w] != 0)
                    for_each_bit(gray_[w] & among(w), w * word_bits,
                                 [&](std::size_t i) { f(numbering_.vertex(i)); });
        } else if constexpr (lists_vertices<Graph>) {
            // Under the filters, which may have come to hide a gray vertex.
            std::size_t unmet = grays_;
            for (auto [v, end] = vertices(detail::root_graph(g_)); v != end; ++v) {
                if (is_gray(*v)) {
                    --unmet;
                    if (const std::size_t i = numbering_.raw_index(*v);
                        (among(i / word_bits) & bit_plane::mask(i)) != 0)
                        f(static_cast<vertex_type>(*v));
                }
            }
            if (may_lose_vertices && unmet != 0)
                boost::throw_exception(graph_changed(
                    "vertices(g) no longer lists a vertex that waits in the search's queue"));
        }
    }

private:
    static constexpr std::size_t least_budget = 16;
    static constexpr std::size_t least_purge = 16;
    static constexpr std::size_t short_queue = 2048;

    // A queue of 1/8 bit per vertex keeps the refills to O(log n).
    static constexpr std::size_t least_queue_bytes(std::size_t n) noexcept {
        return bytes_at(n, 1, 8);
    }

    // Without a vertex list there is nothing to refill from, so the queue must forget nothing.
    static std::size_t budget_for(std::size_t n, std::size_t spare, const workspace& ws) noexcept {
        return !lists_vertices<Graph>
                   ? workspace::unlimited
                   : ws.capacity(least_budget + (std::min)(n, (spare + least_queue_bytes(n)) /
                                                                  queue_type::bytes_per_unit));
    }

    std::size_t size() const noexcept { return queue_.size(); }

    BOOST_FORCEINLINE void push(std::size_t i, [[maybe_unused]] const vertex_type& v,
                                const Key& key, const Data& data) {
        if constexpr (computes_vertices)
            queue_.push(static_cast<id_type>(i), key, data);
        else
            queue_.push(i, key, {data, v});
    }

    bool is_known(std::size_t i) const noexcept {
        return (computes_vertices && is_read_only<Graph> && has_dense_root<Graph>) ||
               i < queue_.universe();
    }

    BOOST_FORCEINLINE std::size_t admit(const vertex_type& v) {
        const std::size_t i = numbering_.raw_index(v);
        if (BOOST_UNLIKELY(!is_known(i)))
            follow_growth(i);
        return i;
    }

    // The queue grows with the graph, or its refills would be quadratic. It gets a third of what
    // the planes leave of a cap: it is copied as it grows, and they are too.
    BOOST_NOINLINE void follow_growth(std::size_t i) {
        std::size_t size = 2 * i + 1;
        if constexpr (lists_vertices<Graph>) {
            if (!numbering_.admits(i))
                throw_bad_index(i, numbering_.size());
            ws_.count(&probe::growths);
            const std::size_t n = numbering_.size();
            size = grown_size(queue_.universe(), n);
            const std::size_t spare =
                ws_.require(least_bytes(size) + 2 * bit_plane::bytes_for(size), n);
            queue_.raise_budget(budget_for(n, (std::min)(spare / 3, bytes_at(n, 4)), ws_));
        }
        gray_.allocate(size);
        queue_.extend(size);
    }

    entry unpack(const typename queue_type::item& item) const {
        if constexpr (computes_vertices)
            return {numbering_.vertex(static_cast<std::size_t>(item.id)), item.key, item.data};
        else
            return {item.data.v, item.key, item.data.data};
    }

    const Graph& g_;
    Numbering& numbering_;
    workspace& ws_;
    bit_plane gray_;
    queue_type queue_;
    std::optional<entry> taken_;

    std::size_t fetched_below_ = short_queue;
    std::size_t grays_ = 0;
    std::size_t turns_ = 0; // since the last purge
    bool is_checked_ = false;
};

} // namespace boost_succinct::detail

#endif

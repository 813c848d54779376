// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_COLLECTOR_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_COLLECTOR_HPP

#include <boost_succinct/detail/storage/write/built_graph.hpp>
#include <boost_succinct/detail/storage/write/edge_intake.hpp>
#include <boost_succinct/detail/storage/write/edge_spool.hpp>

#include <deque>

namespace boost_succinct::detail {

/// Bundles that wait for their edges to be sorted: as bytes in a store, or else in memory.
template <class Bundle, bool = std::is_trivially_copyable_v<Bundle>>
class bundle_spool {
public:
    explicit bundle_spool(scratch_space& scratch) : store_(scratch.make_store(store_use::input)) {}

    void push(const Bundle& bundle) {
        if (batch_.size() == batch_length)
            flush();
        batch_.push_back(bundle);
    }

    /// Ends the pushes.
    Bundle& pop() {
        if (BOOST_UNLIKELY(next_ == batch_length))
            refill();
        return batch_[next_++];
    }

private:
    static constexpr std::size_t batch_length = (std::size_t{1} << 16) / sizeof(Bundle) + 1;

    void flush() {
        store_->write_at(written_, batch_.data(), batch_.size() * sizeof(Bundle));
        written_ += batch_.size() * sizeof(Bundle);
        batch_.clear();
    }

    void refill() {
        next_ = 0;
        if (written_ == 0) // they are all in the batch
            return;
        if (read_ == 0) {
            const Bundle any = batch_[0];
            flush();
            batch_.assign(batch_length, any);
        }
        const auto bytes = static_cast<std::size_t>(
            (std::min<std::uint64_t>)(written_ - read_, batch_length * sizeof(Bundle)));
        store_->read_at(std::exchange(read_, read_ + bytes), batch_.data(), bytes);
    }

    std::unique_ptr<byte_store> store_;
    bundle_vector<Bundle> batch_;
    std::uint64_t written_ = 0;
    std::uint64_t read_ = 0;
    std::size_t next_ = batch_length;
};

template <class Bundle>
class bundle_spool<Bundle, false> {
public:
    explicit bundle_spool(scratch_space&) {}

    void push(const Bundle& bundle) { all_.push_back(bundle); }

    Bundle pop() {
        Bundle first = std::move(all_.front());
        all_.pop_front();
        return first;
    }

private:
    std::deque<Bundle> all_;
};

BOOST_FORCEINLINE void check_ends(std::uint64_t u, std::uint64_t v, std::uint64_t n) {
    if ((std::max)(u, v) >= n)
        throw_with<bad_vertex>("the edge from %ju to %ju leaves a graph of %ju vertices", u, v, n);
}

/// Takes edges in any order, and compresses them in bounded memory.
template <class Direction, class EdgeBundle>
class edge_collector {
public:
    using bundle = std::remove_const_t<EdgeBundle>;

    /// Without n, the largest vertex sets it.
    edge_collector(std::optional<std::uint64_t> n, const io::write_options& options)
        : n_(n.value_or(0)), limit_(n.value_or(std::uint64_t{1} << 55)),
          scratch_(std::make_unique<file_scratch>("", options)), edges_(*scratch_),
          bundles_(*scratch_), is_simple_(options.simple) {
        if (is_simple_ && is_bundle<bundle>)
            boost::throw_exception(std::invalid_argument(
                "the option simple cannot choose among the bundles of repeated edges"));
    }

    BOOST_FORCEINLINE void add(std::uint64_t u, std::uint64_t v, std::optional<double> weight,
                               [[maybe_unused]] const bundle& data) {
        check_ends(u, v, limit_);
        const double w = intake_.admit(weight);
        intake_.guard([&] {
            edges_.add(u, v, w, weight.has_value());
            if constexpr (is_bundle<bundle>)
                bundles_.push(data);
        });
        n_ = (std::max)(n_, (std::max)(u, v) + 1);
    }

    built_graph<Direction, EdgeBundle> finish() {
        intake_.close();
        edge_spool edges = std::move(edges_); // so that its file goes when this ends
        graph_outline outline{n_, edges.size(), !direction_traits<Direction>::undirected,
                              intake_.is_weighted()};
        outline.set_edges([&edges](auto f) { edges.for_each(f); });
        if (is_simple_)
            outline = simplified(outline, *scratch_, scratch_->sorting_bytes());
        return detail::build_graph<Direction, EdgeBundle>(
            outline, *scratch_, scratch_->sorting_bytes(), [&](auto f) {
                bundle_spool<bundle> bundles = std::move(bundles_);
                edges.for_each(
                    [&](std::uint64_t u, std::uint64_t v, double w) { f(u, v, w, bundles.pop()); });
            });
    }

private:
    std::uint64_t n_;
    std::uint64_t limit_;
    edge_intake intake_;
    std::unique_ptr<file_scratch> scratch_;
    edge_spool edges_;
    bundle_spool<bundle> bundles_;
    bool is_simple_;
};

} // namespace boost_succinct::detail

#endif

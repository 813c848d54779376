// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_COLLECTOR_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_COLLECTOR_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/storage/write/built_graph.hpp>
#include <boost_succinct/detail/storage/write/edge_intake.hpp>
#include <boost_succinct/detail/storage/write/edge_spool.hpp>
#include <boost_succinct/detail/storage/write/file_scratch.hpp>
#include <boost_succinct/detail/storage/write/simple_edges.hpp>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_succinct::detail {

/// Bundles that wait for their edges to be sorted: as bytes in a store, or else in memory.
template <class Bundle, bool = std::is_trivially_copyable_v<Bundle>>
class bundle_spool {
public:
    explicit bundle_spool(scratch_space& scratch) : store_(scratch.make_store(0)) {
        batch_.reserve(batch_length);
    }

    void push(const Bundle& bundle) {
        if (batch_.size() == batch_length)
            flush();
        batch_.push_back(bundle);
    }

    /// Ends the pushes.
    Bundle& pop() {
        if (read_ == 0) {
            const Bundle any = batch_[0];
            flush();
            batch_.assign(batch_length, any);
        }
        if (next_ == batch_length) {
            next_ = 0;
            const auto bytes = static_cast<std::size_t>(
                (std::min<std::uint64_t>)(written_ - read_, batch_length * sizeof(Bundle)));
            store_->read_at(std::exchange(read_, read_ + bytes), batch_.data(), bytes);
        }
        return batch_[next_++];
    }

private:
    static constexpr std::size_t batch_length = (std::size_t{1} << 16) / sizeof(Bundle) + 1;

    void flush() {
        store_->write_at(written_, batch_.data(), batch_.size() * sizeof(Bundle));
        written_ += batch_.size() * sizeof(Bundle);
        batch_.clear();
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
        if ((std::max)(u, v) >= limit_)
            throw_with<bad_vertex>("the edge from %ju to %ju leaves a graph of %ju vertices", u, v,
                                   limit_);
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
        edges.lend_to(outline);
        if (is_simple_)
            outline = simplified(outline, *scratch_, scratch_->sorting_bytes());
        built_graph<Direction, EdgeBundle> built(outline, *scratch_, scratch_->sorting_bytes());
        if constexpr (is_bundle<bundle>) {
            bundle_spool<bundle> bundles = std::move(bundles_);
            edges.for_each([&](std::uint64_t u, std::uint64_t v, double w) {
                built.place(u, v, w, bundles.pop());
            });
        }
        return built;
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

// The tags of BGL's compressed_sparse_row_graph are known by their values. Including its header
// would hide the get() of a pointer from the BGL headers that a user includes later.
template <class Tag>
using sorted_tag = decltype(Tag::edges_are_sorted);
template <class Tag>
using unsorted_tag = decltype(Tag::edges_are_unsorted);
template <class Tag>
using multi_pass_tag = decltype(Tag::edges_are_unsorted_multi_pass);
template <class Tag>
using in_place_tag = decltype(Tag::construct_inplace_from_sources_and_targets);

template <class Tag>
using if_edge_order = std::enable_if_t<
    is_valid<sorted_tag, Tag> || is_valid<unsorted_tag, Tag> || is_valid<multi_pass_tag, Tag>, int>;

/// The graph of a range of pairs. `data` has a bundle for each, or is absent.
template <class Direction, class EdgeBundle, class Iterator, class Data>
built_graph<Direction, EdgeBundle> collect(bool is_sorted, Iterator first, Iterator last,
                                           [[maybe_unused]] Data data, std::uint64_t n) {
    edge_collector<Direction, EdgeBundle> edges(n, {});
    for (std::uint64_t before = 0; first != last; ++first) {
        const auto& ends = *first;
        const auto u = static_cast<std::uint64_t>(ends.first);
        if (is_sorted && u < before)
            throw_with<std::invalid_argument>(
                "the edges are not sorted: one from %ju follows one from %ju", u, before);
        before = u;
        if constexpr (is_given<Data> && is_bundle<EdgeBundle>) {
            edges.add(u, static_cast<std::uint64_t>(ends.second), std::nullopt, *data);
            ++data;
        } else {
            edges.add(u, static_cast<std::uint64_t>(ends.second), std::nullopt, {});
        }
    }
    return edges.finish();
}

/// The same from two arrays.
template <class Direction, class EdgeBundle, class Vertex, class Data>
built_graph<Direction, EdgeBundle> collect(const std::vector<Vertex>& sources,
                                           const std::vector<Vertex>& targets, Data data,
                                           std::uint64_t n) {
    check_length("there are %ju targets for %ju sources", targets.size(), sources.size());
    const auto pair_at = [&](std::size_t k) { return std::pair(sources[k], targets[k]); };
    const auto first = boost::make_transform_iterator(boost::counting_iterator<std::size_t>(0),
                                                      std::cref(pair_at));
    return detail::collect<Direction, EdgeBundle>(
        false, first, first + static_cast<std::ptrdiff_t>(sources.size()), data, n);
}

} // namespace boost_succinct::detail

#endif

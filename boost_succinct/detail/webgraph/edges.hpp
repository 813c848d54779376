// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEBGRAPH_EDGES_HPP
#define BOOST_SUCCINCT_DETAIL_WEBGRAPH_EDGES_HPP

#include <boost_succinct/detail/webgraph/bv_file.hpp>

#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/smart_ptr/make_shared_array.hpp>

#include <cstdint>
#include <tuple>
#include <utility>

namespace boost_succinct::detail {

/// The format has no parallel arcs.
struct bv_edge {
    std::uint64_t source = 0;
    std::uint64_t target = 0;

    friend bool operator==(const bv_edge& a, const bv_edge& b) noexcept {
        return a.source == b.source && a.target == b.target;
    }
    friend bool operator!=(const bv_edge& a, const bv_edge& b) noexcept { return !(a == b); }
    friend bool operator<(const bv_edge& a, const bv_edge& b) noexcept {
        return std::tie(a.source, a.target) < std::tie(b.source, b.target);
    }
};

struct unit_weight_map : boost::put_get_helper<double, unit_weight_map> {
    using key_type = bv_edge;
    using value_type = double;
    using reference = double;
    using category = boost::readable_property_map_tag;

    double operator[](const bv_edge&) const noexcept { return 1; }
};

/// A list copies from others, so it is decoded whole; its iterators keep it alive.
template <bool Inward>
class bv_edge_iterator
    : public boost::iterator_facade<bv_edge_iterator<Inward>, bv_edge,
                                    boost::random_access_traversal_tag, bv_edge, std::int64_t> {
public:
    bv_edge_iterator() = default;

    static std::pair<bv_edge_iterator, bv_edge_iterator> range(const bv_file& file,
                                                               std::uint64_t v) {
        std::pair<bv_edge_iterator, bv_edge_iterator> ends;
        ends.first.v_ = ends.second.v_ = v;
        file.decode(v, [&](std::uint64_t degree) {
            ends.second.at_ = static_cast<std::int64_t>(degree);
            ends.second.list_ = ends.first.list_ =
                boost::make_shared_noinit<std::uint64_t[]>(static_cast<std::size_t>(degree));
            return ends.first.list_.get();
        });
        return ends;
    }

private:
    friend boost::iterator_core_access;

    bv_edge dereference() const noexcept {
        const std::uint64_t far = list_.get()[at_];
        return {Inward ? far : v_, Inward ? v_ : far};
    }
    bool equal(const bv_edge_iterator& other) const noexcept { return at_ == other.at_; }
    void increment() noexcept { ++at_; }
    void decrement() noexcept { --at_; }
    void advance(std::int64_t n) noexcept { at_ += n; }
    std::int64_t distance_to(const bv_edge_iterator& other) const noexcept {
        return other.at_ - at_;
    }

    boost::shared_ptr<std::uint64_t[]> list_;
    std::uint64_t v_ = 0;
    std::int64_t at_ = 0;
};

} // namespace boost_succinct::detail

#endif

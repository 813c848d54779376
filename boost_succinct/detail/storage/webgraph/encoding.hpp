// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_ENCODING_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_ENCODING_HPP

#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/storage/mapped/direction.hpp>
#include <boost_succinct/detail/storage/webgraph/bv_file.hpp>

#include <boost/graph/properties.hpp>
#include <boost/smart_ptr/make_shared_array.hpp>

namespace boost_succinct::detail {

/// The format has no parallel arcs.
struct bv_edge : edge_with_ends<bv_edge> {
    auto key() const noexcept { return std::pair(source, target); }

    std::uint64_t source = 0;
    std::uint64_t target = 0;
};

struct unit_weight_map : readable_map<unit_weight_map, bv_edge, double> {
    double operator[](const bv_edge&) const noexcept { return 1; }
};

/// A list copies from others, so it is decoded whole; its iterators keep it alive.
template <bool Inward>
class bv_edge_iterator : public position_iterator<bv_edge_iterator<Inward>, bv_edge> {
public:
    static std::pair<bv_edge_iterator, bv_edge_iterator> range(const bv_file& file,
                                                               std::uint64_t v) {
        std::pair<bv_edge_iterator, bv_edge_iterator> ends;
        ends.first.v_ = ends.second.v_ = v;
        file.decode(v, [&](std::uint64_t degree) {
            ends.second.at_ = degree;
            ends.second.list_ = ends.first.list_ =
                boost::make_shared_noinit<std::uint64_t[]>(static_cast<std::size_t>(degree));
            return ends.first.list_.get();
        });
        return ends;
    }

private:
    friend boost::iterator_core_access;

    bv_edge dereference() const noexcept {
        const std::uint64_t neighbour = list_.get()[this->at_];
        return {{}, Inward ? neighbour : v_, Inward ? v_ : neighbour};
    }

    boost::shared_ptr<std::uint64_t[]> list_;
    std::uint64_t v_ = 0;
};

/// A BV graph, and its transpose if there are in-edges, as the Encoding of an encoded_graph.
template <class Direction>
struct bv_encoding {
    using direction = direction_traits<Direction>;
    using edge = bv_edge;
    template <bool In>
    using iterator = bv_edge_iterator<In>;
    static constexpr bool has_parallel_edges = false;
    static constexpr bool has_cheap_lists =
        false; // each is decoded whole, into an array of its own

    std::uint64_t vertex_count() const noexcept { return out->properties().nodes; }
    std::uint64_t edge_count() const noexcept { return out->properties().arcs; }

    template <bool In>
    auto list(std::uint64_t v) const {
        return iterator<In>::range(In ? *in : *out, v);
    }

    template <bool In>
    std::uint64_t degree(std::uint64_t v) const {
        return (In ? in : out)->degree(v);
    }

    using reader_state = bv_file::window;
    static void expect_list(std::uint64_t, reader_state&) noexcept {}

    template <class F>
    BOOST_FORCEINLINE bool read_list(std::uint64_t v, bv_file::window& window, F f) const {
        for (auto [neighbour, end] = out->decode(v, window); neighbour != end; ++neighbour)
            if (!f(bv_edge{{}, v, *neighbour}))
                return false;
        return true;
    }

    static bool lists(const iterator<false>&) noexcept { return true; }

    BOOST_FORCEINLINE void prefetch_start(bool inward, std::uint64_t v) const noexcept {
        (inward ? in : out)->prefetch_start(v);
    }

    BOOST_FORCEINLINE void prefetch_list(bool inward, std::uint64_t v) const noexcept {
        (inward ? in : out)->prefetch_list(v);
    }

    const pager* paging(bool inward) const noexcept { return (inward ? in : out)->paging(); }

    byte_range list_bytes(bool inward, std::uint64_t v) const noexcept {
        return (inward ? in : out)->list_bytes(v);
    }

    static unit_weight_map property(boost::edge_weight_t) noexcept { return {}; }

    std::uint64_t bytes() const noexcept { return out->bytes() + (in ? in->bytes() : 0); }
    void verify() const {
        out->verify();
        if (!in)
            return;
        in->verify();
        verify_transpose();
    }
    void verify_transpose() const {
        if (in->arcs_hash(true) != out->arcs_hash(false))
            refuse_file(in->name(),
                        "this is not the transpose of " + out->name() + ": their arcs differ");
    }
    static bool has_weights() noexcept { return false; }
    id_section ids() const noexcept { return out->ids().section(); }
    void drop_pages() const noexcept {
        out->drop_pages();
        if (in)
            in->drop_pages();
    }

    std::shared_ptr<const bv_file> out;
    std::shared_ptr<const bv_file> in;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_THREE_COLOR_LAZY_STORE_HPP
#define BOOST_SUCCINCT_DETAIL_THREE_COLOR_LAZY_STORE_HPP

#include <boost_succinct/detail/graph/numbering.hpp>
#include <boost_succinct/detail/three_color/summarized_trits.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include <optional>

namespace boost_succinct::detail {

/// Whether a caller's map can be the store itself: it must be packed alike and numbered alike.
template <class Store, class Numbering, class ColorMap>
inline constexpr bool may_borrow = false;
template <class Graph, class IndexMap, class Allocator>
inline constexpr bool may_borrow<summarized_trits, arithmetic_numbering<Graph>,
                                 ternary_color_map<IndexMap, Allocator>> =
    is_identity_map<IndexMap> || is_grid_index_map<IndexMap>;
template <class Graph, class IndexMap, class Allocator>
inline constexpr bool may_borrow<summarized_trits, tabled_numbering<Graph, IndexMap>,
                                 ternary_color_map<IndexMap, Allocator>> =
    std::is_empty_v<IndexMap>;

/// The colours of the vertices that one call has discovered.
///
/// A _visit call has the caller's map to go by and must not cost O(n) unless it does as much other
/// work, so it only notes its first vertices, and builds the Store when they are too many. The map
/// can serve as that Store only if it holds no colours but this call's, which would mislead the
/// rounds.
template <class Store, class Numbering, class ColorMap>
class lazy_store {
    using vertex_type = typename Numbering::vertex_type;

public:
    /// `patience` is the number of vertices to note first.
    lazy_store(Numbering& numbering, ColorMap color, unsigned stride, std::size_t patience,
               workspace& ws)
        : numbering_(numbering), color_(color), ws_(ws), stride_(stride), patience_(patience),
          noted_(&ws) {
        if (patience == 0)
            build();
    }

    /// Requires more vertices than the patience to have been gray.
    Store& operator*() noexcept { return *store_; }
    const Store& operator*() const noexcept { return *store_; }
    bool is_built() const noexcept { return store_.has_value(); }

    /// Call before the caller's map is painted.
    BOOST_FORCEINLINE void set(const vertex_type& v, shade color) {
        if constexpr (is_given<ColorMap>) {
            if (!store_) {
                if (color != shade::gray)
                    return;
                if (noted_.size() < patience_)
                    return noted_.push_back(v);
                build();
            }
        }
        store_->set(numbering_.index(v), color);
    }

private:
    BOOST_NOINLINE void build() {
        if constexpr (may_borrow<Store, Numbering, ColorMap>)
            store_.emplace(numbering_.size(), stride_, ws_,
                           patience_ == 0 || is_all_ours() ? trit_access::bytes(color_.array())
                                                           : nullptr);
        else
            store_.emplace(numbering_.size(), stride_, ws_);
        if constexpr (is_given<ColorMap>)
            for (const vertex_type& v : noted_)
                store_->set(numbering_.index(v),
                            detail::is_gray_in(color_, v) ? shade::gray : shade::black);
    }

    bool is_all_ours() const {
        const std::size_t n = numbering_.size();
        std::size_t colored = 0;
        for (const unsigned color : {ternary_gray, ternary_black})
            for (std::size_t i = 0;
                 colored <= noted_.size() && (i = color_.array().find(color, i, n)) < n; ++i)
                ++colored;
        return colored == noted_.size();
    }

    Numbering& numbering_;
    ColorMap color_;
    workspace& ws_;
    unsigned stride_;
    std::size_t patience_;
    work_vector<vertex_type> noted_;
    std::optional<Store> store_;
};

} // namespace boost_succinct::detail

#endif

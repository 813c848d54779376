// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BIPARTITE_SIDES_HPP
#define BOOST_SUCCINCT_DETAIL_BIPARTITE_SIDES_HPP

#include <boost_succinct/detail/bgl/maps/caller_colors.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>

namespace boost_succinct::detail {

/// The side of each vertex: in the caller's partition map, or if that is absent in a bit plane.
template <class Numbering, class PartitionMap>
class sides {
public:
    sides(const Numbering& numbering, PartitionMap partition, workspace& ws)
        : numbering_(numbering), partition_(partition),
          odd_(is_given<PartitionMap> ? 0 : numbering.size(), ws) {}

    bool is_odd(const typename Numbering::vertex_type& v) const {
        if constexpr (is_given<PartitionMap>)
            return !detail::is_white_in(partition_, v);
        else
            return odd_.test(numbering_.index(v));
    }

    void assign(const typename Numbering::vertex_type& v, bool odd) {
        if (!odd)
            detail::paint<shade::white>(partition_, v);
        else if constexpr (is_given<PartitionMap>)
            detail::paint<shade::black>(partition_, v);
        else
            odd_.set(numbering_.index(v));
    }

private:
    const Numbering& numbering_;
    PartitionMap partition_;
    bit_plane odd_;
};

} // namespace boost_succinct::detail

#endif

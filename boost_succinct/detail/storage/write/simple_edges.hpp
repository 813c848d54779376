// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_SIMPLE_EDGES_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_SIMPLE_EDGES_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/write/outline.hpp>

namespace boost_succinct::detail {

/// The same graph without loops, and with only the lightest of repeated edges. It needs `scratch`
/// for as long as it lives.
BOOST_SUCCINCT_DECL graph_outline simplified(graph_outline outline, scratch_space& scratch,
                                             std::size_t memory);

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/write/simple_edges.ipp>
#endif

#endif

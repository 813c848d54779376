// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_SPOOL_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_SPOOL_IPP

#include <boost_succinct/detail/storage/write/edge_spool.hpp>

namespace boost_succinct::detail {

void edge_spool::lend_to(graph_outline& outline) {
    outline.set_edges([this](auto f) { this->for_each(f); });
}

} // namespace boost_succinct::detail

#endif

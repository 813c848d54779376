// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_MAPPED_IDS_HPP
#define BOOST_SUCCINCT_GRAPH_MAPPED_IDS_HPP

// mapped_ids, the ids that a graph file keeps of its vertices.

#include <boost_succinct/detail/storage/mapped/mapped_ids.hpp>

#endif

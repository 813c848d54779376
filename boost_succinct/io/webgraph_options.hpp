// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_WEBGRAPH_OPTIONS_HPP
#define BOOST_SUCCINCT_IO_WEBGRAPH_OPTIONS_HPP

// io::webgraph_options.

#include <boost_succinct/detail/storage/webgraph/options.hpp>
#include <boost_succinct/graph/mapped_ids.hpp>

#endif

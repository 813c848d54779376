// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_COMPRESSION_HPP
#define BOOST_SUCCINCT_IO_COMPRESSION_HPP

// io::compression and io::compression_of, which tell how a file is packed.

#include <boost_succinct/detail/storage/common/compression.hpp>

#endif

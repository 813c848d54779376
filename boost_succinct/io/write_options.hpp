// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_WRITE_OPTIONS_HPP
#define BOOST_SUCCINCT_IO_WRITE_OPTIONS_HPP

// io::write_options.

#include <boost_succinct/detail/storage/common/write_options.hpp>

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_READ_OPTIONS_HPP
#define BOOST_SUCCINCT_IO_READ_OPTIONS_HPP

// io::read_options and io::text_format.

#include <boost_succinct/detail/storage/common/read_options.hpp>

#endif

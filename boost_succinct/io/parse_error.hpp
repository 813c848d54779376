// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_PARSE_ERROR_HPP
#define BOOST_SUCCINCT_IO_PARSE_ERROR_HPP

// io::parse_error, which the text readers throw.

#include <boost_succinct/detail/storage/common/parse_error.hpp>

#endif

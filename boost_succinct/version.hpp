// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_VERSION_HPP
#define BOOST_SUCCINCT_VERSION_HPP

#include <boost_succinct/detail/bits/config.hpp>

/// major * 100000 + minor * 100 + patch, as in BOOST_VERSION. CMakeLists.txt reads the string.
#define BOOST_SUCCINCT_VERSION 200
#define BOOST_SUCCINCT_VERSION_STRING "0.2.0"

#endif

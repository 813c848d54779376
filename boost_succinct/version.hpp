// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_VERSION_HPP
#define BOOST_SUCCINCT_VERSION_HPP

/// major * 100000 + minor * 100 + patch, as in BOOST_VERSION. CMakeLists.txt reads the string.
#define BOOST_SUCCINCT_VERSION 100
#define BOOST_SUCCINCT_VERSION_STRING "0.1.0"

#endif

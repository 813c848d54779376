// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_CONFIG_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_CONFIG_HPP

// Storage is header-only by default: a header that declares a function with BOOST_SUCCINCT_DECL
// ends by including the .ipp file that defines it. A program that defines
// BOOST_SUCCINCT_SEPARATE_COMPILATION, in all of its files, reads no .ipp file and links
// boost_succinct/storage.cpp instead.

#include <boost_succinct/detail/bits/config.hpp>

#ifdef BOOST_SUCCINCT_SEPARATE_COMPILATION
#define BOOST_SUCCINCT_DECL
#else
#define BOOST_SUCCINCT_DECL inline
#endif

#endif

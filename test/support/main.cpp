// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Boost.Test itself, compiled once for all test programs.

#define BOOST_TEST_MODULE boost_succinct
#include <boost/test/included/unit_test.hpp>

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_ESCAPES_HPP
#define BOOST_SUCCINCT_IO_ESCAPES_HPP

// io::escaped and io::unescaped, which spell a name within one field of one line.

#include <boost_succinct/detail/storage/common/escapes.hpp>

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_UNFINISHED_PATH_HPP
#define BOOST_SUCCINCT_IO_UNFINISHED_PATH_HPP

// io::unfinished_path, the list of files that a signal's handler should remove.

#include <boost_succinct/detail/storage/common/unfinished_path.hpp>

#endif

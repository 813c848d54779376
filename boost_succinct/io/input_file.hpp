// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_INPUT_FILE_HPP
#define BOOST_SUCCINCT_IO_INPUT_FILE_HPP

// io::open_input, which opens a file as the readers do.

#include <boost_succinct/detail/storage/common/input_file.hpp>

#endif

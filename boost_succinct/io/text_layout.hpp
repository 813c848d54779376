// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_TEXT_LAYOUT_HPP
#define BOOST_SUCCINCT_IO_TEXT_LAYOUT_HPP

// io::text_layout, which says how a text file was taken to be written.

#include <boost_succinct/detail/storage/common/text_layout.hpp>
#include <boost_succinct/io/read_options.hpp>

#endif

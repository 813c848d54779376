// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_DETECT_FORMAT_HPP
#define BOOST_SUCCINCT_DETAIL_IO_DETECT_FORMAT_HPP

#include <boost_succinct/detail/io/tokens.hpp>
#include <boost_succinct/io/read_options.hpp>

namespace boost_succinct::detail {

inline io::text_format detect_format(line_reader& lines) {
    const std::string name = lowered(lines.name());
    const std::string extension = name.substr((std::min)(name.rfind('.'), name.size()));
    return extension == ".graph" || extension == ".metis" ? io::text_format::metis
                                                          : io::text_format::edge_list;
}

} // namespace boost_succinct::detail

#endif

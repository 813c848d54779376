// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TAGS_HPP
#define BOOST_SUCCINCT_TAGS_HPP

// What a caller passes to do without a safeguard, or without a part of the data.

#include <boost_succinct/detail/bits/config.hpp>

#include <boost/graph/named_function_params.hpp>

namespace boost_succinct {

/// Trusts a file, a saved table or a graph instead of reading all of it to check it.
inline constexpr struct unchecked_t {
} unchecked;

/// Opens a BV graph without its file of ids.
inline constexpr struct without_ids_t {
} without_ids;

namespace detail {
struct no_weights {};
} // namespace detail

/// A named parameter in the place of weight_map: the copy or the file is to have no weights.
using without_weights_t = boost::bgl_named_params<detail::no_weights, boost::edge_weight_t>;
inline const without_weights_t without_weights;

} // namespace boost_succinct

#endif

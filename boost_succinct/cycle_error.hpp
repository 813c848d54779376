// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_CYCLE_ERROR_HPP
#define BOOST_SUCCINCT_CYCLE_ERROR_HPP

#include <boost_succinct/detail/graph/free_calls.hpp>

#include <boost/graph/exception.hpp>

#include <stdexcept>
#include <string>

namespace boost_succinct {

/// A boost::not_a_dag that also gives an edge of a cycle.
template <class Graph>
class BOOST_SYMBOL_VISIBLE cycle_error : public boost::not_a_dag {
public:
    using vertex_type = detail::vertex_t<Graph>;
    using edge_type = detail::edge_t<Graph>;

    cycle_error(const edge_type& e, const Graph& g)
        : edge_(e), source_(detail::endpoint(g, e, false)), target_(detail::endpoint(g, e, true)) {
        // not_a_dag has no constructor that takes a message.
        if constexpr (std::is_integral_v<vertex_type>)
            std::invalid_argument::operator=(std::invalid_argument(
                what() + (" The edge from " + std::to_string(source_) + " to " +
                          std::to_string(target_) + " lies on a cycle.")));
    }

    const edge_type& edge() const noexcept { return edge_; }
    const vertex_type& source() const noexcept { return source_; }
    const vertex_type& target() const noexcept { return target_; }

private:
    edge_type edge_;
    vertex_type source_;
    vertex_type target_;
};

} // namespace boost_succinct

#endif

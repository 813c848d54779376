// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_COMPONENT_TALLY_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_COMPONENT_TALLY_HPP

#include "job.hpp"

#include <functional>
#include <map>

namespace tool {

using component_sink = std::function<void(vertex v, std::size_t component)>;

/// These give the vertices component by component, and return the number of those. Each is defined
/// in its command's file.
std::size_t for_each_weak_component(const job& j, const component_sink& sink);
std::size_t for_each_strong_component(const job& j, const component_sink& sink);

/// The sizes of the components. Of several largest, the one with the least vertex counts.
struct component_tally {
    /// Also writes the rows.
    component_tally(const job& j, decltype(for_each_weak_component)& search) {
        std::size_t current = 0;
        std::uint64_t size = 0;
        vertex least = 0;
        const auto close = [&] {
            if (size > largest_size || (size == largest_size && least < largest_member)) {
                largest = current;
                largest_size = size;
                largest_member = least;
            }
            if (size != 0)
                ++sizes[std::exchange(size, 0)];
        };
        count = search(j, [&](vertex v, std::size_t k) {
            if (k != current)
                close();
            current = k;
            least = size++ == 0 ? v : std::min(least, v);
            j.rows.row({v}, {static_cast<double>(k)});
            j.progress.advance();
        });
        close();
    }

    void add_to(report& result) const {
        result.add_count("components", count);
        result.add_count("largest_component", largest_size);
        result.add_histogram("component_sizes", sizes);
    }

    std::size_t count = 0;
    std::size_t largest = 0; ///< its number
    std::uint64_t largest_size = 0;
    vertex largest_member = 0;
    std::map<std::uint64_t, std::uint64_t> sizes; ///< fewer than sqrt(2n) entries
};

} // namespace tool

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STRONG_LOW_LINKS_HPP
#define BOOST_SUCCINCT_DETAIL_STRONG_LOW_LINKS_HPP

#include <boost_succinct/container/radix_array.hpp>
#include <boost_succinct/detail/graph/traits.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

#include <limits>
#include <optional>

namespace boost_succinct::detail {

/// A number below n for each vertex that has no component yet: in the caller's component map if
/// its values are wide enough, and otherwise in log2(n) bits of our own.
template <class Numbering, class ComponentMap>
class low_links {
    using vertex_type = typename Numbering::vertex_type;
    using number = value_t<ComponentMap>;

public:
    static std::size_t bytes_for(std::size_t n) {
        return fit_in_map(n) ? 0 : radix_array::bytes_for(n, radix_for(n));
    }

    low_links(const Numbering& numbering, ComponentMap map, workspace& ws)
        : numbering_(numbering), map_(map) {
        if (!fit_in_map(numbering.size()))
            own_.emplace(numbering.size(), radix_for(numbering.size()), 1, &ws);
    }

    BOOST_FORCEINLINE std::size_t operator[](const vertex_type& v) const {
        if constexpr (std::is_arithmetic_v<number>)
            if (BOOST_LIKELY(!own_))
                return static_cast<std::size_t>(get(map_, v));
        return static_cast<std::size_t>(own_->get(numbering_.index(v)));
    }

    BOOST_FORCEINLINE void set(const vertex_type& v, std::size_t low) {
        if constexpr (std::is_arithmetic_v<number>) {
            if (BOOST_LIKELY(!own_)) {
                put(map_, v, static_cast<number>(low));
                return;
            }
        }
        own_->set(numbering_.index(v), low);
    }

private:
    static bool fit_in_map([[maybe_unused]] std::size_t n) noexcept {
        if constexpr (std::is_arithmetic_v<number>)
            return n == 0 ||
                   static_cast<int>(bit_width(n - 1)) <= std::numeric_limits<number>::digits;
        else
            return false;
    }

    static std::uint64_t radix_for(std::size_t n) noexcept { return (std::max)(n, std::size_t{2}); }

    const Numbering& numbering_;
    ComponentMap map_;
    std::optional<basic_radix_array<work_allocator>> own_;
};

} // namespace boost_succinct::detail

#endif

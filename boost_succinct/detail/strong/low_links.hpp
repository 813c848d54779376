// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STRONG_LOW_LINKS_HPP
#define BOOST_SUCCINCT_DETAIL_STRONG_LOW_LINKS_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/bits/fields.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

#include <limits>

namespace boost_succinct::detail {

/// A number below n for each vertex that has no component yet: in the caller's component map if
/// its values are wide enough, and otherwise in log2(n) bits of our own.
template <class Numbering, class ComponentMap>
class low_links {
    using vertex_type = typename Numbering::vertex_type;
    using number = value_t<ComponentMap>;

public:
    static std::size_t bytes_for(std::size_t n) noexcept {
        return fit_in_map(n) ? 0
                             : bit_field::words_for(std::uint64_t{n} * bit_width(n)) * sizeof(word);
    }

    low_links(const Numbering& numbering, ComponentMap map, workspace& ws)
        : numbering_(numbering), map_(map), width_(bit_width(numbering.size())),
          own_(bytes_for(numbering.size()) / sizeof(word), 0, &ws) {}

    BOOST_FORCEINLINE std::size_t operator[](const vertex_type& v) const {
        if constexpr (std::is_arithmetic_v<number>)
            if (BOOST_LIKELY(own_.empty()))
                return static_cast<std::size_t>(get(map_, v));
        return static_cast<std::size_t>(field(v).read(own_.data()));
    }

    BOOST_FORCEINLINE void set(const vertex_type& v, std::size_t low) {
        if constexpr (std::is_arithmetic_v<number>) {
            if (BOOST_LIKELY(own_.empty())) {
                put(map_, v, static_cast<number>(low));
                return;
            }
        }
        field(v).write(own_.data(), low);
    }

private:
    static bool fit_in_map([[maybe_unused]] std::size_t n) noexcept {
        if constexpr (std::is_arithmetic_v<number>)
            return n == 0 ||
                   static_cast<int>(bit_width(n - 1)) <= std::numeric_limits<number>::digits;
        else
            return false;
    }

    bit_field field(const vertex_type& v) const {
        return {std::uint64_t{numbering_.index(v)} * width_, width_};
    }

    const Numbering& numbering_;
    ComponentMap map_;
    unsigned width_;
    work_vector<word> own_;
};

} // namespace boost_succinct::detail

#endif

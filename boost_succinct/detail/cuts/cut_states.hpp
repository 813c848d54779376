// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_CUTS_CUT_STATES_HPP
#define BOOST_SUCCINCT_DETAIL_CUTS_CUT_STATES_HPP

#include <boost_succinct/detail/bgl/degrees.hpp>
#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/detail/memory/field_array.hpp>

#include <boost/graph/exception.hpp>
#include <boost/graph/properties.hpp>

namespace boost_succinct::detail {

/// Where a vertex is in a search for cut vertices.
enum class cut_state : unsigned {
    white,
    finished, ///< its block, or biconnected component, is not complete yet
    member,   ///< its block's edges are being reported
    closed,
    on_path
};

/// The cut_state of each vertex. For a vertex on the search path it also keeps a count of the edges
/// that have arrived at it from its descendants. Both share one field:
///
///     field     0 to 3    the states before on_path
///               4 + c     on the path, with the count c
///     hub       | index | carries |     one word, sorted
///
/// All fields have one width, which suits most vertices. A count can grow as large as the vertex's
/// degree, so a vertex whose degree does not fit, a hub, also has a word in a sorted array. When a
/// hub's field is full, half of its range is subtracted and the word's carries grow by one. The
/// field then stays in the upper half of its range, so a count in the lower half needs no look-up.
template <class Graph, class Numbering>
class cut_states {
    using vertex_type = vertex_t<Graph>;
    // Unlike a store to std::byte, one to this cannot be taken to change other objects.
    enum class byte : std::uint8_t {};

    static constexpr word first_count = static_cast<word>(cut_state::on_path);

public:
    struct shape {
        unsigned width = 3;
        std::size_t hubs = 0;
        std::uint64_t arcs = 0;
        bool in_bytes = false; ///< a small graph's fields take a byte each, which is a fifth faster
    };

    /// Reads every degree, and picks the width that takes the least memory.
    static shape shape_for(const Graph& g, std::size_t n, const memory_limits& limits) {
        std::array<std::size_t, word_bits + 1> needing{};
        shape best;
        unsigned widest = best.width;
        detail::for_each_degree<degree_of::out_edges>(
            g, [&](const vertex_type&, std::size_t degree) {
                best.arcs += degree;
                ++needing[width_for(degree)];
                widest = (std::max)(widest, width_for(degree));
            });
        const unsigned narrowest =
            (std::max)(best.width, widest + 2 - (std::min)(widest, carry_bits(n)));
        best.width = widest;

        for (shape s = best; s.width > narrowest;) {
            s.hubs += needing[s.width--];
            if (bytes_for(s, n) < bytes_for(best, n))
                best = s;
        }
        best.in_bytes = best.width <= 8 && n <= limits.capacity(limits.allowance() / 4);
        return best;
    }

    static std::size_t bytes_for(const shape& s, std::size_t n) noexcept {
        return (s.in_bytes ? n : field_array::bytes_for(n, s.width)) + s.hubs * sizeof(word);
    }

    cut_states(const Graph& g, const Numbering& numbering, const shape& s, workspace& ws)
        : numbering_(numbering), ws_(ws), carry_bits_(carry_bits(numbering.size())),
          half_((low_mask(s.width) + 1 - first_count) / 2), largest_(low_mask(s.width)),
          fields_(ws), bytes_(&ws), hubs_(&ws) {
        if (s.in_bytes)
            bytes_.resize(numbering.size());
        else
            fields_.reshape(numbering.size(), s.width);
        if (s.hubs == 0)
            return;
        hubs_.reserve(s.hubs);
        detail::for_each_degree<degree_of::out_edges>(
            g, [&](const vertex_type& v, std::size_t degree) {
                if (width_for(degree) > s.width)
                    hubs_.push_back(word{numbering.index(v)} << carry_bits_);
            });
        std::sort(hubs_.begin(), hubs_.end());
    }

    BOOST_FORCEINLINE cut_state operator[](const vertex_type& v) const {
        return static_cast<cut_state>((std::min)(read(numbering_.index(v)), first_count));
    }

    BOOST_FORCEINLINE void set(const vertex_type& v, cut_state state) {
        write(numbering_.index(v), static_cast<word>(state));
    }

    /// Counts an edge to v if v is on the path, and returns whether it is.
    BOOST_FORCEINLINE bool arrive(const vertex_type& v) {
        const std::size_t i = numbering_.index(v);
        word value = read(i);
        if (value < first_count)
            return false;
        if (BOOST_UNLIKELY(value == largest_)) {
            carry(v);
            value -= half_;
        }
        write(i, value + 1);
        return true;
    }

    /// Returns the count of a vertex on the path, and starts it again.
    BOOST_FORCEINLINE word take_arrivals(const vertex_type& v) {
        word count = read(numbering_.index(v)) - first_count;
        set(v, cut_state::on_path);
        if (count >= half_ && !hubs_.empty()) {
            if (word* const hub = find_hub(v)) {
                count += (*hub & low_mask(carry_bits_)) * half_;
                *hub &= ~low_mask(carry_bits_);
            }
        }
        return count;
    }

private:
    BOOST_FORCEINLINE word read(std::size_t i) const noexcept {
        return bytes_.data() != nullptr ? static_cast<word>(bytes_[i]) : fields_[i];
    }
    BOOST_FORCEINLINE void write(std::size_t i, word value) noexcept {
        if (bytes_.data() != nullptr)
            bytes_[i] = static_cast<byte>(value);
        else
            fields_.set(i, value);
    }
    static unsigned width_for(word degree) noexcept { return bit_width(degree + first_count); }
    static unsigned carry_bits(std::size_t n) noexcept { return word_bits - bit_width(n | 1U); }

    BOOST_NOINLINE word* find_hub(const vertex_type& v) {
        const word i = numbering_.index(v);
        const auto hub = std::lower_bound(hubs_.begin(), hubs_.end(), i << carry_bits_);
        return hub != hubs_.end() && *hub >> carry_bits_ == i ? &*hub : nullptr;
    }

    BOOST_NOINLINE void carry(const vertex_type& v) {
        ws_.count(&probe::carries);
        word* const hub = find_hub(v);
        if (hub == nullptr)
            boost::throw_exception(boost::bad_graph(
                "The graph is not undirected: more edges arrive at a vertex than leave it."));
        ++*hub;
    }

    const Numbering& numbering_;
    workspace& ws_;

    unsigned carry_bits_;
    word half_;
    word largest_;
    field_array fields_;
    work_vector<byte> bytes_; // instead of those
    work_vector<word> hubs_;
};

/// Those states as the colours of one search after another.
template <class States, class Vertex>
struct cut_colors : map_types<Vertex, boost::default_color_type> {
    /// The state that each colour stands for. Every other state is black too.
    struct reading {
        States* states = nullptr;
        cut_state white = cut_state::white;
        cut_state gray = cut_state::on_path;
        cut_state black = cut_state::finished;
    };

    BOOST_FORCEINLINE friend boost::default_color_type get(const cut_colors& map, const Vertex& v) {
        const cut_state state = (*map.as->states)[v];
        return state == map.as->white  ? boost::white_color
               : state == map.as->gray ? boost::gray_color
                                       : boost::black_color;
    }

    BOOST_FORCEINLINE friend void put(const cut_colors& map, const Vertex& v,
                                      boost::default_color_type color) {
        map.as->states->set(v, color == boost::gray_color ? map.as->gray : map.as->black);
    }

    const reading* as;
};

} // namespace boost_succinct::detail

#endif

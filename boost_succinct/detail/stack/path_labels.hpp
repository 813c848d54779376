// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_PATH_LABELS_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_PATH_LABELS_HPP

#include <boost_succinct/container/ragged_dictionary.hpp>
#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/detail/memory/field_array.hpp>
#include <boost_succinct/detail/stack/plan.hpp>

namespace boost_succinct::detail {

/// The labels of a labelled_stack, by vertex. A vertex has at most one, which tells in which block
/// of the stack its frame lies.
///
/// Blocks come in levels (see label_plan). The level of the largest blocks may hold nearly all
/// vertices, so its labels have an array. The other levels hold few vertices, with longer labels,
/// and share one ragged dictionary. One dictionary for each level would take O(n log* n) bits.
template <class Numbering>
class path_labels {
    using vertex_type = typename Numbering::vertex_type;
    using dictionary = basic_ragged_dictionary<work_allocator>;

public:
    /// A length of 0 stands for the array, in which the bits 0 are no label.
    using label = bit_string;

    static std::size_t worst_bytes(const label_plan& plan, std::size_t n) noexcept {
        std::size_t members = 0;
        std::uint64_t bits = 0;
        for (std::size_t level = 0; level < plan.top; ++level) {
            const std::size_t held = (std::min)(n, 2 * plan.span[level + 1] * plan.length);
            members += held;
            bits += std::uint64_t{held} * plan.width[level];
        }
        return field_array::bytes_for(n, plan.width[plan.top]) +
               (plan.top == 0 ? 0 : dictionary::bytes_for(n, members, bits, plan.top == 1));
    }

    path_labels(const label_plan& plan, Numbering& numbering, workspace& ws)
        : numbering_(numbering), ws_(ws), has_levels_(plan.top != 0), coarse_(ws),
          fine_(has_levels_ ? numbering.size() : 0, &ws) {
        coarse_.reshape(numbering.size(), plan.width[plan.top]);
    }

    BOOST_FORCEINLINE bool has(const vertex_type& v, label wanted) const {
        const std::size_t i = numbering_.raw_index(v);
        return wanted.length != 0 ? fine_.find(i) == wanted
                                  : i < coarse_.size() && coarse_[i] == wanted.bits;
    }

    /// For a vertex that has none.
    void add(const vertex_type& v, label first) {
        const std::size_t i = numbering_.raw_index(v);
        if (BOOST_UNLIKELY(i >= coarse_.size()))
            follow_growth(i);
        if (BOOST_UNLIKELY(coarse_[i] != 0 || fine_.contains(i)))
            throw_shared_index(i);
        write(i, first);
    }

    /// `to` may be label{}, which is none.
    BOOST_FORCEINLINE void replace(const vertex_type& v, label from, label to) {
        const std::size_t i = numbering_.raw_index(v);
        if (from.length != 0 && to.length == 0)
            fine_.erase(i);
        else if (from.length == 0 && to.length != 0)
            coarse_.set(i, 0);
        write(i, to);
    }

private:
    BOOST_FORCEINLINE void write(std::size_t i, label value) {
        if (value.length != 0) {
            fine_.insert_or_assign(i, value);
            return;
        }
        if (BOOST_UNLIKELY(value.bits >> coarse_.width() != 0)) // only in a graph that has grown
            coarse_.reshape(coarse_.size(), bit_width(value.bits));
        coarse_.set(i, value.bits);
    }

    BOOST_NOINLINE void follow_growth(std::size_t i) {
        if (!numbering_.admits(i))
            throw_bad_index(i, numbering_.size());
        ws_.count(&probe::growths);
        coarse_.reshape(grown_size(coarse_.size(), numbering_.size()), coarse_.width());
        if (has_levels_)
            fine_.extend(coarse_.size());
    }

    Numbering& numbering_;
    workspace& ws_;
    bool has_levels_;
    field_array coarse_;
    dictionary fine_;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_FRONTIER_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_FRONTIER_HPP

#include <boost_succinct/container/choice_dictionary.hpp>
#include <boost_succinct/detail/bfs/vertex_ring.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>

#include <boost/iterator/iterator_facade.hpp>

namespace boost_succinct::detail {

/// One level of a level_queue as a forward range: in its ring, or if `words` is not null in a bit
/// plane.
template <class Numbering>
class frontier {
    using vertex_type = typename Numbering::vertex_type;
    using word_set = basic_choice_dictionary<work_allocator>;

    struct storage {
        const Numbering* numbering = nullptr;
        const vertex_ring<vertex_type>* ring = nullptr;
        const bit_plane* plane = nullptr;
        const word_set* words = nullptr;
    };

public:
    class iterator : public boost::iterator_facade<iterator, vertex_type, std::forward_iterator_tag,
                                                   vertex_type> {
    public:
        iterator() = default;

    private:
        friend frontier;
        friend boost::iterator_core_access;

        iterator(const storage& in, std::size_t passed) noexcept : in_(in), passed_(passed) {}

        vertex_type dereference() const {
            return in_.words == nullptr ? (*in_.ring)[passed_]
                                        : in_.numbering->vertex(word_ * word_bits + *rest_);
        }
        bool equal(const iterator& other) const noexcept { return passed_ == other.passed_; }

        void increment() noexcept {
            ++passed_;
            if (in_.words == nullptr)
                return;
            ++rest_;
            if (rest_.empty())
                load(word_ + 1);
        }

        void load(std::size_t from) noexcept {
            word_ = in_.words->find_from(from);
            rest_ = set_bits(word_ != word_set::npos ? (*in_.plane)[word_] : 0);
        }

        storage in_;
        std::size_t passed_ = 0;
        std::size_t word_ = 0;
        set_bits rest_;
    };
    using const_iterator = iterator;
    using value_type = vertex_type;

    frontier(const Numbering& numbering, const vertex_ring<vertex_type>& ring,
             const bit_plane& plane, const word_set* words, std::size_t size) noexcept
        : in_{&numbering, &ring, &plane, words}, size_(size) {}

    std::size_t size() const noexcept { return size_; }
    bool empty() const noexcept { return size_ == 0; }

    iterator begin() const noexcept {
        iterator first(in_, 0);
        if (in_.words != nullptr)
            first.load(0);
        return first;
    }
    iterator end() const noexcept { return {in_, size_}; }

private:
    storage in_;
    std::size_t size_;
};

} // namespace boost_succinct::detail

#endif

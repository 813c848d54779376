// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_VERTEX_STORES_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_VERTEX_STORES_HPP

// The two ways to keep the vertices. Both translate between descriptors and the numbers under
// which the lists know the vertices. Properties never move in either.

#include <boost_succinct/detail/adjacency/slot_list.hpp>
#include <boost_succinct/detail/graph/graph_property.hpp>

#include <boost/iterator/iterator_facade.hpp>
#include <boost/range/irange.hpp>

#include <cstddef>
#include <iterator>
#include <limits>
#include <numeric>
#include <vector>

namespace boost_succinct::detail::adjacency {

/// For vecS: a descriptor is the vertex's number, and removing a vertex lowers the later numbers.
///
/// A vertex also has a slot, which never changes and holds its properties. Slots and numbers are
/// the same until a vertex other than the last is removed. From then on a table has each one's
/// slot.
template <class Property>
class numbered_vertices {
public:
    using descriptor = std::size_t;
    using iterator = boost::integer_range<std::size_t>::iterator;

    static constexpr descriptor null() noexcept { return (std::numeric_limits<descriptor>::max)(); }

    void swap(numbered_vertices& other) noexcept {
        properties_.swap(other.properties_);
        slots_.swap(other.slots_);
    }

    std::size_t size() const noexcept { return properties_.size(); }

    /// All numbers are below this.
    std::size_t numbers() const noexcept { return size(); }

    /// All slots are below this.
    std::size_t slots() const noexcept { return properties_.slots(); }

    bool has_renumbered() const noexcept { return properties_.is_linked(); }

    static number number_of(descriptor v) noexcept { return static_cast<number>(v); }
    static descriptor at(number v) noexcept { return v; }
    static descriptor nth(std::size_t i) noexcept { return i; }

    std::pair<iterator, iterator> all() const { return {iterator(0), iterator(size())}; }

    BOOST_FORCEINLINE number slot_of(number v) const noexcept {
        return BOOST_LIKELY(!has_renumbered()) ? v : slots_[v];
    }

    BOOST_FORCEINLINE static Property& property_of([[maybe_unused]] const numbered_vertices* self,
                                                   [[maybe_unused]] descriptor v) noexcept {
        if constexpr (std::is_same_v<Property, boost::no_property>)
            return nothing;
        else
            return self->properties_[self->slot_of(number_of(v))];
    }

    template <class Make>
    BOOST_FORCEINLINE number add(Make make) {
        if (has_renumbered() && slots_.size() == slots_.capacity())
            slots_.reserve(size() + size() / 4 + 1);
        const number slot = properties_.add(make);
        if (has_renumbered())
            slots_.push_back(slot);
        return properties_.size() - 1;
    }

    /// Allocates all that erase(v) needs. The last vertex needs nothing.
    void prepare_to_erase(number v) {
        if (has_renumbered() || v + 1 == size())
            return;
        slots_.resize(size());
        std::iota(slots_.begin(), slots_.end(), number{0});
        properties_.link();
    }

    void erase(number v) noexcept {
        properties_.erase(slot_of(v));
        if (has_renumbered())
            slots_.erase(slots_.begin() + static_cast<std::ptrdiff_t>(v));
    }

private:
    slot_list<Property> properties_;
    std::vector<number> slots_;
};

/// For listS and setS: a descriptor is the address of the vertex's record, and its number is that
/// record's slot. Neither changes while the vertex exists.
template <class Property>
class stable_vertices {
    struct record {
        void* self; // BGL's iterators give a reference to the descriptor
        number slot;
        Property property;
    };

public:
    using descriptor = void*;

    class iterator
        : public boost::iterator_facade<iterator, void* const, std::bidirectional_iterator_tag> {
    public:
        iterator() = default;
        iterator(const slot_list<record>* records, number at) noexcept
            : records_(records), at_(at) {}

    private:
        friend boost::iterator_core_access;

        void* const& dereference() const noexcept { return (*records_)[at_].self; }
        bool equal(const iterator& other) const noexcept { return at_ == other.at_; }
        void increment() noexcept { at_ = records_->next(at_); }
        void decrement() noexcept { at_ = records_->previous(at_); }

        const slot_list<record>* records_ = nullptr;
        number at_ = none;
    };

    static constexpr descriptor null() noexcept { return nullptr; }

    void swap(stable_vertices& other) noexcept { records_.swap(other.records_); }

    std::size_t size() const noexcept { return records_.size(); }
    std::size_t numbers() const noexcept { return records_.slots(); }
    std::size_t slots() const noexcept { return records_.slots(); }
    static constexpr bool has_renumbered() noexcept { return false; }

    static number number_of(descriptor v) noexcept { return static_cast<record*>(v)->slot; }
    BOOST_FORCEINLINE descriptor at(number v) const noexcept { return &records_[v]; }

    descriptor nth(std::size_t i) const {
        return records_.is_linked() ? *std::next(all().first, static_cast<std::ptrdiff_t>(i))
                                    : at(static_cast<number>(i));
    }

    std::pair<iterator, iterator> all() const {
        return {{&records_, records_.first()}, {&records_, none}};
    }

    static number slot_of(number v) noexcept { return v; }

    static Property& property_of(const stable_vertices*, descriptor v) noexcept {
        return static_cast<record*>(v)->property;
    }

    template <class Make>
    BOOST_FORCEINLINE number add(Make make) {
        const number v = records_.add([&] { return record{nullptr, 0, make()}; });
        records_[v].self = at(v);
        records_[v].slot = v;
        return v;
    }

    void prepare_to_erase(number v) {
        if (v + 1 != size())
            records_.link();
    }

    void erase(number v) noexcept { records_.erase(v); }

private:
    slot_list<record> records_;
};

} // namespace boost_succinct::detail::adjacency

#endif

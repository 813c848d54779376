// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_GRAPH_PROPERTY_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_GRAPH_PROPERTY_HPP

#include <boost/pending/property.hpp>

#include <atomic>
#include <type_traits>

namespace boost_succinct::detail {

/// One of these serves for every vertex, edge or graph that has no data.
inline boost::no_property nothing;

/// The graph's own property. It lies on the heap, so that its type may be incomplete where the
/// graph's is named, as in BGL. A graph that has been moved from gets a default one when that is
/// first wanted, so that a move cannot throw. Of two threads that make one at once, the second
/// discards its own.
template <class Property>
class graph_property {
public:
    graph_property() = default;
    explicit graph_property(const Property& given) : value_(new Property(given)) {}
    graph_property(const graph_property& other)
        : value_(other.value_ != nullptr ? new Property(*other.value_) : nullptr) {}
    graph_property& operator=(const graph_property&) = delete;
    ~graph_property() { delete value_.load(); }

    void swap(graph_property& other) noexcept {
        Property* const own = value_;
        value_ = other.value_.load();
        other.value_ = own;
    }

    void make_default() const {
        if constexpr (std::is_default_constructible_v<Property>) {
            if (Property* expected = value_; expected == nullptr) {
                if (auto* const made = new Property();
                    !value_.compare_exchange_strong(expected, made))
                    delete made;
            }
        }
    }

    Property& get() const {
        make_default();
        return *value_;
    }

private:
    mutable std::atomic<Property*> value_{nullptr};
};

template <>
struct graph_property<boost::no_property> {
    graph_property() = default;
    explicit graph_property(boost::no_property) noexcept {}

    static void swap(graph_property&) noexcept {}
    static void make_default() noexcept {}
    static boost::no_property& get() noexcept { return nothing; }
};

} // namespace boost_succinct::detail

#endif

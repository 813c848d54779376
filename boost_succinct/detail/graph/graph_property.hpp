// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_GRAPH_PROPERTY_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_GRAPH_PROPERTY_HPP

#include <boost/pending/property.hpp>

#include <atomic>
#include <memory>
#include <type_traits>

namespace boost_succinct::detail {

/// One of these serves for every vertex, edge or graph that has no data.
inline boost::no_property nothing;

/// The graph's own property. It lies on the heap, so that its type may be incomplete where the
/// graph's is named, as in BGL. A default one is made when it is first wanted, so that an empty
/// graph allocates nothing. Of two threads that make one at once, the second discards its own.
template <class Property>
class graph_property {
public:
    graph_property() = default;
    explicit graph_property(const Property& given) : value_(copy_of(&given)) {}
    graph_property(const graph_property& other) : value_(copy_of(other.value_)) {}
    graph_property& operator=(const graph_property&) = delete;
    ~graph_property() { delete value_.load(); }

    void swap(graph_property& other) noexcept {
        Property* const own = value_;
        value_ = other.value_.load();
        other.value_ = own;
    }

    Property& get() const {
        if constexpr (std::is_same_v<Property, boost::no_property>) {
            return nothing;
        } else {
            if constexpr (std::is_default_constructible_v<Property>) {
                if (Property* expected = value_; expected == nullptr) {
                    auto made = std::make_unique<Property>();
                    if (value_.compare_exchange_strong(expected, made.get()))
                        return *made.release();
                }
            }
            return *value_;
        }
    }

private:
    static Property* copy_of(const Property* given) {
        return given != nullptr && !std::is_same_v<Property, boost::no_property>
                   ? new Property(*given)
                   : nullptr;
    }

    mutable std::atomic<Property*> value_{nullptr};
};

} // namespace boost_succinct::detail

#endif

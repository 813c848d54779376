// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_BUNDLES_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_BUNDLES_HPP

// The data that a graph keeps for each vertex or edge, in an array in the order of their indices.

#include <boost_succinct/detail/bits/throw_with.hpp>
#include <boost_succinct/detail/graph/edge_parts.hpp>

#include <boost/container/vector.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_succinct::detail {

template <class Bundle>
inline constexpr bool is_bundle = !std::is_same_v<std::remove_const_t<Bundle>, boost::no_property>;

/// Unlike std::vector it holds bool as it is.
template <class Bundle>
using bundle_vector = boost::container::vector<std::remove_const_t<Bundle>>;

inline void check_length(const char* whose, std::uint64_t given, std::uint64_t needed) {
    if (given != needed)
        throw_with<std::invalid_argument>(whose, given, needed);
}

/// An array that is copied with its graph, or else one that the caller keeps.
template <class Bundle, bool = is_bundle<Bundle>>
class bundle_array {
public:
    explicit bundle_array(std::uint64_t size) : own_(static_cast<std::size_t>(size)) {}
    explicit bundle_array(bundle_vector<Bundle> own) noexcept : own_(std::move(own)) {}
    bundle_array(boost::iterator_range<Bundle*> lent, std::uint64_t size, const char* error)
        : lent_(lent.begin()) {
        check_length(error, lent.size(), size);
    }

    Bundle* data() noexcept { return lent_ != nullptr ? lent_ : own_.data(); }
    const Bundle* data() const noexcept { return lent_ != nullptr ? lent_ : own_.data(); }

private:
    bundle_vector<Bundle> own_;
    Bundle* lent_ = nullptr;
};

/// One no_property serves for all.
template <class Bundle>
struct bundle_array<Bundle, false> {
    template <class... Unused>
    explicit bundle_array(const Unused&...) noexcept {}

    static Bundle* data() noexcept { return &none; }

    static inline std::remove_const_t<Bundle> none;
};

/// Whether the Tag, which may be a pointer to a member, names a part of the Bundle or all of it.
/// Kind is BGL's tag for the properties of vertices or of edges.
template <class Bundle, class Kind, class Tag>
constexpr bool holds() noexcept {
    if constexpr (std::is_member_pointer_v<Tag> ||
                  std::is_same_v<typename boost::property_kind<Tag>::type, Kind>)
        return boost::lookup_one_property<Bundle, Tag>::found;
    else
        return false;
}

template <class Bundle, class Tag>
using bundle_part = typename boost::lookup_one_property<Bundle, Tag>::type;

/// That part of each Bundle. `index` is null where the keys are numbers.
template <class Bundle, class Tag, class Key, class IndexMap>
struct bundle_map
    : stored_map,
      boost::put_get_helper<bundle_part<Bundle, Tag>&, bundle_map<Bundle, Tag, Key, IndexMap>> {
    using key_type = Key;
    using value_type = std::remove_const_t<bundle_part<Bundle, Tag>>;
    using reference = bundle_part<Bundle, Tag>&;
    using category = boost::lvalue_property_map_tag;

    bundle_map() = default;
    bundle_map(Bundle* all, Tag part, const IndexMap* indices) noexcept
        : data(all), tag(part), index(indices) {}

    /// From the map of a graph that is not const.
    template <class Other, class = std::enable_if_t<std::is_same_v<const Other, Bundle>>>
    bundle_map(const bundle_map<Other, Tag, Key, IndexMap>& other) noexcept
        : bundle_map(other.data, other.tag, other.index) {}

    BOOST_FORCEINLINE reference operator[]([[maybe_unused]] const Key& key) const {
        std::uint64_t i = 0;
        if constexpr (is_bundle<Bundle> && std::is_integral_v<Key>)
            i = key;
        else if constexpr (is_bundle<Bundle>)
            i = (*index)[key];
        return boost::lookup_one_property<Bundle, Tag>::lookup(data[i], tag);
    }

    /// A copy for one thread, which looks up where a list starts once for all its edges.
    struct local_map : stored_map, boost::put_get_helper<reference, local_map> {
        using key_type = Key;
        using value_type = typename bundle_map::value_type;
        using reference = typename bundle_map::reference;
        using category = boost::readable_property_map_tag;

        BOOST_FORCEINLINE reference operator[](const Key& e) const {
            return boost::lookup_one_property<Bundle, Tag>::lookup(
                map.data[map.index->find(e, last)], map.tag);
        }

        bundle_map map;
        mutable typename IndexMap::memory last;
    };

    local_map local() const noexcept { return {{}, {}, *this, {}}; }

    Bundle* data = nullptr;
    Tag tag{};
    const IndexMap* index = nullptr;
};

template <class Bundle, class Tag>
inline constexpr bool is_addressable<bundle_map<Bundle, Tag, std::uint64_t, void>> = true;

} // namespace boost_succinct::detail

#endif

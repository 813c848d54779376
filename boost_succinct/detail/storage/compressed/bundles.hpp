// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_BUNDLES_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_BUNDLES_HPP

// The data that a graph keeps for each vertex or edge, in an array in the order of their indices.

#include <boost_succinct/detail/bits/throw_with.hpp>
#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/graph/graph_property.hpp>

#include <boost/container/vector.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range_core.hpp>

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

/// Takes a bundle for each index once, in any order. No slot holds a copy of another's string or
/// vector meanwhile, since it would keep that capacity.
template <class Bundle>
class bundle_slots {
    using value = std::remove_const_t<Bundle>;
    static constexpr bool can_prefill =
        std::is_move_assignable_v<value> &&
        (std::is_default_constructible_v<value> || std::is_trivially_copyable_v<value>);

public:
    explicit bundle_slots(std::uint64_t size) noexcept : size_(static_cast<std::size_t>(size)) {}

    BOOST_FORCEINLINE void put(std::uint64_t index, value bundle) {
        if (BOOST_UNLIKELY(all_.empty()))
            prepare(bundle);
        if constexpr (can_prefill) {
            all_[static_cast<std::size_t>(index)] = std::move(bundle);
        } else {
            arrival_[static_cast<std::size_t>(index)] = all_.size();
            all_.push_back(std::move(bundle));
        }
    }

    bundle_vector<Bundle> take() {
        if constexpr (can_prefill) {
            return std::move(all_);
        } else {
            bundle_vector<Bundle> ordered;
            ordered.reserve(size_);
            for (const std::size_t k : arrival_)
                ordered.push_back(std::move(all_[k]));
            return ordered;
        }
    }

private:
    void prepare([[maybe_unused]] const value& first) {
        if constexpr (!can_prefill) {
            all_.reserve(size_);
            arrival_.resize(size_);
        } else if constexpr (std::is_default_constructible_v<value>) {
            all_ = bundle_vector<Bundle>(size_, boost::container::default_init);
        } else {
            all_.assign(size_, first);
        }
    }

    std::size_t size_;
    bundle_vector<Bundle> all_;
    std::vector<std::size_t> arrival_; // if they wait in the order of arrival, each one's place
};

/// An array that is copied with its graph, or else one that the caller keeps.
template <class Bundle, bool = is_bundle<Bundle>>
class bundle_array {
public:
    bundle_array() = default;
    explicit bundle_array(std::uint64_t size)
        : bundle_array(bundle_vector<Bundle>(static_cast<std::size_t>(size))) {}
    explicit bundle_array(bundle_vector<Bundle> own) noexcept
        : own_(std::move(own)), data_(own_.data()) {}
    bundle_array(boost::iterator_range<Bundle*> lent, std::uint64_t size, const char* error)
        : data_(lent.begin()) {
        check_length(error, lent.size(), size);
    }

    bundle_array(const bundle_array& other)
        : own_(other.own_), data_(own_.empty() ? other.data_ : own_.data()) {}
    bundle_array& operator=(const bundle_array&) = delete;
    ~bundle_array() = default;

    void swap(bundle_array& other) noexcept {
        own_.swap(other.own_);
        std::swap(data_, other.data_);
    }

    Bundle* data() const noexcept { return data_; }

private:
    bundle_vector<Bundle> own_;
    Bundle* data_ = nullptr;
};

template <class Bundle>
struct bundle_array<Bundle, false> {
    template <class... Unused>
    explicit bundle_array(const Unused&...) noexcept {}

    void swap(bundle_array&) noexcept {}
    static Bundle* data() noexcept { return &nothing; }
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

/// That part of each Bundle. It refers to the Array and the Encoding in a graph object, and so
/// follows that through an assignment. The Encoding is void where the keys are vertices.
template <class Bundle, class Tag, class Key, class Array, class Encoding>
struct bundle_map : stored_map,
                    boost::put_get_helper<bundle_part<Bundle, Tag>&,
                                          bundle_map<Bundle, Tag, Key, Array, Encoding>> {
    using key_type = Key;
    using value_type = std::remove_const_t<bundle_part<Bundle, Tag>>;
    using reference = bundle_part<Bundle, Tag>&;
    using category = boost::lvalue_property_map_tag;

    bundle_map() = default;
    bundle_map(const Array* bundles, Tag part, const Encoding* encoding) noexcept
        : all(bundles), tag(part), lists(encoding) {}

    /// From the map of a graph that is not const.
    template <class Other, class = std::enable_if_t<std::is_same_v<const Other, Bundle>>>
    bundle_map(const bundle_map<Other, Tag, Key, Array, Encoding>& other) noexcept
        : bundle_map(other.all, other.tag, other.lists) {}

    BOOST_FORCEINLINE reference operator[]([[maybe_unused]] const Key& key) const {
        if constexpr (!is_bundle<Bundle>)
            return at(0);
        else if constexpr (std::is_void_v<Encoding>)
            return at(key);
        else
            return at(lists->bundle_index(key));
    }

    BOOST_FORCEINLINE reference at(std::uint64_t index) const {
        Bundle& bundle = all->data()[index];
        return boost::lookup_one_property<Bundle, Tag>::lookup(bundle, tag);
    }

    /// A copy for one thread and one search, which looks up where a list starts once for all its
    /// edges.
    struct local_map : stored_map,
                       boost::put_get_helper<reference, local_map>,
                       map_types<Key, value_type, reference, boost::readable_property_map_tag> {
        BOOST_FORCEINLINE reference operator[](const Key& e) const {
            return map.at(is_bundle<Bundle> ? map.lists->bundle_index(e, last) : 0);
        }

        /// Forgets the last list, since the graph may have been assigned.
        local_map local() const noexcept { return map.local(); }

        bundle_map map;
        mutable typename Encoding::numbering_type::memory last;
    };

    local_map local() const noexcept { return {{}, {}, {}, *this, {}}; }

    const Array* all = nullptr;
    Tag tag{};
    const Encoding* lists = nullptr;
};

template <class Bundle, class Tag, class Array>
inline constexpr bool is_addressable<bundle_map<Bundle, Tag, std::uint64_t, Array, void>> = true;

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_ID_LOOKUP_HPP
#define BOOST_SUCCINCT_DETAIL_IO_ID_LOOKUP_HPP

#include <boost/iterator/counting_iterator.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_succinct::detail {

/// Both ways between a vertex and its id. Ids provides size(), are_names(), name(v), number(v) and
/// are_increasing().
template <class Ids>
class id_lookup {
public:
    /// The name, or the number in decimal.
    std::string text(std::uint64_t v) const {
        return ids().are_names() ? std::string(ids().name(v)) : std::to_string(ids().number(v));
    }

    /// The vertex with this id. Takes logarithmic time among increasing numbers, and else linear
    /// time.
    std::optional<std::uint64_t> find(std::string_view id) const {
        using counter =
            boost::counting_iterator<std::uint64_t, std::random_access_iterator_tag, std::int64_t>;
        const counter end(ids().size());
        if (ids().are_names()) {
            const counter found =
                std::find_if(counter(0), end, [&](std::uint64_t v) { return ids().name(v) == id; });
            return found != end ? std::optional(*found) : std::nullopt;
        }
        std::uint64_t wanted = 0;
        const auto [rest, error] = std::from_chars(id.data(), id.data() + id.size(), wanted);
        const counter found =
            ids().are_increasing()
                ? std::partition_point(counter(0), end,
                                       [&](std::uint64_t v) { return ids().number(v) < wanted; })
                : std::find_if(counter(0), end,
                               [&](std::uint64_t v) { return ids().number(v) == wanted; });
        const bool exists = error == std::errc() && rest == id.data() + id.size() && found != end &&
                            ids().number(*found) == wanted;
        return exists ? std::optional(*found) : std::nullopt;
    }

private:
    const Ids& ids() const noexcept { return static_cast<const Ids&>(*this); }
};

} // namespace boost_succinct::detail

#endif

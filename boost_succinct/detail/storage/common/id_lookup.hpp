// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_ID_LOOKUP_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_ID_LOOKUP_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/bits/iterator_base.hpp>
#include <boost_succinct/detail/bits/lazy.hpp>
#include <boost_succinct/detail/bits/packed.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_succinct::detail {

/// An open hash table of vertices, each plus one, by their ids: 1.5 log2(n) bits for each.
using lazy_id_table = lazy<std::vector<unsigned char>>;

/// Both ways between a vertex and its id. Ids provides size(), are_names(), name(v), number(v),
/// are_increasing() and table(), which may be null.
template <class Ids>
class id_lookup {
public:
    /// The name, or the number in decimal.
    std::string text(std::uint64_t v) const {
        return ids().are_names() ? std::string(ids().name(v)) : std::to_string(ids().number(v));
    }

    /// The vertex with this id. Among names or renumbered vertices, the first call builds a table
    /// in linear time. Several threads may call it at once.
    std::optional<std::uint64_t> find(std::string_view id) const {
        if (ids().are_names())
            return look_up(id, [&](std::uint64_t v) { return ids().name(v); });
        std::uint64_t wanted = 0;
        const auto [rest, error] = std::from_chars(id.data(), id.data() + id.size(), wanted);
        if (error != std::errc() || rest != id.data() + id.size())
            return std::nullopt;
        if (!ids().are_increasing())
            return look_up(wanted, [&](std::uint64_t v) { return ids().number(v); });

        const std::uint64_t found =
            *std::partition_point(number_iterator(0), number_iterator(ids().size()),
                                  [&](std::uint64_t v) { return ids().number(v) < wanted; });
        return found != ids().size() && ids().number(found) == wanted ? std::optional(found)
                                                                      : std::nullopt;
    }

private:
    template <class Id, class IdOf>
    std::optional<std::uint64_t> look_up(Id wanted, IdOf id_of) const {
        const std::uint64_t n = ids().size();
        if (ids().table() == nullptr) {
            for (std::uint64_t v = 0; v < n; ++v)
                if (id_of(v) == wanted)
                    return v;
            return std::nullopt;
        }
        const std::uint64_t slots = n + n / 2 + 1;
        const auto slot_of = [&, width = bit_width(n)](Id id, const unsigned char* bytes) {
            for (std::uint64_t at = stir(0, std::hash<Id>()(id)) % slots;;
                 at = at + 1 < slots ? at + 1 : 0)
                if (const bit_field slot{at * width, width};
                    slot.read(bytes) == 0 || id_of(slot.read(bytes) - 1) == id)
                    return slot;
        };
        const std::vector<unsigned char>& table = ids().table()->get([&] {
            auto made = std::make_unique<std::vector<unsigned char>>(
                bit_field::bytes_for(slots * bit_width(n)));
            for (std::uint64_t v = n; v != 0; --v)
                slot_of(id_of(v - 1), made->data()).write(made->data(), v);
            return made;
        });
        const word found = slot_of(wanted, table.data()).read(table.data());
        return found != 0 ? std::optional(found - 1) : std::nullopt;
    }

    const Ids& ids() const noexcept { return static_cast<const Ids&>(*this); }
};

} // namespace boost_succinct::detail

#endif

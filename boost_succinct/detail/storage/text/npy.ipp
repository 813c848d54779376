// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_NPY_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_NPY_IPP

#include <boost_succinct/detail/storage/text/edge_sink.ipp>
#include <boost_succinct/detail/storage/text/id_reader.ipp>
#include <boost_succinct/detail/storage/text/npy_header.ipp>

#include <vector>

namespace boost_succinct::detail {

/// A NumPy array with an edge in each row or in each column. Where all sources come before the
/// first target, they wait in `store`.
class npy_parser {
public:
    npy_parser(std::istream& in, const line_reader& messages, text_facts& facts, byte_store& store)
        : in_(in), messages_(messages), facts_(facts), store_(store), ids_(messages, facts),
          header_(in, [&](const std::string& cause) { messages.fail(cause); }) {}

    void parse(edge_sink& sink) {
        const auto [rows, columns] = header_.shape;
        if (header_.is_flat)
            messages_.fail(npy_header::other_shape);
        const std::vector<std::string>& chosen = messages_.options().columns;
        // PyTorch Geometric's name for an array with an edge in each column.
        const bool is_index =
            rows == 2 && chosen.empty() && contains(messages_.name(), "edge_index");
        const bool by_rows =
            !is_index && (columns == 2 || (columns == 3 && (rows != 2 || !chosen.empty())));
        for (std::size_t c = 0; c < chosen.size(); ++c)
            if (chosen[c] != std::to_string(c + 1) || !by_rows || c >= columns)
                messages_.fail(messages_.option("columns") +
                               " takes only an array's first columns, in their order");
        const std::string shape = "(" + std::to_string(rows) + ", " + std::to_string(columns) + ")";
        if (!by_rows && rows != 2 && rows != 3)
            messages_.fail("the array's shape " + shape +
                           " is not (m, 2) or (2, m), or with weights (m, 3) or (3, m)");
        if ((rows == 2 || rows == 3) && (columns == 2 || columns == 3) && !is_index)
            messages_.doubt(io::doubt::shape, "shape " + shape);
        const std::uint64_t m = by_rows ? rows : columns;
        const auto fields = static_cast<std::size_t>(by_rows ? columns : rows);
        if (m == 0 ? !facts_.may_be_empty : m >> 55 != 0)
            messages_.fail(m == 0 ? "the file has no edges" : "the array is too long");
        facts_.layout.weighted = fields == 3 && chosen.size() != 2;
        facts_.layout.names = messages_.options().names;

        constexpr std::uint64_t batch = 4096;
        const std::size_t size = header_.size;
        const bool is_apart = by_rows == header_.is_by_columns;
        std::vector<char> bytes(static_cast<std::size_t>(batch) * size * fields);
        const std::uint64_t waiting = is_apart ? m * size * (fields - 1) : 0;
        for (std::uint64_t at = 0; at < waiting; at += bytes.size()) {
            const auto count =
                static_cast<std::size_t>((std::min<std::uint64_t>)(bytes.size(), waiting - at));
            take(bytes.data(), count);
            store_.write_at(at, bytes.data(), count);
        }
        for (std::uint64_t first = 0; first < m; first += batch) {
            const auto count = static_cast<std::size_t>((std::min)(batch, m - first));
            const std::size_t stored = is_apart ? fields - 1 : 0;
            for (std::size_t f = 0; f < stored; ++f)
                store_.read_at((f * m + first) * size, &bytes[f * count * size], count * size);
            take(&bytes[stored * count * size], (fields - stored) * count * size);
            for (std::size_t k = 0; k < count; ++k) {
                const auto field = [&](std::size_t f) {
                    return header_.decode(
                        &bytes[(is_apart ? f * count + k : k * fields + f) * size]);
                };
                const std::uint64_t u = id(field(0), first + k);
                const std::uint64_t v = id(field(1), first + k);
                sink(u, v,
                     facts_.layout.weighted && !messages_.options().no_weights
                         ? weight(field(2), first + k)
                         : 1);
            }
        }
        if (in_.peek() != std::istream::traits_type::eof())
            messages_.fail("more follows the array; save each in a file of its own");
    }

private:
    void take(char* to, std::size_t count) {
        if (!in_.read(to, static_cast<std::streamsize>(count)))
            messages_.fail("the array is cut short");
    }

    [[noreturn]] BOOST_NOINLINE void fail(std::uint64_t edge, const std::string& cause) const {
        messages_.fail("edge " + std::to_string(edge) + ", counted from 0, has " + cause);
    }

    BOOST_FORCEINLINE std::uint64_t id(const npy_header::number& x, std::uint64_t edge) {
        if (!x.whole && !(x.value >= 0 && x.value == std::floor(x.value)))
            fail(edge, "an id that is negative or not whole");
        if (!x.whole && x.value >= header_.exact_limit())
            fail(edge,
                 "an id that its floating type may have rounded; save the array in a wider type");
        return ids_.enter(x.whole ? *x.whole : static_cast<std::uint64_t>(x.value));
    }

    double weight(const npy_header::number& x, std::uint64_t edge) const {
        if (!(std::abs(x.value) <= (std::numeric_limits<double>::max)()))
            fail(edge, "a weight that is not a finite number; to do without weights, set " +
                           messages_.option("no_weights"));
        if (x.is_beyond_double)
            fail(edge, "a weight beyond 2^53, which would be rounded");
        return static_cast<double>(x.value);
    }

    std::istream& in_;
    const line_reader& messages_;
    text_facts& facts_;
    byte_store& store_;
    id_reader ids_;
    npy_header header_;
};

} // namespace boost_succinct::detail

#endif

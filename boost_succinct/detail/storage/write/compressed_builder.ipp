// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_COMPRESSED_BUILDER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_COMPRESSED_BUILDER_IPP

#include <boost_succinct/detail/storage/compressed/format.hpp>
#include <boost_succinct/detail/storage/compressed/list_encoder.ipp>
#include <boost_succinct/detail/storage/write/compressed_builder.hpp>
#include <boost_succinct/detail/storage/write/file_parts.ipp>
#include <boost_succinct/detail/storage/write/outline.hpp>
#include <boost_succinct/detail/storage/write/record_sorter.ipp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <optional>

namespace boost_succinct::detail {

/// Writes the compressed encoding. Arcs are sorted by their two ends and then by weight, so that
/// parallel edges stand in the same order at both. A Record of four numbers has the weight's two
/// halves last.
template <class Record>
class compressed_builder {
    using number = typename Record::value_type;
    static constexpr bool has_weight = std::tuple_size_v<Record> == 4;

public:
    compressed_builder(const graph_outline& outline, bool in_edges, byte_store& file,
                       scratch_space& scratch, std::size_t memory)
        : outline_(outline), h_(outline.header(in_edges)), file_(file), scratch_(scratch),
          memory_(memory), arc_counts_(scratch, h_.vertices / vertices_per_count + 1),
          edge_counts_(scratch, h_.vertices / vertices_per_count + 1) {
        h_.compressed = true;
    }

    /// Returns the size.
    std::uint64_t write() {
        record_sorter<Record> out(scratch_, memory_, h_.arcs(), h_.vertices);
        std::optional<record_sorter<Record>> in;
        if (h_.has(file_header::in_edges))
            in.emplace(scratch_, memory_, h_.arcs(), h_.vertices);
        record_sorter<Record>* const back = in ? &*in : outline_.directed ? nullptr : &out;
        weight_survey survey;
        outline_.for_each_edge([&](const edge_record& e) {
            if (outline_.weighted)
                survey.add(e.weight);
            out.add(make(e.source, e.target, e.weight));
            if (back != nullptr)
                back->add(make(e.target, e.source, e.weight));
        });
        t_.weights = survey.code();
        if (in)
            in->seal();
        write_lists(out, 0);
        if (in)
            write_lists(*in, 1);

        if (outline_.numbers)
            outline_.numbers(
                [&](std::uint64_t id) { t_.id_span = (std::max)(t_.id_span, id - h_.first_id); });
        const compressed_layout layout(h_, t_);
        write_sequence(layout.counts_shape, layout.arc_counts,
                       [&](auto add) { arc_counts_.for_each(add); });
        if (!outline_.directed)
            write_sequence(layout.counts_shape, layout.edge_counts,
                           [&](auto add) { edge_counts_.for_each(add); });
        write_ids(layout);
        section_writer trailer(file_, layout.bytes - 8 * file_trailer::words);
        for (const std::uint64_t w : t_.to_words())
            trailer.put(w);
        trailer.finish();
        h_.file_bytes = layout.bytes;
        write_header(h_, file_, layout.bytes);
        return layout.bytes;
    }

private:
    static Record make(std::uint64_t owner, std::uint64_t neighbour,
                       [[maybe_unused]] double weight) noexcept {
        Record r{static_cast<number>(owner), static_cast<number>(neighbour)};
        if constexpr (has_weight) {
            r[2] = static_cast<number>(bits_of(weight) >> 32);
            r[3] = static_cast<number>(bits_of(weight) & low_mask(32));
        }
        return r;
    }

    word weight_field([[maybe_unused]] const Record& r) const noexcept {
        if constexpr (has_weight)
            if (t_.weights.width != 0)
                return t_.weights.encode(real_of(word{r[2]} << 32 | r[3]));
        return 0;
    }

    void write_lists(record_sorter<Record>& arcs, std::size_t side) {
        section_writer stream(file_, compressed_layout(h_, t_).sides[side].lists);
        list_encoder<words_in_section> lists({&stream}, t_.weights.width);
        number_spool starts(scratch_, h_.vertices + 1);
        number_spool habits(scratch_, h_.vertices / list_habits::vertices + 1);
        std::uint64_t v = 0;
        std::uint64_t arc_count = 0;
        std::uint64_t half_edges =
            0; // an undirected edge counts at its lower end, and a loop twice by half
        const auto begin_list = [&] {
            starts.add(lists.size());
            if (const list_habits& usual = lists.habits();
                v < h_.vertices && v % list_habits::vertices == 0)
                habits.add(usual.degree_order | usual.first_order << 8);
            if (side == 0 && v < h_.vertices && v % vertices_per_count == 0) {
                arc_counts_.add(arc_count);
                edge_counts_.add(half_edges / 2);
            }
        };
        const auto move_to = [&](std::uint64_t next) {
            while (v < next) {
                lists.end_list();
                ++v;
                begin_list();
            }
        };
        begin_list();
        arcs.drain([&](const Record* first, const Record* last) {
            for (; first != last; ++first, ++arc_count) {
                const Record& r = *first;
                move_to(r[0]);
                lists.add(r[1], weight_field(r));
                half_edges += (r[0] <= r[1] ? 1U : 0U) + (r[0] < r[1] ? 1U : 0U);
            }
        });
        move_to(h_.vertices);
        t_.list_bits[side] = lists.size();
        lists.finish();
        stream.finish();

        const compressed_layout::side place = compressed_layout(h_, t_).sides[side];
        write_sequence(place.shape, place.starts, [&](auto add) { starts.for_each(add); });
        section_writer table(file_, place.habits);
        habits.for_each([&](std::uint64_t entry) {
            const std::array bytes{static_cast<std::uint8_t>(entry),
                                   static_cast<std::uint8_t>(entry >> 8)};
            table.put_bytes(bytes.data(), bytes.size());
        });
        table.finish();
    }

    // for_each(add) calls add(number) for each.
    template <class ForEach>
    void write_sequence(const elias_fano_shape& shape, std::uint64_t at, ForEach for_each) {
        std::deque<section_writer> parts;
        elias_fano_writer<words_in_section> sequence(shape, [&](std::uint64_t part) {
            return words_in_section{&parts.emplace_back(file_, at + part)};
        });
        for_each([&](std::uint64_t x) { sequence.add(x); });
        sequence.finish();
        for (section_writer& part : parts)
            part.finish();
    }

    void write_ids(const compressed_layout& layout) {
        if (outline_.names) {
            write_sequence(layout.ids_shape, layout.ids, [&](auto add) {
                std::uint64_t end = 0;
                add(end);
                outline_.names([&](std::string_view name) { add(end += name.size()); });
            });
            write_names(outline_, file_, layout.names);
        } else if (outline_.numbers && outline_.increasing) {
            write_sequence(layout.ids_shape, layout.ids, [&](auto add) {
                outline_.numbers([&](std::uint64_t id) { add(id - h_.first_id); });
            });
        } else if (outline_.numbers) {
            section_writer section(file_, layout.ids);
            bit_packer<words_in_section> ids({&section});
            outline_.numbers(
                [&](std::uint64_t id) { ids.put(id - h_.first_id, bit_width(t_.id_span)); });
            ids.finish(words_for_bits(ids.size()));
            section.finish();
        }
    }

    const graph_outline& outline_;
    file_header h_;
    file_trailer t_;
    byte_store& file_;
    scratch_space& scratch_;
    std::size_t memory_;
    number_spool arc_counts_;
    number_spool edge_counts_;
};

std::uint64_t write_compressed(const graph_outline& outline, bool in_edges, bool wide,
                               byte_store& file, scratch_space& scratch, std::size_t memory) {
    if (wide || outline.vertices >> 32 != 0)
        return compressed_builder<std::array<std::uint64_t, 4>>(outline, in_edges, file, scratch,
                                                                memory)
            .write();
    if (outline.weighted)
        return compressed_builder<std::array<std::uint32_t, 4>>(outline, in_edges, file, scratch,
                                                                memory)
            .write();
    return compressed_builder<std::array<std::uint32_t, 2>>(outline, in_edges, file, scratch,
                                                            memory)
        .write();
}

} // namespace boost_succinct::detail

#endif

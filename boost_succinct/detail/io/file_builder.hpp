// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_FILE_BUILDER_HPP
#define BOOST_SUCCINCT_DETAIL_IO_FILE_BUILDER_HPP

#include <boost_succinct/detail/io/id_ranker.hpp>
#include <boost_succinct/detail/io/temporary_file.hpp>
#include <boost_succinct/detail/mapped/format.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>

#include <deque>
#include <vector>

namespace boost_succinct::detail {

/// A graph to write, less its edges. Its ids are `names` if there are any, else `ranks` if that is
/// not null, else first_id and up.
struct graph_outline {
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    bool directed = true;
    bool weighted = false;
    std::uint64_t first_id = 0;
    const id_ranker* ranks = nullptr;
    const std::deque<std::string>* names = nullptr;

    /// Needs no table if the ids have no gaps.
    void number_by(id_ranker& ranker) {
        vertices = ranker.seal();
        std::uint64_t count = 0;
        ranker.for_each([&](std::uint64_t id) {
            if (count == 0)
                first_id = id;
            if (id != first_id + count++)
                ranks = &ranker;
        });
    }

    std::uint64_t vertex_of(std::uint64_t id) const {
        return ranks != nullptr ? ranks->rank(id) : id - first_id;
    }
};

/// Sorts edges into a mapped graph file by counting, inside the file itself.
class file_builder {
public:
    file_builder(const graph_outline& outline, const std::filesystem::path& path,
                 const io::write_options& options)
        : outline_(outline), options_(options), file_(path) {
        const file_header header = make_header();
        // Real zeros, because a full disk would otherwise show only as a signal in the middle of
        // the mapping.
        const std::vector<unsigned char> zeros(std::size_t{1} << 16);
        for (std::uint64_t left = sections(header, nullptr).bytes; left != 0;) {
            const auto bytes =
                static_cast<std::size_t>((std::min<std::uint64_t>)(left, zeros.size()));
            file_.write(zeros.data(), bytes);
            left -= bytes;
        }
        file_.rewind();
        namespace ipc = boost::interprocess;
        region_ = ipc::mapped_region(
            ipc::file_mapping(file_.path().string().c_str(), ipc::read_write), ipc::read_write);
        s_ = {header, static_cast<unsigned char*>(region_.get_address())};
    }

    /// for_each_edge(f) calls f(u, v, weight) for the outline's edges, under their ids, the same
    /// way twice.
    template <class ForEachEdge>
    void write(ForEachEdge for_each_edge) {
        // An undirected edge's second arc goes where a directed one's in-edge would.
        const numbers& back_offsets = outline_.directed ? s_.in_offsets : s_.out_offsets;
        const bool goes_back = back_offsets.data != nullptr;
        for_each_edge([&](std::uint64_t u, std::uint64_t v, double) {
            take(s_.out_offsets, outline_.vertex_of(u));
            if (goes_back)
                take(back_offsets, outline_.vertex_of(v));
        });
        for_each_offsets([&](const numbers& offsets) {
            for (std::uint64_t v = 0, sum = 0; v <= outline_.vertices; ++v)
                offsets.set(v, std::exchange(sum, sum + offsets[v]));
        });

        std::uint64_t edge = 0;
        for_each_edge([&](std::uint64_t source_id, std::uint64_t target_id, double weight) {
            const std::uint64_t u = outline_.vertex_of(source_id);
            const std::uint64_t v = outline_.vertex_of(target_id);
            const std::uint64_t arc = add_arc(u, v, weight);
            if (!outline_.directed) {
                s_.edge_numbers.set(arc, edge);
                s_.edge_numbers.set(add_arc(v, u, weight), edge++);
            } else if (goes_back) {
                const std::uint64_t back = take(s_.in_offsets, v);
                s_.sources.set(back, u);
                s_.edge_numbers.set(back, arc);
            }
        });
        // Each offset has moved up to its successor's place.
        for_each_offsets([&](const numbers& offsets) {
            for (std::uint64_t v = outline_.vertices; v > 0; --v)
                offsets.set(v, offsets[v - 1]);
            offsets.set(0, 0);
        });
        write_ids();
        finish();
    }

private:
    using numbers = column<unsigned char>;

    file_header make_header() const {
        file_header h{0, outline_.vertices, outline_.edges, outline_.first_id};
        const auto set = [&](file_header::flag flag, bool on) {
            h.flags |= on ? std::uint32_t{flag} : 0;
        };
        set(file_header::directed, outline_.directed);
        set(file_header::in_edges, outline_.directed && options_.in_edges);
        set(file_header::weights, outline_.weighted);
        set(file_header::id_table, outline_.ranks != nullptr);
        set(file_header::names, outline_.names != nullptr);
        set(file_header::wide_vertices, options_.wide || h.vertices >> 32 != 0);
        set(file_header::wide_arcs, options_.wide || h.arcs() >> 32 != 0);
        if (outline_.names != nullptr)
            for (const std::string& name : *outline_.names)
                h.name_bytes += name.size();
        return h;
    }

    static std::uint64_t take(const numbers& offsets, std::uint64_t v) noexcept {
        const std::uint64_t next = offsets[v];
        offsets.set(v, next + 1);
        return next;
    }

    std::uint64_t add_arc(std::uint64_t u, std::uint64_t v, double weight) noexcept {
        const std::uint64_t arc = take(s_.out_offsets, u);
        s_.targets.set(arc, v);
        if (outline_.weighted)
            s_.weights.set(arc, bits_of(weight));
        return arc;
    }

    template <class F>
    void for_each_offsets(F f) {
        f(s_.out_offsets);
        if (s_.in_offsets.data != nullptr)
            f(s_.in_offsets);
    }

    void write_ids() {
        std::uint64_t v = 0;
        if (outline_.ranks != nullptr)
            outline_.ranks->for_each([&](std::uint64_t id) { s_.ids.set(v++, id); });
        if (outline_.names == nullptr)
            return;
        for (const std::string& name : *outline_.names) {
            std::copy(name.begin(), name.end(), s_.names + s_.ids[v]);
            s_.ids.set(v + 1, s_.ids[v] + name.size());
            ++v;
        }
    }

    void finish() {
        s_.header.body_checksum = checksum(s_.out_offsets.data, s_.bytes - file_header::bytes);
        s_.header.store(static_cast<unsigned char*>(region_.get_address()));
        if (options_.sync && !region_.flush(0, 0, false))
            file_.fail();
        region_ = boost::interprocess::mapped_region();
        file_.commit();
    }

    const graph_outline& outline_;
    io::write_options options_;
    temporary_file file_;
    boost::interprocess::mapped_region region_;
    file_sections<unsigned char> s_;
};

} // namespace boost_succinct::detail

#endif

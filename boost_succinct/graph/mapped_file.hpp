// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_MAPPED_FILE_HPP
#define BOOST_SUCCINCT_GRAPH_MAPPED_FILE_HPP

#include <boost_succinct/detail/io/id_lookup.hpp>
#include <boost_succinct/detail/mapped/verify.hpp>
#include <boost_succinct/exception.hpp>

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <memory>
#include <system_error>

namespace boost_succinct {

/// What the original file called the vertices. Valid while its mapped_file, or a copy, lives.
class mapped_ids : public detail::id_lookup<mapped_ids> {
public:
    explicit mapped_ids(const detail::sections& s) noexcept : s_(&s) {}

    std::uint64_t size() const noexcept { return s_->header.vertices; }
    bool are_names() const noexcept { return s_->header.has(detail::file_header::names); }

    /// Requires !are_names().
    std::uint64_t number(std::uint64_t v) const noexcept {
        return s_->ids.data != nullptr ? s_->ids[v] : s_->header.first_id + v;
    }
    /// Requires are_names().
    std::string_view name(std::uint64_t v) const noexcept { return detail::name_in(*s_, v); }

private:
    const detail::sections* s_;
};

/// A mapped graph file of any kind, read-only. Copies share the mapping.
class mapped_file {
public:
    /// Checks the header and the size, in constant time. Throws bad_graph_file or
    /// std::system_error.
    explicit mapped_file(const std::filesystem::path& path) {
        auto opened = std::make_shared<mapping>();
        opened->name = path.string();
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(path, error);
        if (error || !std::ifstream(path))
            boost::throw_exception(std::system_error(
                error ? error : std::error_code(errno, std::generic_category()), opened->name));
        namespace ipc = boost::interprocess;
        if (size != 0)
            opened->region = ipc::mapped_region(
                ipc::file_mapping(opened->name.c_str(), ipc::read_only), ipc::read_only);
        opened->sections =
            detail::open_sections(static_cast<const unsigned char*>(opened->region.get_address()),
                                  opened->region.get_size(), opened->name);
        mapping_ = std::move(opened);
    }

    /// Whether the path is a regular file that starts with the format's magic number.
    static bool is_mapped_file(const std::filesystem::path& path) {
        std::error_code ignored;
        std::array<unsigned char, 8> start{};
        return std::filesystem::is_regular_file(path, ignored) &&
               std::ifstream(path, std::ios::binary)
                   .read(reinterpret_cast<char*>(start.data()), start.size()) &&
               detail::has_magic(start.data(), start.size());
    }

    /// Checks every offset, target and id, and the checksum. Throws bad_graph_file. Searching a
    /// damaged file that has not been verified is undefined behaviour.
    void verify() const {
        const detail::file_verifier verifier(sections(), name());
        verifier.check_structure();
        verifier.check_sum();
    }

    const std::string& name() const noexcept { return mapping_->name; }
    std::uint64_t bytes() const noexcept { return sections().bytes; }
    std::uint64_t vertex_count() const noexcept { return sections().header.vertices; }
    std::uint64_t edge_count() const noexcept { return sections().header.edges; }
    bool is_directed() const noexcept {
        return sections().header.has(detail::file_header::directed);
    }
    bool has_in_edges() const noexcept {
        return !is_directed() || sections().header.has(detail::file_header::in_edges);
    }
    bool has_weights() const noexcept {
        return sections().header.has(detail::file_header::weights);
    }
    mapped_ids ids() const noexcept { return mapped_ids(sections()); }

private:
    template <class Direction>
    friend class mapped_graph;

    struct mapping {
        std::string name;
        boost::interprocess::mapped_region region;
        detail::sections sections;
    };

    const detail::sections& sections() const noexcept { return mapping_->sections; }

    std::shared_ptr<const mapping> mapping_;
};

} // namespace boost_succinct

#endif

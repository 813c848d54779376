// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "destination.hpp"
#include "input.hpp"

#include <boost_succinct/io/signal_pause.hpp>

#include <boost/algorithm/string/case_conv.hpp>

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>
#include <vector>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace fs = std::filesystem;
using namespace tool;

namespace {

using file_status = struct stat;

std::optional<file_status> regular_file(const std::string& name, int standard_stream) {
    file_status s{};
    const int result = name == "-" ? fstat(standard_stream, &s) : stat(name.c_str(), &s);
    return result == 0 && S_ISREG(s.st_mode) ? std::optional(s) : std::nullopt;
}

// Opening such a name again would lose the descriptor's place in its file, and its appending.
std::optional<int> descriptor_named(fs::path path) {
    std::error_code ignored;
    for (int links = 0; links < 40; ++links) {
        const std::string last = path.filename().string();
        if (last.size() - 1 < 9 && last.find_first_not_of("0123456789") == std::string::npos &&
            fs::equivalent(path.parent_path(), "/dev/fd", ignored))
            return std::stoi(last);
        if (!fs::is_symlink(path, ignored))
            break;
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return std::nullopt;
}

} // namespace

std::vector<std::string> tool::with_extensions(const std::string& basename) {
    return {basename + ".graph", basename + ".offsets", basename + ".properties",
            basename + ".ids"};
}

std::string tool::first_line(const std::string& file) {
    std::array<char, 256> start{};
    std::ifstream(file, std::ios::binary).getline(start.data(), start.size());
    return start.data();
}

file_format tool::format_of(const std::string& name) {
    const std::string extension =
        boost::algorithm::to_lower_copy(fs::path(name).extension().string());
    const auto is_among = [&](const std::string& list) {
        return !extension.empty() && (list + ' ').find(extension + ' ') != std::string::npos;
    };
    if (is_among(".dot .gv .graphml .gexf .gml .json .jsonl .xml .net .pajek .mtx .gr .metis "
                 ".graph-txt .sif .adjlist .tntp .npy .npz .parquet .arrow .xlsx .xls .ods .html "
                 ".svg .png .pdf .gz .xz .bz2 .zst .zip .tar .7z"))
        throw usage_error(name + " has the extension of a format that is not written; choose .csv "
                                 "or .tsv, or for a graph file .bsg");
    return extension == ".csv"                               ? file_format::csv
           : is_among(".tsv .tab .txt .el .edges .edgelist") ? file_format::tsv
           : extension == ".bsg"                             ? file_format::mapped
           : is_among(".graph .properties")                  ? file_format::webgraph
                                                             : file_format::any;
}

bool tool::check_output(const request& r, const std::string& name,
                        const std::function<bool()>& is_own, const std::string& otherwise) {
    const std::optional<file_status> old = regular_file(name, 1);
    if (!old || r.force)
        return false;
    const std::optional<fs::path> basename = webgraph_basename(r);
    std::vector<std::string> inputs =
        basename ? with_extensions(basename->string()) : std::vector<std::string>();
    std::vector<std::string> texts = basename ? std::vector<std::string>() : r.files();
    texts.insert(texts.end(),
                 {r.reading.vertices.string(), r.pairs.value_or(""), r.keep.value_or("")});
    for (const std::string& text : texts)
        for (const std::string& part : files_of(text, text == r.file ? r.packing : unpacking()))
            inputs.push_back(part);
    for (const std::string& input : inputs)
        if (const auto s = regular_file(input, 0);
            s && s->st_dev == old->st_dev && s->st_ino == old->st_ino)
            throw usage_error((name == "-" ? "standard output" : name) +
                              " is the input, and would be overwritten; --force allows that");
    if (destination(name).is_stream())
        return false;
    if ((old->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(name.c_str(), W_OK) != 0)
        throw std::runtime_error(name + " is read-only; --force replaces it");
    if (old->st_size != 0 && !is_own())
        throw std::runtime_error(name + " exists and " + otherwise + "; --force replaces it");
    return old->st_size != 0;
}

destination::destination(std::string name, bool must_match)
    : name_(std::move(name)), descriptor_(name_ == "-" ? 1 : descriptor_named(name_)) {
    std::error_code ignored;
    if (descriptor_ || fs::is_other(name_, ignored))
        kind_ = kind::stream;
    else if (must_match)
        kind_ = kind::compared;
    else if (const auto old = regular_file(name_, 1);
             old && (old->st_nlink > 1 || (geteuid() != 0 && old->st_uid != geteuid())) &&
             access(name_.c_str(), W_OK) == 0)
        kind_ = kind::linked;
}

destination::~destination() {
    if (file_ >= 0)
        close(file_);
}

void destination::open() {
    if (file_ < 0)
        file_ = descriptor_ ? dup(*descriptor_) : ::open(name_.c_str(), O_WRONLY);
    if (file_ < 0)
        fail(errno);
}

void destination::write(const char* data, std::size_t size) {
    open();
    while (size != 0) {
        const ssize_t written = ::write(file_, data, size);
        if (written < 0 && errno != EINTR)
            fail(errno);
        data += std::max<ssize_t>(written, 0);
        size -= static_cast<std::size_t>(std::max<ssize_t>(written, 0));
    }
}

void destination::sync() const {
    if (file_status s{};
        fstat(file_, &s) == 0 && S_ISREG(s.st_mode) && fsync(file_) != 0 && errno != EINVAL)
        fail(errno);
}

void destination::copy_from(const fs::path& finished) {
    std::ifstream in(finished, std::ios::binary);
    if (kind_ == kind::compared) {
        using bytes = std::istreambuf_iterator<char>;
        if (std::ifstream old(name_, std::ios::binary);
            !std::equal(bytes(in), bytes(), bytes(old), bytes()))
            throw std::runtime_error(
                name_ + " exists and may be a graph that is still wanted; --force replaces it");
        return;
    }
    open();
    std::optional<boost_succinct::io::signal_pause>
        pause; // a file that is rewritten in place must not be left half done
    const auto size = static_cast<off_t>(fs::file_size(finished));
    if (kind_ == kind::linked) {
        // The file grows to its new size first, so that a full disk shows before anything is lost.
        pause.emplace();
        const off_t old = lseek(file_, 0, SEEK_END);
        const std::vector<char> zeros(std::size_t{1} << 16);
        try {
            for (off_t at = old; at < size; at += static_cast<off_t>(zeros.size()))
                write(zeros.data(), std::min(zeros.size(), static_cast<std::size_t>(size - at)));
        } catch (const std::system_error&) {
            if (ftruncate(file_, old) != 0)
                fail(errno);
            throw;
        }
        lseek(file_, 0, SEEK_SET);
    }
    std::vector<char> piece(std::size_t{1} << 16);
    while (in.read(piece.data(), static_cast<std::streamsize>(piece.size())).gcount() > 0)
        write(piece.data(), static_cast<std::size_t>(in.gcount()));
    if (!in.eof())
        fail(EIO);
    if (kind_ == kind::linked && ftruncate(file_, size) != 0)
        fail(errno);
    sync();
}

void destination::fail(int cause) const {
    throw std::system_error(cause, std::generic_category(),
                            "cannot write " + (name_ == "-" ? "the output" : name_));
}

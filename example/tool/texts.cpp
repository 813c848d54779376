// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "texts.hpp"
#include "report.hpp"
#include "scratch.hpp"
#include "unpacker.hpp"

#include <boost_succinct/io/input_file.hpp>
#include <boost_succinct/io/output_file.hpp>

#include <algorithm>
#include <array>
#include <filesystem>
#include <iostream>
#include <map>
#include <set>

namespace fs = std::filesystem;
using boost_succinct::io::compression;
using namespace tool;

namespace {

constexpr std::size_t most_members = 100000;
constexpr std::size_t longest_name = 4096;
constexpr std::size_t most_name_bytes = std::size_t{1} << 24;
constexpr std::size_t most_layers = 5; // a .tar.gz of .gz files has three
constexpr double free_bytes = 256e6;

/// A file or a member that is to be read.
struct task {
    std::string name;
    text_role role;
    std::optional<std::string> member = {}; ///< to choose in it
};

/// The order in which the chosen members are read.
struct reading_plan {
    std::vector<task> before; ///< side files that the reader must know before the first edge
    std::vector<task> texts;  ///< the parts, and then any lists of vertices
};

/// `holds(path)` says whether a side file is there.
template <class Holds>
reading_plan plan_reading(const member_choice& choice, text_role role, Holds holds) {
    const bool is_graph = holds_ids(role);
    reading_plan plan;
    for (const std::string& part : choice.parts)
        plan.texts.push_back(
            {part, is_graph && choice.parts.size() > 1 ? text_role::part : role, choice.inner});
    for (const std::string& part : choice.parts)
        for (const side_file& side : side_files_of(part))
            if (is_graph && holds(side))
                (side.role == text_role::vertices ? plan.texts : plan.before)
                    .push_back({side.path, side.role});
    return plan;
}

void note_choice(const std::string& name, std::vector<std::string> all, const reading_plan& plan) {
    std::vector<std::string> read;
    for (const auto* tasks : {&plan.before, &plan.texts})
        for (const task& t : *tasks)
            read.push_back(t.name);
    const std::set<std::string> known(read.begin(), read.end());
    all.erase(std::remove_if(all.begin(), all.end(),
                             [&](const std::string& path) { return known.count(path) != 0; }),
              all.end());
    std::sort(all.begin(), all.end());
    if (read.size() + all.size() > 1)
        say(name + ": note: reading " + list_of(read) +
            (all.empty() ? "" : "; leaving out " + list_of(all)));
}

void save(byte_stream& bytes, const scratch_file& to) {
    boost_succinct::io::output_file file(to.path());
    for (std::string_view piece; !(piece = bytes.take()).empty();)
        file.write(piece.data(), piece.size());
    file.commit(false);
}

/// Reads one file through all its layers. An archive is listed before any member is read, so one
/// that cannot be read twice is first saved in a scratch file.
class file_walk {
public:
    file_walk(const std::string& file, const task& what, const unpacking& how,
              const text_reader& read)
        : how_(how), read_(read) {
        std::error_code ignored;
        const bool is_regular = file != "-" && fs::is_regular_file(file, ignored);
        packed_ = is_regular ? fs::file_size(file) : 0;
        open(file, !is_regular,
             [&](byte_stream& bytes) { read_bytes(bytes, is_regular ? file : "", what, 0); });
    }

private:
    using layer_reader = std::function<void(byte_stream&, std::size_t depth)>;
    using listing = std::map<std::string, std::size_t>; // the place of each member in its archive

    void open(const std::string& file, bool is_counted,
              const std::function<void(byte_stream&)>& f) {
        std::ifstream opened;
        if (file != "-")
            opened = boost_succinct::io::open_input(file);
        std::istream& in = file == "-" ? std::cin : opened;
        byte_stream bytes([&](char* to, std::size_t count) {
            if (in.read(to, static_cast<std::streamsize>(count)).bad())
                throw std::runtime_error(file + ": the file cannot be read to its end");
            packed_ += is_counted ? static_cast<std::uint64_t>(in.gcount()) : 0;
            return static_cast<std::size_t>(in.gcount());
        });
        f(bytes);
    }

    void check_expansion(const std::string& name, std::uint64_t unpacked) const {
        if (static_cast<double>(unpacked) >
            free_bytes + how_.expansion * static_cast<double>(packed_))
            throw std::runtime_error(
                name + " unpacks to over " + decimal(how_.expansion) +
                " times its size, which no usual graph does; --expansion allows more");
    }

    // Calls f with what one layer of packing gives.
    void enter(const byte_stream::reader& layer, const std::string& name, std::size_t depth,
               const layer_reader& f) {
        if (depth == most_layers)
            throw std::runtime_error(name + " is packed more than " + std::to_string(most_layers) +
                                     " times over; unpack it first");
        byte_stream bytes([&](char* to, std::size_t count) {
            const std::size_t size = layer(to, count);
            check_expansion(name, unpacked_[depth] += size);
            return size;
        });
        f(bytes, depth + 1);
        while (!bytes.take().empty()) { // a checksum comes last
        }
    }

    // Calls f with what lies under all layers of compression.
    void decompress_all(byte_stream& bytes, const std::string& name, std::size_t depth,
                        const layer_reader& f) {
        const compression method = boost_succinct::io::compression_of(bytes.peek());
        if (method == compression::none)
            return f(bytes, depth);
        enter(
            decompress(bytes, method, name), name, depth,
            [&](byte_stream& inner, std::size_t below) { decompress_all(inner, name, below, f); });
    }

    // `file` is empty, or a regular file with the same bytes.
    void read_bytes(byte_stream& bytes, const std::string& file, const task& what,
                    std::size_t depth) {
        std::optional<listing> members;
        const auto before = unpacked_;
        decompress_all(bytes, what.name, depth, [&](byte_stream& plain, std::size_t below) {
            if (!is_archive(plain.peek())) {
                read_text(plain, what);
            } else if (file.empty()) {
                const scratch_file copy;
                save(plain, copy);
                read_saved(copy, what, below);
            } else {
                archive_reader archive(plain, what.name, below == depth ? file.c_str() : nullptr);
                members = list_members(archive, what.name);
            }
        });
        if (!members)
            return;
        std::vector<std::string> all;
        for (const auto& member : *members)
            all.push_back(member.first);
        const reading_plan plan =
            plan_reading(choose_members(what.name, container::archive, all, what.member), what.role,
                         [&](const side_file& side) { return members->count(side.path) != 0; });
        note_choice(what.name, all, plan);
        for (const auto* tasks : {&plan.before, &plan.texts}) {
            if (tasks->empty())
                continue;
            unpacked_ = before; // each pass unpacks the same bytes
            open(file, false, [&](byte_stream& again) {
                decompress_all(again, what.name, depth, [&](byte_stream& plain, std::size_t below) {
                    archive_reader archive(plain, what.name,
                                           below == depth ? file.c_str() : nullptr);
                    read_members(archive, what.name, *members, *tasks, below);
                });
            });
        }
    }

    void read_saved(const scratch_file& copy, const task& what, std::size_t depth) {
        const std::string file = copy.path().string();
        open(file, false, [&](byte_stream& bytes) { read_bytes(bytes, file, what, depth); });
    }

    void read_text(byte_stream& bytes, const task& what) const {
        const fs::path extension = fs::path(what.name).extension();
        if (what.member)
            throw std::runtime_error(what.name + " is no archive, so it has no --member");
        if (extension == ".deflate" || extension == ".snappy" || extension == ".lz4")
            throw std::runtime_error(
                what.name + " is in Hadoop's " + extension.string() +
                " packing; pipe it in from hadoop fs -text, or write it with gzip");
        if (bytes.peek().substr(0, 1) == "\x89")
            throw std::runtime_error(what.name + " is not text; a mapped graph must be a whole, "
                                                 "regular file and needs no conversion");
        std::optional<byte_stream> decoded;
        if (!how_.encoding.empty() && (holds_ids(what.role) || what.role == text_role::vertices) &&
            !names_its_encoding(bytes.peek()))
            decoded.emplace(decode(bytes, how_.encoding, what.name));
        std::istream text(decoded ? &*decoded : &bytes);
        text.exceptions(std::ios::badbit);
        read_(text, what.name, what.role);
    }

    // A member that was appended again takes the place of the earlier one, as it does in unpacking.
    listing list_members(archive_reader& archive, const std::string& name) {
        listing members;
        for (std::size_t place = 0; const std::optional<archive_reader::member> m = archive.next();
             ++place) {
            if (++member_count_ > most_members)
                throw std::runtime_error(name + " has more than " + std::to_string(most_members) +
                                         " members; unpack it first");
            if (m->name.size() > longest_name || (name_bytes_ += m->name.size()) > most_name_bytes)
                throw std::runtime_error(
                    name +
                    " has member names beyond the limits of 4,096 bytes each and 16 MiB in all");
            if (const std::string path = plain_path(m->name);
                !path.empty() && (!m->is_link || members.count(path) == 0))
                members[path] = place;
        }
        return members;
    }

    // A member that comes before its turn waits in a scratch file.
    void read_members(archive_reader& archive, const std::string& name, const listing& members,
                      std::vector<task> tasks, std::size_t depth) {
        std::map<std::size_t, std::size_t> turn_of;
        for (std::size_t k = 0; k < tasks.size(); ++k) {
            turn_of[members.at(tasks[k].name)] = k;
            tasks[k].name = name + ": " + tasks[k].name;
        }
        std::map<std::size_t, scratch_file> early;
        std::size_t turn = 0;
        for (std::size_t place = 0; const std::optional<archive_reader::member> m = archive.next();
             ++place) {
            if (turn_of.count(place) == 0)
                continue;
            const std::size_t k = turn_of[place];
            if (m->is_link)
                throw std::runtime_error(tasks[k].name +
                                         " is a link; to follow it, unpack the archive");
            check_expansion(tasks[k].name, m->size);
            enter([&](char* to, std::size_t count) { return archive.read(to, count); },
                  tasks[k].name, depth,
                  [&](byte_stream& bytes, std::size_t below) {
                      k == turn ? read_bytes(bytes, "", tasks[turn++], below)
                                : save(bytes, early[k]);
                  });
            for (; early.count(turn) != 0; early.erase(turn++))
                read_saved(early[turn], tasks[turn], depth + 1);
        }
        if (turn != tasks.size())
            throw std::runtime_error(name + " has changed while it was read");
    }

    const unpacking& how_;
    const text_reader& read_;
    std::uint64_t packed_ = 0;
    std::array<std::uint64_t, most_layers> unpacked_{};
    std::size_t member_count_ = 0;
    std::size_t name_bytes_ = 0;
};

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return path != "-" && fs::is_directory(path, ignored);
}

/// A folder's members start with its own name, as they would in an archive of it.
struct folder_listing {
    explicit folder_listing(const std::string& path)
        : folder(path), own(fs::canonical(path).filename()) {
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder))
            if (!entry.is_directory() || entry.is_symlink())
                members.push_back((own / entry.path().lexically_relative(folder)).string());
        std::sort(members.begin(), members.end());
    }

    std::string file_of(const std::string& member) const {
        return (folder / fs::path(member).lexically_relative(own)).string();
    }

    member_choice choose(std::optional<std::string> wanted) const {
        std::error_code ignored;
        if (wanted && fs::exists(folder / plain_path(*wanted), ignored))
            wanted = (own / plain_path(*wanted)).string();
        return choose_members(folder.string(), container::folder, members, wanted);
    }

    fs::path folder;
    fs::path own;
    std::vector<std::string> members;
};

void read_path(const task& what, const unpacking& how, const text_reader& read) {
    if (!is_folder(what.name)) {
        file_walk(what.name,
                  {what.name == "-" ? "standard input" : what.name, what.role, what.member}, how,
                  read);
        return;
    }
    const folder_listing in(what.name);
    const reading_plan plan =
        plan_reading(in.choose(what.member), what.role, [&](const side_file& side) {
            return std::binary_search(in.members.begin(), in.members.end(), side.path);
        });
    note_choice(what.name, in.members, plan);
    for (const auto* tasks : {&plan.before, &plan.texts})
        for (const task& t : *tasks)
            file_walk(in.file_of(t.name), {in.file_of(t.name), t.role, t.member}, how, read);
}

} // namespace

std::vector<std::string> tool::files_of(const std::string& path, const unpacking& how) {
    if (!is_folder(path))
        return {path};
    const folder_listing in(path);
    std::vector<std::string> files = in.choose(how.member).parts;
    for (std::string& file : files)
        file = in.file_of(file);
    return files;
}

void tool::for_each_text(const std::vector<std::string>& paths, const unpacking& how,
                         const text_reader& read) {
    std::error_code ignored;
    const auto is_file = [&](const std::string& path) {
        return path != "-" && fs::is_regular_file(path, ignored);
    };
    // A pattern in the shell names side files and descriptions too. The rest keep their order.
    std::vector<std::string> files;
    std::copy_if(paths.begin(), paths.end(), std::back_inserter(files), is_file);
    if (files.size() > 1)
        files = choose_members("the command line", container::files, files, std::nullopt).parts;
    member_choice choice{{}, how.member};
    std::copy_if(paths.begin(), paths.end(), std::back_inserter(choice.parts),
                 [&](const std::string& path) {
                     return !is_file(path) || std::binary_search(files.begin(), files.end(), path);
                 });
    const reading_plan plan = plan_reading(
        choice, text_role::whole, [&](const side_file& side) { return is_file(side.path); });
    note_choice(paths[0], paths, plan);
    for (const auto* tasks : {&plan.before, &plan.texts})
        for (const task& t : *tasks)
            read_path(t, how, read);
}

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "input.hpp"
#include "job.hpp"

#include <chrono>
#include <iomanip>
#include <iostream>

namespace {

using timer = std::chrono::steady_clock;

double seconds_between(timer::time_point start, timer::time_point end) {
    return std::chrono::duration<double>(end - start).count();
}

void run(const tool::request& r) {
    const timer::time_point start = timer::now();
    tool::check_outputs(r);
    const bool converts = r.what->name == "convert";
    const tool::input file = converts ? tool::convert(r) : tool::open_graph(r);
    const timer::time_point opened = timer::now();

    tool::report result;
    result.add_count("vertices", file.vertex_count());
    result.add_count("edges", file.edge_count());
    result.add_flag("directed", file.is_directed());
    const auto find = [&](const char* key, const std::optional<std::string>& id) {
        const std::optional<tool::vertex> v = id ? file.ids().find(*id) : std::nullopt;
        if (id && !v)
            throw std::runtime_error(r.name() + " has no vertex '" + *id + "'");
        if (v)
            result.add_id(key, file.ids().text(*v), file.ids().are_names());
        return v;
    };
    const std::optional<tool::vertex> source = find("source", r.source);
    const std::optional<tool::vertex> target = find("target", r.target);

    tool::table rows(converts ? std::nullopt : r.output, file.ids());
    tool::memory_meter memory;
    {
        support::progress progress(std::string(r.what->name), file.vertex_count());
        r.what->run({r, file, source, target, result, rows, progress, memory});
    }
    rows.finish();
    const bool is_taken =
        r.output == "-" ||
        (converts && tool::destination(r.output.value_or("")).is_standard_output());
    result.print(is_taken ? std::cerr : std::cout, r.json);
    std::cout.flush();

    std::cerr << std::fixed << std::setprecision(2) << "opened in "
              << seconds_between(start, opened) << " s";
    if (r.what->run != tool::info)
        std::cerr << "; " << r.what->name << " took " << seconds_between(opened, timer::now())
                  << " s and " << memory.peak << " bytes of working memory ("
                  << 8.0 * static_cast<double>(memory.peak) /
                         static_cast<double>(std::max<std::uint64_t>(file.vertex_count(), 1))
                  << " bits per vertex)";
    std::cerr << '\n';
}

} // namespace

int main(int argc, char** argv) {
    tool::clean_up_on_signals();
    try {
        if (const std::optional<tool::request> request = tool::parse_arguments(argc, argv))
            run(*request);
        if (!std::cout.flush())
            throw std::runtime_error("cannot write to standard output");
        return 0;
    } catch (const tool::usage_error& e) {
        std::cerr << "succinct-graph: " << e.what() << "\nTry --help.\n";
        return 2;
    } catch (const std::bad_alloc&) {
        std::cerr << "succinct-graph: out of memory; --space BITS caps an algorithm's share\n";
        return 1;
    } catch (const std::exception& e) {
        std::cerr << "succinct-graph: " << e.what() << '\n';
        return 1;
    }
}

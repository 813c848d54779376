// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"

#include <algorithm>
#include <cstdio>
#include <iomanip>
#include <iostream>
#include <map>
#include <stdexcept>

namespace {
const bench::suite* last_suite = nullptr;
}

bench::suite::suite(const char* suite_name, void (*body)(harness&)) noexcept
    : name(suite_name), run(body), next(last_suite) {
    last_suite = this;
}

std::vector<std::string> bench::harness::among(std::vector<std::string> wanted) const {
    const auto left_out = [&](const std::string& family) {
        return !families.empty() && std::count(families.begin(), families.end(), family) == 0;
    };
    wanted.erase(std::remove_if(wanted.begin(), wanted.end(), left_out), wanted.end());
    return wanted;
}

void bench::harness::compare(const std::string& algorithm, const std::string& family,
                             const std::vector<contender>& contenders, std::size_t n) {
    constexpr double long_run = 3; // seconds; noise matters little beyond it
    std::vector<support::cost> best(contenders.size());
    std::uint64_t expected = 0;
    for (unsigned round = 0; round < repeats; ++round) {
        for (std::size_t c = 0; c < contenders.size(); ++c) {
            if (best[c].seconds > long_run)
                continue;
            std::uint64_t checksum = 0;
            support::cost cost = support::measure([&] { checksum = contenders[c].run(); });
            if (contenders[c].peak_bytes)
                cost.bytes = contenders[c].peak_bytes();
            if (c == 0)
                expected = checksum;
            else if (contenders[c].has_checksum && checksum != expected)
                throw std::logic_error(algorithm + ": " + contenders[c].name +
                                       " disagrees with the baseline");
            if (round == 0 || cost.seconds < best[c].seconds)
                best[c] = cost;
        }
    }
    for (std::size_t c = 0; c < contenders.size(); ++c)
        record(algorithm, family, contenders[c].name, best[c], best[c].seconds / best[0].seconds,
               n != 0 ? n : vertices());
}

void bench::harness::record(const std::string& algorithm, const std::string& family,
                            const std::string& name, const support::cost& cost, double ratio,
                            std::size_t n) {
    std::printf("%-22s %-8s %-20s %8.3f %7.2f %9.3f\n", algorithm.c_str(), family.c_str(),
                name.c_str(), cost.seconds, ratio, cost.bits_per(n));
    std::fflush(stdout);
    if (csv.is_open())
        csv << std::quoted(algorithm) << ',' << family << ',' << scale << ',' << std::quoted(name)
            << ',' << cost.seconds << ',' << ratio << ',' << cost.bits_per(n) << ',' << cost.bytes
            << std::endl;
}

int main(int argc, char** argv) try {
    std::map<std::string, const bench::suite*> suites;
    for (const bench::suite* s = last_suite; s != nullptr; s = s->next)
        suites[s->name] = s;

    bench::harness h;
    std::vector<const bench::suite*> chosen;
    for (int i = 1; i < argc; ++i) {
        const std::string word = argv[i];
        if (suites.count(word) != 0) {
            chosen.push_back(suites[word]);
        } else if (word == "--peers") {
            h.peers = true;
        } else if (word == "--scale" && i + 1 < argc) {
            h.scale = static_cast<unsigned>(std::stoul(argv[++i]));
        } else if (word == "--repeats" && i + 1 < argc) {
            h.repeats = static_cast<unsigned>(std::stoul(argv[++i]));
        } else if (word == "--graph" && i + 1 < argc) {
            h.families.emplace_back(argv[++i]);
        } else if (word == "--csv" && i + 1 < argc) {
            h.csv.open(argv[++i]);
            if (!(h.csv
                  << "algorithm,graph,scale,implementation,seconds,ratio,bits_per_vertex,bytes\n"))
                throw std::runtime_error(std::string("cannot write ") + argv[i]);
        } else {
            std::cerr
                << "Usage: benchmark [--scale 22] [--repeats 3] [--graph NAME]... [--peers] [--csv "
                   "FILE] [SUITE]...\nSuites:";
            for (const auto& entry : suites)
                std::cerr << ' ' << entry.first;
            std::cerr << '\n';
            return 2;
        }
    }
    if (h.scale < 4 || h.scale > 27 || h.repeats == 0)
        throw std::runtime_error("the scale must be from 4 to 27, and the repeats at least 1");
    if (chosen.empty())
        for (const auto& entry : suites)
            chosen.push_back(entry.second);

    std::printf("%-22s %-8s %-20s %8s %7s %9s\n", "algorithm", "graph", "implementation", "seconds",
                "ratio", "bits/vertex");
    for (const bench::suite* s : chosen)
        s->run(h);
} catch (const std::exception& e) {
    std::cerr << "benchmark: " << e.what() << '\n';
    return 1;
}

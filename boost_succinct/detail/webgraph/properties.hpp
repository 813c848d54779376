// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEBGRAPH_PROPERTIES_HPP
#define BOOST_SUCCINCT_DETAIL_WEBGRAPH_PROPERTIES_HPP

#include <boost_succinct/detail/webgraph/codes.hpp>

#include <boost/algorithm/string/trim.hpp>

#include <charconv>
#include <cstdint>
#include <istream>
#include <map>
#include <optional>
#include <sstream>
#include <string>

namespace boost_succinct::detail {

/// What BASENAME.properties says about the other two files.
struct bv_properties {
    std::uint64_t nodes = 0;
    std::uint64_t arcs = 0;
    std::uint64_t window = 7;
    std::uint64_t least_interval = 4; ///< 0 for no intervals
    bool big_endian = true;
    bv_code degrees;
    bv_code references{bv_code::unary};
    bv_code block_counts;
    bv_code blocks;
    bv_code intervals;
    bv_code residuals{bv_code::zeta, 3};
    bv_code offsets;
};

/// Reads a Java property file. Throws bad_graph_file that names what it does not support.
class bv_properties_reader {
public:
    bv_properties_reader(std::istream& in, std::string name) : name_(std::move(name)) {
        for (std::string line; std::getline(in, line);) {
            const std::size_t sign = line.find_first_of("=:");
            if (const std::string key = trimmed(line.substr(0, sign));
                sign != std::string::npos && !key.empty() && key[0] != '#' && key[0] != '!')
                values_[key] = trimmed(line.substr(sign + 1));
        }
    }

    bv_properties read() const {
        const std::string graph_class = text("graphclass", "BVGraph");
        if (graph_class.substr(graph_class.rfind('.') + 1) != "BVGraph")
            refuse_file(name_,
                        "the graph class " + graph_class + " is not supported, only BVGraph");
        if (number("version", 0) > 1)
            refuse_file(name_, "version " + text("version") +
                                   " of the BV format is not supported, only 0 and 1");
        const std::string order = text("endianness", "big");
        if (order != "big" && order != "little")
            refuse_file(name_, "the endianness '" + order + "' is neither big nor little");

        bv_properties p;
        p.nodes = number("nodes");
        p.arcs = number("arcs");
        p.window = number("windowsize", p.window);
        p.least_interval = number("minintervallength", p.least_interval);
        p.big_endian = order == "big";
        p.residuals.k = parameter(number("zetak", p.residuals.k));
        read_flags(p);
        return p;
    }

private:
    static std::string trimmed(const std::string& text) {
        return boost::algorithm::trim_copy(text, std::locale::classic());
    }

    std::string text(const std::string& key, const char* fallback = "") const {
        const auto found = values_.find(key);
        return found != values_.end() ? found->second : fallback;
    }

    std::uint64_t number(const std::string& key,
                         std::optional<std::uint64_t> fallback = std::nullopt) const {
        if (values_.count(key) == 0 && fallback)
            return *fallback;
        const std::string digits = text(key);
        std::uint64_t value = 0;
        const auto [end, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (error != std::errc() || end != digits.data() + digits.size() || value >> 55 != 0)
            refuse_file(name_,
                        "the property '" + key + "' is missing or is not a number below 2^55");
        return value;
    }

    unsigned parameter(std::uint64_t k) const {
        if (k == 0 || k >= word_bits)
            refuse_file(name_, "zetak " + std::to_string(k) + " is not supported, only 1 to 63");
        return static_cast<unsigned>(k);
    }

    // Flags such as RESIDUALS_GAMMA, with bars between them.
    void read_flags(bv_properties& p) const {
        const unsigned k = p.residuals.k;
        std::map<std::string, bv_code> codes{
            {"UNARY", {bv_code::unary}},      {"GAMMA", {bv_code::gamma}},
            {"DELTA", {bv_code::delta}},      {"ZETA", {bv_code::zeta, k}},
            {"GOLOMB", {bv_code::golomb, k}}, {"NIBBLE", {bv_code::nibble}}};
        for (unsigned own = 1; own <= 7; ++own)
            codes["ZETA" + std::to_string(own)] = {bv_code::zeta, own};
        const std::map<std::string, bv_code*> parts{
            {"OUTDEGREES", &p.degrees},       {"REFERENCES", &p.references},
            {"BLOCK_COUNT", &p.block_counts}, {"BLOCKS", &p.blocks},
            {"INTERVALS", &p.intervals},      {"RESIDUALS", &p.residuals},
            {"OFFSETS", &p.offsets}};
        std::istringstream flags(text("compressionflags"));
        for (std::string flag; std::getline(flags, flag, '|');) {
            flag = trimmed(flag);
            const std::size_t bar = flag.rfind('_');
            const auto part = parts.find(flag.substr(0, bar));
            const auto code = codes.find(flag.substr(bar + 1));
            if (part != parts.end() && code != codes.end())
                *part->second = code->second;
            else if (!flag.empty())
                refuse_file(name_, "the compression flag " + flag + " is not supported");
        }
        // The Rust implementation, which alone states the endianness, has one code for both.
        if (values_.count("endianness") != 0 &&
            flags.str().find("BLOCK_COUNT") == std::string::npos)
            p.block_counts = p.blocks;
    }

    std::string name_;
    std::map<std::string, std::string> values_;
};

} // namespace boost_succinct::detail

#endif

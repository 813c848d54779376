// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/convert.hpp>

#include "support/plain_graph.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"

#include <boost/test/unit_test.hpp>

#include <csignal>
#include <sstream>

#include <sys/resource.h>

using namespace boost_succinct;
using namespace test;

namespace {

const std::filesystem::path fixtures =
    std::filesystem::path(__FILE__).parent_path() / "../fixtures";

struct converted : scratch {
    void convert(const std::string& text) const {
        std::istringstream in(text);
        io::convert(in, "g.csv", file);
    }

    // Changes a word and mends both checksums, as a faulty writer would.
    void forge(std::size_t at, std::uint64_t value) const {
        std::string bytes = contents();
        auto* data = reinterpret_cast<unsigned char*>(bytes.data());
        const detail::column<unsigned char> words{data};
        words.set(at, value);
        words.set(8, detail::checksum(data + 80, bytes.size() - 80));
        words.set(9, detail::checksum(data, 72));
        overwrite(bytes);
    }
};

} // namespace

// These files were written by the first release and must never be regenerated.
BOOST_AUTO_TEST_CASE(version_1_files_open_whole) {
    const mapped_graph<boost::bidirectionalS> named(fixtures / "version1_directed.bsg");
    named.verify();
    BOOST_CHECK((flatten(named).out == std::vector<indices>{{1, 2}, {2}, {2}}));
    BOOST_CHECK(named.ids().text(1) == "Z\xC3\xBCrich" && named.ids().find("Rome") == 2U);
    BOOST_CHECK_EQUAL(source(*in_edges(2, named).first, named), 1U);
    BOOST_CHECK_EQUAL(get(boost::edge_weight, named, *in_edges(2, named).first), -2.25);

    const mapped_graph<boost::undirectedS> numbered(fixtures / "version1_undirected.bsg");
    numbered.verify();
    BOOST_CHECK((flatten(numbered).out == std::vector<indices>{{1, 2}, {0, 1, 1}, {0}}));
    BOOST_CHECK_EQUAL(numbered.ids().number(2), 1000000000000000000U);
    BOOST_CHECK_EQUAL(num_edges(numbered), 3U);
}

BOOST_FIXTURE_TEST_CASE(every_damaged_byte_and_every_truncation_is_noticed, converted) {
    for (const char* text : {"from,to,weight\na,b,1\nb,c,2\nc,c,3\n", "% sym\n1 5\n5 5\n9 1\n"}) {
        convert(text);
        const std::string whole = contents();
        for (std::size_t at = 0; at < whole.size(); ++at) {
            std::string damaged = whole;
            damaged[at] = static_cast<char>(damaged[at] ^ 1 << at % 8);
            overwrite(damaged);
            BOOST_CHECK_THROW(mapped_file(file).verify(), bad_graph_file);
            overwrite(whole.substr(0, at));
            BOOST_CHECK_EXCEPTION(mapped_file{file}, bad_graph_file,
                                  says(at < 8 ? "not a mapped graph" : "truncated"));
        }
    }
    BOOST_CHECK_THROW(mapped_file(folder / "missing"), std::system_error);
}

BOOST_FIXTURE_TEST_CASE(a_right_checksum_does_not_excuse_a_wrong_file, converted) {
    constexpr std::uint64_t high = std::uint64_t{1} << 32;
    // Words 10 and 11 are the offsets 0 1 2 2, and word 12 the targets 1 2.
    for (const auto& [at, value, cause] :
         {std::tuple<std::size_t, std::uint64_t, const char*>{1, 2, "version 2 is newer"},
          {1, 2 * high + 1, "encoding 2 is newer"},
          {2, 259, "features that are newer"},
          {3, high << 30, "contradicts"},
          {3, 1000, "truncated"},
          {10, 3 * high, "decrease at vertex 1"},
          {11, 2, "do not span"},
          {12, 3 * high + 1, "arc 1 ends outside"},
          {12, 1, "two ends of an edge disagree"}}) {
        convert("1 2\n2 3\n");
        forge(at, value);
        BOOST_CHECK_EXCEPTION(mapped_file(file).verify(), bad_graph_file, says(cause));
    }
}

BOOST_FIXTURE_TEST_CASE(a_failed_write_leaves_the_old_file_and_nothing_else, converted) {
    convert("1 2\n");
    const std::string old = contents();
    BOOST_CHECK_THROW(convert("1 2\n3\n"), io::parse_error);

    // A limit on file sizes stands in for a full disk: first for the edges, then for the result.
    rlimit usual{};
    BOOST_REQUIRE(getrlimit(RLIMIT_FSIZE, &usual) == 0 && std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    for (const rlim_t bytes : {8U, 64U}) {
        const rlimit small{bytes, usual.rlim_max};
        std::string message;
        setrlimit(RLIMIT_FSIZE, &small);
        try {
            convert("7 8\n8 9\n");
        } catch (const std::system_error& e) {
            message = e.what();
        }
        setrlimit(RLIMIT_FSIZE, &usual);
        BOOST_CHECK_NE(message.find("cannot write"), std::string::npos);
    }
    BOOST_CHECK(contents() == old);
    BOOST_CHECK_EQUAL(files(), 1);
}

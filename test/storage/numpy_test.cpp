// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/text_checks.hpp"

#include <boost/test/unit_test.hpp>

#include <cstring>
#include <numeric>

using namespace boost_succinct;
using test::reading;

namespace {

/// The file of an array whose elements are given as they lie.
template <class T>
std::string npy(const std::string& type, const std::string& shape, bool fortran,
                const std::vector<T>& elements) {
    const std::string header = "{'descr': '" + type +
                               "', 'fortran_order': " + (fortran ? "True" : "False") +
                               ", 'shape': " + shape + ", }\n";
    std::string file =
        std::string("\x93NUMPY\x01\0", 8) + static_cast<char>(header.size()) + '\0' + header;
    for (const T x : elements) {
        std::string bytes(sizeof x, '\0');
        std::memcpy(bytes.data(), &x, sizeof x);
        if ((type[0] == '>') == (boost::endian::order::native == boost::endian::order::little))
            std::reverse(bytes.begin(), bytes.end());
        file += bytes;
    }
    return file;
}

template <class T>
void check_type(const std::string& kind) {
    const std::vector<T> by_edge{0, 1, 9, 1, 2, 8, 2, 7, 7, 7, 0, 6};
    const std::vector<T> by_field{0, 1, 2, 7, 1, 2, 7, 0, 9, 8, 7, 6};
    for (const char* order : {"<", ">"}) {
        const std::string type = order + kind + std::to_string(sizeof(T));
        for (const std::string& file :
             {npy(type, "(4, 3)", false, by_edge), npy(type, "(4, 3)", true, by_field),
              npy(type, "(3, 4)", false, by_field), npy(type, "(3, 4)", true, by_edge)})
            BOOST_CHECK_EQUAL(reading("g", file), "4 vertices: 0>1:9 1>2:8 2>7:7 7>0:6");
    }
}

BOOST_AUTO_TEST_CASE(every_type_order_and_shape) {
    check_type<std::int8_t>("i");
    check_type<std::uint16_t>("u");
    check_type<std::int32_t>("i");
    check_type<std::uint64_t>("u");
    check_type<float>("f");
    check_type<double>("f");
    check_type<long double>("f");
    BOOST_CHECK_EQUAL(
        reading("g", npy<std::uint16_t>("<f2", "(1, 3)", false, {0x3C00, 0x4900, 0xB400})),
        "2 vertices: 1>10:-0.25");
    BOOST_CHECK_EQUAL(
        reading("edge_index.npy", npy<int>("<i4", "(2, 3)", false, {1, 2, 3, 4, 5, 6})),
        "6 vertices: 1>4 2>5 3>6");
    BOOST_CHECK_EQUAL(
        reading("g", npy<std::uint64_t>("<u8", "(1, 2)", false, {~std::uint64_t{0}, 0})),
        "2 vertices: 18446744073709551615>0");
}

BOOST_AUTO_TEST_CASE(sources_wait_for_their_targets_over_many_batches) {
    std::vector<int> ends(20000);
    std::iota(ends.begin(), ends.end(), 0);
    std::istringstream in(npy("<i4", "(2, 10000)", false, ends));
    const io::edge_table table = io::read_graph(in, "g");
    BOOST_REQUIRE_EQUAL(table.edges.size(), 10000U);
    for (std::uint64_t k = 0; k < 10000; ++k)
        BOOST_REQUIRE(table.edges[k] == std::pair(k, k + 10000));
}

BOOST_AUTO_TEST_CASE(refusals_name_their_cause) {
    const std::vector<int> two{1, 2};
    CHECK_REFUSED("g", npy("|O", "(1, 2)", false, two), "g:1: the array holds Python objects");
    CHECK_REFUSED("g", npy("<c8", "(1, 2)", false, two), "g:1: the array's type");
    CHECK_REFUSED("g", npy("<i4", "(2,)", false, two),
                  "g:1: the array does not have two dimensions");
    CHECK_REFUSED("g", npy("<i4", "(5, 5)", false, two), "g:1: the array's shape (5, 5)");
    CHECK_REFUSED("g", npy("<i4", "(2, 99999999999)", false, two), "g:1: the array is cut short");
    CHECK_REFUSED("g", npy("<i4", "(1, 2)", false, two) + 'x', "g:1: more follows");
    CHECK_REFUSED("g", npy<int>("<i4", "(1, 2)", false, {1, -1}),
                  "g:1: edge 0, counted from 0, has an id that is negative");
    CHECK_REFUSED("g", npy<float>("<f4", "(1, 2)", false, {1, 2e7}),
                  "g:1: edge 0, counted from 0, has an id that its floating type");
    CHECK_REFUSED("g", npy<double>("<f8", "(1, 3)", false, {1, 2, NAN}),
                  "g:1: edge 0, counted from 0, has a weight that is not");
}

} // namespace

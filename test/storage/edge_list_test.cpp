// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/text_checks.hpp"

#include <boost/test/unit_test.hpp>

using namespace std::string_literals;
using test::reading;
namespace io = boost_succinct::io;

BOOST_AUTO_TEST_CASE(a_file_as_people_save_it) {
    for (const std::string& text :
         {"1 20\n20 7\n"s, "1\t20\r\n20\t7"s, "1,20\r20,7\r"s,
          "\xEF\xBB\xBF"
          "1;20\n20;7\n"s,
          "# note\n\n 1   20 \n% more\n20 \t7\n\n"s, "source,target\n1,20\n20,7\n"s,
          "My graph of 2026\n\nfrom to\n1 20\n20 7\n"s,
          "sep=;\nTitle;;\nA;B\n\"1\";\"20\";\n;;\n20;7;\n"s, "1, 20\n20.0, 7\n"s,
          ",target,source,colour\n0,20,1,red\n1,7,20,blue\n"s,
          "\xFF\xFE"
          "1\0 \0002\0000\0\r\0\n\0002\0000\0 \0007\0"s,
          "\xFE\xFF\0001\0 \0002\0000\0\n\0002\0000\0 \0007"s})
        BOOST_CHECK_EQUAL(reading("g.csv", text), "3 vertices: 1>20 20>7");
}

BOOST_AUTO_TEST_CASE(weights) {
    for (const char* text :
         {"1 2 0.5\n2 3 -3e2\n", "1;2;0,5\n2;3;-300\n", "1 2 0,5\n2 3 -300,0\n",
          "weight,src,dst\n+.5,1,2\n-300,2,3\n", "% asym posweighted\n1 2 0.5 17\n2 3 -300 18\n"})
        BOOST_CHECK_EQUAL(reading("g.csv", text), "3 vertices: 1>2:0.5 2>3:-300");
}

BOOST_AUTO_TEST_CASE(names) {
    BOOST_CHECK_EQUAL(
        reading("g.csv", "Source,Target\nNew York,\"Rome, \"\"IT\"\"\"\n7,New York\n"),
        "3 vertices: New York>Rome, \"IT\" 7>New York");
    BOOST_CHECK_EQUAL(reading("g.csv", "a b cost\nx y 2\n"), "2 vertices: x>y:2");
    BOOST_CHECK_EQUAL(reading("g.csv", "\xFF\xFE\xE9\0,\0\x3D\xD8\0\xDE"s),
                      "2 vertices: \xC3\xA9>\xF0\x9F\x98\x80");
    io::read_options options;
    options.names = true;
    BOOST_CHECK_EQUAL(reading("g.csv", "007 7\n", options), "2 vertices: 007>7");
    options.header = true;
    BOOST_CHECK_EQUAL(reading("g.csv", "who whom\nx y\n", options), "2 vertices: x>y");
}

BOOST_AUTO_TEST_CASE(direction_comes_from_the_comments_or_the_options) {
    BOOST_CHECK_EQUAL(reading("g.txt", "# Undirected graph: x\n1 2\n"), "2 vertices: 1-2");
    BOOST_CHECK_EQUAL(reading("g.txt", "% bip unweighted\n1 1\n"), "2 vertices: left:1-right:1");
    io::read_options options;
    options.directed = true;
    BOOST_CHECK_EQUAL(reading("g.txt", "% sym unweighted\n1 2\n", options), "2 vertices: 1>2 2>1");
    options.directed = false;
    BOOST_CHECK_EQUAL(reading("g.txt", "1 2\n", options), "2 vertices: 1-2");
}

BOOST_AUTO_TEST_CASE(huge_ids_cost_nothing) {
    BOOST_CHECK_EQUAL(reading("g.txt", "1000000000000000000 18446744073709551615\n"),
                      "2 vertices: 1000000000000000000>18446744073709551615");
}

BOOST_AUTO_TEST_CASE(what_is_skipped_is_noted) {
    std::istringstream in("Roads\nfrom,to,colour\n1,2,red\n");
    const std::vector<std::string> notes = io::read_graph(in, "g.csv").notes;
    BOOST_REQUIRE_EQUAL(notes.size(), 3U);
    BOOST_CHECK_EQUAL(notes[2], "the column 'colour' is not used");
}

BOOST_AUTO_TEST_CASE(faults_name_the_line_and_the_cause) {
    CHECK_REFUSED("g.txt", "1 2\n2 x\n", "g.txt:2: the target 'x' is not an integer");
    CHECK_REFUSED("g.txt", "x 2\n2 3\n", "g.txt:1: the source 'x' is not an integer");
    CHECK_REFUSED("g.txt", "a b\nb c\n1 2\n", "g.txt:1: the source 'a' is not an integer");
    CHECK_REFUSED("g.txt", "1 2\r\n\r\n3\r\n", "g.txt:3: the target is missing");
    CHECK_REFUSED("g.txt", "#N/A 2\n2 3\n", "g.txt:1: '#N/A' may be a name or a missing value");

    CHECK_REFUSED("g.txt", "-1 2\n", "g.txt:1: the source '-1'");
    CHECK_REFUSED("g.txt", "1 18446744073709551616\n",
                  "g.txt:1: the target '18446744073709551616'");
    CHECK_REFUSED("g.txt", "1 2\n2 3 4\n", "g.txt:2: the row has 3 fields");
    CHECK_REFUSED("g.txt", "1 2 1\n2 3\n", "g.txt:2: the weight is missing");
    CHECK_REFUSED("g.txt", "1 2 nan\n", "g.txt:1: the weight 'nan' is not a number");
    CHECK_REFUSED("g.txt", "1 2 9007199254740993\n",
                  "g.txt:1: the weight '9007199254740993' is above 2^53");
    CHECK_REFUSED("g.txt", "1\t2\t1,234\n", "g.txt:1: '1,234' may have thousands");
    CHECK_REFUSED("g.txt", "1,2\n\"2,3\n", "g.txt:2: a quoted field");
    CHECK_REFUSED("g.txt", "a b\nb caf\xE9\n",
                  "g.txt:2: the name 'caf\\u00e9' is in an unknown encoding");
    CHECK_REFUSED("g.txt", "1 2\n2 \0\n"s, "g.txt:2: a NUL");
    CHECK_REFUSED("g.txt",
                  "\xFF\xFE"
                  "1\0 \0002"s,
                  "g.txt:1: the UTF-16");
    CHECK_REFUSED("g.txt", "# nothing\n", "g.txt:1: the file has no edges");
    CHECK_REFUSED("g.txt", "1 2\n" + std::string(300000, '7'), "g.txt:2: the line is longer");
    BOOST_CHECK_THROW(io::read_graph("no such file"), std::system_error);
}

BOOST_AUTO_TEST_CASE(line_ends_across_block_boundaries) {
    for (const char* start : {"", " ", "  ", "   ", "    "}) {
        std::string text = start;
        for (int line = 0; line < 30000; ++line)
            text += "1 2\r\n";
        CHECK_REFUSED("g.txt", text + "3", "g.txt:30001: the target is missing");
    }
}

BOOST_AUTO_TEST_CASE(a_pair_of_surrogates_may_span_two_blocks) {
    std::string text = "\xFF\xFE";
    while (text.size() < (1U << 16) - 2)
        text += "\n\0"s;
    BOOST_CHECK_EQUAL(reading("g.csv", text + "\x3D\xD8\0\xDE,\0a\0"s),
                      "2 vertices: \xF0\x9F\x98\x80>a");
    BOOST_CHECK_NE(reading("g.csv", text + "\x3D\xD8").find("cut short"), std::string::npos);
}

BOOST_AUTO_TEST_CASE(escapes_hide_every_control_character_and_read_back) {
    namespace io = boost_succinct::io;
    const std::vector<std::string> pieces{
        "",         "a",        "\\",           "\\u0041",  "\t", "\x1B", "\x7F",
        "\xC2\x9B", "\xC2\xA0", "\xEF\xBB\xBF", "\xC3\xA9", " ",  "=",    "\""};
    for (const std::string& first : pieces)
        for (const std::string& second : pieces)
            for (const io::escaping style : {io::escaping::name, io::escaping::cell}) {
                const std::string text = io::escaped(first + second, style);
                BOOST_CHECK_EQUAL(io::unescaped(text), first + second);
                BOOST_CHECK_EQUAL(text.find_first_of("\t\x1B\x7F\x9B"), std::string::npos);
                BOOST_CHECK_EQUAL(io::escaped(text, io::escaping::message), text);
            }
    BOOST_CHECK_EQUAL(io::escaped("\"\xC2\x9B", io::escaping::json), "\\\"\\u009b");
}

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Edge lists as other programs save them.

#include "support/scratch.hpp"
#include "support/text_checks.hpp"

#include <boost/test/unit_test.hpp>

#include <random>

using test::reading;
namespace io = boost_succinct::io;

namespace {

bool is_noted(const std::string& text, const std::string& words) {
    std::istringstream in(text);
    const std::vector<std::string> notes = io::read_graph(in, "g.csv").notes;
    return std::any_of(notes.begin(), notes.end(), [&](const std::string& note) {
        return note.find(words) != std::string::npos;
    });
}

} // namespace

BOOST_AUTO_TEST_CASE(a_row_with_the_shape_of_an_edge_is_an_edge_a_doubt_or_a_note) {
    BOOST_CHECK_EQUAL(reading("g.csv", "# links\na\tb\n%C3\ta\n# end\n"), "3 vertices: a>b %C3>a");
    BOOST_CHECK_EQUAL(reading("g.csv", "%C3\ta\na\tb\n"), "3 vertices: %C3>a a>b");
    for (const char* text : {"#cats dogs\ndogs birds\n", "from,to\n#a,#b\n#b,#a\n",
                             "# x y z\na b\n#b c\n", "#N 2\n2 3\n"})
        BOOST_CHECK_NE(reading("g.csv", text).find("may be a comment"), std::string::npos);
    for (const char* text : {"a b\n# note\n", "1 2\n#2 3\n"})
        BOOST_CHECK(is_noted(text, "is left out as a comment"));
    io::read_options options;
    options.comment = "";
    BOOST_CHECK_EQUAL(reading("g.csv", "# b\n", options), "2 vertices: #>b");
    options.comment = "--";
    BOOST_CHECK_EQUAL(reading("g.csv", "--a b\n#a,b -- c\n", options), "2 vertices: #a>b");
}

BOOST_AUTO_TEST_CASE(columns_are_found_under_any_head) {
    for (const char* text : {",u,v\n0,10,11\n1,11,12\n",
                             ",0,1\n0,10,11\n1,11,12\n",
                             "\tu\tv\n0\t10\t11\n1\t11\t12\n",
                             "\"\",\"V1\",\"V2\"\n\"1\",10,11\n\"2\",11,12\n",
                             "Unnamed: 0,a,b\n0,10,11\n1,11,12\n",
                             "\"from\" \"to\"\n\"1\" 10 11\n\"2\" 11 12\n",
                             "\"V1\" \"V2\"\n\"1\" 10 11\n\"2\" 11 12\n",
                             "from to\n1 10 11\n2 11 12\n",
                             "\"1\" 10 11\n\"2\" 11 12\n",
                             "# id source target\n0 10 11\n1 11 12\n",
                             "# target,source\n11,10\n12,11\n",
                             "# SRC DST UNIXTS\n10 11 99\n11 12 99\n",
                             "# from papers to authors\n10 11\n11 12\n",
                             ":TYPE,:START_ID,:END_ID\nX,10,11\nX,11,12\n",
                             "from,to\n10,11\nfrom,to\n11,12\n",
                             "u v\n10 11\nu v\n11 12\n",
                             "Source,Target,Type\n10,11,Directed\n11,12,Directed\n",
                             "10 11 {}\n11 12 {'a': 'x', 'b': 'y'}\n",
                             "10 11 # one\n11 12 % two\n",
                             "10,11 # one\n11,12# two\n",
                             "from,to,note\n10,11,\"two\n# lines\"\n11,12,x\n",
                             "13 13 2\n10 11\n11 12\n",
                             "1.000e+01 1.100e+01\n11.000000 1.2E+01\n"})
        BOOST_CHECK_EQUAL(reading("g.csv", text), "3 vertices: 10>11 11>12");
    for (const char* text :
         {",from,to\n0,a,b\n1,b,c\n", ",u,v\n0,a,b\n1,b,c\n", "from,to\na,b\nfrom,to\nb,c\n",
          "\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "#node1\tnode2\na\tb\nb\tc\n",
          "a b {}\nb c {}\n", "Title\n#from,to\na,b\nb,c\n", "% x\n#from to\na b\nb c\n"})
        BOOST_CHECK_EQUAL(reading("g.csv", text), "3 vertices: a>b b>c");
    BOOST_CHECK_EQUAL(reading("g.csv", ":START_ID(A),:END_ID(B),weight:int\n1,1,4\n"),
                      "2 vertices: left:1>right:1:4");
    BOOST_CHECK_EQUAL(reading("g.csv", "gi|1 gi|2\n"), "2 vertices: gi|1>gi|2");
    BOOST_CHECK_EQUAL(reading("g.csv", "New York|Rome\n"), "2 vertices: New York>Rome");
    CHECK_REFUSED("g.csv", "4 3\n0 1\n1 2\n2 3\n", "g.csv:1: '4 3' may be an edge or count");
    CHECK_REFUSED("g.csv", "6,2,4,1.5\n", "g.csv:1: '6,2,4,1.5' does not show which");
    CHECK_REFUSED("g.csv", "source,from,to\nweb,1,2\n",
                  "g.csv:2: 'source,from,to' does not show which");
}

BOOST_AUTO_TEST_CASE(weights_in_other_forms) {
    for (const char* text : {"a b {'weight': 2.5}\nb c {}\n",
                             "a,b,{'x': 1, 'weight': np.float64(2.5)}\nb,c,{'weight': 1}\n",
                             "#node1\tnode2\tcost\na\tb\t2.5\nb\tc\t1\n", "a b 2,5\nb c 1\n",
                             "a|b|2,5\nb|c|1,0\n", ",u,v,w\n0,a,b,2.5\n1,b,c,1\n"})
        BOOST_CHECK_EQUAL(reading("g.csv", text), "3 vertices: a>b:2.5 b>c:1");
    BOOST_CHECK_EQUAL(reading("g.csv", "1 2 100000000000000000000\n"), "2 vertices: 1>2:1e+20");
    CHECK_REFUSED("g.csv", "1 2 -9007199254740993\n",
                  "g.csv:1: the weight '-9007199254740993' is below");
    CHECK_REFUSED("g.csv", "1 2 99999999999999999999999\n",
                  "g.csv:1: the weight '99999999999999999999999' is above");
    CHECK_REFUSED("g.csv", "a;b;2,5\nb;c;1.200\n", "g.csv:2: '1.200' may have thousands");
    CHECK_REFUSED("g.csv", "a;b;1.200\nb;c;2,5\n", "g.csv:2: '1.200' may have thousands");
    CHECK_REFUSED("g.csv", "a;b;2.5\nb;c;1,200\n", "g.csv:2: '1,200' may have thousands");
}

BOOST_AUTO_TEST_CASE(an_id_is_never_merged_or_rounded_in_silence) {
    BOOST_CHECK_EQUAL(reading("g.csv", "007 9\n7 9\n"), "3 vertices: 007>9 7>9");
    BOOST_CHECK_EQUAL(reading("g.csv", "007 008\n"), "2 vertices: 007>008");
    BOOST_CHECK_EQUAL(reading("g.csv", "1e+05 1.2e+07\n"), "2 vertices: 100000>12000000");
    for (const char* id : {"1.23457E+11", "1E+15", "1.235e+04", "1.000", "1.5e0"})
        CHECK_REFUSED("g.csv", std::string(id) + " 1\n", "g.csv:1: the source");
    std::string text;
    for (int k = 0; k < 500; ++k)
        text += "7 1\n";
    CHECK_REFUSED("g.csv", (text + "007 1\n").append(text), "g.csv:501: '007' has leading zeros");
    CHECK_REFUSED("g.csv", "1 2\n2 Z\xC3\xBCrich\n", "g.csv:2: the target 'Z\xC3\xBCrich'");
}

BOOST_AUTO_TEST_CASE(rows_that_say_more_than_an_edge) {
    BOOST_CHECK_EQUAL(reading("g.csv", "Source,Target,Type\n1,2,Undirected\n"), "2 vertices: 1-2");
    BOOST_CHECK_EQUAL(reading("g.csv", "Source,Target,Type\n1,2,Undirected\n2,3,Directed\n"),
                      "3 vertices: 1>2 2>1 2>3");
    BOOST_CHECK_EQUAL(reading("out.x", "% sym unweighted\n1 2 2\n2 3\n"),
                      "3 vertices: 1-2 1-2 2-3");
    BOOST_CHECK_EQUAL(reading("out.x", "% sym dynamic\n2 1 -1 9\n1 2 +1 5\n2 3 +1 6\n"),
                      "3 vertices: 2-3");
    CHECK_REFUSED("out.x", "% sym positive\n1 2 99999999999\n",
                  "out.x:2: the multiplicities add up");
}

BOOST_FIXTURE_TEST_CASE(options_override_the_guess, test::scratch) {
    io::read_options options;
    options.columns = {"3", "2", "4"};
    BOOST_CHECK_EQUAL(reading("g.csv", "x,1,2,9,y\n", options), "2 vertices: 2>1:9");
    BOOST_CHECK_EQUAL(reading("g.csv", "k,a,b,c,d\nx,1,2,9,y\n", options), "2 vertices: 2>1:9");
    options.columns = {"who", "Whom"};
    BOOST_CHECK_EQUAL(reading("g.csv", "Title\nwhom,km,who\na,1,b\n", options), "2 vertices: b>a");
    BOOST_CHECK_EQUAL(reading("g.csv", "a,b\n", options),
                      "g.csv:1: there is no column 'who', which the option 'columns' names");

    options = {};
    options.separator = ':';
    options.no_weights = true;
    options.vertices = file;
    overwrite("id\n9\n1\n");
    BOOST_CHECK_EQUAL(reading("g.csv", "1:2:x\n", options), "3 vertices: 1>2");
    std::istringstream in("# x\nfrom:to\n1:2\n");
    BOOST_CHECK_EQUAL(io::read_graph(in, "-", options).layout.describe(),
                      "edge list from line 3; separator ':'; comment marker '#'; source in column "
                      "1 'from', target in column 2 'to'");
}

BOOST_AUTO_TEST_CASE(plain_rows_read_as_any_others_do) {
    std::mt19937_64 random(1);
    for (const bool weighted : {false, true}) {
        std::string plain;
        std::string padded; // takes the general path
        for (int row = 0; row < 9000; ++row) {
            std::string text = std::to_string(random() >> random() % 64) + ',' +
                               std::to_string(random() >> random() % 64);
            if (weighted)
                text += ',' + std::to_string(random() >> (11 + random() % 53)) +
                        (row % 9 == 0 ? ".5" : "");
            plain += text + '\n';
            padded += text + " \n";
        }
        std::istringstream a(plain);
        std::istringstream b(padded);
        const io::edge_table fast = io::read_graph(a, "g.csv");
        const io::edge_table slow = io::read_graph(b, "g.csv");
        BOOST_CHECK(fast.edges.size() == 9000 && fast.edges == slow.edges &&
                    fast.weights == slow.weights);
        BOOST_CHECK_EQUAL(reading("g.csv", plain), reading("g.csv", padded));
    }
}

BOOST_AUTO_TEST_CASE(a_doubt_stops_only_those_who_need_its_answer) {
    const char* const text = "from,to,direction,minutes\n1,2,B,7\n2,3,B,4\n";
    io::read_options options;
    std::vector<std::string> open;
    options.on_doubt = [&](const std::string& message) { open.push_back(message); };
    options.needs_directions = false;
    BOOST_CHECK_NE(reading("g", text, options).find("'minutes' may be the weight"),
                   std::string::npos);
    options.needs_weights = false;
    BOOST_CHECK_EQUAL(reading("g", text, options), "3 vertices: 1>2 2>3");
    BOOST_CHECK_EQUAL(open.size(), 2U);
    BOOST_CHECK_NE(reading("g", "from,to\n1,NA\n", options).find("missing value"),
                   std::string::npos);
    options.needs_directions = true;
    BOOST_CHECK_NE(reading("g", text, options).find("'direction: B' may say"), std::string::npos);
}

BOOST_AUTO_TEST_CASE(usual_tables_raise_no_doubt) {
    for (const char* text :
         {"Source,Target,Type,Id,Label,timeset\n1,2,Directed,0,,\n2,3,Directed,1,,\n",
          "sender,receiver\n1,2\n2,3\n", "user_a,user_b,date\n1,2,20260101\n2,3,20260102\n",
          "source,target,key\n1,2,0\n2,3,0\n", "\"\",\"from\",\"to\"\n\"1\",1,2\n\"2\",2,3\n"})
        BOOST_CHECK_EQUAL(reading("g.csv", text), "3 vertices: 1>2 2>3");
    BOOST_CHECK_EQUAL(reading("g.csv", "\"from\",\"to\"\n\"NA\",\"ZA\"\n"), "2 vertices: NA>ZA");
}

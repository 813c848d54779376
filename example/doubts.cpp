// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Prints the rows of the manual's table of doubts.

#include <boost_succinct/io/doubts.hpp>

#include <algorithm>
#include <iostream>

int main() {
    const char* const concerns[] = {"edges", "directions", "weights"};
    for (const boost_succinct::io::doubt_rule& rule : boost_succinct::io::doubt_table) {
        std::string advice(rule.advice);
        std::replace_if(
            advice.begin(), advice.end(), [](char c) { return c == '{' || c == '}'; }, '`');
        std::cout << '|' << rule.subject << " |" << rule.sign << " |" << advice << " |"
                  << concerns[static_cast<int>(rule.about)] << '\n';
    }
}

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"

#include <iostream>

namespace {

tool::report run(const tool::request& request) {
    const tool::input in(request, request.what->run == tool::components);
    tool::report result;
    result.add_count("vertices", in.ids.size());
    result.add_count("edges", in.edges);
    result.add_flag("directed", in.directed);
    if (request.source)
        result.add_id("source", in.ids.text(in.source(request)), in.ids.are_names());
    request.what->run(request, in, result);
    return result;
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (const std::optional<tool::request> request = tool::parse_arguments(argc, argv))
            run(*request).print(std::cout, request->json);
        if (!std::cout.flush())
            throw std::runtime_error("cannot write to standard output");
        return 0;
    } catch (const tool::usage_error& e) {
        std::cerr << "succinct-graph: " << e.what() << "\nTry --help.\n";
        return 2;
    } catch (const std::exception& e) {
        std::cerr << "succinct-graph: " << e.what() << '\n';
        return 1;
    }
}

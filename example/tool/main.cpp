// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "command.hpp"
#include "report.hpp"
#include "scratch.hpp"

#include <iostream>

int main(int argc, char** argv) {
    tool::reserve_standard_streams();
    tool::clean_up_on_signals();
    const std::string name = "succinct-graph: ";
    try {
        if (const std::optional<tool::request> request = tool::parse_arguments(argc, argv)) {
            if (request->output)
                tool::keep_scratch_beside(*request->output, request->what->takes_result);
            request->what->run(*request);
        }
        if (!std::cout.flush())
            throw std::runtime_error("cannot write to standard output");
        return 0;
    } catch (const tool::usage_error& e) {
        tool::say(name + e.what());
        tool::say("Try --help.");
        return 2;
    } catch (const std::bad_alloc&) {
        std::cerr << "succinct-graph: out of memory; --space BITS caps an algorithm's share\n";
        return 1;
    } catch (const std::system_error& e) {
        tool::say(name + e.what() + tool::advice_on_scratch(e));
        return 1;
    } catch (const boost_succinct::io::encoding_error& e) {
        tool::say(name + e.what() + ", or name its encoding, as in --encoding windows-1252");
        return 1;
    } catch (const std::exception& e) {
        tool::say(name + e.what());
        return 1;
    }
}

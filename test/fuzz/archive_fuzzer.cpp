// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Any bytes must give some texts, or a std::runtime_error. The size picks whether they lie in a
// file or come through a pipe.

#include "../support/scratch.hpp"

// NOLINTBEGIN(bugprone-suspicious-include)
#include "../../example/tool/members.cpp"
#include "../../example/tool/report.cpp"
#include "../../example/tool/scratch.cpp"
#include "../../example/tool/texts.cpp"
#include "../../example/tool/unpacker.cpp"
// NOLINTEND(bugprone-suspicious-include)

#include <sstream>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const test::scratch place;
    std::istringstream pipe(std::string(data, data + size));
    place.overwrite(pipe.str());
    std::streambuf* const standard = std::cin.rdbuf(pipe.rdbuf());
    std::cerr.setstate(std::ios::failbit);
    try {
        tool::for_each_text({size % 2 == 0 ? place.file.string() : "-"}, {},
                            [](std::istream& text, const std::string&, tool::text_role) {
                                if (text.ignore(1 << 20).gcount() == 1 << 20)
                                    throw std::runtime_error("enough");
                            });
    } catch (const std::runtime_error&) {
    }
    std::cin.rdbuf(standard);
    return 0;
}

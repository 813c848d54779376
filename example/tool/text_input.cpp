// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "text_input.hpp"

#include "../support/progress.hpp"

#include <boost_succinct/io/convert.hpp>

#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>

#include <fstream>
#include <iostream>

namespace fs = std::filesystem;

void tool::convert_text(const request& r, const fs::path& to,
                        const boost_succinct::io::write_options& writing) {
    std::ifstream file;
    if (r.file != "-" && (file.open(r.file, std::ios::binary), !file || fs::is_directory(r.file)))
        throw std::system_error(file ? EISDIR : errno, std::generic_category(), r.file);
    std::istream& raw = r.file == "-" ? std::cin : file;

    // No text starts with the first byte of either magic number.
    if (raw.peek() == 0x89)
        throw std::runtime_error(
            r.name() +
            " is not text; a mapped graph must be a whole, regular file and needs no conversion");
    boost::iostreams::filtering_istream unzipped;
    if (raw.peek() == 0x1F) {
        unzipped.push(boost::iostreams::gzip_decompressor(), 1 << 16);
        unzipped.push(raw, 1 << 16);
    }

    std::vector<std::string> notes;
    {
        const support::progress shown("reading " + r.name());
        notes = boost_succinct::io::convert(unzipped.empty() ? raw : unzipped, r.name(), to,
                                            r.reading, writing);
    }
    for (const std::string& note : notes)
        std::cerr << r.name() << ": note: " << note << '\n';
}

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_EDGE_SPOOL_HPP
#define BOOST_SUCCINCT_DETAIL_IO_EDGE_SPOOL_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/io/temporary_file.hpp>

#include <vector>

namespace boost_succinct::detail {

/// Edges parked on disk, so that a text is parsed only once and may come from a pipe. Two words to
/// an edge, or three with a weight.
class edge_spool {
public:
    explicit edge_spool(const std::filesystem::path& beside) : file_(beside) {
        file_.unlink();
        buffer_.reserve(buffer_words);
    }

    std::uint64_t size() const noexcept { return size_; }

    /// `weighted` must be the same each time.
    void add(std::uint64_t u, std::uint64_t v, double weight, bool weighted) {
        weighted_ = weighted;
        ++size_;
        buffer_.push_back(u);
        buffer_.push_back(v);
        if (weighted)
            buffer_.push_back(bits_of(weight));
        if (buffer_.size() == buffer_words)
            flush();
    }

    /// Calls f(u, v, weight) for all edges in order.
    template <class F>
    void for_each(F f) {
        flush();
        file_.rewind();
        buffer_.resize(buffer_words);
        while (const std::size_t words =
                   file_.read(buffer_.data(), buffer_words * sizeof(std::uint64_t)) /
                   sizeof(std::uint64_t))
            for (std::size_t i = 0; i < words; i += weighted_ ? 3 : 2)
                f(buffer_[i], buffer_[i + 1], weighted_ ? real_of(buffer_[i + 2]) : 1);
        buffer_.clear();
    }

private:
    static constexpr std::size_t buffer_words = 6 * 4096;

    void flush() {
        file_.write(buffer_.data(), buffer_.size() * sizeof(std::uint64_t));
        buffer_.clear();
    }

    temporary_file file_;
    std::vector<std::uint64_t> buffer_;
    std::uint64_t size_ = 0;
    bool weighted_ = false;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_PROGRESS_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_PROGRESS_HPP

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <iostream>
#include <mutex>
#include <string>
#include <thread>

#include <unistd.h>

namespace support {

/// If standard error is a terminal, keeps a line there up to date while the object lives. Short
/// work shows nothing.
class progress {
public:
    /// `total` is the number of vertices, or 0 if the work has no count.
    explicit progress(std::string work, std::uint64_t total = 0)
        : work_(std::move(work)), total_(total) {
        if (isatty(STDERR_FILENO) != 0)
            painter_ = std::thread([this] { paint(); });
    }
    progress(const progress&) = delete;
    progress& operator=(const progress&) = delete;

    ~progress() {
        {
            const std::lock_guard lock(mutex_);
            over_ = true;
        }
        wake_.notify_one();
        if (painter_.joinable())
            painter_.join();
    }

    /// For one thread only.
    void advance(std::uint64_t vertices = 1) noexcept {
        done_.store(done_.load(std::memory_order_relaxed) + vertices, std::memory_order_relaxed);
    }

private:
    void paint() {
        std::unique_lock lock(mutex_);
        int ticks = 0;
        while (!wake_.wait_for(lock, std::chrono::milliseconds(500), [&] { return over_; })) {
            std::cerr << '\r' << work_ << ": " << ++ticks / 2 << " s";
            if (total_ != 0)
                std::cerr << ", " << done_ << " of " << total_ << " vertices";
            std::cerr << "\x1B[K";
        }
        if (ticks > 0)
            std::cerr << "\r\x1B[K";
    }

    std::string work_;
    std::uint64_t total_;
    std::atomic<std::uint64_t> done_{0};
    std::mutex mutex_;
    std::condition_variable wake_;
    bool over_ = false;
    std::thread painter_;
};

} // namespace support

#endif

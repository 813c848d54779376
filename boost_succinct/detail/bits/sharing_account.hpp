// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_SHARING_ACCOUNT_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_SHARING_ACCOUNT_HPP

#include <algorithm>

namespace boost_succinct::detail {

/// Tells whether sharing a step among threads is likely to save time.
///
/// A shared step ends when its last thread does. If other processes keep the cores busy, that
/// thread may first have to wait for the scheduler, which takes far longer than the step. So each
/// step's time is compared with what the caller would have needed alone. Losses are first set
/// against earlier gains. What remains makes the caller go on alone for 32 times as long, so that
/// all failed attempts together add about 3% to the time. All times are in seconds.
class sharing_account {
public:
    bool pays(double now) const noexcept { return now >= alone_until_; }

    /// For a step that has just ended.
    void record(double now, double shared, double alone) noexcept {
        saved_ = (std::min)(saved_ + alone - shared, most_saved);
        if (saved_ < 0) {
            alone_until_ = now + (std::min)(-saved_ * pause_per_loss, longest_pause);
            saved_ = 0;
        }
    }

private:
    static constexpr double pause_per_loss = 32;
    static constexpr double most_saved = 0.02; // an idle past must not excuse a busy present
    static constexpr double longest_pause = 5; // a loss may come from a suspended machine

    double saved_ = 0;
    double alone_until_ = 0;
};

} // namespace boost_succinct::detail

#endif

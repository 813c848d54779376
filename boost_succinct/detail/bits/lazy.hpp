// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_LAZY_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_LAZY_HPP

#include <boost_succinct/detail/bits/rollback.hpp>

#include <atomic>

namespace boost_succinct::detail {

/// A value that is made once, when it is first wanted. Other threads that want it meanwhile spin,
/// since not every platform has a mutex.
template <class T>
class lazy {
public:
    lazy() = default;
    lazy(const lazy&) = delete;
    lazy& operator=(const lazy&) = delete;
    ~lazy() { delete value_.load(); }

    /// make() returns a unique_ptr to it.
    template <class Make>
    BOOST_FORCEINLINE const T& get(Make make) const {
        const T* const value = value_.load(std::memory_order_acquire);
        return BOOST_LIKELY(value != nullptr) ? *value : make_once(make);
    }

private:
    template <class Make>
    BOOST_NOINLINE const T& make_once(Make make) const {
        while (value_.load(std::memory_order_acquire) == nullptr) {
            if (busy_.exchange(true))
                continue;
            const rollback release([this] { busy_ = false; });
            if (value_.load() == nullptr)
                value_ = make().release();
        }
        return *value_.load(std::memory_order_acquire);
    }

    mutable std::atomic<const T*> value_{nullptr};
    mutable std::atomic<bool> busy_{false};
};

} // namespace boost_succinct::detail

#endif

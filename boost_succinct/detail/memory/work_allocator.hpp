// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MEMORY_WORK_ALLOCATOR_HPP
#define BOOST_SUCCINCT_DETAIL_MEMORY_WORK_ALLOCATOR_HPP

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <limits>
#include <new>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_succinct::detail {

/// What std::pmr::memory_resource is, for the standard libraries that lack it.
class byte_source {
public:
    virtual void* allocate(std::size_t bytes, std::size_t alignment) = 0;
    virtual void deallocate(void* p, std::size_t bytes, std::size_t alignment) noexcept = 0;

protected:
    ~byte_source() = default;
};

template <class T>
class allocator_for {
public:
    using value_type = T;

    allocator_for(byte_source* source) noexcept : source_(source) {}

    template <class U>
    allocator_for(const allocator_for<U>& other) noexcept : source_(other.source()) {}

    byte_source* source() const noexcept { return source_; }

    T* allocate(std::size_t count) {
        if (count > (std::numeric_limits<std::size_t>::max)() / size)
            boost::throw_exception(std::bad_array_new_length());
        return static_cast<T*>(source_->allocate(count * size, alignof(T)));
    }

    void deallocate(T* p, std::size_t count) noexcept {
        source_->deallocate(p, count * size, alignof(T));
    }

    friend bool operator==(const allocator_for& a, const allocator_for& b) noexcept {
        return a.source_ == b.source_;
    }
    friend bool operator!=(const allocator_for& a, const allocator_for& b) noexcept {
        return a.source_ != b.source_;
    }

private:
    static constexpr std::size_t size =
        sizeof(T); // NOLINT(bugprone-sizeof-expression): T may be a pointer

    byte_source* source_;
};

using work_allocator = allocator_for<std::byte>;

template <class T>
using work_vector = std::vector<T, allocator_for<T>>;

/// For a vector whose elements are written before they are read: resize() leaves plain ones alone.
template <class T>
struct scratch_allocator : allocator_for<T> {
    using allocator_for<T>::allocator_for;

    template <class U, class... Arguments>
    void construct([[maybe_unused]] U* place, Arguments&&... arguments) {
        if constexpr (sizeof...(Arguments) != 0 || !std::is_trivially_copyable_v<U>)
            ::new (static_cast<void*>(place)) U(std::forward<Arguments>(arguments)...);
    }
};

} // namespace boost_succinct::detail

#endif

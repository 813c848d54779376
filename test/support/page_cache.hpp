// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_PAGE_CACHE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_PAGE_CACHE_HPP

#include <boost_succinct/detail/storage/mapped/mapping.hpp>
#include <boost_succinct/detail/storage/mapped/read_ahead.ipp>

#include <list>
#include <unordered_map>

namespace test {

/// While it lives, the files that are opened count as larger than memory. What the library asks for
/// goes through a cache of so many pages, which drops the one that was used longest ago.
class page_cache final : public boost_succinct::detail::pager {
public:
    explicit page_cache(std::size_t pages) : room_(pages) {
        boost_succinct::detail::pager_for_tests = this;
    }
    page_cache(const page_cache&) = delete;
    page_cache& operator=(const page_cache&) = delete;
    ~page_cache() { boost_succinct::detail::pager_for_tests = nullptr; }

    void will_read(boost_succinct::detail::byte_range bytes) const noexcept override {
        ++lists;
        lists_while_jumping += jumpers > 0 ? 1U : 0U;
        for (auto page = number(bytes.first) / 4096; page * 4096 < number(bytes.second); ++page) {
            if (const auto found = places_.find(page); found != places_.end()) {
                order_.splice(order_.begin(), order_, found->second);
                continue;
            }
            ++fetched;
            places_[page] = order_.insert(order_.begin(), page);
            if (order_.size() > room_) {
                places_.erase(order_.back());
                order_.pop_back();
            }
        }
    }

    void expect_jumps(bool now) const noexcept override { jumpers += now ? 1 : -1; }
    void drop_pages() const noexcept override {}

    mutable std::size_t fetched = 0;
    mutable std::size_t lists = 0;
    mutable std::size_t lists_while_jumping = 0;
    mutable int jumpers = 0;

private:
    static std::uintptr_t number(const unsigned char* p) {
        return reinterpret_cast<std::uintptr_t>(p);
    }

    std::size_t room_;
    mutable std::list<std::uintptr_t> order_;
    mutable std::unordered_map<std::uintptr_t, std::list<std::uintptr_t>::iterator> places_;
};

} // namespace test

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_SCRATCH_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_SCRATCH_IPP

#include <boost_succinct/detail/storage/write/scratch.hpp>
#include <boost_succinct/detail/storage/write/temporary_file.hpp>

#include <new>

// Boost.Interprocess needs exceptions.
#ifndef BOOST_NO_EXCEPTIONS
#include <boost/interprocess/anonymous_shared_memory.hpp>
#include <boost/interprocess/mapped_region.hpp>
#endif

namespace boost_succinct::detail {

std::shared_ptr<void> make_pages(std::size_t bytes) {
#ifndef BOOST_NO_EXCEPTIONS
    namespace ipc = boost::interprocess;
    if (bytes >= paged_store::page_bytes) {
        try {
            const auto region =
                std::make_shared<ipc::mapped_region>(ipc::anonymous_shared_memory(bytes));
            return {region, region->get_address()};
        } catch (const ipc::interprocess_exception&) {
            boost::throw_exception(std::bad_alloc());
        }
    }
#endif
    return heap_scratch().make_buffer(bytes);
}

// Calls f(address, bytes) for the part of the range that lies in each page.
template <class F>
void paged_store::for_each_part(std::size_t at, std::size_t size, F f) {
    for (const std::size_t end = at + size; at < end;) {
        const std::size_t bytes = (std::min)(end - at, page_bytes - at % page_bytes);
        auto* const page = at < page_bytes
                               ? first_.data()
                               : static_cast<unsigned char*>(others_[at / page_bytes - 1].get());
        f(page + at % page_bytes, bytes);
        at += bytes;
    }
}

// Calls f(place, address, bytes) for each page, and leaves the store empty.
template <class F>
void paged_store::drain(F f) {
    f(0, first_.data(), first_.size());
    first_ = std::vector<unsigned char>();
    for (std::size_t k = 0, at = page_bytes; at < size_; ++k, at += page_bytes) {
        f(at, static_cast<unsigned char*>(others_[k].get()), (std::min)(page_bytes, size_ - at));
        others_[k].reset();
    }
    others_.clear();
    size_ = 0;
}

void paged_store::write_at(std::uint64_t at, const void* data, std::size_t size) {
    const auto start = static_cast<std::size_t>(at);
    if (const std::size_t end = start + size; end > size_) {
        const std::size_t in_first = (std::min)(end, page_bytes);
        if (in_first > first_.capacity())
            first_.reserve(std::clamp<std::size_t>(2 * in_first, 1024, page_bytes));
        first_.resize(in_first);
        while ((others_.size() + 1) * page_bytes < end)
            others_.push_back(make_pages(page_bytes));
        if (start > size_)
            for_each_part(size_, start - size_, [](unsigned char* gap, std::size_t bytes) {
                std::fill_n(gap, bytes, 0);
            });
        size_ = end;
    }
    const auto* from = static_cast<const unsigned char*>(data);
    for_each_part(start, size, [&](unsigned char* to, std::size_t bytes) {
        std::copy_n(std::exchange(from, from + bytes), bytes, to);
    });
}

void paged_store::read_at(std::uint64_t at, void* data, std::size_t size) {
    auto* to = static_cast<unsigned char*>(data);
    for_each_part(
        static_cast<std::size_t>(at), size,
        [&](const unsigned char* from, std::size_t bytes) { to = std::copy_n(from, bytes, to); });
}

void paged_store::move_to(byte_store& other) {
    drain([&](std::size_t at, const unsigned char* page, std::size_t bytes) {
        other.write_at(at, page, bytes);
    });
}

std::unique_ptr<unsigned char[]> paged_store::release() {
    std::unique_ptr<unsigned char[]> block = uninitialized_bytes(size_);
    drain([&](std::size_t at, const unsigned char* page, std::size_t bytes) {
        std::copy_n(page, bytes, block.get() + at);
    });
    return block;
}

/// A store that stays in memory while it is small, or while it is input and all input fits. Then it
/// moves into a nameless file.
class spilling_store final : public byte_store {
public:
    spilling_store(file_scratch& scratch, bool is_input)
        : scratch_(scratch), inputs_(is_input ? scratch.inputs_ : nullptr) {
        if (inputs_)
            inputs_->push_back(this);
    }

    ~spilling_store() override {
        if (inputs_)
            inputs_->erase(std::find(inputs_->begin(), inputs_->end(), this));
    }

    std::size_t held_bytes() const noexcept { return memory_.size(); }

    void write_at(std::uint64_t at, const void* data, std::size_t size) override {
        if (file_)
            return file_->write_at(at, data, size);
        memory_.write_at(at, data, size);
        if (!inputs_)
            spill_unless_small();
        else if (scratch_.input_bytes() > scratch_.input_limit_)
            scratch_.spill_input();
    }

    void read_at(std::uint64_t at, void* data, std::size_t size) override {
        file_ ? file_->read_at(at, data, size) : memory_.read_at(at, data, size);
    }

    void spill_unless_small() {
        constexpr std::size_t small_bytes = std::size_t{1} << 17;
        if (memory_.size() <= small_bytes)
            return;
        const std::filesystem::path& beside = scratch_.beside_;
        file_ = std::make_unique<temporary_file>(
            beside.empty() ? std::filesystem::temp_directory_path() / "boost_succinct" : beside,
            true);
        file_->unlink();
        memory_.move_to(*file_);
    }

private:
    file_scratch& scratch_;
    std::shared_ptr<std::vector<spilling_store*>> inputs_; // null unless it is one of them
    paged_store memory_;
    std::unique_ptr<temporary_file> file_;
};

file_scratch::file_scratch(std::filesystem::path beside, const io::write_options& options)
    : memory_(options.memory),
      beside_(options.scratch.empty() ? std::move(beside) : options.scratch / "boost_succinct"),
      input_limit_(sorting_bytes()) {
    team = boost::get_param(options.threads, threads_t());
}

std::unique_ptr<byte_store> file_scratch::make_store(store_use use) {
    return std::make_unique<spilling_store>(*this, use == store_use::input);
}

std::size_t file_scratch::input_bytes() const noexcept {
    std::size_t sum = 0;
    for (const spilling_store* store : *inputs_)
        sum += store->held_bytes();
    return sum;
}

void file_scratch::spill_input() {
    input_limit_ = 0;
    for (spilling_store* store : *inputs_)
        store->spill_unless_small();
}

} // namespace boost_succinct::detail

#endif

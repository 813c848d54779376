// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_BYTE_STORE_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_BYTE_STORE_HPP

// Where a writer puts bytes: in files, or for a graph that is built in memory on the heap.

#include <boost_succinct/detail/bits/intrinsics.hpp>
#include <boost_succinct/detail/bits/parallel_for.hpp>

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost_succinct::detail {

/// Bytes that are written and read at any place. A gap reads as zeros.
class byte_store {
public:
    byte_store() = default;
    byte_store(const byte_store&) = delete;
    byte_store& operator=(const byte_store&) = delete;
    virtual ~byte_store() = default;

    virtual void write_at(std::uint64_t at, const void* data, std::size_t size) = 0;
    virtual void read_at(std::uint64_t at, void* data, std::size_t size) = 0;
};

class memory_store final : public byte_store {
public:
    void write_at(std::uint64_t at, const void* data, std::size_t size) override {
        bytes.resize((std::max)(bytes.size(), static_cast<std::size_t>(at + size)));
        std::copy_n(static_cast<const unsigned char*>(data), size, bytes.data() + at);
    }
    void read_at(std::uint64_t at, void* data, std::size_t size) override {
        std::copy_n(bytes.data() + at, size, static_cast<unsigned char*>(data));
    }

    std::vector<unsigned char> bytes;
};

/// A writer's room for what is not part of its result.
class scratch_space {
public:
    scratch_space() = default;
    scratch_space(const scratch_space&) = delete;
    scratch_space& operator=(const scratch_space&) = delete;
    virtual ~scratch_space() = default;

    /// `bytes` is what it will probably hold.
    virtual std::unique_ptr<byte_store> make_store(std::uint64_t bytes) = 0;
    /// Not initialized; aligned for words.
    virtual std::shared_ptr<void> make_buffer(std::size_t bytes) = 0;

    thread_team team;
};

class heap_scratch final : public scratch_space {
public:
    /// What a sorter may take beside these stores.
    static constexpr std::size_t sorting_bytes = std::size_t{1} << 27;

    std::unique_ptr<byte_store> make_store(std::uint64_t bytes) override {
        auto store = std::make_unique<memory_store>();
        store->bytes.reserve(static_cast<std::size_t>(bytes));
        return store;
    }
    std::shared_ptr<void> make_buffer(std::size_t bytes) override {
        return {::operator new(bytes), [](void* p) { ::operator delete(p); }};
    }
};

/// Writes one section of a store, front to back.
class section_writer {
public:
    section_writer(byte_store& store, std::uint64_t at)
        : store_(store), at_(at), buffer_(buffer_bytes) {}

    /// A little-endian number of 8 bytes, or else of 4.
    BOOST_FORCEINLINE void put(std::uint64_t value, bool is_wide = true) {
        if (BOOST_UNLIKELY(used_ + 8 > buffer_bytes))
            flush();
        boost::endian::store_little_u64(buffer_.data() + used_, value);
        used_ += is_wide ? 8 : 4;
    }

    void put_bytes(const void* data, std::size_t size) {
        for (const auto* byte = static_cast<const unsigned char*>(data); size-- > 0;) {
            if (used_ == buffer_bytes)
                flush();
            buffer_[used_++] = *byte++;
        }
    }

    /// Pads to a multiple of 8 bytes.
    void finish() {
        const word zero = 0;
        put_bytes(&zero, static_cast<std::size_t>((0 - at_ - used_) % 8));
        flush();
    }

private:
    static constexpr std::size_t buffer_bytes = std::size_t{1} << 16;

    BOOST_NOINLINE void flush() {
        store_.write_at(at_, buffer_.data(), used_);
        at_ += used_;
        used_ = 0;
    }

    byte_store& store_;
    std::uint64_t at_;
    std::vector<unsigned char> buffer_;
    std::size_t used_ = 0;
};

/// A section_writer as the sink of a bit_packer.
struct words_in_section {
    void operator()(word w) const { section->put(w); }

    section_writer* section;
};

/// Calls f(data, size) for the bytes [first, last) of a store, in pieces that are whole words.
template <class F>
void read_in_pieces(byte_store& store, std::uint64_t first, std::uint64_t last, F f) {
    std::vector<unsigned char> piece(std::size_t{1} << 16);
    for (; first < last; first += piece.size()) {
        const auto size =
            static_cast<std::size_t>((std::min<std::uint64_t>)(last - first, piece.size()));
        store.read_at(first, piece.data(), size);
        f(piece.data(), size);
    }
}

/// Numbers that are put aside to be read in order.
class number_spool {
public:
    number_spool(scratch_space& scratch, std::uint64_t count)
        : store_(scratch.make_store(8 * count)), out_(*store_, 0) {}

    void add(std::uint64_t x) {
        out_.put(x);
        ++size_;
    }

    template <class F>
    void for_each(F f) {
        out_.finish();
        read_in_pieces(*store_, 0, 8 * size_, [&](const unsigned char* data, std::size_t size) {
            for (std::size_t at = 0; at < size; at += 8)
                f(boost::endian::load_little_u64(data + at));
        });
    }

private:
    std::unique_ptr<byte_store> store_;
    section_writer out_;
    std::uint64_t size_ = 0;
};

} // namespace boost_succinct::detail

#endif

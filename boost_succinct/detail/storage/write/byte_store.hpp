// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_BYTE_STORE_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_BYTE_STORE_HPP

// Where a writer puts bytes: in files, or for a graph that is built in memory on the heap.

#include <boost_succinct/detail/bits/intrinsics.hpp>
#include <boost_succinct/detail/bits/parallel_for.hpp>

#include <boost/endian/conversion.hpp>

namespace boost_succinct::detail {

inline std::unique_ptr<unsigned char[]> uninitialized_bytes(std::size_t size) {
    return std::unique_ptr<unsigned char[]>(new unsigned char[size]);
}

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

/// Input is edges and their data that wait to be sorted.
enum class store_use { input, other };

/// A writer's room for what is not part of its result.
class scratch_space {
public:
    scratch_space() = default;
    scratch_space(const scratch_space&) = delete;
    scratch_space& operator=(const scratch_space&) = delete;
    virtual ~scratch_space() = default;

    virtual std::unique_ptr<byte_store> make_store(store_use use) = 0;

    /// Not initialized; aligned for words.
    virtual std::shared_ptr<void> make_buffer(std::size_t bytes) = 0;

    /// The bytes that input stores hold in memory, and that a sorter must therefore do without.
    virtual std::size_t input_bytes() const noexcept { return 0; }
    /// Moves those to disk, and all later input too.
    virtual void spill_input() {}

    thread_team team;
};

/// Writes one section of a store, front to back.
class section_writer {
public:
    section_writer(byte_store& store, std::uint64_t at) noexcept : store_(store), at_(at) {}

    /// Where the next bytes go, with room for `bytes` of them. They count after advance().
    BOOST_FORCEINLINE unsigned char* room_for(std::size_t bytes) {
        if (BOOST_UNLIKELY(used_ + bytes > capacity_))
            make_room(bytes);
        return buffer_.get() + used_;
    }
    void advance(std::size_t bytes) noexcept { used_ += bytes; }

    /// A little-endian number of 8 bytes, or else of 4.
    BOOST_FORCEINLINE void put(std::uint64_t value, bool is_wide = true) {
        boost::endian::store_little_u64(room_for(8), value);
        advance(is_wide ? 8 : 4);
    }

    BOOST_FORCEINLINE void put_byte(unsigned char byte) {
        *room_for(1) = byte;
        advance(1);
    }

    void put_bytes(const void* data, std::size_t size) {
        for (const auto* byte = static_cast<const unsigned char*>(data); size-- > 0;)
            put_byte(*byte++);
    }

    /// Pads to a multiple of 8 bytes.
    void finish() {
        const word zero = 0;
        put_bytes(&zero, static_cast<std::size_t>((0 - at_ - used_) % 8));
        flush();
    }

private:
    void flush() {
        store_.write_at(at_, buffer_.get(), used_);
        at_ += std::exchange(used_, 0);
    }

    // The buffer starts small, since a graph of a few edges has a dozen sections too.
    BOOST_NOINLINE void make_room(std::size_t bytes) {
        constexpr std::size_t least = 128;
        constexpr std::size_t most = std::size_t{1} << 16;
        if (used_ != 0)
            flush();
        const std::size_t wanted = (std::max)(bytes, std::clamp(4 * capacity_, least, most));
        if (wanted > capacity_) {
            buffer_ = uninitialized_bytes(wanted);
            capacity_ = wanted;
        }
    }

    byte_store& store_;
    std::uint64_t at_;
    std::unique_ptr<unsigned char[]> buffer_;
    std::size_t capacity_ = 0;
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
    const auto next_size = [&] {
        return static_cast<std::size_t>((std::min<std::uint64_t>)(last - first, 1U << 16));
    };
    for (const auto piece = uninitialized_bytes(next_size()); first < last; first += next_size()) {
        store.read_at(first, piece.get(), next_size());
        f(piece.get(), next_size());
    }
}

/// Numbers that are put aside to be read in order. Each takes a word, unless they are mostly Small.
/// Then each byte has seven bits of one, lowest first, and its top bit says that more follow.
template <bool Small>
class number_spool {
public:
    explicit number_spool(scratch_space& scratch)
        : store_(scratch.make_store(store_use::input)), out_(*store_, 0) {}

    BOOST_FORCEINLINE void add(std::uint64_t x) {
        for (; Small && x >= more; x >>= 7, ++bytes_)
            out_.put_byte(static_cast<unsigned char>(x | more));
        Small ? out_.put_byte(static_cast<unsigned char>(x)) : out_.put(x);
        bytes_ += step;
    }

    template <class F>
    void for_each(F f) {
        out_.finish();
        std::uint64_t x = 0;
        unsigned shift = 0;
        read_in_pieces(*store_, 0, bytes_, [&](const unsigned char* data, std::size_t size) {
            for (std::size_t at = 0; at < size; at += step) {
                if constexpr (Small) {
                    x |= (data[at] & (more - 1)) << shift;
                    shift = data[at] < more ? 0 : shift + 7;
                    if (shift == 0)
                        f(std::exchange(x, 0));
                } else {
                    f(boost::endian::load_little_u64(data + at));
                }
            }
        });
    }

private:
    static constexpr std::uint64_t more = 128;
    static constexpr std::size_t step = Small ? 1 : sizeof(word);

    std::unique_ptr<byte_store> store_;
    section_writer out_;
    std::uint64_t bytes_ = 0;
};

} // namespace boost_succinct::detail

#endif

// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_RECORD_SORTER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_RECORD_SORTER_IPP

#include <boost_succinct/detail/storage/write/byte_store.hpp>

#include <numeric>

namespace boost_succinct::detail {

/// Sorts any number of records, which are arrays of unsigned numbers, in bounded memory.
///
/// Records are dealt by their first field into buckets that suit the cache, and these are parked in
/// one store. Each is then read back and sorted by counting. A bucket that is too large for that,
/// such as a hub's, is dealt again: by a narrower range, or by the next field.
template <class Record>
class record_sorter {
public:
    /// For `count` records whose first field is below `keys`.
    record_sorter(scratch_space& scratch, std::size_t memory, std::uint64_t count,
                  std::uint64_t keys)
        : record_sorter(scratch, working_bytes(scratch, memory, count), count,
                        {0, 0, keys - (keys != 0 ? 1 : 0)}) {}

    BOOST_FORCEINLINE void add(const Record& r) {
        bucket& b = buckets_[static_cast<std::size_t>((r[range_.field] - range_.least) >> shift_)];
        b.buffer[b.used] = r;
        // The processor follows a few streams by itself, not hundreds.
        prefetch(b.buffer + (std::min)(b.used + 128 / sizeof(Record), chunk_ - 1));
        if (BOOST_UNLIKELY(++b.used == chunk_))
            park(b);
    }

    /// Ends the additions, and frees their buffers.
    void seal() {
        if (buckets_.size() == 1 && !store_)
            return;
        for (bucket& b : buckets_)
            if (b.used != 0)
                park(b);
        buffers_.reset();
    }

    /// Calls f(first, last) for all records, in order, a range at a time.
    template <class F>
    void drain(F f) {
        seal();
        std::array<workbench, 2> benches;
        const auto hand_over = [&](workbench& bench) {
            if (const std::size_t count = std::exchange(bench.count, 0); count != 0)
                f(bench.sorted, bench.sorted + count);
        };
        // Two buckets that each suit the cache are handed over and sorted at the same time.
        const std::size_t shared_room = scratch_.team.is_parallel() ? capacity() / 2 : 0;
        for (std::size_t k = 0; k < buckets_.size(); ++k) {
            const bucket& b = buckets_[k];
            const std::uint64_t least = range_.least + (std::uint64_t{k} << shift_);
            const key_range keys{range_.field, least,
                                 least + (std::min)(range_.most - least, low_mask(shift_))};
            const std::uint64_t count = b.parked + b.used;
            if (count <= shared_room && benches[0].count != 0 &&
                benches[0].capacity <= shared_room && scratch_.team.should_share()) {
                parallel_for(2, 1, scratch_.team, [&](std::size_t task, std::size_t) {
                    task == 0 ? hand_over(benches[0])
                              : sort_bucket(b, keys, benches[1], shared_room);
                    return true;
                });
                std::swap(benches[0], benches[1]);
                continue;
            }
            hand_over(benches[0]);
            benches[1] = {};
            if (count > capacity() || (count <= shared_room && benches[0].capacity > shared_room))
                benches[0] = {};
            if (count <= capacity())
                sort_bucket(b, keys, benches[0], count <= shared_room ? shared_room : capacity());
            else
                deal_again(b, f);
        }
        hand_over(benches[0]);
        store_.reset();
    }

private:
    struct key_range {
        std::size_t field; // those before it are the same in all records
        std::uint64_t least;
        std::uint64_t most;
    };

    struct bucket {
        Record* buffer = nullptr;
        std::size_t used = 0;
        std::uint64_t parked = 0;
        std::vector<std::uint64_t> chunks; // their places in the store; all but the last are full
    };

    struct workbench {
        std::shared_ptr<void> memory;
        std::size_t capacity = 0;
        const Record* sorted = nullptr;
        std::size_t count = 0; // of those not yet handed over
    };

    static constexpr std::size_t cached_bytes = std::size_t{1} << 20;
    static constexpr std::size_t most_buckets = 512;
    static constexpr std::size_t least_chunk_bytes = 4096;
    static constexpr std::size_t most_chunk_bytes = std::size_t{1} << 20;

    record_sorter(scratch_space& scratch, std::size_t memory, std::uint64_t count,
                  const key_range& range)
        : scratch_(scratch), memory_((std::max)(memory, 16 * least_chunk_bytes)), count_(count),
          range_(range) {
        const std::uint64_t bucket_bytes =
            (std::min)(cached_bytes, capacity() * sizeof(Record) / 2);
        const std::uint64_t wanted =
            (std::min<std::uint64_t>)({count * sizeof(Record) / bucket_bytes + 1, most_buckets,
                                       memory_ / 2 / least_chunk_bytes});
        while (shift_ < word_bits - 1 && (range.most - range.least) >> shift_ >= wanted)
            ++shift_;
        buckets_.resize(static_cast<std::size_t>(((range.most - range.least) >> shift_) + 1));
        chunk_ = static_cast<std::size_t>(
            (std::min<std::uint64_t>)(count + 1,
                                      (std::min)(memory_ / 4 / buckets_.size(), most_chunk_bytes) /
                                          sizeof(Record)));
        buffers_ = scratch_.make_buffer(buckets_.size() * chunk_ * sizeof(Record));
        for (std::size_t k = 0; k < buckets_.size(); ++k)
            buckets_[k].buffer = static_cast<Record*>(buffers_.get()) + k * chunk_;
    }

    // If half of the memory holds the input, these records and as much again for the result, all
    // of that stays off the disk.
    static std::size_t working_bytes(scratch_space& scratch, std::size_t memory,
                                     std::uint64_t count) {
        if (scratch.input_bytes() + 2 * count * sizeof(Record) <= memory / 2)
            return memory / 2;
        scratch.spill_input();
        return memory;
    }

    // Sorting takes two arrays, and a count for each record.
    std::size_t capacity() const noexcept {
        return (std::min)(memory_ / 4 * 3 / (2 * sizeof(Record) + sizeof(std::uint32_t)),
                          std::size_t{1} << 31);
    }

    BOOST_NOINLINE void park(bucket& b) {
        if (!store_)
            store_ = scratch_.make_store(store_use::input);
        store_->write_at(end_, b.buffer, b.used * sizeof(Record));
        b.chunks.push_back(std::exchange(end_, end_ + b.used * sizeof(Record)));
        b.parked += std::exchange(b.used, 0);
    }

    // Returns the end.
    Record* read_chunk(const bucket& b, std::size_t k, Record* to) const {
        const auto count = static_cast<std::size_t>(
            (std::min<std::uint64_t>)(chunk_, b.parked - std::uint64_t{k} * chunk_));
        store_->read_at(b.chunks[k], to, count * sizeof(Record));
        return to + count;
    }

    void sort_bucket(const bucket& b, const key_range& keys, workbench& bench,
                     std::size_t room) const {
        const auto count = static_cast<std::size_t>(b.parked + b.used);
        if (count == 0)
            return;
        if (count > bench.capacity) {
            bench = {};
            bench.capacity = (std::min)(2 * count, room);
            bench.memory =
                scratch_.make_buffer(bench.capacity * (2 * sizeof(Record) + sizeof(std::uint32_t)));
        }
        auto* const dealt = static_cast<Record*>(bench.memory.get());
        Record* const sorted = dealt + count;
        Record* end = std::copy_n(b.buffer, b.used, dealt);
        for (std::size_t k = 0; k < b.chunks.size(); ++k)
            end = read_chunk(b, k, end);

        // With more keys than records, neighbouring keys share a count.
        unsigned shift = 0;
        while (shift < word_bits - 1 && (keys.most - keys.least) >> shift >= count)
            ++shift;
        const auto slots = static_cast<std::size_t>(((keys.most - keys.least) >> shift) + 1);
        const auto slot = [&](const Record& r) {
            return static_cast<std::size_t>((r[keys.field] - keys.least) >> shift);
        };
        bench.count = count;
        bench.sorted = count == 1 ? dealt : sorted;
        if (count == 1) // with keys of 64 bits it would have two slots
            return;
        auto* const next = reinterpret_cast<std::uint32_t*>(sorted + count);
        std::fill_n(next, slots, 0);
        std::for_each(dealt, end, [&](const Record& r) { ++next[slot(r)]; });
        std::exclusive_scan(next, next + slots, next, std::uint32_t{0});
        std::for_each(dealt, end, [&](const Record& r) { sorted[next[slot(r)]++] = r; });
        for (std::size_t s = 0; s < slots; ++s)
            sort_run(sorted + (s == 0 ? 0 : next[s - 1]), sorted + next[s]);
    }

    static void sort_run(Record* first, Record* last) {
        const auto less = [](const Record& a, const Record& b) {
            if constexpr (sizeof(a[0]) == 4) {
                const word x = word{a[0]} << 32 | a[1];
                const word y = word{b[0]} << 32 | b[1];
                return x < y || (a.size() > 2 && x == y && a < b);
            } else {
                return a < b;
            }
        };
        if (!std::is_sorted(first, last, less))
            std::sort(first, last, less);
    }

    template <class F>
    void for_each_chunk(const bucket& b, F f) {
        const std::shared_ptr<void> memory = scratch_.make_buffer(chunk_ * sizeof(Record));
        auto* const first = static_cast<Record*>(memory.get());
        for (std::size_t k = 0; k < b.chunks.size(); ++k)
            f(first, read_chunk(b, k, first));
    }

    // Each round at least halves the range of a field, which bounds the depth.
    template <class F>
    void deal_again(const bucket& b, F& f) {
        Record least;
        Record most{};
        least.fill(~typename Record::value_type{0});
        for_each_chunk(b, [&](const Record* first, const Record* last) {
            for (; first != last; ++first)
                for (std::size_t field = 0; field < least.size(); ++field) {
                    least[field] = (std::min)(least[field], (*first)[field]);
                    most[field] = (std::max)(most[field], (*first)[field]);
                }
        });
        const auto field = static_cast<std::size_t>(
            std::mismatch(least.begin(), least.end(), most.begin()).first - least.begin());
        if (field == least.size())
            return for_each_chunk(b, f);
        record_sorter finer(scratch_, memory_, b.parked, {field, least[field], most[field]});
        for_each_chunk(b, [&](const Record* first, const Record* last) {
            std::for_each(first, last, [&](const Record& r) { finer.add(r); });
        });
        finer.drain(f);
    }

    scratch_space& scratch_;
    std::size_t memory_;
    std::uint64_t count_;
    key_range range_;
    unsigned shift_ = 0;
    std::size_t chunk_ = 0; // records in a bucket's buffer
    std::vector<bucket> buckets_;
    std::shared_ptr<void> buffers_;
    std::unique_ptr<byte_store> store_;
    std::uint64_t end_ = 0;
};

} // namespace boost_succinct::detail

#endif

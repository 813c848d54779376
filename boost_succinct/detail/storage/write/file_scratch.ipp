// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_IPP

#include <boost_succinct/detail/storage/write/file_scratch.hpp>
#include <boost_succinct/detail/storage/write/temporary_file.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_succinct::detail {

class spilling_store;

/// What the stores of one file_scratch share.
struct spill_state {
    std::size_t input_bytes() const noexcept;
    void spill_input();

    std::filesystem::path beside;
    std::size_t input_limit = 0;
    std::vector<spilling_store*> inputs; ///< those that are alive
};

/// A store that stays in memory while it is small, or while it is input and all input fits. Then it
/// moves into a nameless file.
class spilling_store final : public byte_store {
public:
    spilling_store(std::shared_ptr<spill_state> shared, bool is_input)
        : shared_(std::move(shared)), is_input_(is_input) {
        if (is_input)
            shared_->inputs.push_back(this);
    }
    spilling_store(const spilling_store&) = delete;
    spilling_store& operator=(const spilling_store&) = delete;
    ~spilling_store() override {
        std::vector<spilling_store*>& inputs = shared_->inputs;
        if (is_input_)
            inputs.erase(std::find(inputs.begin(), inputs.end(), this));
    }

    std::size_t held_bytes() const noexcept { return memory_.size(); }

    void write_at(std::uint64_t at, const void* data, std::size_t size) override {
        if (file_)
            return file_->write_at(at, data, size);
        memory_.write_at(at, data, size);
        if (!is_input_)
            spill_unless_small();
        else if (shared_->input_bytes() > shared_->input_limit)
            shared_->spill_input();
    }

    void read_at(std::uint64_t at, void* data, std::size_t size) override {
        file_ ? file_->read_at(at, data, size) : memory_.read_at(at, data, size);
    }

    void spill_unless_small() {
        constexpr std::size_t small_bytes = std::size_t{1} << 17;
        if (memory_.size() <= small_bytes)
            return;
        file_ = std::make_unique<temporary_file>(
            shared_->beside.empty() ? std::filesystem::temp_directory_path() / "boost_succinct"
                                    : shared_->beside,
            true);
        file_->unlink();
        memory_.move_to(*file_);
    }

private:
    std::shared_ptr<spill_state> shared_;
    bool is_input_;
    paged_store memory_;
    std::unique_ptr<temporary_file> file_;
};

inline std::size_t spill_state::input_bytes() const noexcept {
    std::size_t sum = 0;
    for (const spilling_store* store : inputs)
        sum += store->held_bytes();
    return sum;
}

inline void spill_state::spill_input() {
    input_limit = 0;
    for (spilling_store* store : inputs)
        store->spill_unless_small();
}

file_scratch::file_scratch(std::filesystem::path beside, const io::write_options& options)
    : memory_(options.memory), state_(std::make_shared<spill_state>()) {
    state_->beside =
        options.scratch.empty() ? std::move(beside) : options.scratch / "boost_succinct";
    state_->input_limit = sorting_bytes();
    team = boost::get_param(options.threads, threads_t());
}

std::unique_ptr<byte_store> file_scratch::make_store(std::uint64_t) {
    return std::make_unique<spilling_store>(state_, false);
}

std::unique_ptr<byte_store> file_scratch::make_input_store(std::uint64_t) {
    return std::make_unique<spilling_store>(state_, true);
}

std::size_t file_scratch::input_bytes() const noexcept {
    return state_->input_bytes();
}

void file_scratch::spill_input() {
    state_->spill_input();
}

} // namespace boost_succinct::detail

#endif

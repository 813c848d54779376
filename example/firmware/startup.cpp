// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// What a Cortex-M needs around main(). Output and the exit status go to the debugger or emulator,
// by semihosting.

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

extern "C" {
// From board.ld.
extern std::uint32_t data_image[], data_begin[], data_end[], bss_begin[], bss_end[], stack_begin[],
    stack_end[];

// From newlib.
void initialise_monitor_handles();
void __libc_init_array();

// C++ lets no program call main by that name.
int run_program() __asm__("main");

void _init() {}
void _fini() {}
void* __dso_handle = nullptr;

[[noreturn]] void fault() {
    std::_Exit(EXIT_FAILURE);
}

[[noreturn]] void reset() {
    std::copy_n(data_image, data_end - data_begin, data_begin);
    std::fill(bss_begin, bss_end, 0);

    // What is left of this pattern shows how deep the stack has been.
    constexpr std::uint32_t unused = 0xA5A5A5A5;
    constexpr std::ptrdiff_t own_words = 64;
    std::fill_n(stack_begin, stack_end - stack_begin - own_words, unused);

    initialise_monitor_handles();
    __libc_init_array();
    const int status = run_program();
    const std::uint32_t* const deepest =
        std::find_if(stack_begin, stack_end, [](std::uint32_t w) { return w != unused; });
    std::printf("stack: %ld bytes\n", static_cast<long>(stack_end - deepest) * 4);
    std::fflush(stdout);
    std::_Exit(status);
}
}

#ifdef BOOST_NO_EXCEPTIONS
void boost::throw_exception(const std::exception& e) {
    std::puts(e.what());
    fault();
}

void boost::throw_exception(const std::exception& e, const boost::source_location&) {
    throw_exception(e);
}
#endif

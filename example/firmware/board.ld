/* Copyright 2026 The boost_succinct authors.
   Distributed under the Boost Software License, Version 1.0: see LICENSE. */

/* An STM32F405, of whose RAM the program may use a quarter. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 1M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 32K
}
ENTRY(reset)

/* BGL's headers include <iostream>, whose start-up code would bring in 160 KB of locales. */
_ZNSt8ios_base4InitC1Ev = _init;
_ZNSt8ios_base4InitD1Ev = _fini;

SECTIONS {
    .text : {
        LONG(stack_end) LONG(reset | 1) LONG(fault | 1) LONG(fault | 1)
        *(.text*) *(.rodata*)
        . = ALIGN(4);
        __init_array_start = .; KEEP(*(SORT(.init_array*))) __init_array_end = .;
        __preinit_array_start = .; __preinit_array_end = .;
    } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    .graph : { graph_begin = .; KEEP(*(.graph)) graph_end = .; . = ALIGN(4); } > FLASH

    .data : { data_begin = .; *(.data*) . = ALIGN(4); data_end = .; } > RAM AT > FLASH
    data_image = LOADADDR(.data);
    .bss (NOLOAD) : { bss_begin = .; *(.bss*) *(COMMON) . = ALIGN(4); bss_end = .; } > RAM
    /* newlib's stdio takes its buffers from here. */
    .buffers (NOLOAD) : { end = .; . += 4K; } > RAM
    .stack (NOLOAD) : { . = ALIGN(8); stack_begin = .; . += 8K; stack_end = .; } > RAM
}

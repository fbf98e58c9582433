/* The BBC micro:bit, a Cortex-M0. The stack lies lowest, so that an overflow faults. */
MEMORY {
    FLASH (rx) : ORIGIN = 0, LENGTH = 256K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}

ENTRY(reset)

SECTIONS {
    .text : {
        LONG(stack_top) LONG(reset | 1) LONG(fault | 1) LONG(fault | 1)
        *(.text .text.* .rodata .rodata.*)
    } > FLASH
    .stack (NOLOAD) : { stack_bottom = .; . += 7K; stack_top = .; } > RAM
    .bss : { *(.bss .bss.*) } > RAM
    .data : { *(.data .data.*) } > RAM
    /DISCARD/ : { *(.ARM.exidx* .ARM.extab*) }
}

ASSERT(SIZEOF(.data) == 0, "nothing copies initial values to RAM")

ENTRY(reset)

SECTIONS {
  .text : { KEEP(*(.start)) *(.text .text.*) } > FLASH
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) } > FLASH
  .data : { *(.data .data.* .sdata .sdata.*) } > RAM
  .bss (NOLOAD) : ALIGN(4) {
    bss_start = .;
    *(.bss .bss.* .sbss .sbss.*)
    . = ALIGN(4);
    stack_bottom = .;
  } > RAM
  stack_top = ORIGIN(RAM) + LENGTH(RAM);
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .eh_frame) }
}

ASSERT(SIZEOF(.data) == 0, "the start-up code does not copy .data")

/* QEMU's virt, held to the memory of the Cortex-M0 board. */
MEMORY {
  FLASH : ORIGIN = 0x80000000, LENGTH = 256K
  RAM : ORIGIN = 0x80040000, LENGTH = 16K
}
INCLUDE sections.ld

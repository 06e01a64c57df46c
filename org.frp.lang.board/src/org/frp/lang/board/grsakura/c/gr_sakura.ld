/* An image for the GR-SAKURA's USB loader. It starts at its first byte, and can be no larger than
 * the loader's drive, which has 28 clusters of 16 KiB. */
ENTRY(_start)

MEMORY {
    /* Below RAM are 4 KiB that Renesas' own projects leave free; above it, the smallest stack. */
    RAM : ORIGIN = 0x00001000, LENGTH = 120K
    FLASH : ORIGIN = 0xFFF00000, LENGTH = 448K
}

/* The single letters are the section names of Renesas' ABI, which GCC uses too. */
SECTIONS {
    .text : {
        KEEP(*(.entry))
        *(.text .text.* P P_1)
        . = ALIGN(4);
        KEEP(*(.vectors))
        *(.rodata .rodata.* C C_1 C_2 C_8 W W_1 W_2)
        . = ALIGN(4);
    } > FLASH

    .data : ALIGN(4) {
        __data_start = .;
        *(.data .data.* D D_1 D_2 D_8)
        . = ALIGN(4);
        __data_end = .;
    } > RAM AT > FLASH
    __data_load = LOADADDR(.data);

    .bss (NOLOAD) : ALIGN(4) {
        __bss_start = .;
        *(.bss .bss.* B B_1 B_2 B_8 COMMON)
        . = ALIGN(4);
        __bss_end = .;
    } > RAM

    /* QEMU's RAM ends at 96 KiB. While that leaves 16 KiB of stack, one image serves both. */
    __stack_top = __bss_end <= 80K ? 96K : 128K;

    /DISCARD/ : { *(.eh_frame) }
}

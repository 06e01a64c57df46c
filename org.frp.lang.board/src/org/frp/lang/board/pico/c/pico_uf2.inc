/* Wraps the bytes of the flash as UF2. The assembler does it, so that make needs no other tool. */
        .data
first:  .incbin "frp_flash.tmp"
        .set    size, . - first
        .set    blocks, (size + 255) / 256
        .set    block, 0

        .text
        .rept   blocks
        .word   0x0A324655, 0x9E5D5157
        .word   0x2000                  /* the last word of this header names a family of chips */
        .word   0x10000000 + 256 * block, 256, block, blocks
        .word   0xE48BFF56              /* RP2040 */
        .if     block + 1 < blocks
        .incbin "frp_flash.tmp", 256 * block, 256
        .else
        .incbin "frp_flash.tmp", 256 * block
        .endif
        .org    512 * block + 508, 0
        .word   0x0AB16F30
        .set    block, block + 1
        .endr

/* The second-stage loader, the table of handlers, and the code before main. */
        .syntax unified
        .thumb

/* The boot ROM copies these 256 bytes to RAM, checks their CRC and runs them. They set the flash
 * interface up for command 03h, which every flash chip knows. */
        .section .boot2, "ax"
boot2:
        ldr     r3, ssi
        movs    r0, #0
        str     r0, [r3, #0x08]         /* SSIENR: settings change only while it is off */
        str     r0, [r3, #0x04]         /* CTRLR1: one word a transfer */
        movs    r0, #4
        str     r0, [r3, #0x14]         /* BAUDR: 31 MHz once the CPU has 125 */
        ldr     r0, frame_format
        str     r0, [r3, #0x00]         /* CTRLR0 */
        ldr     r0, read_command
        movs    r1, #0xF4
        str     r0, [r3, r1]            /* SPI_CTRLR0 */
        movs    r0, #1
        str     r0, [r3, #0x08]

        ldr     r0, table
        ldr     r1, vtor
        str     r0, [r1]
        ldr     r1, [r0, #4]
        ldr     r0, [r0]
        msr     msp, r0
        bx      r1

        .balign 4, 0
ssi:            .word 0x18000000
frame_format:   .word 0x001F0300        /* 32 bits a frame, on one line, read as from an EEPROM */
read_command:   .word 0x03000218        /* 03h in 8 bits, then an address of 24 */
table:          .word 0x10000100
vtor:           .word 0xE000ED08
        .org    252, 0
        .word   0x07FF8D8D              /* CRC-32/MPEG-2 of all the above, which must not change */

/* To handle interrupt N, define: void frp_irq_N(void) */
        .macro  handler name
        .weak   \name
        .thumb_set \name, frp_unexpected
        .word   \name
        .endm

        .section .vectors, "a"
        .word   __stack_top
        .word   _start
        .rept   9
        .word   frp_unexpected
        .endr
        handler frp_supervisor_call
        .rept   4
        .word   frp_unexpected
        .endr
        .irp    n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31
        handler frp_irq_\n
        .endr

        .text
        .thumb_func
frp_unexpected:
        bl      frp_halt

        .global _start
        .thumb_func
_start:
        ldr     r0, =__data_start
        ldr     r1, =__data_end
        ldr     r2, =__data_load
        b       2f
1:      ldm     r2!, {r3}
        stm     r0!, {r3}
2:      cmp     r0, r1
        blo     1b

        ldr     r0, =__bss_start
        ldr     r1, =__bss_end
        movs    r3, #0
        b       4f
3:      stm     r0!, {r3}
4:      cmp     r0, r1
        blo     3b

        bl      frp_system_start
        cpsie   i
        bl      main
5:      wfe                             /* pins keep their levels, and queued text still leaves */
        b       5b

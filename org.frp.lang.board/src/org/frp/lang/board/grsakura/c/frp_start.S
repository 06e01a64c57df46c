/* The first bytes of the image, where the USB loader jumps, and the table of interrupt handlers.
 * Everything runs in supervisor mode. The loop and the interrupts share the interrupt stack. */

        .section .entry, "ax"
        .global _start
_start:
        mvtc    #0, psw
        mov.l   #__stack_top, r0
        mvtc    #vectors, intb
        mvtc    #0x100, fpsw            /* round to nearest; denormals are zero, and never trap */

        mov.l   #__data_start, r1
        mov.l   #__data_load, r2
        mov.l   #__data_end, r3
        sub     r1, r3
        smovf

        mov.l   #__bss_start, r1
        mov.l   #0, r2
        mov.l   #__bss_end, r3
        sub     r1, r3
        sstr.b

        bsr.a   _frp_system_start
        setpsw  i
        bsr.a   _main
1:      wait                            /* pins keep their levels, and queued text still leaves */
        bra.b   1b

unexpected:
        bra.a   _frp_halt

/* To handle interrupt N, define: __attribute__((interrupt)) void frp_vector_N(void) */
        .macro  vector number
        .weak   _frp_vector_\number
        .set    _frp_vector_\number, unexpected
        .long   _frp_vector_\number
        .endm

        .section .vectors, "a"
        .balign 4
vectors:
        .altmacro
        .set    next, 0
        .rept   256
        vector  %next
        .set    next, next + 1
        .endr

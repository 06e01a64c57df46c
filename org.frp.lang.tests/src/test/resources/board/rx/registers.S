/* void hold_registers(uint32_t seed, uint32_t fpsw, volatile uint32_t *result) */
        .text
        .global _hold_registers
_hold_registers:
        pushm   r1-r3                   /* 0: seed, 4: fpsw, 8: result */
fill:
        mov.l   4[r0], r1
        mvtc    r1, fpsw
        mov.l   [r0], r1
        mvtachi r1
        mvtaclo r1
        .irp    n, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
        add     #\n, r1, r\n
        .endr
check:
        cmp     [r0].l, r1
        bne     lost
        .irp    n, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
        sub     #\n, r\n
        cmp     r1, r\n
        bne     lost
        add     #\n, r\n
        .endr
        mvfachi r1
        cmp     [r0].l, r1
        bne     lost
        mvfacmi r1                      /* the seed's halves change places */
        rotl    #16, r1
        cmp     [r0].l, r1
        bne     lost
        mvfc    fpsw, r1
        cmp     4[r0].l, r1
        bne     lost
        push.l  r2
        mov.l   12[r0], r1
        mov.l   [r1], r2
        add     #1, r2
        mov.l   r2, [r1]
        pop     r2
        mov.l   [r0], r1
        bra     check
lost:
        mov.l   8[r0], r1
        mov.l   4[r1], r2
        add     #1, r2
        mov.l   r2, 4[r1]
        bra     fill

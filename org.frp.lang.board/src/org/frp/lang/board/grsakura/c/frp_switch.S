/* The context switch of frp_port_rx.c. PSW.U chooses which stack R0 is: the task's when it is set,
 * and the loop's when it is clear. Interrupts are off throughout. */
#if !defined(FRP_PORT_CUSTOM) && !defined(FRP_PORT_COOPERATIVE)

        .section .text.frp_switch, "ax"

/* Context *frp_port_resume(Context *context). The loop only keeps what a call must keep. */
        .global _frp_port_resume
_frp_port_resume:
        pushm   r6-r13
        pushc   fpsw
        pushc   psw
        mvtc    r1, usp
        setpsw  u
        popm    r1-r5
        mvtaclo r1
        mvtachi r2
        mvtc    r3, fpsw
        clrpsw  u
        pushm   r4-r5                   /* PC and PSW, for RTE */
        setpsw  u
        popm    r1-r15
        clrpsw  u
        rte

/* CMT3's interrupt, and the INT of a task that yields. The CPU has pushed PSW and PC. */
        .global _frp_vector_31
_frp_vector_31:
        push.l  r1
        mov.l   8[r0], r1
        btst    #17, r1                 /* PSW.U of what was interrupted */
        bz      carry_on                /* a late interrupt has found the loop running */
        mov.l   #_frp_port_held, r1
        btst    #0, [r1].b
        bnz     put_off
        pop     r1

        setpsw  u
        pushm   r1-r15
        clrpsw  u
        popm    r4-r5
        setpsw  u
        mvfc    fpsw, r3
        mvfachi r2
        mvfacmi r1                      /* no instruction reads the lowest 16 bits */
        shll    #16, r1
        pushm   r1-r5
        mov.l   r0, r1
        clrpsw  u

        popc    psw                     /* leaves the interrupt's priority level */
        popc    fpsw
        popm    r6-r13
        rts                             /* from frp_port_resume */

put_off:
        bset    #1, [r1].b
carry_on:
        pop     r1
        rte

#endif

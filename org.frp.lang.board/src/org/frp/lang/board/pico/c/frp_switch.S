/* The context switch of frp_port_arm.c. In a handler, bit 2 of LR tells that a task was running.
 * While a task runs, the loop's R4 to R11 and the frame of its SVC lie on top of the main stack. */
#if !defined(FRP_PORT_CUSTOM) && !defined(FRP_PORT_COOPERATIVE)

#define TIMER 0x40054000
#define ALARM1 0x14
#define TIMERAWL 0x28
#define INTR 0x34

        .syntax unified
        .thumb
        .section .text.frp_switch, "ax"

/* Context *frp_port_resume(Context *context, uint32_t slice_us) */
        .global frp_port_resume
        .thumb_func
frp_port_resume:
        svc     #0
        bx      lr

        .global frp_supervisor_call
        .thumb_func
frp_supervisor_call:
        mov     r0, lr
        lsls    r0, #29
        bmi     frp_port_suspend        /* a task yields */

        ldr     r0, [sp]                /* another handler may have run first, and changed R0 and R1 */
        ldr     r1, [sp, #4]
        push    {r4-r7}
        mov     r4, r8
        mov     r5, r9
        mov     r6, r10
        mov     r7, r11
        push    {r4-r7}

        ldr     r2, =TIMER
        ldr     r3, [r2, #TIMERAWL]
        adds    r3, r1
        str     r3, [r2, #ALARM1]

        ldm     r0!, {r4-r7}
        mov     r8, r4
        mov     r9, r5
        mov     r10, r6
        mov     r11, r7
        ldm     r0!, {r4-r7}
        msr     psp, r0
        ldr     r0, =0xFFFFFFFD
        bx      r0

        .global frp_irq_1
        .thumb_func
frp_irq_1:
        ldr     r2, =TIMER
        movs    r1, #2
        str     r1, [r2, #INTR]
        mov     r0, lr
        lsls    r0, #29
        bpl     1f                      /* a late alarm has found the loop running */
        ldr     r2, =frp_port_held
        ldrb    r0, [r2]
        cmp     r0, #0
        beq     frp_port_suspend
        orrs    r0, r1                  /* overdue */
        strb    r0, [r2]
1:      bx      lr

        .thumb_func
frp_port_suspend:
        mrs     r0, psp
        subs    r0, #16
        stm     r0!, {r4-r7}
        subs    r0, #32
        str     r0, [sp, #32]           /* what frp_port_resume returns */
        mov     r4, r8
        mov     r5, r9
        mov     r6, r10
        mov     r7, r11
        stm     r0!, {r4-r7}

        pop     {r4-r7}
        mov     r8, r4
        mov     r9, r5
        mov     r10, r6
        mov     r11, r7
        pop     {r4-r7}
        ldr     r0, =0xFFFFFFF9
        bx      r0

#endif

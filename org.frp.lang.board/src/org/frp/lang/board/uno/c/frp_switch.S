/* The context switch of frp_port_avr.c. Interrupts are off throughout. */
#if !defined(FRP_PORT_CUSTOM) && !defined(FRP_PORT_COOPERATIVE)

#include <avr/io.h>

#define IO(name) _SFR_IO_ADDR(name)

        .lcomm  loop_stack, 2
        .section .text.frp_switch, "ax", @progbits

/* void *frp_port_resume(void *stack_pointer). The loop only keeps what a call must keep. */
        .global frp_port_resume
frp_port_resume:
        .irp    n, 2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,28,29
        push    r\n
        .endr
        in      r18, IO(SPL)
        in      r19, IO(SPH)
        sts     loop_stack, r18
        sts     loop_stack + 1, r19
        out     IO(SPL), r24
        out     IO(SPH), r25
        .irp    n, 31,30,29,28,27,26,25,23,22,21,20,19,18,17,16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1,0
        pop     r\n
        .endr
        pop     r24
        out     IO(SREG), r24
        pop     r24
        reti

/* Enabled only while a task runs. */
        .global TIMER0_COMPA_vect
TIMER0_COMPA_vect:
        push    r24
        in      r24, IO(SREG)
        push    r24
        lds     r24, frp_port_matches
        dec     r24
        breq    1f
        sts     frp_port_matches, r24
        rjmp    2f
1:      lds     r24, frp_port_held
        tst     r24
        breq    frp_port_suspend
        ori     r24, 2                  /* overdue */
        sts     frp_port_held, r24
2:      pop     r24
        out     IO(SREG), r24
        pop     r24
        reti

        .global frp_port_yield
frp_port_yield:
        cli
        push    r24
        in      r24, IO(SREG)
        push    r24
frp_port_suspend:
        .irp    n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,25,26,27,28,29,30,31
        push    r\n
        .endr
        clr     r1
        in      r24, IO(SPL)
        in      r25, IO(SPH)
        lds     r18, loop_stack
        lds     r19, loop_stack + 1
        out     IO(SPL), r18
        out     IO(SPH), r19
        .irp    n, 29,28,17,16,15,14,13,12,11,10,9,8,7,6,5,4,3,2
        pop     r\n
        .endr
        ret                             /* from frp_port_resume */

#endif

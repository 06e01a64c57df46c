/* Chooses the task runtime's port in frp_port_avr.c, and stacks that suit 2 KiB of RAM. */
#define FRP_PORT_BOARD 1

#ifndef FRP_DEFAULT_STACKSIZE
#define FRP_DEFAULT_STACKSIZE 256
#endif

/* A saved context has 35 bytes. Interrupt handlers run on the task's stack too, but never with one. */
#ifndef FRP_PORT_RESERVE
#define FRP_PORT_RESERVE 64
#endif

/* Chooses the task runtime's port in frp_port_arm.c. */
#define FRP_PORT_BOARD 1

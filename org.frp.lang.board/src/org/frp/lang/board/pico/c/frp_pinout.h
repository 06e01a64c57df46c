/* What frp_board.h offers on the Raspberry Pi Pico.
 *
 * The converter's full scale is 3.3 V. PWM takes 12 to 500000 Hz. GP0 sends and GP1 receives. */
#ifndef FRP_PINOUT_H
#define FRP_PINOUT_H

/* Pins go by their GPIO numbers. 23 and 24 are not among them. */
#define FRP_GP(n) (n)
#define FRP_D(n) (n)
#define FRP_A(n) (26 + (n))
#define FRP_LED(n) (25 + (n))
#define FRP_PIN_COUNT 29

#define FRP_ANALOG_MAX 4095
#define FRP_SERIAL_QUEUE 256u
#define FRP_ARDUINO_SERIAL Serial1

#endif

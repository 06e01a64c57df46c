/* What frp_board.h offers on the GR-SAKURA.
 *
 * The converter's full scale is 3.3 V. PWM takes 12 to 100000 Hz. D0 receives and D1 sends. */
#ifndef FRP_PINOUT_H
#define FRP_PINOUT_H

/* Pins go by their numbers in Renesas' sketch library. */
#define FRP_D(n) (n)
#define FRP_A(n) (@number A0@ + (n))
#define FRP_LED(n) (@number LED0@ + (n))
#define FRP_SW @number SW@
#define FRP_PIN_COUNT @count@

#define FRP_ANALOG_MAX 4095
#define FRP_SERIAL_QUEUE 256u

#endif

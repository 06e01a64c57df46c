/* What frp_board.h offers on the Arduino Uno.
 *
 * The converter's full scale is 5 V. D0 receives and D1 sends, and both lead to the USB port.
 * PWM takes 1 to 100000 Hz on D9 and D10, and from 61 Hz on D3. D11 takes the nearest of its few
 * frequencies. D5 and D6 share their timer with the clock, and run at about 1000 Hz. */
#ifndef FRP_PINOUT_H
#define FRP_PINOUT_H

#define FRP_D(n) (n)
#define FRP_A(n) (14 + (n))
#define FRP_LED(n) (13 + (n))
#define FRP_PIN_COUNT 20

#define FRP_ANALOG_MAX 1023
#define FRP_SERIAL_QUEUE 64u
#define FRP_ARDUINO_SERIAL Serial

#endif

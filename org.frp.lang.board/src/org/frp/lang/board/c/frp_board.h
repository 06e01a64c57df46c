/* The drivers, for the generated wiring and for your own C. Every board has the same ones;
 * frp_pinout.h has this board's pins and ranges.
 *
 * A project holds only the drivers that its files call. After your first call of another one, run
 * "frp gen" or "frp build" again. */
#ifndef FRP_BOARD_H
#define FRP_BOARD_H

#include <stdint.h>

#include "frp_pinout.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A call does nothing, or gives 0, if its pin does not exist or lacks the function. */

/* ---- Digital pins. A level is 0 for low, and high otherwise. ---- */

void frp_pin_input(int pin, int pull_up);
void frp_pin_output(int pin, int level);
int frp_pin_read(int pin);
void frp_pin_write(int pin, int level);

/* ---- The converter. It is stopped while no pin is started. ---- */

void frp_analog_start(int pin);
void frp_analog_stop(int pin);

/* 0 to FRP_ANALOG_MAX, for 0 V to the full scale. */
int frp_analog_read(int pin);

/* ---- Hardware PWM. A timer is stopped while none of its pins is started. ---- */

#define FRP_PWM_MAX 65535

/* On a timer that runs already, the pin gets that timer's frequency.
 * The pin holds idle_level until the first write, and after the stop. */
void frp_pwm_start(int pin, uint32_t hertz, int idle_level);
void frp_pwm_stop(int pin, int idle_level);

/* The share of each period for which the pin is high, from 0 to FRP_PWM_MAX. */
void frp_pwm_write(int pin, uint32_t duty);

/* ---- The serial port: 8 bits, no parity, 1 stop bit. ---- */

/* The port runs, at the rate of the first start, until each start has had its stop. */
void frp_serial_start(uint32_t baud);
void frp_serial_stop(void);

/* The next byte that has arrived, or -1. Bytes beyond FRP_SERIAL_QUEUE unread ones are lost. */
int frp_serial_read(void);

/* Waits only while the queue is full. */
void frp_serial_write(int byte);

void frp_print_text(const char *text);
void frp_print_int32(int32_t value);
void frp_print_signed(int64_t value);
void frp_print_unsigned(uint64_t value);

/* A text of which no more than so many bytes are sent. */
void frp_print_up_to(const char *text, int most);

/* With three decimals. */
void frp_print_real(float value);

/* ---- Time, in milliseconds. The clock wraps after 49 days. ---- */

uint32_t frp_millis(void);

/* Sleeps until at least this long has passed since the clock read start. */
void frp_wait_since(uint32_t start, uint32_t duration);

/* Sleeps until the next period begins. If it has begun already, counts an overrun instead. */
void frp_wait_period(uint32_t period);
uint32_t frp_overruns(void);

typedef struct FrpDebouncer {
    uint32_t changed_at;
    unsigned char is_started; /* clear it to start afresh */
    unsigned char latest;
    unsigned char steady;
} FrpDebouncer;

/* Takes a reading, and gives the last level that has held for the duration. */
int frp_debounce(FrpDebouncer *debouncer, int level, uint32_t duration);

/* ---- The system. ---- */

/* Sleeps until the next interrupt. */
void frp_idle(void);

/* Sends text and waits for it to leave, if the serial port runs. */
void frp_report(const char *text);

/* Stops for good. Every pin becomes an input, as after a reset, and the board's LEDs light. */
void frp_halt(void) __attribute__((noreturn));

/* For the drivers and the wiring. A mark is a named NOP, by which frp build finds the start of an
 * iteration and each wait in the machine code, wherever the compiler has put them. */
#ifdef __AVR__
#define FRP_MARK(what) __asm__ volatile("frp_mark_" #what "_%=: nop" : :)
#define FRP_MARK_WITH(what, amount) __asm__ volatile("frp_mark_" #what "_%A0_%=: nop" : : "r"(amount))
#else
#define FRP_MARK(what) ((void)0)
#define FRP_MARK_WITH(what, amount) ((void)0)
#endif

#ifdef __cplusplus
}
#endif

#endif

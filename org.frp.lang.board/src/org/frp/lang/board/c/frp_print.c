/* Text on the serial port, without printf and its heap. */
#include "frp_board.h"

#define EXPONENT_BITS 0x7F800000u
#define SIGN_BIT 0x80000000u
#define PAIRS 10 /* of decimal digits, in 64 bits */

void frp_print_text(const char *text) {
    while (*text != '\0') {
        frp_serial_write(*text++);
    }
}

void frp_print_up_to(const char *text, int most) {
    for (; most > 0 && *text != '\0'; most--) {
        frp_serial_write(*text++);
    }
}

/* Doubles a number in base 100, lowest place first, and adds a bit. */
static void shift_in(uint8_t *pairs, uint8_t carry) {
    for (uint8_t left = PAIRS; left > 0; left--) {
        uint8_t doubled = (uint8_t)(2 * *pairs + carry);
        carry = 0;
        if (doubled >= 100) {
            doubled -= 100;
            carry = 1;
        }
        *pairs++ = doubled;
    }
}

/* None of these chips divides 64 bits by itself. Every loop is counted, so its time has a bound. */
static void print_digits(uint64_t value, uint8_t at_least) {
    uint8_t pairs[PAIRS] = {0};
    uint8_t seen = 0;
    for (uint8_t bytes = 8; bytes > 0; bytes--, value <<= 8) {
        uint8_t byte = (uint8_t)(value >> 56);
        seen |= byte;
        for (uint8_t bits = 8; seen != 0 && bits > 0; bits--, byte <<= 1) {
            shift_in(pairs, byte >> 7);
        }
    }
    seen = 0;
    for (uint8_t place = 2 * PAIRS; place-- > 0;) {
        uint8_t pair = pairs[place / 2];
        uint8_t tens = (uint8_t)(pair * 103u >> 10);
        uint8_t digit = place % 2 != 0 ? tens : (uint8_t)(pair - 10 * tens);
        seen |= digit;
        if (seen != 0 || place < at_least) {
            frp_serial_write('0' + digit);
        }
    }
}

void frp_print_unsigned(uint64_t value) {
    print_digits(value, 1);
}

void frp_print_int32(int32_t value) {
    if (value < 0) {
        frp_serial_write('-');
    }
    print_digits(value < 0 ? 0 - (uint32_t)value : (uint32_t)value, 1);
}

void frp_print_signed(int64_t value) {
    if (value < 0) {
        frp_serial_write('-');
    }
    print_digits(value < 0 ? 0 - (uint64_t)value : (uint64_t)value, 1);
}

/* Takes so many digits off a value, up to so many times, and gives how many it took in all. */
static uint8_t shorten(float *value, float power, uint8_t digits, uint8_t times) {
    uint8_t taken = 0;
    for (; times > 0 && *value >= power; times--) {
        *value /= power;
        taken += digits;
    }
    return taken;
}

static void print_magnitude(float value) {
    uint8_t exponent = 0;
    uint32_t whole, thousandths;
    if (value >= 1e9f) {
        exponent = shorten(&value, 1e9f, 9, 4);
        exponent += shorten(&value, 1e3f, 3, 2);
        exponent += shorten(&value, 10.0f, 1, 2);
    }
    whole = (uint32_t)value;
    thousandths = (uint32_t)((value - (float)whole) * 1000.0f + 0.5f);
    print_digits(whole + thousandths / 1000, 1);
    frp_serial_write('.');
    print_digits(thousandths % 1000, 3);
    if (exponent > 0) {
        frp_serial_write('e');
        print_digits(exponent, 1);
    }
}

/* The compiler assumes that reals are finite, so the bits tell. */
void frp_print_real(float value) {
    union {
        float real;
        uint32_t bits;
    } number;
    int is_negative;
    number.real = value;
    is_negative = number.bits > SIGN_BIT;
    number.bits &= ~SIGN_BIT;
    if (number.bits > EXPONENT_BITS) {
        frp_print_up_to("NaN", 3);
        return;
    }
    if (is_negative) {
        frp_serial_write('-');
    }
    if (number.bits == EXPONENT_BITS) {
        frp_print_up_to("Infinity", 8);
    } else {
        print_magnitude(number.real);
    }
}

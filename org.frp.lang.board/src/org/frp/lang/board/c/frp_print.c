/* Text on the serial port, without printf and its heap. */
#include "frp_board.h"

#define EXPONENT_BITS 0x7F800000u
#define SIGN_BIT 0x80000000u

void frp_print_text(const char *text) {
    while (*text != '\0') {
        frp_serial_write(*text++);
    }
}

static void print_digits(uint64_t value, int at_least) {
    char digits[20];
    int count = 0;
    while (value != 0 || count < at_least) {
        digits[count++] = (char)('0' + value % 10);
        value /= 10;
    }
    while (count > 0) {
        frp_serial_write(digits[--count]);
    }
}

void frp_print_unsigned(uint64_t value) {
    print_digits(value, 1);
}

void frp_print_signed(int64_t value) {
    if (value < 0) {
        frp_serial_write('-');
    }
    print_digits(value < 0 ? 0 - (uint64_t)value : (uint64_t)value, 1);
}

static void print_magnitude(float value) {
    uint32_t exponent = 0;
    uint32_t whole, thousandths;
    if (value >= 1e9f) {
        for (; value >= 10.0f; exponent++) {
            value /= 10.0f;
        }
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
        frp_print_text("NaN");
        return;
    }
    frp_print_text(is_negative ? "-" : "");
    if (number.bits == EXPONENT_BITS) {
        frp_print_text("Infinity");
    } else {
        print_magnitude(number.real);
    }
}

/* The commands of bench.c that call a driver: "pin_input 2 1" is frp_pin_input(2, 1). */
#define CALL(name, ...) \
    if (!strcmp(words[0], #name)) { \
        frp_##name(__VA_ARGS__); \
        return 1; \
    }

#define SHOW(name, ...) \
    if (!strcmp(words[0], #name)) { \
        printf("%lld\n", (long long)frp_##name(__VA_ARGS__)); \
        return 1; \
    }

static int call_driver(char *const *words) {
    static FrpDebouncer debouncer;
    int a = atoi(words[1]), b = atoi(words[2]), c = atoi(words[3]);
    CALL(pin_input, a, b)
    CALL(pin_output, a, b)
    CALL(pin_write, a, b)
    SHOW(pin_read, a)
    CALL(analog_start, a)
    CALL(analog_stop, a)
    SHOW(analog_read, a)
    CALL(pwm_start, a, (uint32_t)b, c)
    CALL(pwm_stop, a, b)
    CALL(pwm_write, a, (uint32_t)b)
    CALL(serial_start, (uint32_t)a)
    CALL(serial_stop, )
    CALL(serial_write, a)
    SHOW(serial_read, )
    CALL(print_signed, strtoll(words[1], NULL, 10))
    CALL(print_unsigned, strtoull(words[1], NULL, 10))
    CALL(print_real, strtof(words[1], NULL))
    SHOW(millis, )
    CALL(wait_period, (uint32_t)a)
    SHOW(overruns, )
    SHOW(debounce, &debouncer, a, (uint32_t)b)
    CALL(halt, )
    return 0;
}

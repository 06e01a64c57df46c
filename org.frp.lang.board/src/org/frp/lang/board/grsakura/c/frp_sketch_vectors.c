/* The sketch library's table of interrupt handlers is in flash, and its entry for CMT3 does
 * nothing. Tasks need that entry, so the CPU is pointed at a copy in RAM. */
#define VECTOR_COUNT 256
#define CMT3_VECTOR 31

typedef void (*Handler)(void);

void frp_vector_31(void);

void frp_take_task_vector(void) {
    static Handler copy[VECTOR_COUNT];
    const Handler *table;
    int i;
    __asm__ volatile("mvfc intb, %0" : "=r"(table));
    for (i = 0; i < VECTOR_COUNT; i++) {
        copy[i] = table[i];
    }
    copy[CMT3_VECTOR] = frp_vector_31;
    __asm__ volatile("mvtc %0, intb" : : "r"(copy) : "memory");
}

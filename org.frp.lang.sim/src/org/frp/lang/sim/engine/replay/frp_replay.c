#include "frp_replay.h"

#include <stdint.h>

static void copy(void *to, const void *from, unsigned size) {
    while (size-- > 0) {
        ((unsigned char *)to)[size] = ((const unsigned char *)from)[size];
    }
}

unsigned long long frp_replay_get_word(void) {
    unsigned long long word = 0;
    int digit;
    while ((digit = frp_replay_get()) != ' ') {
        word = word << 4 | (unsigned)(digit <= '9' ? digit - '0' : digit - 'a' + 10);
    }
    return word;
}

void frp_replay_put_word(unsigned long long word) {
    char digits[16];
    int count = 0;
    do {
        digits[count++] = "0123456789abcdef"[word & 15];
        word >>= 4;
    } while (word != 0);
    while (count > 0) {
        frp_replay_put(digits[--count]);
    }
    frp_replay_put(' ');
}

void frp_replay_get_real(void *real, unsigned size) {
    uint32_t narrow = (uint32_t)frp_replay_get_word();
    uint64_t wide = frp_replay_get_word();
    copy(real, size == sizeof narrow ? (void *)&narrow : (void *)&wide, size);
}

void frp_replay_put_real(const void *real, unsigned size) {
    uint32_t narrow = 0;
    uint64_t wide = 0;
    copy(size == sizeof narrow ? (void *)&narrow : (void *)&wide, real, size);
    frp_replay_put_word(size);
    frp_replay_put_word(narrow | wide);
}

int frp_replay_same_text(const char *a, const char *b) {
    while (*a != 0 && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

/* The values that one program leaves to the next. Each is its key, its length and its words. A key
 * stands for a name and a type, so the programs need know nothing of each other. */
#include <string.h>

#include "frp_live_parts.h"

#define MOST_MISSED 127u
#define NO_ENTRY UINT32_C(0xFFFFFFFF)

static uint32_t *kept;
static uint32_t capacity, used;
static uint32_t entry; /* the one being saved */
static uint32_t next, end; /* within the one being read */
static int is_leaving, is_offered;
static uint8_t missed[4 + 4 * MOST_MISSED];

void frp_live_keep_in(uint32_t *words, uint32_t count) {
    kept = words;
    capacity = count;
}

void frp_live_save(FrpVm *vm) {
    used = 0;
    entry = NO_ENTRY;
    is_leaving = 1;
    if (frp_vm_step(vm) != FRP_VM_OK) {
        used = 0;
    }
    is_leaving = 0;
    next = end = 0;
}

void frp_live_offer(int are_values_offered) {
    is_offered = are_values_offered;
    frp_live_store(missed, 0);
}

const uint8_t *frp_live_missed(uint32_t *size) {
    uint32_t count = frp_live_load(missed);
    *size = 4 + 4 * (count < MOST_MISSED ? count : MOST_MISSED);
    return missed;
}

int frp_live_is_leaving(void) {
    return is_leaving;
}

int frp_live_key(int key) {
    entry = is_leaving && capacity - used >= 2 ? used : NO_ENTRY;
    if (entry != NO_ENTRY) {
        kept[used++] = (uint32_t)key;
        kept[used++] = 0;
    }
    return 0;
}

int frp_live_put(int word) {
    if (!is_leaving) {
        frp_live_report_word((uint32_t)word);
    } else if (entry != NO_ENTRY && used < capacity) {
        kept[used++] = (uint32_t)word;
        kept[entry + 1]++;
    } else if (entry != NO_ENTRY) {
        /* A value that does not fit is left out whole, and so starts afresh. */
        used = entry;
        entry = NO_ENTRY;
    }
    return 0;
}

int frp_live_has(int key) {
    uint32_t at;
    for (at = 0; is_offered && at < used; at += 2 + kept[at + 1]) {
        if (kept[at] == (uint32_t)key) {
            next = at + 2;
            end = next + kept[at + 1];
            return 1;
        }
    }
    return 0;
}

int frp_live_find(int key) {
    uint32_t count = frp_live_load(missed);
    if (frp_live_has(key)) {
        return 1;
    }
    if (count < MOST_MISSED) {
        frp_live_store(missed + 4 + 4 * count, (uint32_t)key);
    }
    frp_live_store(missed, count + 1);
    return 0;
}

int frp_live_get(void) {
    return next < end ? (int)kept[next++] : 0;
}

/* A real travels as the words of its bits. */
static int put_bits(const void *real, size_t size) {
    int words[2];
    size_t i;
    memcpy(words, real, size);
    for (i = 0; i < size / sizeof *words; i++) {
        frp_live_put(words[i]);
    }
    return 0;
}

static void get_bits(void *real, size_t size) {
    int words[2];
    size_t i;
    for (i = 0; i < size / sizeof *words; i++) {
        words[i] = frp_live_get();
    }
    memcpy(real, words, size);
}

int frp_live_put_float(float value) {
    return put_bits(&value, sizeof value);
}

int frp_live_put_double(double value) {
    return put_bits(&value, sizeof value);
}

float frp_live_get_float(void) {
    float value;
    get_bits(&value, sizeof value);
    return value;
}

double frp_live_get_double(void) {
    double value;
    get_bits(&value, sizeof value);
    return value;
}

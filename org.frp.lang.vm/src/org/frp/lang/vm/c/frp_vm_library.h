/* For the functions that apply calls. Each finds its two operands in four words, the low half of
 * each first, and leaves its result in the first two. */
#ifndef FRP_VM_LIBRARY_H
#define FRP_VM_LIBRARY_H

#include "frp_vm_code_record.h"

#include <float.h>

FRP_VM_INLINE uint64_t frp_vm_get_i64(const uint32_t *words) {
    return words[0] | (uint64_t)words[1] << 32;
}

FRP_VM_INLINE void frp_vm_put_i64(uint32_t *words, uint64_t value) {
    words[0] = (uint32_t)value;
    words[1] = (uint32_t)(value >> 32);
}

FRP_VM_INLINE float frp_vm_get_f32(const uint32_t *words) {
    return frp_vm_float2real(words[0]);
}

FRP_VM_INLINE void frp_vm_put_f32(uint32_t *words, float value) {
    memcpy(words, &value, sizeof value);
}

/* Where a double is only a float, no program has reals of 64 bits. */
#if DBL_MANT_DIG == 53
FRP_VM_INLINE double frp_vm_get_f64(const uint32_t *words) {
    uint64_t bits = frp_vm_get_i64(words);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

FRP_VM_INLINE void frp_vm_put_f64(uint32_t *words, double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    frp_vm_put_i64(words, bits);
}
#endif

#define FRP_VM_ENTRY(type, name) {#type "." #name, "", type##_##name, FRP_VM_APPLY_WORDS},

#endif

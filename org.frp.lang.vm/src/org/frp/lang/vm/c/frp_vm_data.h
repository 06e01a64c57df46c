/* The module Data: tagged words, and arithmetic on what they hold. */
#ifndef FRP_VM_DATA_H
#define FRP_VM_DATA_H

#include "frp_vm.h"

#include <string.h>

#ifdef __GNUC__
#define FRP_VM_INLINE static inline __attribute__((always_inline))
#else
#define FRP_VM_INLINE static inline
#endif

#define FRP_VM_SIGN UINT32_C(0x80000000)
#define FRP_VM_NAN UINT32_C(0x7FC00000)
#define FRP_VM_LAST_CHAR UINT32_C(0x10FFFF)

enum { FRP_VM_INT_TAG, FRP_VM_FLOAT_TAG, FRP_VM_CHAR_TAG, FRP_VM_POINTER_TAG };

/* The tag lies beside the payload, so that an int32_t or a float loses no bit to it. */
typedef struct {
    uint32_t payload;
    uint32_t tag;
} FrpVmOid;

FRP_VM_INLINE FrpVmOid frp_vm_tagged(uint32_t payload, uint32_t tag) {
    FrpVmOid oid;
    oid.payload = payload;
    oid.tag = tag;
    return oid;
}

FRP_VM_INLINE int frp_vm_is_pointer(FrpVmOid oid) {
    return oid.tag == FRP_VM_POINTER_TAG;
}

/* Integers are kept unsigned, where C lets them wrap. */
FRP_VM_INLINE int32_t frp_vm_signed(uint32_t bits) {
    return bits < FRP_VM_SIGN ? (int32_t)bits : -(int32_t)~bits - 1;
}

/* Reals are kept as their bits, so that moving one changes none. */
FRP_VM_INLINE float frp_vm_float2real(uint32_t bits) {
    float real;
    memcpy(&real, &bits, sizeof real);
    return real;
}

/* Chips differ in the NaN that they make. The machine has one. */
FRP_VM_INLINE uint32_t frp_vm_real2float(float real) {
    uint32_t bits;
    memcpy(&bits, &real, sizeof bits);
    return (bits & ~FRP_VM_SIGN) > UINT32_C(0x7F800000) ? FRP_VM_NAN : bits;
}

/* Towards zero. It stops at the bounds, and NaN gives 0. */
FRP_VM_INLINE uint32_t frp_vm_truncate(uint32_t bits) {
    float real = frp_vm_float2real(bits);
    return real >= 0x1p31f  ? FRP_VM_SIGN - 1
           : real > -0x1p31f ? (uint32_t)(int32_t)real
           : real < 0        ? FRP_VM_SIGN
                             : 0;
}

FRP_VM_INLINE uint32_t frp_vm_quotient(uint32_t x, uint32_t y) {
    return y == 0 ? 0 : y == UINT32_MAX ? 0 - x : (uint32_t)(frp_vm_signed(x) / frp_vm_signed(y));
}

FRP_VM_INLINE uint32_t frp_vm_remainder(uint32_t x, uint32_t y) {
    return y == 0 ? x : y == UINT32_MAX ? 0 : (uint32_t)(frp_vm_signed(x) % frp_vm_signed(y));
}

FRP_VM_INLINE uint32_t frp_vm_shift_right(uint32_t x, uint32_t count) {
    int32_t value = frp_vm_signed(x);
    return (uint32_t)(value < 0 ? ~(~value >> (count & 31)) : value >> (count & 31));
}

#endif

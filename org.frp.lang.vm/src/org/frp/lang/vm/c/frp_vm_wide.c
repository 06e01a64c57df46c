/* Integers and reals of 64 bits, which lie in pairs of registers. Nothing traps. */
#include "frp_vm_library.h"

#define SIGN (UINT64_C(1) << 63)

static int64_t as_signed(uint64_t bits) {
    return bits < SIGN ? (int64_t)bits : -(int64_t)~bits - 1;
}

static uint64_t size_of(uint64_t x) {
    return x < SIGN ? x : 0 - x;
}

static uint64_t with_sign(uint64_t size, uint64_t sign) {
    return sign < SIGN ? size : 0 - size;
}

/* Towards zero, stopping at the bounds. The low six bits of the kind say how many bits of the
 * greatest value are zeros, and the next that the type has a sign. */
static uint64_t to_integer(double x, uint32_t kind) {
    const uint64_t most = UINT64_MAX >> (kind & 63);
    const uint64_t limit = x < 0 ? (kind & 64 ? most + 1 : 0) : most;
    const double size = x < 0 ? -x : x;
    const uint64_t whole = size >= (double)limit ? limit : size > 0 ? (uint64_t)size : 0;
    return x < 0 ? 0 - whole : whole;
}

#define X(type) frp_vm_get_##type(words)
#define Y(type) frp_vm_get_##type(words + 2)

/* The type in the name, the name, the type of the result, and the result. */
#define NARROW(F)                                                                              \
    F(i64, add, i64, X(i64) + Y(i64))                                                          \
    F(i64, sub, i64, X(i64) - Y(i64))                                                          \
    F(i64, mul, i64, X(i64) * Y(i64))                                                          \
    F(i64, idiv, i64, Y(i64) == 0 ? 0 : with_sign(size_of(X(i64)) / size_of(Y(i64)), X(i64) ^ Y(i64))) \
    F(i64, imod, i64, Y(i64) == 0 ? X(i64) : with_sign(size_of(X(i64)) % size_of(Y(i64)), X(i64)))     \
    F(i64, udiv, i64, Y(i64) == 0 ? 0 : X(i64) / Y(i64))                                       \
    F(i64, umod, i64, Y(i64) == 0 ? X(i64) : X(i64) % Y(i64))                                  \
    F(i64, and, i64, X(i64) & Y(i64))                                                          \
    F(i64, or, i64, X(i64) | Y(i64))                                                           \
    F(i64, xor, i64, X(i64) ^ Y(i64))                                                          \
    F(i64, shl, i64, X(i64) << (words[2] & 63))                                                \
    F(i64, shr, i64, X(i64) < SIGN ? X(i64) >> (words[2] & 63) : ~(~X(i64) >> (words[2] & 63))) \
    F(i64, ushr, i64, X(i64) >> (words[2] & 63))                                               \
    F(i64, equal, i64, X(i64) == Y(i64))                                                       \
    F(i64, unequal, i64, X(i64) != Y(i64))                                                     \
    F(i64, less, i64, as_signed(X(i64)) < as_signed(Y(i64)))                                   \
    F(i64, atmost, i64, as_signed(X(i64)) <= as_signed(Y(i64)))                                \
    F(i64, uless, i64, X(i64) < Y(i64))                                                        \
    F(i64, uatmost, i64, X(i64) <= Y(i64))                                                     \
    F(f32, from_i64, f32, (float)as_signed(X(i64)))                                            \
    F(f32, from_u64, f32, (float)X(i64))                                                       \
    F(f32, to_integer, i64, to_integer(X(f32), words[2]))

#define DOUBLE(F)                                           \
    F(f64, radd, f64, X(f64) + Y(f64))                      \
    F(f64, rsub, f64, X(f64) - Y(f64))                      \
    F(f64, rmul, f64, X(f64) * Y(f64))                      \
    F(f64, rdiv, f64, X(f64) / Y(f64))                      \
    F(f64, rneg, f64, -X(f64))                              \
    F(f64, requal, i64, X(f64) == Y(f64))                   \
    F(f64, rless, i64, X(f64) < Y(f64))                     \
    F(f64, ratmost, i64, X(f64) <= Y(f64))                  \
    F(f64, from_i64, f64, (double)as_signed(X(i64)))        \
    F(f64, from_u64, f64, (double)X(i64))                   \
    F(f64, from_f32, f64, X(f32))                           \
    F(f32, from_f64, f32, (float)X(f64))                    \
    F(f64, to_integer, i64, to_integer(X(f64), words[2]))

#define DEFINE(type, name, result, value)      \
    static void type##_##name(uint32_t *words) { \
        frp_vm_put_##result(words, value);     \
    }
#define ENTRY(type, name, result, value) FRP_VM_ENTRY(type, name)

NARROW(DEFINE)
#if DBL_MANT_DIG == 53
DOUBLE(DEFINE)
#endif

static const FrpVmFunction functions[] = {
    NARROW(ENTRY)
#if DBL_MANT_DIG == 53
    DOUBLE(ENTRY)
#endif
};

const FrpVmHost frp_vm_wide = {functions, sizeof functions / sizeof *functions, NULL};

/* The functions of math.h. Those on floats compute with doubles and round, as the simulator does. */
#include "frp_vm_library.h"

#include <math.h>

/* Beyond this, every real has become 0 or infinite. */
#define FARTHEST_SCALE 5000

static double scaled(double x, double exponent) {
    return ldexp(x, exponent >= FARTHEST_SCALE    ? FARTHEST_SCALE
                    : exponent > -FARTHEST_SCALE ? (int)exponent
                    : exponent < 0               ? -FARTHEST_SCALE
                                                 : 0);
}

#define UNARY(F)                                                                              \
    F(sin) F(cos) F(tan) F(asin) F(acos) F(atan) F(sinh) F(cosh) F(tanh) F(asinh) F(acosh)    \
    F(atanh) F(exp) F(exp2) F(expm1) F(log) F(log2) F(log10) F(log1p) F(sqrt) F(cbrt) F(fabs) \
    F(floor) F(ceil) F(trunc) F(round) F(rint) F(nearbyint)

/* C leaves open which zero fmin and fmax give. */
#define BINARY(F)                                                                     \
    F(atan2, atan2(x, y)) F(pow, pow(x, y)) F(hypot, hypot(x, y)) F(fmod, fmod(x, y)) \
    F(remainder, remainder(x, y)) F(fmin, y != y || x < y ? x : y)                    \
    F(fmax, y != y || x > y ? x : y) F(fdim, fdim(x, y)) F(copysign, copysign(x, y))  \
    F(ldexp, scaled(x, y)) F(scalbn, scaled(x, y))

#define DEFINE(type, real, name, value)                                              \
    static void type##_##name(uint32_t *words) {                                     \
        const double x = frp_vm_get_##type(words), y = frp_vm_get_##type(words + 2); \
        (void)y;                                                                     \
        frp_vm_put_##type(words, (real)(value));                                     \
    }

#if DBL_MANT_DIG == 53
#define DEFINE_BINARY(name, value) DEFINE(f32, float, name, value) DEFINE(f64, double, name, value)
#define ENTRY(name) FRP_VM_ENTRY(f32, name) FRP_VM_ENTRY(f64, name)
#else
#define DEFINE_BINARY(name, value) DEFINE(f32, float, name, value)
#define ENTRY(name) FRP_VM_ENTRY(f32, name)
#endif
#define DEFINE_UNARY(name) DEFINE_BINARY(name, name(x))
#define ENTRY_BINARY(name, value) ENTRY(name)

UNARY(DEFINE_UNARY)
BINARY(DEFINE_BINARY)

static const FrpVmFunction functions[] = {UNARY(ENTRY) BINARY(ENTRY_BINARY)};

const FrpVmHost frp_vm_math = {functions, sizeof functions / sizeof *functions, &frp_vm_wide};

/* The operations that are too rare or too long for the interpreter's loop. Integers are exact up to
 * 64 bits; those beyond 31 bits are objects. */
#include "frp_scheme_code.h"
#include "frp_scheme_value.h"

#define LARGEST ((int64_t)(~(uint64_t)0 >> 1))
#define SMALLEST (-LARGEST - 1)

unsigned frp_scheme_kind(const FrpScheme *machine, FrpValue value) {
    if (IS_FIXNUM(value)) {
        return KIND_INTEGER;
    }
    /* The types that programs can hold are numbered like their kinds. */
    return IS_REFERENCE(value) ? TYPE(machine->heap[INDEX(value)]) : value >> 3 & 7u;
}

int64_t frp_scheme_long(const FrpScheme *machine, FrpValue integer) {
    const FrpValue *object;
    if (IS_FIXNUM(integer)) {
        return NUMBER(integer);
    }
    object = machine->heap + INDEX(integer);
    return (int64_t)((uint64_t)object[1] << 32 | object[2]);
}

FrpValue frp_scheme_integer(FrpScheme *machine, int64_t n) {
    uint32_t block;
    if (n >= -0x40000000L && n < 0x40000000L) {
        return FIXNUM(n);
    }
    block = frp_scheme_allocate(machine, TYPE_LONG, 3);
    if (block == 0) {
        return SCM_FAULT;
    }
    machine->heap[block + 1] = (FrpValue)((uint64_t)n >> 32);
    machine->heap[block + 2] = (FrpValue)n;
    return OBJECT_AT(block);
}

static int is_short(int64_t n) {
    return n == (int32_t)n;
}

static int product_overflows(int64_t a, int64_t b) {
    if (a == 0 || (is_short(a) && is_short(b))) {
        return 0;
    }
    return a == -1 ? b == SMALLEST : (int64_t)((uint64_t)a * (uint64_t)b) / a != b;
}

/* A 32-bit chip divides short operands with one instruction. b is neither 0 nor -1. */
static int64_t divide(unsigned primitive, int64_t a, int64_t b) {
    int64_t quotient = is_short(a) && is_short(b) ? (int32_t)a / (int32_t)b : a / b;
    int64_t remainder = a - quotient * b;
    if (primitive == PRIMITIVE_QUOTIENT) {
        return quotient;
    }
    if (primitive == PRIMITIVE_MODULO && remainder != 0 && (remainder < 0) != (b < 0)) {
        return remainder + b;
    }
    return remainder;
}

FrpValue frp_scheme_arithmetic(FrpScheme *machine, unsigned primitive, FrpValue x, FrpValue y) {
    int64_t a, b, result;
    int overflows = 0;
    if (frp_scheme_kind(machine, x) != KIND_INTEGER) {
        return frp_scheme_expected(machine, "an integer", x);
    }
    if (frp_scheme_kind(machine, y) != KIND_INTEGER) {
        return frp_scheme_expected(machine, "an integer", y);
    }
    a = frp_scheme_long(machine, x);
    b = frp_scheme_long(machine, y);
    switch (primitive) {
    case PRIMITIVE_EQUAL: return BOOLEAN(a == b);
    case PRIMITIVE_LESS: return BOOLEAN(a < b);
    case PRIMITIVE_GREATER: return BOOLEAN(a > b);
    case PRIMITIVE_AND: result = a & b; break;
    case PRIMITIVE_OR: result = a | b; break;
    case PRIMITIVE_XOR: result = a ^ b; break;
    case PRIMITIVE_ADD:
        result = (int64_t)((uint64_t)a + (uint64_t)b);
        overflows = ((a ^ result) & (b ^ result)) < 0;
        break;
    case PRIMITIVE_SUBTRACT:
        result = (int64_t)((uint64_t)a - (uint64_t)b);
        overflows = ((a ^ b) & (a ^ result)) < 0;
        break;
    case PRIMITIVE_MULTIPLY:
        result = (int64_t)((uint64_t)a * (uint64_t)b);
        overflows = product_overflows(a, b);
        break;
    case PRIMITIVE_SHIFT:
        if (b < 0) {
            result = a >> (b < -63 ? 63 : -b);
        } else {
            result = b > 63 ? 0 : (int64_t)((uint64_t)a << b);
            overflows = b > 63 ? a != 0 : result >> b != a;
        }
        break;
    default:
        if (b == 0) {
            return frp_scheme_fail(machine, "division by zero");
        }
        if (b == -1) {
            result = primitive == PRIMITIVE_QUOTIENT ? (int64_t)(0 - (uint64_t)a) : 0;
            overflows = result == SMALLEST;
        } else {
            result = divide(primitive, a, b);
        }
    }
    return overflows ? frp_scheme_fail(machine, "integer overflow")
                     : frp_scheme_integer(machine, result);
}

/* Fills it with contents, or with its elements, of which the library has counted enough. */
static FrpValue make_vector(FrpScheme *machine, FrpValue length, FrpValue contents, int is_list) {
    FrpValue *heap = machine->heap;
    uint32_t block, i;
    if (!IS_FIXNUM(length) || NUMBER(length) < 0) {
        return frp_scheme_expected(machine, "a length", length);
    }
    block = frp_scheme_allocate(machine, TYPE_VECTOR, 1 + (length >> 1));
    if (block == 0) {
        return SCM_FAULT;
    }
    for (i = 1; i <= length >> 1; i++) {
        heap[block + i] = contents;
        if (is_list && IS_PAIR(contents)) {
            heap[block + i] = heap[INDEX(contents) + 1];
            contents = heap[INDEX(contents) + 2];
        }
    }
    return OBJECT_AT(block);
}

COLD static FrpValue fail_with(FrpScheme *machine, FrpValue message, FrpValue irritants) {
    unsigned shown;
    frp_scheme_fail(machine, "");
    frp_scheme_explain(machine, "", message);
    for (shown = 0; shown < 16 && IS_PAIR(irritants); shown++) {
        frp_scheme_explain(machine, " ", machine->heap[INDEX(irritants) + 1]);
        irritants = machine->heap[INDEX(irritants) + 2];
    }
    return SCM_FAULT;
}

static FrpValue use_pin(FrpScheme *machine, FrpValue call, FrpValue pin, FrpValue value) {
    int result = -1;
    if (!IS_FIXNUM(value)) {
        return frp_scheme_expected(machine, "an integer", value);
    }
    if (IS_FIXNUM(pin) && pin < FIXNUM(256)) {
        result = frp_scheme_pin((FrpSchemePinCall)NUMBER(call), (int)NUMBER(pin), (int)NUMBER(value));
    }
    return result < 0 ? frp_scheme_expected(machine, "the number of a pin", pin) : FIXNUM(result);
}

FrpValue frp_scheme_primitive(FrpScheme *machine, FrpSchemeJob *job, unsigned primitive,
                              const FrpValue *arguments) {
    FrpValue *heap = machine->heap;
    switch (primitive) {
    case PRIMITIVE_MAKE_VECTOR:
    case PRIMITIVE_LIST_TO_VECTOR:
        return make_vector(machine, arguments[0], arguments[1], primitive != PRIMITIVE_MAKE_VECTOR);
    case PRIMITIVE_VECTOR_LENGTH:
        return HAS_TYPE(heap, arguments[0], TYPE_VECTOR)
                   ? FIXNUM(WORDS(heap[INDEX(arguments[0])]) - 1)
                   : frp_scheme_expected(machine, "a vector", arguments[0]);
    case PRIMITIVE_RETAG:
        return LITERAL(NUMBER(arguments[1]), DATA(arguments[0]));
    case PRIMITIVE_PUT:
        frp_scheme_display(machine, arguments[0]);
        return SCM_UNSPECIFIED;
    case PRIMITIVE_FAIL:
        return fail_with(machine, arguments[0], arguments[1]);
    case PRIMITIVE_SPAWN:
        return frp_scheme_spawn(machine, job, arguments[0]) ? SCM_UNSPECIFIED : SCM_FAULT;
    case PRIMITIVE_SLEEP:
        if (!IS_FIXNUM(arguments[0]) || NUMBER(arguments[0]) < 0) {
            return frp_scheme_expected(machine, "milliseconds, from 0 to 2^30 - 1", arguments[0]);
        }
        heap[INDEX(job->first) + THREAD_WAKE] = FIXNUM(frp_scheme_millis() + (arguments[0] >> 1));
        return SCM_UNSPECIFIED;
    case PRIMITIVE_MILLIS:
        return frp_scheme_integer(machine, frp_scheme_millis());
    case PRIMITIVE_PIN:
        return use_pin(machine, arguments[0], arguments[1], arguments[2]);
    case PRIMITIVE_COLLECT:
        frp_scheme_collect(machine);
        return SCM_UNSPECIFIED;
    case PRIMITIVE_WIRE_GET:
        return frp_scheme_integer(machine, job->wire[NUMBER(arguments[0])]);
    case PRIMITIVE_WIRE_SET:
        job->wire[NUMBER(arguments[0])] = frp_scheme_long(machine, arguments[1]);
        return SCM_UNSPECIFIED;
    default:
        return frp_scheme_arithmetic(machine, primitive, arguments[0], arguments[1]);
    }
}

/* How the machine stores values, and what its parts share.
 *
 *   ..............1  an integer of 31 bits
 *   word index  000  a pair
 *   word index  010  another object
 *   data  kind  100  a value that needs no heap
 *   size type m 110  the first word of an object, and never a value; m is the collector's mark */
#ifndef FRP_SCHEME_VALUE_H
#define FRP_SCHEME_VALUE_H

#include "frp_scheme.h"

/* What the instruction IS tells apart. */
enum {
    KIND_SPECIAL,
    KIND_SYMBOL,
    KIND_STRING,
    KIND_CHARACTER,
    KIND_PROCEDURE,
    KIND_INTEGER,
    KIND_VECTOR,
    KIND_PAIR
};

enum { TYPE_FREE, TYPE_FRAME, TYPE_THREAD, TYPE_BOX, TYPE_CLOSURE, TYPE_LONG, TYPE_VECTOR, TYPE_PAIR };

#define LITERAL(kind, data) ((FrpValue)(data) << 6 | (FrpValue)(kind) << 3 | 4u)
#define IS_LITERAL(v, kind) (((v) & 63u) == LITERAL(kind, 0))
#define DATA(v) ((v) >> 6)

#define SCM_FALSE LITERAL(KIND_SPECIAL, 0)
#define SCM_TRUE LITERAL(KIND_SPECIAL, 1)
#define SCM_NIL LITERAL(KIND_SPECIAL, 2)
#define SCM_UNSPECIFIED LITERAL(KIND_SPECIAL, 3)
#define SCM_UNDEFINED LITERAL(KIND_SPECIAL, 4)
/* Returned in place of a value once the cause of a fault is written. */
#define SCM_FAULT LITERAL(KIND_SPECIAL, 5)
#define BOOLEAN(condition) LITERAL(KIND_SPECIAL, (condition) != 0)

#define FIXNUM(n) ((FrpValue)(n) << 1 | 1u)
#define IS_FIXNUM(v) ((v) & 1u)
#define NUMBER(v) ((int32_t)(v) >> 1)
#define FITS_FIXNUM(n) ((uint32_t)(n) + 0x40000000u < 0x80000000u)

#define PAIR_AT(index) ((FrpValue)(index) << 3)
#define OBJECT_AT(index) ((FrpValue)(index) << 3 | 2u)
#define IS_PAIR(v) (((v) & 7u) == 0)
#define IS_OBJECT(v) (((v) & 7u) == 2)
#define IS_REFERENCE(v) (((v) & 5u) == 0)
#define INDEX(v) ((v) >> 3)

#define MARK 8u
#define HEADER(type, words) ((FrpValue)(words) << 7 | (FrpValue)(type) << 4 | 6u)
#define IS_HEADER(word) (((word) & 7u) == 6)
#define TYPE(header) ((header) >> 4 & 7u)
#define WORDS(header) ((header) >> 7)
#define MOST_WORDS 0x1FFFFFFu
#define HAS_TYPE(heap, v, type) (IS_OBJECT(v) && TYPE((heap)[INDEX(v)]) == (type))

/* A frame holds the registers of one call: D, then C with the height of S, then E, which is the
 * closure and the arguments, and then S. */
enum { FRAME_DUMP = 1, FRAME_CONTROL, FRAME_CLOSURE, FRAME_ARGUMENTS };
#define CONTROL(address, height) ((FrpValue)(address) << 16 | (FrpValue)(height) << 1 | 1u)
#define ADDRESS(control) ((control) >> 16)
#define HEIGHT(control) ((control) >> 1 & 0x7FFFu)

/* THREAD_WAKE is #f, or the low bits of the time at which it wakes. */
enum { THREAD_NEXT = 1, THREAD_FRAME, THREAD_WAKE, THREAD_WORDS };

enum { CLOSURE_CODE = 1, CLOSURE_FREE };

/* The bytes before a procedure's instructions. */
enum { CODE_REQUIRED, CODE_HAS_REST, CODE_FRAME_WORDS, CODE_START = 4 };
#define U16(bytes) ((unsigned)(bytes)[0] | (unsigned)(bytes)[1] << 8)

/* For what seldom runs: GCC makes it small rather than fast. */
#ifdef __GNUC__
#define COLD __attribute__((cold, noinline))
#else
#define COLD
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- frp_scheme_heap.c. What allocates may collect, so the registers must be saved. ---- */

/* The index of a new object whose fields the caller sets at once, or 0 after a fault. */
uint32_t frp_scheme_allocate(FrpScheme *machine, unsigned type, uint32_t words);
void frp_scheme_collect(FrpScheme *machine);

/* ---- frp_scheme_primitives.c ---- */

FrpValue frp_scheme_integer(FrpScheme *machine, int64_t n);
FrpValue frp_scheme_arithmetic(FrpScheme *machine, unsigned primitive, FrpValue a, FrpValue b);
FrpValue frp_scheme_primitive(FrpScheme *machine, FrpSchemeJob *job, unsigned primitive,
                              const FrpValue *arguments);
unsigned frp_scheme_kind(const FrpScheme *machine, FrpValue value);
int64_t frp_scheme_long(const FrpScheme *machine, FrpValue integer);

/* ---- frp_scheme_text.c. Those that return a value return SCM_FAULT. ---- */

void frp_scheme_display(const FrpScheme *machine, FrpValue atom);
FrpValue frp_scheme_fail(FrpScheme *machine, const char *cause);
FrpValue frp_scheme_expected(FrpScheme *machine, const char *what, FrpValue found);
void frp_scheme_explain(FrpScheme *machine, const char *text, FrpValue value);
/* Puts the innermost line of the user's file before the cause. */
void frp_scheme_locate(FrpScheme *machine, FrpValue frame);

/* ---- frp_scheme_threads.c ---- */

/* Returns 0 after a fault. */
int frp_scheme_spawn(FrpScheme *machine, FrpSchemeJob *job, FrpValue procedure);

/* ---- frp_scheme_machine.c ---- */

typedef enum FrpSchemeStop { STOP_RETURNED, STOP_PREEMPTED, STOP_YIELDED, STOP_FAULT } FrpSchemeStop;

/* Runs the job's first thread, and counts *steps down to 0 at most. */
FrpSchemeStop frp_scheme_execute(FrpScheme *machine, FrpSchemeJob *job, long *steps);

#ifdef __cplusplus
}
#endif

#endif

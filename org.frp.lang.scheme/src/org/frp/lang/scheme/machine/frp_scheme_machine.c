/* The interpreter: an SECDR machine, after Landin's SECD with a result register.
 *
 * Each call has one frame in the heap, which holds its E and S and links to its caller's, the dump.
 * Closures copy the values that they capture, so nothing else refers to a frame, and a return frees
 * it without the collector. */
#include "frp_scheme_code.h"
#include "frp_scheme_value.h"

/* GCC can jump straight from one instruction to the next, which is faster and larger. */
#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__) && !defined(FRP_SCHEME_PLAIN_SWITCH)
#pragma GCC diagnostic ignored "-Wpedantic"
#define AS_LABEL(name) &&do_##name,
#define DISPATCH static const void *const labels[] = {FRP_SCHEME_OPCODES(AS_LABEL)}; NEXT;
#define CASE(name) do_##name
#define NEXT goto *labels[*c++]
#else
#define DISPATCH next: switch (*c++)
#define CASE(name) case OP_##name
#define NEXT goto next
#endif

#ifdef FRP_SCHEME_STRESS
#define HAS_FREE_BLOCK(words) 0
#else
#define HAS_FREE_BLOCK(words) ((words) < FRP_SCHEME_SIZE_CLASSES && machine->free[words] != 0)
#endif

#define SAVE_CONTROL() (e[FRAME_CONTROL] = CONTROL(c - code, s - e))

/* Shows the collector, or the next slice, where the thread stands. */
#define SAVE() (SAVE_CONTROL(), thread[THREAD_FRAME] = OBJECT_AT(e - heap), machine->result = r)

#define LOAD(frame) \
    (e = heap + INDEX(frame), c = code + ADDRESS(e[FRAME_CONTROL]), s = e + HEIGHT(e[FRAME_CONTROL]))

/* Sets block to the index of a new object. Only r and the frames survive it. */
#define ALLOCATE(type, words) \
    if (HAS_FREE_BLOCK(words)) { \
        block = machine->free[words]; \
        machine->free[words] = heap[block + 1]; \
        heap[block] = HEADER(type, words); \
    } else { \
        SAVE(); \
        block = frp_scheme_allocate(machine, type, words); \
        if (block == 0) goto fault; \
    }

#define FREE_FRAME() \
    if (WORDS(e[0]) < FRP_SCHEME_SIZE_CLASSES) { \
        e[1] = machine->free[WORDS(e[0])]; \
        machine->free[WORDS(e[0])] = (uint32_t)(e - heap); \
    }

#define STEP() if (--steps_left <= 0) goto preempted

/* The three forms of an operation on r and x. */
#define BINARY(name, body) \
    CASE(name): x = r; r = *--s; body NEXT; \
    CASE(name##_LOCAL): x = e[*c++]; body NEXT; \
    CASE(name##_SMALL): x = FIXNUM((int8_t)*c++); body NEXT;

#define ON_FIXNUMS(name, fast, value) \
    BINARY(name, if (!IS_FIXNUM(r & x) || !(fast)) { n = PRIMITIVE_##name; goto slow; } r = value;)

#define SUM(operator) (NUMBER(r) operator NUMBER(x))

static int is_same_long(const FrpValue *heap, FrpValue a, FrpValue b) {
    return HAS_TYPE(heap, a, TYPE_LONG) && HAS_TYPE(heap, b, TYPE_LONG) &&
           heap[INDEX(a) + 1] == heap[INDEX(b) + 1] && heap[INDEX(a) + 2] == heap[INDEX(b) + 2];
}

#define IS_INDEX(vector, index) \
    (HAS_TYPE(heap, vector, TYPE_VECTOR) && IS_FIXNUM(index) && \
     (uint32_t)NUMBER(index) < WORDS(heap[INDEX(vector)]) - 1)

/* The address of a procedure's code, or 0 after a fault. */
static unsigned code_of(FrpScheme *machine, FrpValue procedure) {
    if (IS_LITERAL(procedure, KIND_PROCEDURE)) {
        return DATA(procedure);
    }
    if (HAS_TYPE(machine->heap, procedure, TYPE_CLOSURE)) {
        return (unsigned)NUMBER(machine->heap[INDEX(procedure) + CLOSURE_CODE]);
    }
    frp_scheme_expected(machine, "a procedure", procedure);
    return 0;
}

/* Deals a list out to a new frame's parameters. Returns how many they are, or -1 after a fault. */
static int spread(FrpScheme *machine, const uint8_t *callee, FrpValue *parameters, FrpValue list) {
    int count;
    for (count = 0; count < callee[CODE_REQUIRED] && IS_PAIR(list); count++) {
        parameters[count] = machine->heap[INDEX(list) + 1];
        list = machine->heap[INDEX(list) + 2];
    }
    if (count < callee[CODE_REQUIRED] || (list != SCM_NIL && !callee[CODE_HAS_REST])) {
        frp_scheme_fail(machine, IS_PAIR(list) ? "too many" : "too few");
        frp_scheme_explain(machine, " arguments for a procedure that needs ",
                           FIXNUM(callee[CODE_REQUIRED]));
        return -1;
    }
    if (callee[CODE_HAS_REST]) {
        parameters[count++] = list;
    }
    return count;
}

FrpSchemeStop frp_scheme_execute(FrpScheme *machine, FrpSchemeJob *job, long *steps) {
    FrpValue *const heap = machine->heap;
    FrpValue *const thread = heap + INDEX(job->first);
    const uint8_t *const code = machine->program->code;
    FrpValue *s, *e, r = SCM_UNSPECIFIED;
    const uint8_t *c;
    long steps_left = *steps;
    FrpSchemeStop stop;
    const uint8_t *callee;
    FrpValue x = 0, *from, *to;
    uint32_t block, n = 0;
    int is_tail;

    LOAD(thread[THREAD_FRAME]);
    DISPATCH {
    CASE(SMALL): r = FIXNUM((int8_t)*c++); NEXT;
    CASE(INTEGER): {
        int64_t integer = (int8_t)c[1];
        for (n = c[0], c += 2; n > 1; n--) integer = integer * 256 + *c++;
        SAVE();
        r = frp_scheme_integer(machine, integer);
        goto checked;
    }
    CASE(SPECIAL): r = LITERAL(KIND_SPECIAL, *c++); NEXT;
    CASE(LITERAL): r = LITERAL(c[0], U16(c + 1)); c += 3; NEXT;
    CASE(LOCAL): r = e[*c++]; NEXT;
    CASE(FREE): r = heap[INDEX(e[FRAME_CLOSURE]) + CLOSURE_FREE + *c++]; NEXT;
    CASE(GLOBAL):
        r = heap[1 + U16(c)];
        c += 2;
        if (r == SCM_UNDEFINED) goto undefined;
        NEXT;
    CASE(SET_GLOBAL): heap[1 + U16(c)] = r; c += 2; r = SCM_UNSPECIFIED; NEXT;
    CASE(PUSH): *s++ = r; NEXT;
    CASE(PUSH_LOCAL): *s++ = e[*c++]; NEXT;
    CASE(DROP): s -= *c++; NEXT;
    CASE(BOX):
        ALLOCATE(TYPE_BOX, 2);
        heap[block + 1] = e[*c];
        e[*c++] = OBJECT_AT(block);
        NEXT;
    CASE(UNBOX):
        r = heap[INDEX(r) + 1];
        if (r == SCM_UNDEFINED) goto undefined;
        NEXT;
    CASE(SET_BOX): heap[INDEX(r) + 1] = *--s; r = SCM_UNSPECIFIED; NEXT;
    CASE(CLOSURE):
        n = c[2];
        ALLOCATE(TYPE_CLOSURE, CLOSURE_FREE + n);
        heap[block + CLOSURE_CODE] = FIXNUM(U16(c));
        while (n > 0) heap[block + CLOSURE_FREE + --n] = *--s;
        r = OBJECT_AT(block);
        c += 3;
        NEXT;

    CASE(JUMP): c = code + U16(c); NEXT;
    CASE(JUMP_FALSE): c = r == SCM_FALSE ? code + U16(c) : c + 2; NEXT;
    CASE(JUMP_TRUE): c = r != SCM_FALSE ? code + U16(c) : c + 2; NEXT;
    CASE(LOOP):
        to = e + c[2];
        n = c[3];
        c = code + U16(c);
    move_and_go:
        for (from = s - n; from != s;) *to++ = *from++;
        s = to;
        STEP();
        NEXT;

    CASE(CALL): is_tail = 0; goto call;
    CASE(TAIL_CALL):
        is_tail = 1;
    call:
        n = *c++;
        callee = code + code_of(machine, r);
        if (callee == code) goto fault;
        if (callee[CODE_REQUIRED] != n || callee[CODE_HAS_REST]) goto call_with_list;
        if (is_tail) goto replace_frame;
        goto add_frame;
    CASE(CALL_KNOWN):
        callee = code + U16(c);
        c += 2;
        n = callee[CODE_REQUIRED];
        r = SCM_NIL;
    add_frame:
        ALLOCATE(TYPE_FRAME, U16(callee + CODE_FRAME_WORDS));
        s -= n;
        SAVE_CONTROL();
        heap[block + FRAME_DUMP] = OBJECT_AT(e - heap);
        s += n;
        e = heap + block;
    enter:
        e[FRAME_CLOSURE] = r;
        to = e + FRAME_ARGUMENTS;
        c = callee + CODE_START;
        goto move_and_go;
    CASE(TAIL_KNOWN):
        callee = code + U16(c);
        c += 2;
        n = callee[CODE_REQUIRED];
        r = SCM_NIL;
    replace_frame:
        if (WORDS(e[0]) < U16(callee + CODE_FRAME_WORDS)) {
            ALLOCATE(TYPE_FRAME, U16(callee + CODE_FRAME_WORDS));
            heap[block + FRAME_DUMP] = e[FRAME_DUMP];
            FREE_FRAME();
            e = heap + block;
        }
        goto enter;
    call_with_list:
        /* The compiler leaves room on S for the procedure. */
        *s++ = r;
        for (r = SCM_NIL; n > 0; n--, s--) {
            ALLOCATE(TYPE_PAIR, 3);
            heap[block + 1] = s[-2];
            heap[block + 2] = r;
            r = PAIR_AT(block);
            s[-2] = s[-1];
        }
        goto apply;
    CASE(TAIL_APPLY):
        is_tail = 1;
        callee = code + code_of(machine, s[-1]);
        if (callee == code) goto fault;
    apply: {
        int count;
        ALLOCATE(TYPE_FRAME, U16(callee + CODE_FRAME_WORDS));
        count = spread(machine, callee, heap + block + FRAME_ARGUMENTS, r);
        if (count < 0) goto fault;
        heap[block + FRAME_CLOSURE] = *--s;
        heap[block + FRAME_DUMP] = is_tail ? e[FRAME_DUMP] : OBJECT_AT(e - heap);
        SAVE_CONTROL();
        if (is_tail) {
            FREE_FRAME();
        }
        e = heap + block;
        s = e + FRAME_ARGUMENTS + count;
        c = callee + CODE_START;
        STEP();
        NEXT;
    }
    CASE(RETURN):
        x = e[FRAME_DUMP];
        FREE_FRAME();
        if (x == SCM_NIL) {
            stop = STOP_RETURNED;
            goto leave;
        }
        LOAD(x);
        NEXT;
    CASE(YIELD): stop = STOP_YIELDED; goto suspend;

    ON_FIXNUMS(ADD, FITS_FIXNUM(SUM(+)), r + x - 1)
    ON_FIXNUMS(SUBTRACT, FITS_FIXNUM(SUM(-)), r - x + 1)
    ON_FIXNUMS(EQUAL, 1, BOOLEAN(r == x))
    ON_FIXNUMS(LESS, 1, BOOLEAN((int32_t)r < (int32_t)x))
    ON_FIXNUMS(GREATER, 1, BOOLEAN((int32_t)r > (int32_t)x))
    BINARY(SAME, r = BOOLEAN(r == x || (IS_OBJECT(r) && is_same_long(heap, r, x)));)
    BINARY(VECTOR_REF, if (!IS_INDEX(r, x)) goto bad_index; r = heap[INDEX(r) + 1 + (x >> 1)];)
    CASE(VECTOR_SET):
        s -= 2;
        if (!IS_INDEX(s[0], s[1])) {
            r = s[0];
            x = s[1];
            goto bad_index;
        }
        heap[INDEX(s[0]) + 1 + (s[1] >> 1)] = r;
        r = SCM_UNSPECIFIED;
        NEXT;
    CASE(NOT): r = BOOLEAN(r == SCM_FALSE); NEXT;
    CASE(IS_NULL): r = BOOLEAN(r == SCM_NIL); NEXT;
    CASE(IS):
        n = *c++;
        r = BOOLEAN(n == KIND_PAIR ? IS_PAIR(r) : frp_scheme_kind(machine, r) == n);
        NEXT;
    CASE(CONS_ONTO):
        x = r;
        r = s[-1];
        s[-1] = x;
        goto cons;
    CASE(CONS):
    cons:
        ALLOCATE(TYPE_PAIR, 3);
        heap[block + 1] = *--s;
        heap[block + 2] = r;
        r = PAIR_AT(block);
        NEXT;
    CASE(CAR): if (!IS_PAIR(r)) goto not_a_pair; r = heap[INDEX(r) + 1]; NEXT;
    CASE(CDR): if (!IS_PAIR(r)) goto not_a_pair; r = heap[INDEX(r) + 2]; NEXT;
    CASE(SET_CAR): n = 1; goto set_field;
    CASE(SET_CDR):
        n = 2;
    set_field:
        x = r;
        r = *--s;
        if (!IS_PAIR(r)) goto not_a_pair;
        heap[INDEX(r) + n] = x;
        r = SCM_UNSPECIFIED;
        NEXT;
    CASE(PRIMITIVE):
        c += 2;
        SAVE();
        s -= c[-1];
        r = frp_scheme_primitive(machine, job, c[-2], s);
        goto checked;
    }

slow:
    SAVE();
    r = frp_scheme_arithmetic(machine, n, r, x);
checked:
    if (r == SCM_FAULT) goto fault;
    NEXT;
not_a_pair:
    frp_scheme_expected(machine, "a pair", r);
    goto fault;
bad_index:
    if (!HAS_TYPE(heap, r, TYPE_VECTOR)) {
        frp_scheme_expected(machine, "a vector", r);
        goto fault;
    }
    frp_scheme_fail(machine, "");
    frp_scheme_explain(machine, "no index ", x);
    frp_scheme_explain(machine, " in a vector of length ", FIXNUM(WORDS(heap[INDEX(r)]) - 1));
    goto fault;
undefined:
    frp_scheme_fail(machine, "a variable is used before its definition has run");
fault:
    SAVE_CONTROL();
    frp_scheme_locate(machine, OBJECT_AT(e - heap));
    stop = STOP_FAULT;
    goto leave;
preempted:
    stop = STOP_PREEMPTED;
suspend:
    SAVE();
leave:
    machine->result = SCM_NIL;
    *steps = steps_left;
    return stop;
}

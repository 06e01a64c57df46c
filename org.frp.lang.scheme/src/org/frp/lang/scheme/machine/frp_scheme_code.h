/* The bytecode, in the order of the compiler's Opcode and Primitive.
 *
 * R is the result register, S the stack and E[i] a word of the frame. Operands follow the opcode:
 * i, n and kind take one byte; g and addresses take two, the low one first. An operation with
 * three forms computes pop(S) op R, R op E[i], or R op n. */
#ifndef FRP_SCHEME_CODE_H
#define FRP_SCHEME_CODE_H

#define FRP_SCHEME_OPCODES(X) \
    X(SMALL)       /* n: R = n, signed */ \
    X(INTEGER)     /* n, and n bytes with the high one first */ \
    X(SPECIAL)     /* n: R = #f, #t, (), unspecified or undefined */ \
    X(LITERAL)     /* kind, two bytes of data */ \
    X(LOCAL)       /* i: R = E[i] */ \
    X(FREE)        /* i: R = a variable that the closure has captured */ \
    X(GLOBAL)      /* g */ \
    X(SET_GLOBAL)  /* g */ \
    X(PUSH) \
    X(PUSH_LOCAL)  /* i */ \
    X(DROP)        /* n */ \
    X(BOX)         /* i: moves E[i] into a new box, for set! */ \
    X(UNBOX) \
    X(SET_BOX)     /* the box R takes pop(S) */ \
    X(CLOSURE)     /* address, n: captures n values from S */ \
    X(JUMP)        /* address */ \
    X(JUMP_FALSE)  /* address */ \
    X(JUMP_TRUE)   /* address */ \
    X(LOOP)        /* address, i, n: moves n values from S to E[i] and on, and jumps */ \
    X(CALL)        /* n: calls R with n values from S */ \
    X(TAIL_CALL)   /* n */ \
    X(CALL_KNOWN)  /* address: calls a procedure that has no closure and no rest argument */ \
    X(TAIL_KNOWN)  /* address */ \
    X(TAIL_APPLY)  /* calls pop(S) with the list R */ \
    X(RETURN) \
    X(YIELD) \
    X(ADD) X(ADD_LOCAL) X(ADD_SMALL) \
    X(SUBTRACT) X(SUBTRACT_LOCAL) X(SUBTRACT_SMALL) \
    X(EQUAL) X(EQUAL_LOCAL) X(EQUAL_SMALL) \
    X(LESS) X(LESS_LOCAL) X(LESS_SMALL) \
    X(GREATER) X(GREATER_LOCAL) X(GREATER_SMALL) \
    X(SAME) X(SAME_LOCAL) X(SAME_SMALL) \
    X(VECTOR_REF) X(VECTOR_REF_LOCAL) X(VECTOR_REF_SMALL) \
    X(VECTOR_SET)  /* the vector and the index are on S */ \
    X(NOT) \
    X(IS_NULL) \
    X(IS)          /* kind */ \
    X(CONS)        /* R = (pop(S) . R) */ \
    X(CONS_ONTO)   /* R = (R . pop(S)) */ \
    X(CAR) \
    X(CDR) \
    X(SET_CAR) \
    X(SET_CDR) \
    X(PRIMITIVE)   /* which, n: takes n values from S */

#define FRP_SCHEME_PRIMITIVES(X) \
    X(ADD) X(SUBTRACT) X(EQUAL) X(LESS) X(GREATER) \
    X(MULTIPLY) X(QUOTIENT) X(REMAINDER) X(MODULO) \
    X(AND) X(OR) X(XOR) X(SHIFT) \
    X(MAKE_VECTOR) X(LIST_TO_VECTOR) X(VECTOR_LENGTH) X(RETAG) \
    X(PUT) X(FAIL) X(SPAWN) X(SLEEP) X(MILLIS) X(PIN) X(COLLECT) X(WIRE_GET) X(WIRE_SET)

#define FRP_SCHEME_AS_OPCODE(name) OP_##name,
#define FRP_SCHEME_AS_PRIMITIVE(name) PRIMITIVE_##name,
enum { FRP_SCHEME_OPCODES(FRP_SCHEME_AS_OPCODE) OPCODE_COUNT };
enum { FRP_SCHEME_PRIMITIVES(FRP_SCHEME_AS_PRIMITIVE) PRIMITIVE_COUNT };

#endif

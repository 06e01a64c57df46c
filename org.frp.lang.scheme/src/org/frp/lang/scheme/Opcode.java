package org.frp.lang.scheme;

/** The instructions. {@code frp_scheme_code.h} lists them in the same order, and explains them. */
enum Opcode {
  SMALL,
  INTEGER,
  SPECIAL,
  LITERAL,
  LOCAL,
  FREE,
  GLOBAL,
  SET_GLOBAL,
  PUSH,
  PUSH_LOCAL,
  DROP,
  BOX,
  UNBOX,
  SET_BOX,
  CLOSURE,
  JUMP,
  JUMP_FALSE,
  JUMP_TRUE,
  LOOP,
  CALL,
  TAIL_CALL,
  CALL_KNOWN,
  TAIL_KNOWN,
  TAIL_APPLY,
  RETURN,
  YIELD,
  ADD,
  ADD_LOCAL,
  ADD_SMALL,
  SUBTRACT,
  SUBTRACT_LOCAL,
  SUBTRACT_SMALL,
  EQUAL,
  EQUAL_LOCAL,
  EQUAL_SMALL,
  LESS,
  LESS_LOCAL,
  LESS_SMALL,
  GREATER,
  GREATER_LOCAL,
  GREATER_SMALL,
  SAME,
  SAME_LOCAL,
  SAME_SMALL,
  VECTOR_REF,
  VECTOR_REF_LOCAL,
  VECTOR_REF_SMALL,
  VECTOR_SET,
  NOT,
  IS_NULL,
  IS,
  CONS,
  CONS_ONTO,
  CAR,
  CDR,
  SET_CAR,
  SET_CDR,
  PRIMITIVE;

  /** Whether the next two opcodes are this one with a local and with a small integer. */
  boolean hasThreeForms() {
    return compareTo(ADD) >= 0 && compareTo(VECTOR_REF) <= 0;
  }

  Opcode withLocal() {
    return values()[ordinal() + 1];
  }

  Opcode withSmall() {
    return values()[ordinal() + 2];
  }
}

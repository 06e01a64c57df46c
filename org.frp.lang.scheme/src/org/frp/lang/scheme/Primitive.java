package org.frp.lang.scheme;

/** The operand of {@link Opcode#PRIMITIVE}, in the order of {@code frp_scheme_code.h}. */
enum Primitive {
  ADD,
  SUBTRACT,
  EQUAL,
  LESS,
  GREATER,
  MULTIPLY,
  QUOTIENT,
  REMAINDER,
  MODULO,
  AND,
  OR,
  XOR,
  SHIFT,
  MAKE_VECTOR,
  LIST_TO_VECTOR,
  VECTOR_LENGTH,
  RETAG,
  PUT,
  FAIL,
  SPAWN,
  SLEEP,
  MILLIS,
  PIN,
  COLLECT,
  WIRE_GET,
  WIRE_SET
}

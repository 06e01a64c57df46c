package org.frp.lang.scheme;

/** What {@link Opcode#IS} tells apart, in the order of the machine's numbers. */
enum Kind {
  SPECIAL,
  SYMBOL,
  STRING,
  CHARACTER,
  PROCEDURE,
  INTEGER,
  VECTOR,
  PAIR
}

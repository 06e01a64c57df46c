/**
 * The scalar form: a program as routines of statements over scalars. A local gets its value once,
 * so a pure computation may move to wherever its operands are in scope. A scalar of an algebraic
 * type is the number of a constructor. Start at {@link org.frp.lang.scalar.ScalarProgram}.
 */
package org.frp.lang.scalar;

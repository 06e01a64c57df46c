/**
 * The scalar form: a program as routines of statements over scalars. A local gets its value once,
 * or once in each round of a loop, so a pure computation may move to wherever its operands are in
 * scope. A scalar of an algebraic type is the number of a constructor. Start at {@link
 * org.frp.lang.scalar.ScalarProgram}.
 *
 * <p>Arrays are flat: one for each scalar of an element, with the rows of a nested array end to
 * end. Flattening leaves them as values, which locals hold like scalars. After optimisation no
 * value is an array: there are only loads and stores of an {@link
 * org.frp.lang.scalar.Lvalue.Element}.
 */
package org.frp.lang.scalar;

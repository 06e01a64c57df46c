/**
 * From the IR to statements over scalars. {@link org.frp.lang.optimise.Optimiser} lists the passes.
 * A local gets its value once, so a pure term may move to wherever its operands are in scope. A
 * scalar of an algebraic type is the number of a constructor.
 */
package org.frp.lang.optimise;

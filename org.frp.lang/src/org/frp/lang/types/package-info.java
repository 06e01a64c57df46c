/**
 * Type inference. Shapes are inferred by unification, after Hindley and Milner. Which number a
 * number is follows from a graph of where values flow, as the least solution, so that nothing
 * widens unless it must. Start at {@link org.frp.lang.types.Types}.
 */
package org.frp.lang.types;

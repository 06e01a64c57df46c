/**
 * The intermediate representation: a whole program with its modules expanded, typed, monomorphic
 * and free of EMF. The simulator runs it as lowered and the generator after optimisation, so each
 * checks the other. Start at {@link org.frp.lang.ir.Program}.
 */
package org.frp.lang.ir;

package org.frp.lang.scalar;

import java.util.List;

/**
 * The hooks of a transition, as the callee of the last {@link Statement.Invoke} of an iteration.
 * They belong to the next iteration, so code that returns to its client in between puts them off.
 *
 * @param label tells it from the program's other changes; its type's first constructor is for none
 * @param hooks their arguments are constants
 */
public record PowerChange(Scalar.Constant label, List<Statement.Invoke> hooks) {}

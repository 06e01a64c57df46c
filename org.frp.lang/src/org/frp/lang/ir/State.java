package org.frp.lang.ir;

import java.util.List;

/**
 * A state of a {@link Step.Machine}.
 *
 * @param parameters keep their values for as long as the state is active
 * @param next results in {@link Expr.Goto} or {@link Expr.Stay}
 */
public record State(String name, List<Variable> parameters, Block body, Expr next, Origin origin) {}

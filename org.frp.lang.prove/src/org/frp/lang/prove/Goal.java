package org.frp.lang.prove;

import java.util.List;
import java.util.function.Predicate;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.model.Term;
import org.frp.lang.sim.Simulator;

/**
 * A subject as a question: can {@code target} be true?
 *
 * @param premise must be possible for a proof to mean anything
 * @param witnessed nodes whose values in the simulator show that the target is met
 * @param confirmation whether the simulator's latest iteration meets it, as far as it can tell
 * @param shown the nodes to print beside the inputs
 */
record Goal(
    Subject subject,
    Term target,
    Term premise,
    List<Variable> witnessed,
    Predicate<Simulator> confirmation,
    List<Variable> shown) {}

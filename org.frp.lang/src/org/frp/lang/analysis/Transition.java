package org.frp.lang.analysis;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.StateDefinition;

/**
 * One place in a {@code switch:} that names a state.
 *
 * @param choice the reference to the target, or its call with arguments
 * @param conditions what must hold to get there, outermost first
 * @param direct false if the state is held as a value first, so that the conditions are not all
 */
public record Transition(
    StateDefinition source,
    StateDefinition target,
    Expression choice,
    List<Condition> conditions,
    boolean direct) {
  /**
   * A test on the way to a transition.
   *
   * @param text as a user would write it, such as {@code !human} or {@code level == Low}
   * @param element the {@code if}'s condition or the arm that it comes from
   * @param byPriority it only says that an earlier transition was not taken
   */
  public record Condition(String text, boolean bindsLoosely, EObject element, boolean byPriority) {}

  /** Exactly when it is taken; empty for always. */
  public String guard() {
    return Guards.conjunction(conditions);
  }

  /** When it is taken if no earlier transition of its state is; empty for always. */
  public String guardAfterEarlier() {
    return Guards.conjunction(
        conditions.stream().filter(condition -> !condition.byPriority()).toList());
  }
}

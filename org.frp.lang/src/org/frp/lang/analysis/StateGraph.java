package org.frp.lang.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Transition.Condition;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.util.Graphs;

/**
 * The states of a switch module and the transitions between them. {@link DeviceUsage} has their
 * devices.
 */
public final class StateGraph {
  /** The conditions on the way down a {@code switch:}, innermost first. */
  private record Way(Condition condition, Way outer) {
    static Way extend(Way way, List<Condition> conditions) {
      Way extended = way;
      for (Condition condition : conditions) {
        extended = new Way(condition, extended);
      }
      return extended;
    }
  }

  private final SourceFile module;

  public StateGraph(SourceFile module) {
    this.module = module;
  }

  /** Null if {@code init} is missing or names no state. */
  public static StateDefinition initialState(SourceFile module) {
    return module.getInitialStates().stream()
        .map(InitialState::getState)
        .filter(Syntax::isLinked)
        .findFirst()
        .orElse(null);
  }

  public List<StateDefinition> states() {
    return module.getStates();
  }

  /** In source order, which is their priority. */
  public List<Transition> transitions(StateDefinition source) {
    List<Transition> transitions = new ArrayList<>();
    source.getSwitches().forEach(clause -> descend(source, clause.getValue(), null, transitions));
    return transitions;
  }

  /**
   * The states that some chain of transitions leads to from the initial one, whatever the guards.
   */
  public Set<StateDefinition> reachable() {
    StateDefinition initial = initialState(module);
    return initial == null
        ? new HashSet<>(states())
        : new HashSet<>(
            Graphs.<StateDefinition>sorted(
                List.of(initial),
                state ->
                    stateNames(state).stream()
                        .map(name -> (StateDefinition) Syntax.target(name))
                        .toList()));
  }

  private static void descend(
      StateDefinition source, Expression expression, Way way, List<Transition> found) {
    Expression bare = Syntax.bare(expression);
    if (bare instanceof Conditional conditional && conditional.getCondition() != null) {
      Expression test = conditional.getCondition();
      addAll(source, test, way, found);
      descend(
          source, conditional.getWhenTrue(), Way.extend(way, List.of(Guards.holds(test))), found);
      Condition fails = Guards.fails(test, alwaysLeaves(conditional.getWhenTrue()));
      descend(source, conditional.getWhenFalse(), Way.extend(way, List.of(fails)), found);
    } else if (bare instanceof Match match) {
      addAll(source, match.getSubject(), way, found);
      for (Arm arm : match.getArms()) {
        descend(
            source,
            arm.getValue(),
            Way.extend(way, Guards.takes(match, arm, earlier -> alwaysLeaves(earlier.getValue()))),
            found);
      }
    } else if (bare instanceof LocalBlock block) {
      block.getBindings().forEach(binding -> addAll(source, binding, way, found));
      descend(source, block.getResult(), way, found);
    } else {
      addAll(source, bare, way, found);
    }
  }

  private static void addAll(
      StateDefinition source, EObject element, Way way, List<Transition> found) {
    for (Expression choice : stateNames(element)) {
      List<Condition> conditions = new ArrayList<>();
      for (Way step = way; step != null; step = step.outer()) {
        conditions.add(step.condition());
      }
      Collections.reverse(conditions);
      found.add(
          new Transition(
              source,
              (StateDefinition) Syntax.target(choice),
              choice,
              conditions,
              Scopes.choosesState(choice)));
    }
  }

  private static List<Expression> stateNames(EObject element) {
    return Syntax.all(element, Expression.class).stream()
        .filter(part -> Syntax.target(part) instanceof StateDefinition)
        .toList();
  }

  /** Whether a part of a {@code switch:} names a state on every way through it. */
  public static boolean alwaysLeaves(Expression expression) {
    Expression bare = Syntax.bare(expression);
    if (bare instanceof Conditional conditional) {
      return alwaysLeaves(conditional.getWhenFalse()) && alwaysLeaves(conditional.getWhenTrue());
    }
    if (bare instanceof Match match) {
      return match.getArms().stream().allMatch(arm -> alwaysLeaves(arm.getValue()));
    }
    return bare instanceof LocalBlock block
        ? alwaysLeaves(block.getResult())
        : Syntax.target(bare) instanceof StateDefinition;
  }
}

package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;

/** Warns of nodes that nothing needs, and of states that nothing enters. */
final class UnusedRules extends Rule {
  UnusedRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    checkNodes();
    for (Port device : Ports.virtual(root)) {
      if (!analysis.devices().isEverOn(device) && !device.getName().startsWith("_")) {
        reporter.warning(device, Codes.UNUSED_NODE, "no state has " + device.getName() + " on");
      }
    }
    Set<StateDefinition> reachable = new StateGraph(root).reachable();
    for (StateDefinition state : root.getStates()) {
      if (!reachable.contains(state)) {
        reporter.warning(
            state,
            Codes.UNREACHABLE_STATE,
            "no transition leads to state " + state.getName() + " from the initial state");
      }
    }
  }

  private void checkNodes() {
    List<Definition> definitions = file.all(Definition.class);
    List<EObject> needed = new ArrayList<>(file.all(SwitchClause.class));
    definitions.stream()
        .filter(definition -> hasEffect(Body.around(definition), definition))
        .forEach(needed::add);
    Set<EObject> live =
        new HashSet<>(
            Graphs.<EObject>sorted(
                needed,
                reader ->
                    Uses.nodes(reader).stream()
                        .map(reference -> Syntax.enclosing(reference.getTarget(), Definition.class))
                        .filter(Objects::nonNull)
                        .toList()));
    for (Definition definition : definitions) {
      Syntax.nodeNames(definition).stream()
          .filter(name -> !live.contains(definition) && !name.getName().startsWith("_"))
          .findFirst()
          .ifPresent(
              name ->
                  reporter.warning(
                      name, Codes.UNUSED_NODE, "no output depends on " + name.getName()));
    }
  }

  private static boolean hasEffect(Body body, Definition definition) {
    if (definition instanceof InstanceDefinition instance
        && (!Ports.given(instance.getModule()).isEmpty()
            || instance.getModule().getInputs().stream().anyMatch(Ports::isResource))) {
      return true;
    }
    return definition instanceof TaskNodeDefinition
        || Syntax.isClaim(definition)
        || Syntax.nodeNames(definition).stream()
            .anyMatch(name -> body.symbolOf(name) instanceof Port);
  }
}

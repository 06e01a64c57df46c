package org.frp.lang.validation;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;

/** Warns where entering a state silently starts anew what was meant to go on. */
final class RestartRules extends Rule {
  private static final List<String> EDGE_BLOCKS = List.of("rising", "toggle", "counter", "pulse");

  private final StateGraph graph;

  RestartRules(Context context) {
    super(context);
    graph = new StateGraph(root);
  }

  @Override
  void check() {
    Map<String, Set<StateDefinition>> edges = new HashMap<>();
    List<Call> edgeBlocks =
        Uses.blocks(file).stream().filter(RestartRules::seesEdgeFromOutside).toList();
    for (Call call : edgeBlocks) {
      edges.computeIfAbsent(watched(call), text -> new LinkedHashSet<>()).addAll(enteredBy(call));
    }
    for (Call call : edgeBlocks) {
      StateDefinition state = Syntax.enclosing(call, StateDefinition.class);
      if (edges.get(watched(call)).contains(state)) {
        reporter.warning(
            call,
            Codes.RESTART,
            Syntax.spelling(call)
                + " starts anew with state "
                + state.getName()
                + ", so it sees a second edge if "
                + watched(call)
                + " is still True from the transition to it; make it a node outside the states");
      }
    }
    for (StateDefinition state : root.getStates()) {
      if (StateGraph.alwaysLeaves(state.getSwitches().get(0).getValue())) {
        restarted(state).ifPresent(name -> reportNeverStays(state, name));
      }
    }
  }

  private static boolean seesEdgeFromOutside(Call call) {
    return Syntax.enclosing(call, StateDefinition.class) != null
        && EDGE_BLOCKS.stream().anyMatch(name -> BlockLibrary.is(call.getCallee(), name))
        && Uses.nodes(Syntax.arguments(call).get(0)).stream()
            .allMatch(read -> Syntax.enclosing(read.getTarget(), StateDefinition.class) == null);
  }

  private static String watched(Call edgeBlock) {
    return Syntax.text(Syntax.arguments(edgeBlock).get(0));
  }

  /** The states that the state of a block enters because of it, directly or through one node. */
  private List<StateDefinition> enteredBy(Call call) {
    NodeDefinition node = Syntax.enclosing(call, NodeDefinition.class);
    Predicate<EObject> decides =
        test ->
            EcoreUtil.isAncestor(test, call)
                || node != null
                    && Uses.nodes(test).stream()
                        .anyMatch(read -> EcoreUtil.isAncestor(node, read.getTarget()));
    return graph.transitions(Syntax.enclosing(call, StateDefinition.class)).stream()
        .filter(
            way ->
                way.conditions().stream()
                    .anyMatch(test -> !test.byPriority() && decides.test(test.element())))
        .map(Transition::target)
        .toList();
  }

  private void reportNeverStays(StateDefinition state, String name) {
    Optional<Transition> again =
        graph.transitions(state).stream()
            .filter(way -> way.target() == state)
            .reduce((first, second) -> second);
    if (again.isPresent()) {
      reporter.warning(
          again.get().choice(),
          Codes.RESTART,
          "naming "
              + state.getName()
              + " enters it afresh, so "
              + name
              + " restarts in every iteration; to stay in the state, write Retain");
    } else {
      reporter.warning(
          state,
          Codes.RESTART,
          "state "
              + state.getName()
              + " is always left after one iteration, so "
              + name
              + " never gets past its start; to stay in the state, add a branch with Retain");
    }
  }

  /** Something of a state's own that remembers, and that no parameter carries on. */
  private Optional<String> restarted(StateDefinition state) {
    Body body = Body.around(state);
    for (EObject element : Syntax.all(state, EObject.class)) {
      Named kept = kept(element, body);
      if (kept != null
          && !(kept instanceof Port)
          && body.binderOf(kept) != null
          && !InitialValues.readsStateParameters(InitialValues.writtenValue(kept))) {
        return Optional.of(kept.getName());
      }
      if (element instanceof TaskNodeDefinition
          || Uses.moduleOf(element) != null && remembers(Uses.moduleOf(element))) {
        return Optional.of(Syntax.spelling(element));
      }
    }
    return Optional.empty();
  }

  /** The node whose last value an element reads, or null. */
  private static Named kept(EObject element, Body body) {
    if (element instanceof Reference reference && reference.isLast()) {
      return reference.getTarget();
    }
    NodeDefinition node =
        element instanceof Retain ? Syntax.enclosing(element, NodeDefinition.class) : null;
    return node == null
        ? null
        : Syntax.nodeNames(node).stream().findFirst().map(body::symbolOf).orElse(null);
  }

  private static boolean remembers(SourceFile module) {
    return Graphs.<SourceFile>sorted(List.of(module), Uses::modules).stream()
        .map(LoadedFile::of)
        .anyMatch(
            part ->
                !part.root().getStates().isEmpty()
                    || !part.all(Retain.class).isEmpty()
                    || part.all(Reference.class).stream().anyMatch(Reference::isLast));
  }
}

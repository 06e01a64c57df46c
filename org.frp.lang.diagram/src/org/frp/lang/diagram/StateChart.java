package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;
import org.frp.lang.util.UserError;

/** Reads the statechart off a switch module. */
final class StateChart {
  private final Compilation compilation;
  private final SourceFile module;
  private final Errors errors;

  StateChart(Compilation compilation) {
    this.compilation = compilation;
    module = compilation.root();
    errors = new Errors(compilation);
  }

  Chart chart() {
    if (module.getKind() != FileKind.SWITCH_MODULE) {
      throw new UserError(
          compilation.files().top().path()
              + ": "
              + module.getName()
              + " has no states, so it has no statechart; --dataflow draws its nodes");
    }
    StateGraph graph = new StateGraph(module);
    Map<String, Chart.Box> boxes = new LinkedHashMap<>();
    List<Chart.Arrow> arrows = new ArrayList<>();
    for (StateDefinition state : graph.states()) {
      // A second state of one name stays out, and its error is the chart's.
      if (!boxes.containsKey(state.getName())) {
        List<Transition> leaving = graph.transitions(state);
        for (int i = 0; i < leaving.size(); i++) {
          arrows.add(arrow(leaving.get(i), i, leaving.size() > 1));
        }
        boxes.put(state.getName(), box(state));
      }
    }
    StateDefinition initial = StateGraph.initialState(module);
    return new Chart(
        Chart.Kind.STATES,
        module.getName(),
        List.copyOf(boxes.values()),
        arrows,
        initial == null ? null : initial.getName(),
        errors.rest());
  }

  private Chart.Arrow arrow(Transition transition, int index, boolean numbered) {
    List<String> faults = new ArrayList<>(errors.take(transition.choice()));
    transition.conditions().stream()
        .filter(condition -> !condition.byPriority() && condition.element() instanceof Expression)
        .forEach(condition -> faults.addAll(errors.take(condition.element())));
    String guard = transition.guardAfterEarlier();
    String label =
        (numbered ? (index + 1) + ": " : "")
            + (transition.direct() ? guard : guard.isEmpty() ? "…" : guard + " && …");
    if (label.endsWith(": ")) {
      label += "else";
    }
    if (transition.choice() instanceof Call) {
      label += " / " + Syntax.text(transition.choice());
    }
    return new Chart.Arrow(
        transition.source().getName(),
        index,
        transition.target().getName(),
        guard,
        label.strip(),
        Chart.Style.PLAIN,
        faults,
        span(transition.choice()));
  }

  private static Span span(Expression choice) {
    boolean tested =
        choice.eContainer() instanceof Arm
            || choice.eContainer() instanceof Conditional test && test.getWhenTrue() == choice;
    int start = Syntax.span(tested ? choice.eContainer() : choice).offset();
    return new Span(start, Syntax.span(choice).end() - start);
  }

  private Chart.Box box(StateDefinition state) {
    List<Chart.Row> rows = new ArrayList<>();
    DeviceUsage.Use use = compilation.analysis().devices().of(state);
    Ports.devices(module).forEach(device -> rows.add(row(device, use.power(device))));
    state.getDefinitions().forEach(definition -> Rows.of(definition).ifPresent(rows::add));
    String parameters =
        state.getParameters().stream()
            .map(Syntax::text)
            .collect(Collectors.joining(", ", "(", ")"));
    return new Chart.Box(
        state.getName(),
        Chart.Shape.STATE,
        state.getName() + (state.getParameters().isEmpty() ? "" : parameters),
        rows.stream().distinct().toList(),
        errors.take(state),
        Syntax.span(state));
  }

  private static Chart.Row row(Port device, DeviceUsage.Power power) {
    String remark =
        switch (power) {
          case ON -> "";
          case OFF -> " (off)";
          case WARM -> " (warm)";
          case FOLLOWS_INSTANCE -> " (by instance)";
        };
    return new Chart.Row(
        device.getName(),
        (Ports.isInput(device) ? "in  " : "out ") + device.getName() + remark,
        power,
        null);
  }
}

package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.DeviceSetting;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.util.UserError;

/** Reads the statechart off a switch module. */
final class StateChart {
  /** Modules inside an unfolded one unfold too, down to this depth. */
  private static final int DEEPEST = 3;

  private final Compilation compilation;
  private final SourceFile module;
  private final Folds folds;
  private final int depth;
  private final Findings findings;
  private final Map<Member, EObject> members;
  private final Map<List<Object>, Chart> nestedCharts;

  private StateChart(
      Compilation compilation,
      SourceFile module,
      Folds folds,
      int depth,
      Map<List<Object>, Chart> nestedCharts) {
    this.compilation = compilation;
    this.module = module;
    this.folds = folds;
    this.depth = depth;
    this.nestedCharts = nestedCharts;
    findings = new Findings(compilation, LoadedFile.of(module));
    members = Member.in(module);
  }

  static Chart of(Compilation compilation, Folds folds) {
    SourceFile module = compilation.root();
    if (module.getKind() != FileKind.SWITCH_MODULE) {
      throw new UserError(
          compilation.files().top().path()
              + ": "
              + module.getName()
              + " has no states, so it has no statechart; --dataflow draws its nodes");
    }
    return new StateChart(compilation, module, folds, 0, new LinkedHashMap<>()).chart();
  }

  private Chart chart() {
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
    Chart.Box header = header();
    return new Chart(
        Chart.Kind.STATES,
        module.getName(),
        Location.of(module).file(),
        depth == 0 ? header : null,
        List.copyOf(boxes.values()),
        arrows,
        initial == null ? null : initial.getName(),
        header.findings());
  }

  private Chart.Arrow arrow(Transition transition, int index, boolean numbered) {
    List<Finding> faults = new ArrayList<>(findings.take(transition.choice()));
    transition.conditions().stream()
        .filter(condition -> !condition.byPriority() && condition.element() instanceof Expression)
        .forEach(condition -> faults.addAll(findings.take(condition.element())));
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
        span(transition.choice()),
        -1,
        -1);
  }

  private static Span span(Expression choice) {
    boolean tested =
        choice.eContainer() instanceof Arm
            || choice.eContainer() instanceof Conditional test && test.getWhenTrue() == choice;
    int start = Syntax.span(tested ? choice.eContainer() : choice).offset();
    return new Span(start, Syntax.span(choice).end() - start);
  }

  private Chart.Box header() {
    // The marker says which state is the first, but not with what arguments.
    List<Chart.Row> rows =
        rows(members).stream()
            .filter(
                row ->
                    !(members.get(row.member()) instanceof InitialState initial
                        && initial.getArguments().isEmpty()
                        && row.findings().isEmpty()))
            .toList();
    return box(
        Chart.HEADER,
        Chart.Shape.HEADER,
        module.getName(),
        rows,
        findings.rest(),
        Syntax.nameSpan(module),
        List.of());
  }

  private Chart.Box box(StateDefinition state) {
    List<Chart.Row> rows = new ArrayList<>();
    DeviceUsage devices = compilation.analysis().devices();
    members.forEach(
        (member, element) ->
            Member.port(element)
                .filter(Ports::isDevice)
                .ifPresent(
                    device ->
                        rows.add(
                            Rows.device(
                                member,
                                device,
                                DeviceSetting.of(devices, Body.around(state), device)))));
    rows.addAll(rows(Member.in(state)));
    String parameters =
        state.getParameters().stream()
            .map(Syntax::text)
            .collect(Collectors.joining(", ", "(", ")"));
    boolean unfolded = depth == 0 ? folds.unfolded().contains(state.getName()) : depth < DEEPEST;
    return box(
        state.getName(),
        Chart.Shape.STATE,
        state.getName() + (state.getParameters().isEmpty() ? "" : parameters),
        rows,
        findings.take(state),
        Syntax.span(state),
        unfolded ? nested(state) : List.of());
  }

  private Chart.Box box(
      String name,
      Chart.Shape shape,
      String title,
      List<Chart.Row> rows,
      List<Finding> own,
      Span span,
      List<Chart> nested) {
    boolean folded = folds.folded().contains(name);
    return new Chart.Box(
        name,
        shape,
        title,
        folded ? List.of() : rows,
        Findings.together(rows, own),
        span,
        null,
        Chart.Pins.NONE,
        folded,
        folded ? List.of() : nested);
  }

  private List<Chart.Row> rows(Map<Member, EObject> shown) {
    return shown.entrySet().stream()
        .map(entry -> Rows.of(entry.getKey(), entry.getValue(), findings.take(entry.getValue())))
        .toList();
  }

  private List<Chart> nested(StateDefinition state) {
    return state.getDefinitions().stream()
        .flatMap(definition -> Rows.modules(definition).stream())
        .filter(inner -> inner.getKind() == FileKind.SWITCH_MODULE)
        .filter(inner -> LoadedFile.of(inner).syntaxErrors().isEmpty())
        .distinct()
        .map(this::nested)
        .toList();
  }

  private Chart nested(SourceFile inner) {
    List<Object> key = List.of(inner, depth);
    if (!nestedCharts.containsKey(key)) {
      nestedCharts.put(
          key, new StateChart(compilation, inner, Folds.NONE, depth + 1, nestedCharts).chart());
    }
    return nestedCharts.get(key);
  }
}

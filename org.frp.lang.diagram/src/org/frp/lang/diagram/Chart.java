package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;
import org.frp.lang.util.UserError;
import org.frp.lang.util.Words;
import org.frp.lang.validation.Codes;

/** What a statechart shows, free of the syntax tree. */
public record Chart(String name, List<Box> states, List<Arrow> transitions, int initial) {
  /** A state; {@code errors} holds the messages of those that lie within it. */
  public record Box(String title, List<Row> rows, List<String> errors) {}

  /** A line within a state. Its words say what its look says. */
  public record Row(String text, boolean dimmed) {}

  /** A transition between the states of two indexes. */
  public record Arrow(int source, int target, String label) {}

  /**
   * The chart of a program's top file, which may have errors other than in its syntax.
   *
   * @throws UserError if it is no switch module, or cannot be read
   */
  public static Chart of(Compilation compilation) {
    SourceFile module = compilation.root();
    compilation.diagnostics().stream()
        .filter(found -> found.code().equals(Codes.SYNTAX))
        .findFirst()
        .ifPresent(
            error -> {
              throw new UserError(error.render());
            });
    if (module.getStates().isEmpty()) {
      throw new UserError(
          compilation.files().top().path()
              + ": "
              + module.getName()
              + " has no states, so it has no statechart");
    }
    StateGraph graph = new StateGraph(module);
    List<Arrow> arrows = new ArrayList<>();
    for (StateDefinition state : graph.states()) {
      List<Transition> leaving = graph.transitions(state);
      for (int i = 0; i < leaving.size(); i++) {
        arrows.add(
            new Arrow(
                graph.states().indexOf(state),
                graph.states().indexOf(leaving.get(i).target()),
                ((leaving.size() > 1 ? (i + 1) + ": " : "") + label(leaving.get(i))).strip()));
      }
    }
    return new Chart(
        module.getName(),
        graph.states().stream().map(state -> box(state, compilation)).toList(),
        arrows,
        graph.states().indexOf(StateGraph.initialState(module)));
  }

  private static String label(Transition transition) {
    String guard = transition.guardAfterEarlier();
    String arguments =
        transition.choice() instanceof Call ? " / " + Syntax.text(transition.choice()) : "";
    return (transition.direct() ? guard : guard.isEmpty() ? "…" : guard + " && …") + arguments;
  }

  private static Box box(StateDefinition state, Compilation compilation) {
    List<Row> rows = new ArrayList<>();
    DeviceUsage.Use use = compilation.analysis().devices().of(state);
    for (Port device : Ports.devices(compilation.root())) {
      DeviceUsage.Power power = use.power(device);
      String remark =
          switch (power) {
            case ON -> "";
            case OFF -> " (off)";
            case WARM -> " (warm)";
            case FOLLOWS_INSTANCE -> " (by instance)";
          };
      rows.add(
          new Row(
              (Ports.isInput(device) ? "in  " : "out ") + device.getName() + remark,
              power == DeviceUsage.Power.OFF));
    }
    for (Definition definition : state.getDefinitions()) {
      if (definition instanceof InstanceDefinition instance
          && Instances.moduleOf(instance) != null
          && instance.getModule().getKind() == FileKind.SWITCH_MODULE) {
        rows.add(new Row("switchmodule " + instance.getModule().getName(), false));
      } else if (definition instanceof TaskNodeDefinition taskNode) {
        rows.add(new Row("task " + Syntax.spelling(taskNode), false));
      }
    }
    Span span = Syntax.span(state);
    List<String> errors =
        compilation.diagnostics().stream()
            .filter(
                found ->
                    found.isError()
                        && found.file().equals(compilation.files().top().path())
                        && span.offset() <= found.offset()
                        && found.offset() < span.end())
            .map(Diagnostic::message)
            .toList();
    if (!errors.isEmpty()) {
      rows.add(new Row("! " + Words.count(errors.size(), "error"), false));
    }
    String parameters =
        state.getParameters().stream()
            .map(Syntax::text)
            .collect(Collectors.joining(", ", "(", ")"));
    return new Box(
        state.getName() + (state.getParameters().isEmpty() ? "" : parameters), rows, errors);
  }
}

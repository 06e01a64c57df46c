package org.frp.lang.diagram;

import java.util.List;
import java.util.Optional;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Span;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * What a statechart or a dataflow graph shows, free of the syntax tree.
 *
 * @param initial the name of the initial state, or null
 * @param errors the messages that belong to no box or arrow
 */
public record Chart(
    Kind kind,
    String name,
    List<Box> boxes,
    List<Arrow> arrows,
    String initial,
    List<String> errors) {
  /** What the boxes are. */
  public enum Kind {
    STATES,
    DATAFLOW
  }

  /** What a box stands for. */
  public enum Shape {
    STATE,
    INPUT,
    NODE,
    OUTPUT,
    SWITCH
  }

  /** A state or a node. Its name is unique in the chart. */
  public record Box(
      String name, Shape shape, String title, List<Row> rows, List<String> errors, Span span) {}

  /**
   * A line within a box. Its words say what its look says.
   *
   * @param name of the device, the module or the task
   * @param power null unless it is a device
   * @param link the definition that it opens; null for a device
   */
  public record Row(String name, String text, DeviceUsage.Power power, Location link) {
    public boolean isDevice() {
      return power != null;
    }

    public boolean isTask() {
      return text.startsWith(Rows.TASK);
    }

    public boolean dimmed() {
      return power == DeviceUsage.Power.OFF;
    }
  }

  /** How an arrow is drawn. */
  public enum Style {
    PLAIN,
    LAST,
    CYCLE
  }

  /**
   * A transition, or a flow of values.
   *
   * @param index its place among the arrows that leave its source; for a transition, its priority
   * @param guard when it is taken if no earlier one is; empty for always
   * @param span for a transition, from its own test to its target
   */
  public record Arrow(
      String source,
      int index,
      String target,
      String guard,
      String label,
      Style style,
      List<String> errors,
      Span span) {}

  /**
   * The statechart of a program's top file, which may have errors other than in its syntax.
   *
   * @throws UserError if it is no switch module, or cannot be parsed
   */
  public static Chart of(Compilation compilation) {
    return DeepStack.call(() -> new StateChart(parsed(compilation)).chart());
  }

  /**
   * The nodes of a state, or of a plain module if {@code state} is null.
   *
   * @throws UserError if there is no such state, or the file cannot be parsed
   */
  public static Chart dataflow(Compilation compilation, String state) {
    return DeepStack.call(() -> new DataflowChart(parsed(compilation), state).chart());
  }

  public Optional<Box> box(String boxName) {
    return boxes.stream().filter(box -> box.name().equals(boxName)).findFirst();
  }

  public List<String> boxNames() {
    return boxes.stream().map(Box::name).toList();
  }

  /** In the order of their indexes. */
  public List<Arrow> leaving(String source) {
    return arrows.stream().filter(arrow -> arrow.source().equals(source)).toList();
  }

  private static Compilation parsed(Compilation compilation) {
    if (!compilation.files().top().syntaxErrors().isEmpty()) {
      throw new UserError(compilation.diagnostics().get(0).render());
    }
    return compilation;
  }
}

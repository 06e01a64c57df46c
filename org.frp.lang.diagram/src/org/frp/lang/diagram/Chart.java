package org.frp.lang.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ide.DeviceSetting;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Span;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * What a statechart or a dataflow graph shows, free of the syntax tree.
 *
 * @param file the module's, which the spans refer to
 * @param header what a switch module declares outside its states; null in a dataflow graph and in a
 *     chart that is nested in a state
 * @param initial the name of the initial state, or null
 * @param findings those that belong to none of the {@code boxes} and to no arrow
 */
public record Chart(
    Kind kind,
    String name,
    Path file,
    Box header,
    List<Box> boxes,
    List<Arrow> arrows,
    String initial,
    List<Finding> findings) {
  /** The name of the header, which no state can have. */
  public static final String HEADER = "module:";

  /** What the boxes are. */
  public enum Kind {
    STATES,
    DATAFLOW
  }

  /** What a box stands for. */
  public enum Shape {
    HEADER,
    STATE,
    INPUT,
    PARAMETER,
    NODE,
    INSTANCE,
    OUTPUT,
    SWITCH
  }

  /**
   * A state, the header, or a node. Its name is unique in the chart.
   *
   * @param findings with those of its rows
   * @param member what a box of a dataflow graph is edited as, or null
   * @param folded whether its rows are left out
   * @param nested the statecharts that are unfolded inside it
   */
  public record Box(
      String name,
      Shape shape,
      String title,
      List<Row> rows,
      List<Finding> findings,
      Span span,
      Member member,
      Pins pins,
      boolean folded,
      List<Chart> nested) {
    /** A state of which only the name is known. */
    public static Box bare(String name) {
      return new Box(
          name, Shape.STATE, name, List.of(), List.of(), null, null, Pins.NONE, false, List.of());
    }

    public List<String> errors() {
      return Finding.errors(findings);
    }

    public List<Row> devices() {
      return rows.stream().filter(Row::isDevice).toList();
    }

    public boolean isFoldable() {
      return (shape == Shape.STATE || shape == Shape.HEADER) && (folded || !rows.isEmpty());
    }
  }

  /** The names at a box's left and right edge, where arrows end and start. */
  public record Pins(List<String> inputs, List<String> outputs) {
    public static final Pins NONE = new Pins(List.of(), List.of());

    public int lines() {
      return Math.max(inputs.size(), outputs.size());
    }
  }

  /** What a row stands for. Rows of one group stand together, with a rule between groups. */
  public enum Role {
    DEVICE,
    PORT,
    DEFINITION,
    MODULE,
    SWITCH_MODULE,
    TASK;

    public boolean isInterface() {
      return this == DEVICE || this == PORT;
    }
  }

  /**
   * A line within a box. Its words say what its look says.
   *
   * @param name of the device, the module or the task; else of what it defines
   * @param text shortened to a few lines
   * @param whole the same in full
   * @param member what it is edited as, or null
   * @param setting null unless it is a device in a state
   * @param link the module or the task that it opens, or null
   */
  public record Row(
      Role role,
      String name,
      String text,
      String whole,
      Member member,
      DeviceSetting setting,
      Location link,
      List<Finding> findings,
      Span span) {
    /** A line that only informs. */
    public static Row remark(String text, Span span) {
      return new Row(
          Role.DEFINITION,
          "",
          Rows.wrapped(text, Rows.COLUMNS, 2),
          text,
          null,
          null,
          null,
          List.of(),
          span);
    }

    public List<String> lines() {
      return text.lines().toList();
    }

    public boolean isDevice() {
      return role == Role.DEVICE;
    }

    public boolean isTask() {
      return role == Role.TASK;
    }

    public boolean dimmed() {
      return isDevice() && setting.power() == DeviceUsage.Power.OFF;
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
   * @param sourcePin its place among the source's pins, or -1; likewise {@code targetPin}
   */
  public record Arrow(
      String source,
      int index,
      String target,
      String guard,
      String label,
      Style style,
      List<Finding> findings,
      Span span,
      int sourcePin,
      int targetPin) {
    public List<String> errors() {
      return Finding.errors(findings);
    }
  }

  /**
   * The statechart of a program's top file, which may have errors other than in its syntax.
   *
   * @throws UserError if it is no switch module, or cannot be parsed
   */
  public static Chart of(Compilation compilation) {
    return of(compilation, Folds.NONE);
  }

  public static Chart of(Compilation compilation, Folds folds) {
    return DeepStack.call(() -> StateChart.of(parsed(compilation), folds));
  }

  /**
   * The nodes of a state, or of a plain module if {@code state} is null.
   *
   * @throws UserError if there is no such state, or the file cannot be parsed
   */
  public static Chart dataflow(Compilation compilation, String state) {
    return DeepStack.call(() -> new DataflowChart(parsed(compilation), state).chart());
  }

  public List<String> errors() {
    return Finding.errors(findings);
  }

  /** The header, if there is one, and then the boxes. */
  public List<Box> allBoxes() {
    return Stream.concat(Stream.ofNullable(header), boxes.stream()).toList();
  }

  public Optional<Box> box(String boxName) {
    return boxName.equals(HEADER)
        ? Optional.ofNullable(header)
        : boxes.stream().filter(box -> box.name().equals(boxName)).findFirst();
  }

  public List<String> boxNames() {
    return boxes.stream().map(Box::name).toList();
  }

  /** In the order of their indexes. */
  public List<Arrow> leaving(String source) {
    return arrows.stream().filter(arrow -> arrow.source().equals(source)).toList();
  }

  /** Its own file, and those of the charts that are unfolded in it. */
  public Stream<Path> files() {
    return Stream.concat(
        Stream.of(file),
        boxes.stream().flatMap(box -> box.nested().stream()).flatMap(Chart::files));
  }

  private static Compilation parsed(Compilation compilation) {
    if (!compilation.files().top().syntaxErrors().isEmpty()) {
      throw new UserError(compilation.diagnostics().get(0).render());
    }
    return compilation;
  }
}

package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Field;
import org.frp.lang.diagram.edit.Fields;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.ui.workspace.OpenSource;
import org.frp.lang.util.UserError;

/** The edits that the mouse, the keys and the menus can make in a diagram. */
final class ChartActions {
  private static final Rect NEW_STATE = new Rect(0, 0, 120, 40);

  final ChartCanvas canvas;
  final InlineField field;
  final ViewActions view;
  private final Pictures pictures;
  private final TextChanges changes;
  private final Consumer<String> refusals;

  ChartActions(
      OpenSource source, Pictures pictures, ChartCanvas canvas, Consumer<String> refusals) {
    this.pictures = pictures;
    this.canvas = canvas;
    this.refusals = refusals;
    changes = new TextChanges(source, pictures, canvas);
    field = new InlineField(canvas, changes);
    view = new ViewActions(source, pictures, canvas, field, refusals);
  }

  boolean isEditable() {
    return canvas.picture().isEditable();
  }

  /** A key may follow an undo sooner than the picture does. */
  void catchUp() {
    if (isEditable() && !changes.isPictureCurrent()) {
      pictures.drawNow(pictures.document());
    }
  }

  boolean isEditableStatechart() {
    return isEditable() && canvas.chart().kind() == Chart.Kind.STATES;
  }

  /** At a point of the picture; without one, wherever the layout finds room. */
  void addState(Optional<Point> at) {
    Rect place =
        NEW_STATE.at(
            ViewActions.snapped(
                at.orElse(canvas.viewport().middle())
                    .plus(-NEW_STATE.width() / 2, -NEW_STATE.height() / 2)));
    open(
        () -> place,
        edits -> Fields.newState(canvas.chart()),
        outcome -> {
          if (at.isPresent()) {
            canvas.viewport().hold();
            pictures.placement.reserve(
                canvas.layoutShown(), outcome.selected().box(), place.corner());
          }
        });
  }

  /** In the selected state, or the one whose dataflow is shown; else outside the states. */
  void addDefinition() {
    String state =
        canvas.chart().kind() == Chart.Kind.DATAFLOW
            ? canvas.picture().dataflowOf()
            : canvas
                .selection()
                .map(Part::box)
                .filter(box -> !box.equals(Chart.HEADER))
                .orElse(null);
    addMember(state, "");
  }

  /** With null for the state, outside the states. The field starts with {@code start}. */
  void addMember(String state, String start) {
    String box = state == null ? Chart.HEADER : state;
    boolean shown = canvas.chart().kind() == Chart.Kind.STATES;
    open(
        () -> {
          Rect owner = shown ? canvas.layoutShown().boxes().get(box) : null;
          return owner == null
              ? Rect.around(canvas.viewport().middle(), 0)
              : new Rect(owner.x(), owner.bottom(), owner.width(), Metrics.LINE);
        },
        edits -> Fields.newMember(state, start),
        outcome -> canvas.mark(shown ? Part.of(box) : null));
  }

  /** A state's heading, a transition's guard, a port or a definition. */
  void editText(Part part) {
    Chart chart = canvas.chart();
    Optional<Member> member = part.member(chart);
    Rect place = canvas.layoutShown().place(part);
    if (member.isPresent()) {
      open(() -> place, edits -> Fields.member(edits, member.get()), outcome -> {});
    } else if (part.isArrow() && chart.kind() == Chart.Kind.STATES) {
      open(() -> place, edits -> Fields.guard(edits, part.arrowIn(chart)), outcome -> {});
    } else if (part.isState(chart)) {
      open(() -> place, edits -> Fields.heading(part.boxIn(chart)), outcome -> {});
    } else if (part.box().equals(Chart.HEADER)) {
      addMember(null, "");
    } else {
      view.showInText(part);
    }
  }

  boolean hasArguments(Part arrow) {
    Chart.Box target = canvas.chart().box(arrow.arrowIn(canvas.chart()).target()).orElseThrow();
    return !target.title().equals(target.name());
  }

  void editArguments(Part arrow) {
    Chart chart = canvas.chart();
    Rect place = canvas.layoutShown().place(arrow);
    open(() -> place, edits -> Fields.arguments(edits, chart, arrow.arrowIn(chart)), outcome -> {});
  }

  /** From a box, a new transition; from an arrow, that one with a new target. */
  void connect(Part from, String target) {
    if (from.isArrow()) {
      make(edits -> edits.retarget(from.box(), from.arrow(), target), from);
      return;
    }
    Point start = canvas.layoutShown().boxes().get(from.box()).centre();
    Point end = canvas.layoutShown().boxes().get(target).centre();
    open(
        () -> Rect.around(start.towards(end, start.distance(end) / 2), 0),
        edits -> Fields.newTransition(from.box(), target),
        outcome -> {});
  }

  /** A device that is selected in a state is only switched off there. */
  void deleteSelected() {
    Chart chart = canvas.chart();
    List<Part> parts = canvas.selected();
    if (parts.size() == 1 && parts.get(0).isRow() && parts.get(0).rowIn(chart).isDevice()) {
      Part device = parts.get(0);
      make(edits -> edits.setDevice(device.box(), device.rowIn(chart).name(), false), device);
    } else if (!parts.isEmpty()) {
      List<Part> transitions =
          parts.stream()
              .filter(part -> part.isArrow() && chart.kind() == Chart.Kind.STATES)
              .toList();
      List<Member> members =
          parts.stream()
              .filter(part -> !part.isRow() || !part.rowIn(chart).isDevice())
              .flatMap(part -> part.member(chart).stream())
              .toList();
      List<String> states = selectedStates();
      make(
          edits -> edits.delete(states, transitions, members),
          parts.get(0).isRow() ? Part.of(parts.get(0).box()) : null);
    }
  }

  List<String> selectedStates() {
    return canvas.selected().stream()
        .filter(part -> part.isState(canvas.chart()))
        .map(Part::box)
        .toList();
  }

  /** False if no state is selected. */
  boolean copy() {
    if (!isEditableStatechart() || selectedStates().isEmpty()) {
      return false;
    }
    String text = new ChartEdits(canvas.picture().document()).copy(selectedStates());
    Clipboard clipboard = new Clipboard(canvas.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    return true;
  }

  void cut() {
    if (copy()) {
      List<String> states = selectedStates();
      make(edits -> edits.delete(states, List.of(), List.of()), null);
    }
  }

  void paste() {
    if (!isEditableStatechart()) {
      return;
    }
    Clipboard clipboard = new Clipboard(canvas.getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    List<String> before = canvas.chart().boxNames();
    make(edits -> edits.paste(text), null);
    canvas.markAll(
        canvas.chart().boxNames().stream()
            .filter(name -> !before.contains(name))
            .map(Part::of)
            .toList());
    canvas.reveal();
  }

  void setInitial(String state) {
    make(edits -> edits.setInitial(state), Part.of(state));
  }

  /** By -1, the transition is tried one place earlier. */
  void shiftPriority(Part arrow, int by) {
    make(
        edits -> edits.setPriority(arrow.box(), arrow.arrow(), arrow.arrow() + by),
        Part.of(arrow.box(), arrow.arrow() + by));
  }

  void toggle(String state, Chart.Row device) {
    make(edits -> edits.switchDevice(state, device.name()), Part.of(state));
  }

  void setMode(String state, Chart.Row device, String mode) {
    make(edits -> edits.setMode(state, device.name(), mode), Part.of(state));
  }

  private void open(
      Supplier<Rect> place, Function<ChartEdits, Field> wanted, Consumer<Field.Outcome> accepted) {
    attempt(
        () ->
            field.open(
                place.get(),
                wanted.apply(new ChartEdits(canvas.picture().document())),
                outcome -> {
                  accepted.accept(outcome);
                  if (outcome.selected() != null) {
                    canvas.mark(outcome.selected());
                  }
                }));
  }

  private void make(Function<ChartEdits, List<TextEdit>> edit, Part selected) {
    attempt(
        () ->
            changes.make(
                edits ->
                    new Field.Outcome(Map.of(edits.document().file(), edit.apply(edits)), selected),
                outcome -> canvas.mark(selected)));
  }

  /** The work refers to the picture as it was, so it is dropped if an open field changes that. */
  private void attempt(Runnable work) {
    if (!isEditable() || field.isChanged()) {
      field.finish();
      return;
    }
    field.close();
    refusals.accept("");
    try {
      if (!changes.isPictureCurrent()) {
        throw new UserError("the text has changed meanwhile; try again");
      }
      work.run();
    } catch (UserError refusal) {
      refusals.accept(refusal.getMessage());
      if (refusal instanceof Refusal reason) {
        reason.place().ifPresent(view::reveal);
      }
    }
  }
}

package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;

/** The keyboard on a diagram. */
final class Keys {
  static final double ZOOM_STEP = 1.25;

  private final ChartActions actions;
  private final ChartCanvas canvas;
  private final Gestures gestures;
  private final Consumer<String> hints;

  /** The state or the transition for which the user is choosing a target, or null. */
  private Part connecting;

  Keys(ChartActions actions, Gestures gestures, Consumer<String> hints) {
    this.actions = actions;
    this.gestures = gestures;
    this.hints = hints;
    canvas = actions.canvas;
    // Ctrl+Tab leaves the canvas.
    canvas.addListener(
        SWT.Traverse,
        event -> event.doit = event.keyCode == SWT.TAB && (event.stateMask & SWT.CTRL) != 0);
    canvas.addListener(SWT.MouseDown, event -> stopConnecting());
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (canvas.layoutShown() != null && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
            press(event);
          }
        });
  }

  private void press(Event event) {
    int key =
        event.character > ' ' && event.character != SWT.DEL
            ? Character.toLowerCase(event.character)
            : event.keyCode;
    switch (key) {
      case SWT.TAB -> selectNext((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
      case SWT.ESC -> {
        stopConnecting();
        gestures.choose(Gestures.Tool.SELECT);
      }
      case '+', '=' -> canvas.viewport().zoomBy(ZOOM_STEP);
      case '-' -> canvas.viewport().zoomBy(1 / ZOOM_STEP);
      case 'f' -> canvas.viewport().fit();
      case 'd' ->
          actions.showDataflowOf(
              actions.isEditable() ? canvas.selection().map(Part::box).orElse(null) : null);
      case 's' -> canvas.selection().ifPresent(actions::showInText);
      case 'o' ->
          canvas
              .selection()
              .flatMap(
                  part ->
                      part.boxIn(canvas.chart()).rows().stream()
                          .filter(row -> row.link() != null)
                          .findFirst())
              .ifPresent(actions::open);
      default -> {
        if (actions.isEditable()) {
          edit(key);
        }
      }
    }
  }

  private void edit(int key) {
    Part part = canvas.selection().orElse(null);
    if (key == 'n' || key == SWT.INSERT) {
      actions.addState(Optional.empty());
    } else if (key == 'a') {
      actions.arrange();
    } else if (part != null) {
      edit(key, part);
    }
  }

  private void edit(int key, Part part) {
    switch (key) {
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> {
        Part from = connecting;
        stopConnecting();
        if (from == null || !from.isIn(canvas.chart())) {
          actions.editText(part);
        } else {
          actions.connect(from, part.box());
        }
      }
      case SWT.DEL, SWT.BS -> actions.delete(part);
      case 't' -> {
        connecting = part;
        canvas.mark(Part.of(part.isBox() ? part.box() : part.arrowIn(canvas.chart()).target()));
        hints.accept("Choose the target with Tab, then press Enter.");
      }
      default -> {
        if (part.isBox()) {
          editState(key, part);
        } else if (key == SWT.PAGE_UP || key == SWT.PAGE_DOWN) {
          actions.shiftPriority(part, key == SWT.PAGE_UP ? -1 : 1);
        }
      }
    }
  }

  private void editState(int key, Part state) {
    switch (key) {
      case 'i' -> actions.setInitial(state.box());
      case SWT.ARROW_LEFT -> actions.nudge(state.box(), -1, 0);
      case SWT.ARROW_RIGHT -> actions.nudge(state.box(), 1, 0);
      case SWT.ARROW_UP -> actions.nudge(state.box(), 0, -1);
      case SWT.ARROW_DOWN -> actions.nudge(state.box(), 0, 1);
      default -> {
        if (key >= '1' && key <= '9') {
          state.boxIn(canvas.chart()).rows().stream()
              .filter(Chart.Row::isDevice)
              .skip(key - '1')
              .findFirst()
              .ifPresent(device -> actions.toggle(state.box(), device));
        }
      }
    }
  }

  private void selectNext(int step) {
    List<Part> parts =
        Part.all(canvas.chart()).stream()
            .filter(part -> connecting == null || part.isBox())
            .toList();
    if (!parts.isEmpty()) {
      int index = canvas.selection().map(parts::indexOf).orElse(step > 0 ? -1 : 0);
      canvas.select(parts.get(Math.floorMod(index + step, parts.size())));
      canvas.reveal();
    }
  }

  private void stopConnecting() {
    if (connecting != null) {
      connecting = null;
      hints.accept("");
    }
  }
}

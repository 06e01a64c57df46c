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
    actions.catchUp();
    if (key != SWT.TAB && key != SWT.SHIFT && key != SWT.CR && key != SWT.KEYPAD_CR) {
      stopConnecting();
    }
    switch (key) {
      case SWT.TAB -> selectNext((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
      case SWT.ESC -> escape();
      case '+', '=' -> canvas.viewport().zoomBy(ZOOM_STEP);
      case '-' -> canvas.viewport().zoomBy(1 / ZOOM_STEP);
      case 'f' -> canvas.viewport().fit();
      case 'x' -> canvas.keep();
      case 'd' ->
          actions.view.showDataflowOf(
              actions.isEditableStatechart()
                  ? canvas.selection().map(Part::box).orElse(null)
                  : null);
      case 's' -> canvas.selection().ifPresent(actions.view::showInText);
      case 'o' ->
          canvas
              .selection()
              .flatMap(part -> part.links(canvas.chart()).stream().findFirst())
              .ifPresent(actions.view::open);
      default -> {
        if (actions.isEditable()) {
          edit(key);
        }
      }
    }
  }

  private void escape() {
    gestures.choose(Gestures.Tool.SELECT);
    canvas.select(
        canvas.selection().filter(Part::isRow).map(row -> Part.of(row.box())).orElse(null));
  }

  private void edit(int key) {
    Part part = canvas.selection().orElse(null);
    switch (key) {
      case 'e' -> actions.addDefinition();
      case 'm' -> actions.addMember(null, "");
      case SWT.DEL, SWT.BS -> actions.deleteSelected();
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> canvas.selection().ifPresent(this::enter);
      default -> {
        if (actions.isEditableStatechart()) {
          editStatechart(key, part);
        }
      }
    }
  }

  private void enter(Part part) {
    Part from = connecting;
    stopConnecting();
    if (from == null || !from.isIn(canvas.chart()) || !part.isState(canvas.chart())) {
      actions.editText(part);
    } else {
      actions.connect(from, part.box());
    }
  }

  private void editStatechart(int key, Part part) {
    Chart chart = canvas.chart();
    if (key == 'n' || key == SWT.INSERT) {
      actions.addState(Optional.empty());
    } else if (key == 'a') {
      actions.view.arrange();
    } else if (key == 'c') {
      actions.view.fold(
          part == null
              ? chart.boxes()
              : canvas.selected().stream().map(each -> each.boxIn(chart)).toList());
    } else if (part != null) {
      editPart(key, part);
    }
  }

  private void editPart(int key, Part part) {
    Chart chart = canvas.chart();
    if (key == 't' && !part.box().equals(Chart.HEADER)) {
      connecting = part.isArrow() ? part : Part.of(part.box());
      canvas.mark(Part.of(part.isArrow() ? part.arrowIn(chart).target() : part.box()));
      hints.accept("Choose the target with Tab, then press Enter.");
    } else if (key >= SWT.ARROW_UP && key <= SWT.ARROW_RIGHT) {
      steer(
          part,
          key == SWT.ARROW_LEFT ? -1 : key == SWT.ARROW_RIGHT ? 1 : 0,
          key == SWT.ARROW_UP ? -1 : key == SWT.ARROW_DOWN ? 1 : 0);
    } else if (part.isArrow()) {
      editTransition(key, part);
    } else {
      editBox(key, part);
    }
  }

  private void steer(Part part, int across, int down) {
    if (part.isArrow()) {
      actions.view.moveLabel(part, across * ViewActions.GRID, down * ViewActions.GRID);
    } else if (part.isState(canvas.chart())) {
      actions.view.move(
          actions.selectedStates(), across * ViewActions.GRID, down * ViewActions.GRID);
    } else if (down != 0) {
      step(Part.rows(canvas.chart(), part.boxIn(canvas.chart())), part, down);
    }
    canvas.reveal();
  }

  private void editTransition(int key, Part arrow) {
    if (key == SWT.PAGE_UP || key == SWT.PAGE_DOWN) {
      actions.shiftPriority(arrow, key == SWT.PAGE_UP ? -1 : 1);
    } else if (key == 'g' && actions.hasArguments(arrow)) {
      actions.editArguments(arrow);
    }
  }

  private void editBox(int key, Part part) {
    Chart.Box box = part.boxIn(canvas.chart());
    if (key == SWT.SPACE) {
      step(Part.rows(canvas.chart(), box), part, 1);
    } else if (key == 'u') {
      actions.view.unfold(box);
    } else if (key == 'i' && box.shape() == Chart.Shape.STATE) {
      actions.setInitial(box.name());
    } else if (key >= '1' && key <= '9' && key - '1' < box.devices().size()) {
      actions.toggle(box.name(), box.devices().get(key - '1'));
    }
  }

  private void selectNext(int by) {
    step(
        Part.all(canvas.chart()).stream()
            .filter(part -> connecting == null || part.isState(canvas.chart()))
            .toList(),
        canvas.selection().map(part -> part.isRow() ? Part.of(part.box()) : part).orElse(null),
        by);
  }

  /** From a part that is not among them, to the first or the last. */
  private void step(List<Part> parts, Part from, int by) {
    if (!parts.isEmpty()) {
      int index = from == null ? -1 : parts.indexOf(from);
      canvas.moveTo(parts.get(Math.floorMod(index < 0 && by < 0 ? -1 : index + by, parts.size())));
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

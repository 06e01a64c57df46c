package org.frp.lang.ui.diagram;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.diagram.draw.Drawing;
import org.frp.lang.diagram.draw.Ink;
import org.frp.lang.diagram.draw.Overlay;
import org.frp.lang.diagram.draw.Painter;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;
import org.frp.lang.ui.Windows;

/** Shows a picture, with the selection, its handles and what a gesture is about to do. */
public final class ChartCanvas extends Canvas {
  static final double HANDLE = 8;
  private static final double HALO = 3;
  private static final int VEIL = 130;

  private final Viewport viewport = new Viewport(this);
  private final Overlays overlays = new Overlays(this::showPicture);
  private final List<Consumer<Part>> selectionListeners = new ArrayList<>();
  private final List<Runnable> changeListeners = new ArrayList<>();
  private Pictures.Picture picture = new Pictures.Picture(null, null, List.of(), null, "");

  /** The part that the keys work on. */
  private Part current;

  /** Those that are selected with it. */
  private final Set<Part> kept = new LinkedHashSet<>();

  private boolean revealing;
  private List<Rect> ghostBoxes = List.of();
  private List<Point> ghostArrow;

  ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    addListener(SWT.Dispose, event -> overlays.close());
    addListener(SWT.Paint, event -> paint(event.gc));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        selection().map(part -> part.describe(chart())).orElse("Diagram")));
  }

  public Viewport viewport() {
    return viewport;
  }

  /** Null until there is a picture. */
  public ChartLayout layoutShown() {
    return picture.layout();
  }

  public Activity activity() {
    return overlay().activity();
  }

  /** What is drawn on the chart. */
  public Overlay overlay() {
    if (layoutShown() == null) {
      return Overlay.NONE;
    }
    Optional<Part> focus =
        selection().filter(part -> part.isBox() && chart().kind() == Chart.Kind.DATAFLOW);
    return overlays.of(chart().file(), focus.map(Part::box).orElse(null));
  }

  /** Of a row that is gone, say by a rename, its box. */
  public Optional<Part> selection() {
    return Optional.ofNullable(current)
        .filter(part -> layoutShown() != null)
        .map(part -> part.isRow() && !part.isIn(chart()) ? Part.of(part.box()) : part)
        .filter(part -> part.isIn(chart()));
  }

  /** The {@link #selection} first. */
  public List<Part> selected() {
    return Stream.concat(selection().stream(), kept.stream().filter(part -> part.isIn(chart())))
        .distinct()
        .toList();
  }

  /** Where a transition is dragged out of a state. */
  public static Point handle(Rect state) {
    return new Point(state.right() + HALO, state.bottom() + HALO);
  }

  /** Where a click adds a line to a state or to the header. */
  public static Point plus(Rect box) {
    return new Point(box.x() - HALO, box.bottom() + HALO);
  }

  /** The part that shows its handles. */
  Optional<Part> handled() {
    return selection()
        .filter(part -> picture.isEditable() && chart().kind() == Chart.Kind.STATES)
        .filter(part -> selected().size() == 1)
        .map(part -> part.isRow() ? Part.of(part.box()) : part);
  }

  Pictures.Picture picture() {
    return picture;
  }

  Chart chart() {
    return layoutShown().chart();
  }

  void show(Pictures.Picture next) {
    boolean otherView = !Objects.equals(next.dataflowOf(), picture.dataflowOf());
    boolean changed = next.layout() != layoutShown() || next.isEditable() != picture.isEditable();
    String left = picture.dataflowOf();
    picture = next;
    if (otherView) {
      mark(next.dataflowOf() == null ? Part.of(left) : null);
      viewport.open();
    }
    if (next.layout() != null) {
      overlays.follow(chart());
    }
    if (changed && next.layout() != null) {
      if (revealing) {
        reveal();
      }
      revealing = false;
      changeListeners.forEach(Runnable::run);
    }
  }

  /** Of a picture that does not fit, the active state is kept in sight, or else the first. */
  private void showPicture() {
    Rect bounds = layoutShown().bounds();
    String state = Optional.ofNullable(activity().state()).orElse(chart().initial());
    Rect first = state == null ? null : layoutShown().boxes().get(state);
    viewport.show(bounds, first == null ? Rect.around(bounds.corner(), 0) : first.grown(HANDLE));
  }

  /** Tells of what the user selects. */
  void onSelection(Consumer<Part> listener) {
    selectionListeners.add(listener);
  }

  /** Tells of each new picture and each new selection. */
  void onChange(Runnable listener) {
    changeListeners.add(listener);
  }

  /** As the user does; null selects nothing. */
  void select(Part part) {
    kept.clear();
    moveTo(part);
  }

  /** What was {@link #keep kept} stays selected. */
  void moveTo(Part part) {
    current = part;
    revealing = false;
    selection()
        .ifPresent(selected -> selectionListeners.forEach(listener -> listener.accept(selected)));
    selectionChanged();
  }

  /** Has the selection stay when the user moves on, or no longer. */
  void keep() {
    selection().filter(part -> !kept.remove(part)).ifPresent(kept::add);
    selectionChanged();
  }

  /** Adds a part to the selected ones, or takes it out. */
  void toggle(Part part) {
    List<Part> parts = new ArrayList<>(selected());
    if (!parts.remove(part)) {
      parts.add(0, part);
    }
    markAll(parts);
  }

  /** Selects without moving the text's caret. The part may be one that an edit is about to make. */
  void mark(Part part) {
    markAll(Stream.ofNullable(part).toList());
    revealing = true;
  }

  void markAll(List<Part> parts) {
    kept.clear();
    kept.addAll(parts.size() > 1 ? parts : List.of());
    current = parts.isEmpty() ? null : parts.get(0);
    selectionChanged();
  }

  private void selectionChanged() {
    changeListeners.forEach(Runnable::run);
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    redraw();
  }

  void reveal() {
    selection().ifPresent(part -> viewport.reveal(layoutShown().place(part).grown(HANDLE + HALO)));
  }

  /** The arrow may be null. */
  void ghost(List<Rect> boxes, List<Point> arrow) {
    ghostBoxes = boxes;
    ghostArrow = arrow;
    redraw();
  }

  private void paint(GC gc) {
    boolean dark = Windows.isDark(getParent());
    try (SwtPainter painter = new SwtPainter(gc, dark, viewport.origin(), viewport.zoom())) {
      if (layoutShown() == null) {
        return;
      }
      Overlay own = overlay();
      Drawing drawing =
          new Drawing(
              layoutShown(),
              file -> file.equals(chart().file()) ? own : overlays.of(file, null),
              painter);
      drawing.paint();
      selected().forEach(part -> paintSelected(part, drawing, painter));
      handled().ifPresent(part -> paintHandles(part, painter));
      ghostBoxes.forEach(box -> painter.box(box, HALO, null, Ink.SELECTION, 1.5));
      if (ghostArrow != null) {
        drawing.arrow(ghostArrow, Ink.SELECTION, 2, true);
      }
    }
    if (picture.document() == null) {
      gc.setAlpha(VEIL);
      gc.setBackground(SwtPainter.colour(Ink.PAPER, dark));
      gc.fillRectangle(getClientArea());
    }
  }

  private void paintSelected(Part part, Drawing drawing, Painter painter) {
    Rect place = layoutShown().place(part);
    if (part.isBox()) {
      double radius = part.isState(chart()) ? Drawing.STATE_RADIUS + HALO : HALO;
      painter.box(place.grown(HALO), radius, null, Ink.SELECTION, 2);
    } else if (part.isRow()) {
      Rect row = new Rect(place.x() - HALO, place.y(), place.width() + 2 * HALO, place.height());
      painter.box(row, HALO, null, Ink.SELECTION, 1.5);
    } else {
      Route route = layoutShown().route(part.arrowIn(chart()));
      drawing.arrow(route.points(), Ink.SELECTION, 2, false);
      if (!route.lines().isEmpty()) {
        painter.box(place.grown(2), HALO, null, Ink.SELECTION, 1);
      }
    }
  }

  private void paintHandles(Part part, Painter painter) {
    if (part.isArrow()) {
      Point end = layoutShown().route(part.arrowIn(chart())).end();
      painter.box(Rect.around(end, HANDLE / 2), 1, Ink.PAPER, Ink.SELECTION, 2);
      return;
    }
    Point plus = plus(layoutShown().place(part));
    painter.box(Rect.around(plus, HANDLE), HANDLE, Ink.SELECTION, Ink.SELECTION, 1);
    painter.line(List.of(plus.plus(-4, 0), plus.plus(4, 0)), Ink.PAPER, 2, false);
    painter.line(List.of(plus.plus(0, -4), plus.plus(0, 4)), Ink.PAPER, 2, false);
    if (part.isState(chart())) {
      Point middle = handle(layoutShown().place(part));
      painter.box(Rect.around(middle, HANDLE), HANDLE, Ink.SELECTION, Ink.SELECTION, 1);
      painter.polygon(
          List.of(middle.plus(-2.5, -4), middle.plus(4.5, 0), middle.plus(-2.5, 4)), Ink.PAPER);
    }
  }
}

package org.frp.lang.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
  private final List<Consumer<Part>> selectionListeners = new ArrayList<>();
  private Pictures.Picture picture = new Pictures.Picture(null, null, List.of(), null, "");
  private final Overlays overlays = new Overlays(this::redraw);
  private Part selection;
  private Rect ghostBox;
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
    return layoutShown() == null ? Overlay.NONE : overlays.of(chart().file(), null);
  }

  public Optional<Part> selection() {
    return Optional.ofNullable(selection)
        .filter(part -> layoutShown() != null && part.isIn(chart()));
  }

  /** Where a transition is dragged out of a state. */
  public static Point handle(Rect state) {
    return new Point(state.right() + HALO, state.bottom() + HALO);
  }

  Pictures.Picture picture() {
    return picture;
  }

  Chart chart() {
    return layoutShown().chart();
  }

  void show(Pictures.Picture next) {
    boolean otherView = !Objects.equals(next.dataflowOf(), picture.dataflowOf());
    boolean awaited = selection != null && selection().isEmpty();
    picture = next;
    if (otherView) {
      selection = null;
      viewport.fit();
    }
    if (next.layout() != null) {
      viewport.show(next.layout().bounds());
      overlays.follow(chart());
    }
    if (awaited) {
      reveal();
    }
    redraw();
  }

  void onSelection(Consumer<Part> listener) {
    selectionListeners.add(listener);
  }

  /** As the user does; null selects nothing. */
  void select(Part part) {
    mark(part);
    selection()
        .ifPresent(selected -> selectionListeners.forEach(listener -> listener.accept(selected)));
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
  }

  /** Selects without telling anyone. The part may be one that an edit is about to make. */
  void mark(Part part) {
    selection = part;
    redraw();
  }

  void reveal() {
    selection().ifPresent(part -> viewport.reveal(layoutShown().place(part).grown(2 * HANDLE)));
  }

  /** Either may be null. */
  void ghost(Rect box, List<Point> arrow) {
    ghostBox = box;
    ghostArrow = arrow;
    redraw();
  }

  private void paint(GC gc) {
    boolean dark = Windows.isDark(getParent());
    try (SwtPainter painter = new SwtPainter(gc, dark, viewport.origin(), viewport.zoom())) {
      if (layoutShown() == null) {
        return;
      }
      Drawing drawing = new Drawing(layoutShown(), file -> overlays.of(file, null), painter);
      drawing.paint();
      selection().ifPresent(part -> paintSelection(part, drawing, painter));
      if (ghostBox != null) {
        painter.box(ghostBox, Drawing.STATE_RADIUS, null, Ink.SELECTION, 2);
      }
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

  private void paintSelection(Part part, Drawing drawing, Painter painter) {
    Rect place = layoutShown().place(part);
    if (!part.isArrow()) {
      painter.box(place.grown(HALO), Drawing.STATE_RADIUS + HALO, null, Ink.SELECTION, 2);
      if (picture.isEditable()) {
        Point middle = handle(place);
        painter.box(Rect.around(middle, HANDLE), HANDLE, Ink.SELECTION, Ink.SELECTION, 1);
        painter.polygon(
            List.of(middle.plus(-2.5, -4), middle.plus(4.5, 0), middle.plus(-2.5, 4)), Ink.PAPER);
      }
      return;
    }
    Route route = layoutShown().route(part.arrowIn(chart()));
    drawing.arrow(route.points(), Ink.SELECTION, 2, false);
    if (!route.lines().isEmpty()) {
      painter.box(place.grown(2), HALO, null, Ink.SELECTION, 1);
    }
    if (picture.isEditable()) {
      painter.box(Rect.around(route.end(), HANDLE / 2), 1, Ink.PAPER, Ink.SELECTION, 2);
    }
  }
}

package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PartInitException;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;
import org.frp.lang.ui.diagram.ChartCanvas;
import org.frp.lang.ui.diagram.DiagramEditor;

/** A diagram editor beside its text, worked through mouse and key events. */
record Diagram(DiagramEditor part, Editor text) {
  static Diagram open(IFile file) throws PartInitException {
    Editor text = Editor.open(file);
    Ui.command("org.frp.lang.ui.openDiagram");
    Diagram diagram = new Diagram((DiagramEditor) Ui.page().getActiveEditor(), text);
    Ui.await("the picture", () -> diagram.layout() != null);
    Ui.settle();
    return diagram;
  }

  ChartCanvas canvas() {
    return part.canvas();
  }

  ChartLayout layout() {
    return canvas().layoutShown();
  }

  Chart chart() {
    return layout().chart();
  }

  Point title(String state) {
    return Metrics.title(layout().boxes().get(state)).centre();
  }

  Point row(String state, int index) {
    return Metrics.line(layout().boxes().get(state), index).centre();
  }

  Route route(String source, int index) {
    return layout().route(chart().leaving(source).get(index));
  }

  Point label(String source, int index) {
    return route(source, index).label().centre();
  }

  Point emptySpot() {
    return new Point(layout().bounds().x() + 2, layout().bounds().bottom() - 2);
  }

  Diagram click(Point at) {
    mouse(SWT.MouseDown, at, 1);
    return mouse(SWT.MouseUp, at, 1);
  }

  Diagram doubleClick(Point at) {
    click(at).mouse(SWT.MouseDown, at, 2).mouse(SWT.MouseDoubleClick, at, 2);
    return mouse(SWT.MouseUp, at, 2);
  }

  Diagram drag(Point from, Point to) {
    mouse(SWT.MouseDown, from, 1)
        .mouse(SWT.MouseMove, from.plus(30, 30), 0)
        .mouse(SWT.MouseMove, to, 0);
    return mouse(SWT.MouseUp, to, 1);
  }

  private Diagram mouse(int type, Point at, int count) {
    Rectangle pixel = canvas().viewport().toCanvas(Rect.around(at, 0));
    Event event = new Event();
    event.x = pixel.x;
    event.y = pixel.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = count;
    canvas().notifyListeners(type, event);
    if (type == SWT.MouseUp) {
      Ui.settle();
    }
    return this;
  }

  Diagram keys(int... codes) {
    for (int code : codes) {
      Event event = new Event();
      event.keyCode = code;
      event.character = code <= Character.MAX_VALUE ? (char) code : 0;
      canvas().notifyListeners(SWT.KeyDown, event);
      Ui.settle();
    }
    return this;
  }

  List<StyledText> fields() {
    return Ui.find(canvas(), StyledText.class);
  }

  /** On the screen, for {@link Hands}. */
  org.eclipse.swt.graphics.Point onScreen(Point at) {
    return Hands.centre(canvas(), canvas().viewport().toCanvas(Rect.around(at, 0)));
  }

  /** Of the row that starts so. */
  Point row(String box, String start) {
    Chart.Row row =
        chart().box(box).orElseThrow().rows().stream()
            .filter(each -> each.text().startsWith(start))
            .findFirst()
            .orElseGet(() -> fail("no row " + start));
    return layout().place(Part.of(box, row.member())).centre();
  }

  List<String> rows(String box) {
    return chart().box(box).orElseThrow().rows().stream().map(Chart.Row::text).toList();
  }

  /** Into the open field, followed by Enter. */
  Diagram enter(String typed) {
    fields().get(0).setText(typed);
    Event event = new Event();
    event.keyCode = SWT.CR;
    event.character = SWT.CR;
    fields().get(0).notifyListeners(SWT.KeyDown, event);
    Ui.settle();
    return this;
  }

  Diagram tool(String name) {
    Ui.pressTool(canvas().getParent(), name);
    return this;
  }

  /** Chooses from the context menu, and on from its submenus. */
  Diagram menu(String... titles) {
    Menu menu = canvas().getMenu();
    for (String title : titles) {
      menu.notifyListeners(SWT.Show, new Event());
      MenuItem item =
          Arrays.stream(menu.getItems())
              .filter(each -> each.getText().startsWith(title))
              .findFirst()
              .orElseGet(() -> fail("no item " + title));
      menu = item.getMenu();
      if (menu == null) {
        item.notifyListeners(SWT.Selection, new Event());
      }
    }
    Ui.settle();
    return this;
  }

  String notice() {
    return Ui.labels(canvas().getParent());
  }

  void undo() {
    Ui.command("org.eclipse.ui.edit.undo");
    Ui.settle();
  }
}

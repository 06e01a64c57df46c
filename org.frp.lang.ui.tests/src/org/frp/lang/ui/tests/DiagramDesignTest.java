package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ui.diagram.ChartCanvas;
import org.junit.jupiter.api.Test;

/** What states do, ports, folds, labels, selections and the outline. */
class DiagramDesignTest extends WorkbenchCase {
  private static final String MODULE = DiagramEditsTest.MODULE;

  private Diagram open(String text) throws Exception {
    return Diagram.open(write("M.mfrp", text));
  }

  /** The keys come as fast as X delivers them, and nothing waits for a picture in between. */
  @Test
  void keysAloneBuildACrossing() throws Throwable {
    Diagram diagram = open("switchmodule M {\n}\n");
    Hands.play(
        user -> {
          user.focus(ChartCanvas.class);
          user.type("min button : Bool\nmout red : Bool, waiting : Bool\nmevery 10 ms\n");
          user.type("mWAIT = 3 s\nmwaiting = latch(button, red)\n");
          user.type("nWrong\n");
          user.keys("ctrl+z");
          user.type("nGo\nnStop\nered = True\nt\t\nafter(2 s)\n");
          user.type("\t\tt\t\nwait\t && after(WAIT)\n");
          user.await("both transitions", () -> diagram.chart().arrows().size() == 2);
          user.photograph("diagram-keys", () -> null);
        });
    assertEquals(
        """
        switchmodule M {
          in  button : Bool
          out red : Bool, waiting : Bool
          every 10 ms
          data WAIT = 3 s
          node waiting = latch(button, red)
          init Go

          state Go {
            node red = False
            switch: if waiting && after(WAIT) then Stop else Retain
          }

          state Stop {
            node red = True
            switch: if after(2 s) then Go else Retain
          }
        }
        """,
        diagram.text().text());
  }

  @Test
  void aFieldProposesNamesAndSaysWhatIsWrong() throws Throwable {
    Diagram diagram = open(MODULE);
    Hands.play(
        user -> {
          user.click(() -> diagram.onScreen(diagram.title("B")));
          user.await("the handles", () -> diagram.canvas().selection().isPresent());
          user.click(() -> diagram.onScreen(ChartCanvas.plus(diagram.layout().boxes().get("B"))));
          user.focus(StyledText.class);
          user.type("hot = he");
          user.await("the error", diagram::notice, said -> said.contains("unknown name he"));
          user.await(
              "the proposal",
              () ->
                  Arrays.stream(Ui.find(diagram.canvas(), Table.class).get(0).getItems())
                      .map(TableItem::getText)
                      .toList(),
              shown -> shown.contains("heat : Int"));
          user.photograph("diagram-field", () -> null);
          user.keys("Down", "Return");
          user.type(" > limit");
          user.keys("ctrl+Return");
          user.await("the row", () -> diagram.rows("B").contains("hot = heat > limit"));
          user.photograph("diagram-error", () -> null);
        });
    assertEquals(1, diagram.chart().box("B").orElseThrow().errors().size());
  }

  @Test
  void portsAreAddedRetypedAndRemoved() throws Exception {
    Diagram diagram = open(MODULE);
    diagram.tool("New Output").enter("out level : Bool");
    diagram.doubleClick(diagram.row(Chart.HEADER, "out level")).enter("out level : Int");
    diagram.doubleClick(diagram.row("B", "level")).enter("level = heat");
    assertTrue(
        diagram.rows("A").contains("level = 0") && diagram.rows("B").contains("level = heat"));
    diagram.click(diagram.row(Chart.HEADER, "out level")).keys(SWT.DEL);
    assertEquals(MODULE, diagram.text().text());
    diagram.click(diagram.title("B")).keys(' ', SWT.ARROW_UP, SWT.CR).enter("fan = a");
    assertEquals(MODULE.replace("fan = True", "fan = a"), diagram.text().text());
  }

  @Test
  void foldsAndLabelsAreKeptBesideTheText() throws Exception {
    Diagram diagram = open(MODULE);
    diagram.click(Metrics.foldMark(diagram.layout().boxes().get("A")).centre());
    assertEquals(List.of(), diagram.rows("A"));
    Point there = diagram.label("A", 0).plus(90, 0);
    diagram.drag(diagram.label("A", 0), there);
    assertEquals(0, there.distance(diagram.label("A", 0)), 3);
    diagram.doubleClick(diagram.title("A")).enter("Rest");
    assertTrue(Ui.page().saveEditor(diagram.part(), false));
    Ui.settle();
    closeEditors();
    Diagram again = Diagram.open(project.getFile("M.mfrp"));
    assertEquals(List.of(), again.rows("Rest"));
    assertEquals(0, there.distance(again.label("Rest", 0)), 30);
    again.keys('a', SWT.TAB, 'c');
    assertFalse(project.getFile("M.mfrp.layout").exists());
  }

  @Test
  void severalStatesAreMovedCopiedAndDeleted() throws Exception {
    Diagram diagram = open(MODULE);
    Rect both = diagram.layout().boxes().get("A").union(diagram.layout().boxes().get("B"));
    diagram.drag(new Point(both.right() + 70, both.bottom() + 70), diagram.title("A"));
    assertTrue(diagram.canvas().selected().containsAll(List.of(Part.of("A"), Part.of("B"))));
    Point before = diagram.title("B");
    diagram.drag(diagram.title("A"), diagram.title("A").plus(100, 0));
    assertEquals(100, diagram.title("B").x() - before.x(), 10);
    Ui.command("org.eclipse.ui.edit.copy");
    Ui.command("org.eclipse.ui.edit.paste");
    Ui.settle();
    assertEquals(List.of(Part.of("A2"), Part.of("B2")), diagram.canvas().selected());
    assertEquals("B2", diagram.chart().leaving("A2").get(0).target());
    assertEquals(
        "! unreachable state", Finding.summary(diagram.chart().box("A2").orElseThrow().findings()));
    diagram.keys(SWT.DEL);
    assertEquals(MODULE, diagram.text().text());
  }

  @Test
  void theOutlineSelectsAndFollows() throws Exception {
    PageBookView view = (PageBookView) Ui.page().showView(IPageLayout.ID_OUTLINE);
    Diagram diagram = open(MODULE);
    Tree tree = (Tree) view.getCurrentPage().getControl();
    assertEquals(
        List.of("M", "A", "B"), Arrays.stream(tree.getItems()).map(TreeItem::getText).toList());
    diagram.click(diagram.label("A", 0));
    assertEquals("to B  a", tree.getSelection()[0].getText());
    tree.setSelection(tree.getItem(2));
    tree.notifyListeners(SWT.Selection, new Event());
    assertEquals(Optional.of(Part.of("B")), diagram.canvas().selection());
  }
}

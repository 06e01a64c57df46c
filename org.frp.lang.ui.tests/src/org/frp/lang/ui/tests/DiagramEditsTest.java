package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.ui.diagram.ChartCanvas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each edit of a statechart, by mouse and by key, and its undoing. */
class DiagramEditsTest extends WorkbenchCase {
  static final String MODULE =
      """
      switchmodule M with in heat : Int out fan : Bool {
        in a : Bool, b : Bool
        init A

        state A without heat {  # at rest
          node fan = False
          switch: if a then B else Retain
        }

        state B {
          node fan = True
          switch:
            if b then A  # back
            else if heat > 3 then B
            else Retain
        }
      }
      """;
  private static final String NEW_STATE =
      "  }\n\n  state C {\n    node fan = False\n    switch: Retain\n  }\n}";

  private Diagram diagram;

  @BeforeEach
  void open() throws Exception {
    diagram = Diagram.open(write("M.mfrp", MODULE));
  }

  /** The text has these pieces replaced, the picture has followed, and one undo restores both. */
  private void assertEdited(String... pieces) {
    String expected = MODULE;
    for (int i = 0; i < pieces.length; i += 2) {
      expected = expected.replace(pieces[i], pieces[i + 1]);
    }
    assertEquals(expected, diagram.text().text(), diagram.notice());
    assertEquals(List.of(), diagram.fields());
    Chart edited = diagram.chart();
    diagram.undo();
    assertEquals(MODULE, diagram.text().text());
    assertNotEquals(edited, diagram.chart());
    diagram.click(diagram.emptySpot());
  }

  @Test
  void addsAState() {
    diagram.keys('n').enter("C");
    assertEdited("  }\n}", NEW_STATE);
    diagram.doubleClick(diagram.emptySpot()).enter("C");
    assertEdited("  }\n}", NEW_STATE);
    Point spot = diagram.title("A").plus(-260, 0);
    diagram.tool("State").click(spot).enter("C");
    assertTrue(diagram.layout().boxes().get("C").contains(spot));
    assertEdited("  }\n}", NEW_STATE);
  }

  @Test
  void renamesAState() {
    diagram.doubleClick(diagram.title("B")).enter("運転");
    assertEdited("then B", "then 運転", "state B", "state 運転");
    diagram.keys(SWT.TAB, SWT.F2).enter("Z");
    assertEdited("init A", "init Z", "state A", "state Z", "then A", "then Z");
  }

  @Test
  void deletesAState() {
    String state = MODULE.substring(MODULE.indexOf("\n\n  state B"), MODULE.lastIndexOf("\n}"));
    diagram.click(diagram.title("B")).keys(SWT.DEL);
    assertEdited(state, "", "if a then B else ", "");
    diagram.click(diagram.title("B")).menu("Delete");
    assertEdited(state, "", "if a then B else ", "");
  }

  @Test
  void setsTheInitialState() {
    diagram.drag(diagram.layout().marker().centre(), diagram.title("B"));
    assertEdited("init A", "init B");
    diagram.click(diagram.title("B")).keys('i');
    assertEdited("init A", "init B");
  }

  @Test
  void drawsATransition() {
    diagram
        .click(diagram.title("A"))
        .drag(ChartCanvas.handle(diagram.layout().boxes().get("A")), diagram.title("A"))
        .enter("b");
    assertEquals(Optional.of(Part.of("A", 1)), diagram.canvas().selection());
    assertEdited("B else Retain", "B else if b then A else Retain");
    diagram.tool("Transition").drag(diagram.title("B"), diagram.title("A")).enter("");
    assertEdited("      else Retain", "      else A");
    diagram.keys(SWT.TAB, 't', SWT.TAB, SWT.CR).enter("!b");
    assertEdited("B else Retain", "B else if !b then B else Retain");
  }

  @Test
  void retargetsATransition() {
    diagram.click(diagram.label("A", 0)).drag(diagram.route("A", 0).end(), diagram.title("A"));
    assertEdited("if a then B", "if a then A");
    diagram.keys(SWT.TAB, SWT.TAB, 't', SWT.TAB, SWT.CR);
    assertEdited("if a then B", "if a then A");
    diagram.click(diagram.label("B", 1)).menu("Change Target", "A");
    assertEdited("3 then B", "3 then A");
  }

  @Test
  void deletesATransition() {
    diagram.click(diagram.label("B", 1)).keys(SWT.DEL);
    assertEdited("      else if heat > 3 then B\n", "");
  }

  @Test
  void editsAGuard() {
    diagram.doubleClick(diagram.label("B", 1));
    assertEquals("heat > 3", diagram.fields().get(0).getText());
    diagram.enter("heat > 5 && a");
    assertEdited("heat > 3", "heat > 5 && a");
  }

  @Test
  void changesAPriority() {
    String before = "if b then A  # back\n      else if heat > 3 then B";
    String after = "if heat > 3 then B\n      else if b then A  # back";
    diagram.click(diagram.label("B", 1)).keys(SWT.PAGE_UP);
    assertEdited(before, after);
    diagram.click(diagram.label("B", 0)).menu("Lower Priority");
    assertEdited(before, after);
  }

  @Test
  void switchesADevice() {
    diagram.click(Metrics.line(diagram.layout().boxes().get("A"), 0).corner().plus(5, 9));
    assertEdited("A without heat", "A");
    diagram.click(diagram.title("B")).keys('2');
    assertEdited("B {\n    node fan = True", "B without fan {");
  }

  @Test
  void aRefusalGivesItsReasonAndKeepsWhatWasTyped() {
    diagram.doubleClick(diagram.label("A", 0)).enter("heat > 1");
    assertTrue(diagram.notice().contains("heat is off in state A"), diagram.notice());
    assertEquals("heat > 1", diagram.fields().get(0).getText());
    diagram.doubleClick(diagram.emptySpot());
    assertEquals("heat > 1", diagram.fields().get(0).getText());
    diagram.enter("a").click(diagram.title("B")).keys('1');
    assertEquals("heat", Editor.showing("M.mfrp").selection());
    assertEquals(MODULE, diagram.text().text());
  }

  @Test
  void textAndDiagramShareOneHistory() {
    diagram.text().caretAfter("at rest").type("!");
    Ui.settle();
    diagram.click(diagram.title("B")).keys('i');
    Point before = diagram.layout().corners().get("B");
    diagram.keys(SWT.ARROW_RIGHT);
    Ui.page().activate(diagram.text().part());
    diagram.undo();
    assertEquals(before, diagram.layout().corners().get("B"));
    diagram.undo();
    assertEquals(MODULE.replace("at rest", "at rest!"), diagram.text().text());
    Ui.page().activate(diagram.part());
    diagram.undo();
    assertEquals(MODULE, diagram.text().text());
    Ui.command("org.eclipse.ui.edit.redo");
    assertEquals(MODULE.replace("at rest", "at rest!"), diagram.text().text());
  }
}

package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ui.diagram.DiagramEditor;
import org.junit.jupiter.api.Test;

/** The diagram editor apart from its edits. */
class DiagramEditorTest extends WorkbenchCase {
  private static final String MODULE = DiagramEditsTest.MODULE;

  private Diagram open() throws Exception {
    return Diagram.open(write("M.mfrp", MODULE));
  }

  private Path onDisk(String name) {
    return project.getFile(name).getLocation().toPath();
  }

  @Test
  void opensBesideTheTextAndFollowsIt() throws Exception {
    Diagram diagram = open();
    Control text = diagram.text().viewer().getTextWidget();
    assertTrue(
        text.isVisible()
            && text.toDisplay(text.getSize().x, 0).x <= diagram.canvas().toDisplay(0, 0).x);
    diagram.text().caretAfter("if b").type(" && a");
    Ui.settle();
    assertEquals("1: b && a", diagram.chart().leaving("B").get(0).label());
    assertTrue(diagram.part().isDirty());
  }

  @Test
  void aSyntaxErrorLeavesTheLastPictureReadOnly() throws Exception {
    Diagram diagram = open();
    diagram.text().caretAfter("fan = True").type(" +");
    Ui.settle();
    String broken = diagram.text().text();
    diagram.click(diagram.title("B")).keys(SWT.DEL, 'n');
    assertEquals(List.of("A", "B"), diagram.chart().boxNames());
    assertTrue(diagram.notice().startsWith("Read-only: line 11"), diagram.notice());
    assertEquals(broken, diagram.text().text());
    assertEquals(List.of(), diagram.fields());
  }

  @Test
  void sharesTheSelection() throws Exception {
    Diagram diagram = open();
    diagram.click(diagram.label("B", 1));
    assertEquals("if heat > 3 then B", diagram.text().selection());
    Ui.page().activate(diagram.text().part());
    diagram.text().select("at rest");
    Ui.await("A to be selected", diagram.canvas()::selection, Optional.of(Part.of("A"))::equals);
  }

  @Test
  void positionsPersistAndSurviveARename() throws Exception {
    Diagram diagram = open();
    diagram.drag(diagram.title("B"), diagram.title("A").plus(300, 0));
    Point corner = diagram.layout().corners().get("B");
    assertTrue(corner.x() > diagram.layout().boxes().get("A").right());
    diagram.keys(SWT.F2).enter("Busy");
    assertTrue(Ui.page().saveEditor(diagram.part(), false));
    Ui.settle();
    assertTrue(
        Files.readString(onDisk("M.mfrp.layout"))
            .endsWith("\nBusy %.0f %.0f\n".formatted(corner.x(), corner.y())));
    closeEditors();
    Diagram again = Diagram.open(write("M.mfrp", MODULE));
    assertEquals(corner, again.layout().corners().get("B"));
    again.keys('a');
    assertFalse(Files.exists(onDisk("M.mfrp.layout")));
    again.undo();
    assertEquals(corner, Positions.beside(onDisk("M.mfrp")).corners().get("B"));
  }

  @Test
  void followsItsFileWithPositionsAndUnsavedText() throws Exception {
    Diagram diagram = open();
    diagram.click(diagram.title("B")).keys(SWT.ARROW_DOWN, 'i');
    Map<String, Point> corners = diagram.layout().corners();
    project.getFile("M.mfrp").move(project.getFile("N.mfrp").getFullPath(), false, null);
    Ui.await("the new diagram", () -> Ui.page().getActiveEditor().getTitle(), "N diagram"::equals);
    Ui.settle();
    ChartLayout moved = ((DiagramEditor) Ui.page().getActiveEditor()).canvas().layoutShown();
    assertEquals("B", moved.chart().initial());
    assertEquals(corners, moved.corners());
  }

  @Test
  void aLayoutFileOfALaterReleaseIsLeftAlone() throws Exception {
    write("M.mfrp.layout", "frp-layout 3\n");
    Diagram diagram = open();
    diagram.click(diagram.title("B")).keys(SWT.ARROW_DOWN);
    assertTrue(diagram.notice().contains("needs a later release"), diagram.notice());
    assertEquals("frp-layout 3\n", Files.readString(onDisk("M.mfrp.layout")));
  }

  @Test
  void savesAloneInTheFilesEncoding() throws Exception {
    Charset japanese = Charset.forName("windows-31j");
    String text = MODULE.replace("at rest", "待機中の状態").replace("\n", "\r\n");
    Diagram diagram = Diagram.open(write("M.mfrp", text.getBytes(japanese)));
    Ui.page().closeEditor(diagram.text().part(), false);
    diagram.click(diagram.title("B")).keys('i');
    assertTrue(Ui.page().saveEditor(diagram.part(), false));
    assertArrayEquals(
        text.replace("init A", "init B").getBytes(japanese), Files.readAllBytes(onDisk("M.mfrp")));
  }

  @Test
  void zoomsAndFits() throws Exception {
    Diagram diagram = open();
    double fitted = diagram.canvas().viewport().zoom();
    assertEquals(fitted * 1.25, diagram.keys('+', '+', '-').canvas().viewport().zoom(), 1e-9);
    assertEquals(fitted, diagram.tool("Fit").canvas().viewport().zoom());
  }

  @Test
  void exportsSvgAndPng() throws Exception {
    Diagram diagram = open();
    for (String format : List.of("SVG", "PNG")) {
      Ui.inDialog(
          "Save As", () -> diagram.menu("Export as " + format), dialog -> Ui.click(dialog, "OK"));
    }
    Ui.settle();
    assertTrue(project.getFile("M.svg").readString().contains("heat &gt; 3"));
    ImageData png = new ImageData(onDisk("M.png").toString());
    Point marker =
        diagram
            .layout()
            .marker()
            .centre()
            .plus(-diagram.layout().bounds().x(), -diagram.layout().bounds().y());
    assertEquals(
        0x24, png.palette.getRGB(png.getPixel((int) marker.x() * 2, (int) marker.y() * 2)).red);
  }

  @Test
  void showsAStatesDataflowAndOpensANestedModule() throws Exception {
    write("Inner.mfrp", "switchmodule Inner out n init X state X { node n = 1 switch: Retain }");
    Diagram diagram =
        Diagram.open(
            write(
                "M.mfrp",
                MODULE.replace("node fan = True", "newnode n = Inner\n    node fan = n > 0")));
    diagram.click(diagram.title("B")).keys('d');
    assertEquals(List.of("heat", "a", "b", "n", "fan", "switch:"), diagram.chart().boxNames());
    diagram.doubleClick(diagram.title("fan")).enter("fan = n > 1 && a");
    assertTrue(diagram.text().text().contains("node fan = n > 1 && a"));
    assertEquals("fan", diagram.canvas().overlay().focus());
    diagram.keys('d', 'u');
    assertEquals(List.of("X"), diagram.chart().box("B").orElseThrow().nested().get(0).boxNames());
    Rect state = diagram.layout().boxes().get("B");
    diagram.doubleClick(diagram.layout().insets().get("B").get(0).frameIn(state).centre());
    assertEquals(
        List.of("X"),
        ((DiagramEditor) Ui.page().getActiveEditor()).canvas().layoutShown().chart().boxNames());
  }
}

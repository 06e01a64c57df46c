package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.ui.diagram.ChartCanvas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A diagram loses nothing and breaks nothing, whatever happens to its text meanwhile. */
class DiagramFaultsTest extends WorkbenchCase {
  private static final String MODULE = DiagramEditsTest.MODULE;

  private IFile file;
  private Diagram diagram;

  @BeforeEach
  void open() throws Exception {
    file = write("M.mfrp", MODULE);
    diagram = Diagram.open(file);
  }

  @Test
  void anOpenGuardKeepsToItsTransition() {
    diagram.doubleClick(diagram.label("A", 0));
    Ui.page().activate(diagram.text().part());
    diagram.text().caretAfter("switch: ").type("if b then A else ");
    Ui.settle();
    Ui.page().activate(diagram.part());
    assertTrue(diagram.fields().get(0).isFocusControl());
    diagram.enter("!a");
    assertEquals(MODULE.replace("if a then", "if b then A else if !a then"), diagram.text().text());
  }

  @Test
  void undoSaveAndAClickOnThePaperRespectWhatIsTyped() throws Throwable {
    diagram.click(diagram.title("B")).keys('i');
    String edited = MODULE.replace("init A", "init B");
    Hands.play(
        user -> {
          user.click(() -> diagram.onScreen(diagram.label("A", 0)));
          user.keys("Return");
          StyledText field = user.focus(StyledText.class);
          user.type("b");
          user.keys("ctrl+z");
          user.await("the typing to be undone", field::getText, "a"::equals);
          assertEquals(edited, user.see(diagram.text()::text));
          user.keys("End");
          user.type(" && b");
          user.keys("ctrl+s");
          user.await("the save", file::readString, edited.replace("if a", "if a && b")::equals);
          user.focus(ChartCanvas.class);
          user.keys("Return");
          user.type("!b");
          user.await("the typing to count as unsaved", diagram.part()::isDirty);
          user.click(() -> diagram.onScreen(diagram.emptySpot()));
          user.await("the edit", diagram.text()::text, edited.replace("if a", "if !b")::equals);
        });
  }

  @Test
  void aRenameReachesTheScenarios() throws Exception {
    String scenario =
        ":- module('M').\nholds 'a starts it' given length(2), *a = true expect @state('B').\n";
    IFile tokio = write("m.tokio", scenario);
    diagram.doubleClick(diagram.title("B")).enter("Busy");
    assertEquals(scenario.replace("'B'", "'Busy'"), tokio.readString());
    assertEquals(Optional.of(Part.of("Busy")), diagram.canvas().selection());
    diagram.doubleClick(diagram.row(Chart.HEADER, "in a")).enter("in go : Bool");
    assertEquals(scenario.replace("'B'", "'Busy'").replace("*a", "*go"), tokio.readString());
    assertTrue(diagram.text().text().contains("if go then Busy"), diagram.text().text());
    Ui.inDialog(
        "Undo",
        diagram::undo,
        question -> question.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
    Ui.await("the undo", tokio::readString, scenario.replace("'B'", "'Busy'")::equals);
    assertTrue(diagram.text().text().contains("if a then Busy"), diagram.text().text());
  }

  @Test
  void dontSaveOnTheTextDropsTheEditsInTheDiagramToo() throws Exception {
    diagram.click(diagram.title("B")).keys('i');
    Ui.inDialog(
        "Save",
        () -> Ui.page().closeEditor(diagram.text().part(), true),
        dialog -> Ui.click(dialog, "Don't Save"));
    Ui.settle();
    assertFalse(diagram.part().isDirty());
    assertEquals("A", diagram.chart().initial());
    Ui.page().saveAllEditors(false);
    assertEquals(MODULE, file.readString());
  }

  @Test
  void aFileThatHasGoneOpensNoEmptyEditorAndCanBeSavedAgain() throws Exception {
    Ui.page().closeEditor(diagram.text().part(), false);
    diagram.click(diagram.title("B")).keys('i');
    Path path = file.getLocation().toPath();
    Files.move(path, path.resolveSibling("away.txt"));
    for (boolean noticed : List.of(false, true)) {
      if (noticed) {
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        Ui.settle();
      }
      diagram.keys('s');
      assertEquals(1, Ui.page().getEditorReferences().length);
      assertTrue(diagram.notice().contains("moved or deleted"), diagram.notice());
    }
    assertTrue(Ui.page().saveEditor(diagram.part(), false));
    assertEquals(MODULE.replace("init A", "init B"), Files.readString(path));
  }
}

package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchCase {
  private static final String ASSIST = "org.eclipse.ui.edit.text.contentAssist.proposals";
  private static final String GENERATE = "org.frp.lang.ui.generate";

  @Test
  void typesAnErrorCompletesANameAndGeneratesC() throws Exception {
    IFile file =
        write("Speed.mfrp", "module Speed\nin speed : Int, spin : Int\nout o\nnode o = 1\n");
    Editor editor = Editor.open(file).caretAfter("o = 1").type(" + sp");
    Ui.await("the marker", () -> errors(file), List.of("4: unknown name sp")::equals);
    String refusal = Ui.message("Generate C for GR-SAKURA", () -> Ui.command(GENERATE));
    assertTrue(refusal.contains("Speed.mfrp:4: unknown name sp"), refusal);
    assertFalse(project.getFolder("Speed-gr-sakura").exists());

    assertEquals(
        List.of("speed : Int", "spin : Int"), editor.caretAfter("+ sp").propose(ASSIST, "speed"));
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
    Ui.command(GENERATE);
    assertTrue(Editor.showing("Speed.c").text().contains("node o = 1 + speed"));
    Ui.settle();
    assertTrue(project.getFile("Speed-gr-sakura/Makefile").exists());
  }

  @Test
  void changeInAMaterialRechecksItsUsersOnly() throws Exception {
    write("a/Tools.mfrp", "material Tools data k = 1");
    write("b/Tools.mfrp", "material Tools data k = 1");
    IFile first = write("a/Top.mfrp", "module Top out o use Tools node o = k");
    IFile second = write("b/Top.mfrp", "module Top out o use Tools node o = k");
    Ui.settle();
    write("a/Tools.mfrp", "material Tools data other = 1");
    Ui.await("the marker", () -> errors(first), List.of("1: unknown name k")::equals);
    assertEquals(List.of(), errors(second));
  }

  @Test
  void fixesFormatsCommentsAndIndents() throws Exception {
    Editor editor = Editor.open(write("M.mfrp", "module M in speed : Int out o\nnode o=sped\n"));
    editor
        .caretAfter("o=sp")
        .propose(
            "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals", "Change to speed");
    Ui.command("org.frp.lang.ui.format");
    Ui.await("the formatted text", () -> editor.text().endsWith("node o = speed\n"));
    editor.caretAfter("node o =").type("\n");
    assertTrue(editor.text().endsWith("node o =\n   speed\n"), editor.text());
    Ui.command("org.frp.lang.ui.toggleComment");
    assertTrue(editor.text().endsWith("   # speed\n"), editor.text());
  }

  @Test
  void renamesAcrossFilesAndOpensStd() throws Exception {
    IFile tools = write("Tools.mfrp", "material Tools data k = 1");
    Editor editor =
        Editor.open(write("M.mfrp", "module M out o use Tools node o = abs(k)")).caretAfter("abs(");
    Ui.inDialog(
        "Rename",
        () -> Ui.command("org.frp.lang.ui.rename"),
        dialog -> {
          Ui.find(dialog, Text.class).get(0).setText("gain");
          Ui.click(dialog, "OK");
        });
    Ui.await("the new name", () -> editor.text().endsWith("abs(gain)"));
    assertEquals("material Tools data gain = 1", tools.readString());
    editor.caretAfter("= a");
    Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals("abs", Editor.showing("Std.mfrp").selection());
  }

  @Test
  void failedTestIsAMarker() throws Exception {
    IFile file = write("M.mfrp", "material M\n#@ :assert-equals 3, 1 + 1\n");
    Editor.open(file);
    Ui.command("org.frp.lang.ui.runTests");
    Ui.await(
        "the marker", () -> errors(file), List.of("2: Test failed: 1 + 1 is 2, not 3")::equals);
  }

  @Test
  void checksAndGeneratesTasksInScheme() throws Exception {
    write("work.scm", "(define (Other n) n)");
    IFile file =
        write(
            "M.mfrp",
            """
            module M in r : resource Work, go : Bool out o
            resource Work from "work.scm" { Twice : (n : Int) -> (m : Int) / read }
            tasknode t = r.Twice(21) trigger go
            node o = t of Ready(m) -> m, _ -> 0
            """);
    Ui.await("the marker", () -> errors(file), found -> found.toString().contains("Twice"));
    write("work.scm", "(define (Twice n) (* 2 n))");
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
    Editor.open(file);
    Ui.command(GENERATE);
    Editor.showing("M.c");
    Ui.settle();
    assertTrue(project.getFile("M-gr-sakura/M_tasks.c").exists());
  }

  @Test
  void foldsOutlinesAndMarksOccurrences() throws Exception {
    Editor editor =
        Editor.open(write("M.mfrp", "module M in a : Int out o\nnode o =\n  a + a\n"))
            .caretAfter("a + ");
    Ui.await(
        "the occurrences",
        () -> editor.annotated(editor.viewer().getAnnotationModel(), "genericeditor.text"),
        List.of("a", "a", "a")::equals);
    Ui.await(
        "the fold",
        () -> editor.annotated(editor.viewer().getProjectionAnnotationModel(), "projection"),
        List.of("node o =\n  a + a\n")::equals);
    Ui.await(
        "the outline",
        () ->
            Ui.find(editor.part().getSite().getShell(), Tree.class).stream()
                .anyMatch(
                    tree -> tree.getItemCount() == 1 && tree.getItem(0).getText().equals("M")));
  }
}

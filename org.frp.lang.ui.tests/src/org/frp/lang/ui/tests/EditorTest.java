package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.frp.lang.ide.Document;
import org.frp.lang.ui.editor.Brackets;
import org.frp.lang.ui.editor.Hover;
import org.frp.lang.ui.workspace.Documents;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchCase {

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
        List.of("speed : Int", "spin : Int"),
        editor.caretAfter("+ sp").propose(Editor.ASSIST, "speed"));
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
    Ui.command(GENERATE);
    assertTrue(Editor.showing("Speed.c").text().contains("node o = 1 + speed"));
    Ui.settle();
    assertTrue(project.getFile("Speed-gr-sakura/Makefile").exists());
  }

  @Test
  void fixesFormatsCommentsAndIndents() throws Exception {
    Editor editor = Editor.open(write("M.mfrp", "module M in speed : Int out o\nnode o=sped\n"));
    editor.caretAfter("o=sp").propose(Editor.QUICK_FIX, "Change to speed");
    Ui.command("org.frp.lang.ui.format");
    Ui.await("the formatted text", () -> editor.text().endsWith("node o = speed\n"));
    editor.caretAfter("node o =").type("\n");
    assertTrue(editor.text().endsWith("node o =\n   speed\n"), editor.text());
    Ui.command("org.frp.lang.ui.toggleComment");
    assertTrue(editor.text().endsWith("   # speed\n"), editor.text());
  }

  @Test
  void indentsInsideBracesAndBackAtTheirEnd() throws Exception {
    Editor editor = Editor.open(write("M.mfrp", "material M\n  data k = ")).caretAfter("k = ");
    assertEquals("material M\n  data k = {\n    ()\n  }", editor.type("{\n()\n}").text());
  }

  @Test
  void templateHasFieldsThatAreEditedTogether() throws Exception {
    Editor editor = Editor.open(write("M.mfrp", "mod")).caretAfter("mod");
    editor.type("u").propose(Editor.ASSIST, "module");
    assertEquals("Name", editor.selection());
    editor.type("M\tspeed");
    assertEquals("module M\nin  speed : Int\nout output\n\nnode output = speed", editor.text());
  }

  @Test
  void quickFixThatEditsTwoPlacesIsUndoneInOneStep() throws Exception {
    String cycle = "module M in i : Int out o\nnode o = p + i\nnode p = o\n";
    IFile file = write("M.mfrp", cycle);
    Editor editor = Editor.open(file);
    editor.caretAfter("node o").propose(Editor.QUICK_FIX, "Read p@last");
    assertEquals(
        "module M in i : Int out o\nnode o = p@last + i\nnode init[0] p = o\n", editor.text());
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
    Ui.command("org.eclipse.ui.edit.undo");
    assertEquals(cycle, editor.text());
  }

  /** A document answers one question at a time, so one that is kept busy stands for a slow one. */
  @Test
  void busyCompilerDoesNotHoldUpTheUiThread() throws Exception {
    Editor editor =
        Editor.open(write("M.mfrp", "module M in speed : Int out o\nnode o = sped\n"))
            .caretAfter("= sp");
    Document document = Documents.of(editor.viewer().getDocument());
    CompletableFuture<Void> busy = new CompletableFuture<>();
    CompletableFuture<Boolean> released =
        new CompletableFuture<Boolean>().completeOnTimeout(false, 1, TimeUnit.MINUTES);
    new Thread(() -> document.inspect(compilation -> busy.complete(null) && released.join()))
        .start();
    busy.join();
    editor.viewer().getTextWidget().forceFocus();
    Ui.command(Editor.QUICK_FIX);
    editor.caretAfter("in sp");
    Ui.command("org.frp.lang.ui.rename");
    assertEquals(new Region(12, 5), new Hover().getHoverRegion(editor.viewer(), 13));
    Ui.inDialog(
        "Rename", () -> assertTrue(released.complete(true), "the UI thread waited"), Shell::close);
  }

  @Test
  void matchesBracketsButNotThoseInCommentsOrCharacters() throws Exception {
    Editor editor =
        Editor.open(write("M.mfrp", "material M\ndata k = (')', # (a :) :)\n 2) # end"));
    IRegion pair = new Brackets().match(editor.viewer().getDocument(), editor.offsetOf(" # end"));
    assertEquals(editor.offsetOf("('"), pair.getOffset());
    editor.caretAfter("k = (");
    Ui.command("org.eclipse.ui.genericeditor.gotoMatchingBracket");
    assertEquals(editor.offsetOf(") # end"), editor.viewer().getSelectedRange().x);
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
        () ->
            editor.annotated(
                ((ProjectionViewer) editor.viewer()).getProjectionAnnotationModel(), "projection"),
        List.of("node o =\n  a + a\n")::equals);
    Ui.await(
        "the outline",
        () ->
            Ui.find(editor.part().getSite().getShell(), Tree.class).stream()
                .anyMatch(
                    tree -> tree.getItemCount() == 1 && tree.getItem(0).getText().equals("M")));
  }
}

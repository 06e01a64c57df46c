package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios in the workbench. */
class TokioTest extends WorkbenchCase {
  private static final String RUN_TESTS = "org.frp.lang.ui.runTests";
  private static final String MODULE = "module Twice in x : Int out y : Int\nnode y = 2 * x\n";
  private static final String SCENARIO =
      """
      :- module('Twice'). % 二倍
      holds doubles
        given length(2), *x = 4
        expect #(*y = 9).
      """;

  @Test
  void coloursFollowTheText() throws CoreException {
    Editor editor = Editor.open(write("twice.tokio", SCENARIO));
    List<RGB> colours =
        Stream.of("'Twice'", "二倍", "holds", "length", "*x", "4", "doubles")
            .map(editor::colourOf)
            .toList();
    assertEquals(colours, colours.stream().distinct().toList());
    RGB comment = editor.colourOf("二倍");
    assertNotEquals(comment, editor.colourOf("expect"));
    editor.caretAfter("doubles").type(" /*");
    Ui.await("the open comment", () -> editor.colourOf("expect"), comment::equals);
  }

  @Test
  void syntaxMarkersComeFromTheBuilderAndFollowTyping() throws CoreException {
    IFile file = write("twice.tokio", SCENARIO.replace("= 4", "= 4 4"));
    Ui.await(
        "the marker",
        () -> errors(file),
        List.of("3: expected a comma or an operator before '4'")::equals);
    Editor.open(file).caretAfter("= 4").type(" +");
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
  }

  @Test
  void completesTheModulesPortsStatesAndDevices() throws CoreException {
    write(
        "Lamp.mfrp",
        """
        switchmodule Lamp with in eye : Int { in push : Bool out lit : Bool init Dark
        state Dark { node lit = push && eye > 0 switch: Retain } }
        """);
    String start = ":- module('Lamp').\nholds s given *pu = true expect state(Da), on(ey).\n";
    Editor editor = Editor.open(write("lamp.tokio", start));
    assertEquals(List.of("push : Bool"), editor.caretAfter("*pu").propose(Editor.ASSIST, "push"));
    editor.caretAfter("(Da").propose(Editor.ASSIST, "Dark");
    editor.caretAfter("(ey").propose(Editor.ASSIST, "eye");
    assertEquals(
        ":- module('Lamp').\nholds s given *push = true expect state('Dark'), on(eye).\n",
        editor.text());
  }

  @Test
  void togglesComments() throws CoreException {
    Editor editor = Editor.open(write("twice.tokio", SCENARIO)).select("holds");
    Ui.command("org.frp.lang.ui.toggleComment");
    assertEquals(SCENARIO.replace("holds", "% holds"), editor.text());
    Ui.command("org.frp.lang.ui.toggleComment");
    assertEquals(SCENARIO, editor.text());
  }

  @Test
  void simulatorViewReplaysAFailure() throws CoreException {
    IFile module = write("Twice.mfrp", MODULE);
    IFile scenario = write("twice.tokio", SCENARIO);
    Editor.open(scenario);
    Ui.command(RUN_TESTS);
    Ui.await("the failure", () -> !errors(scenario).isEmpty());
    Shell shell = Editor.open(module).part().getSite().getShell();
    Ui.command("org.frp.lang.ui.simulate");
    Ui.settle();
    try {
      Ui.inDialog(
          "Load Trace",
          () -> Ui.pressTool(shell, "Load Trace..."),
          dialog -> Ui.click(dialog, "OK"));
      Ui.settle();
      Ui.pressTool(shell, "Run");
      Ui.await(
          "the trace's end", () -> Ui.labels(shell), text -> text.contains("3 of 3 iterations"));
      assertTrue(
          Ui.find(shell, Table.class).stream()
              .flatMap(table -> Stream.of(table.getItems()))
              .anyMatch(row -> row.getText(0).equals("y") && row.getText(2).equals("8")));
    } finally {
      Ui.page().hideView(Ui.page().findView("org.frp.lang.ui.simulator"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-31j"})
  void runTestsMarksAFailureAndShowsItsTrace(String encoding) throws CoreException {
    write("Twice.mfrp", MODULE);
    IFile file = write("twice.tokio", SCENARIO.getBytes(Charset.forName(encoding)));
    Editor editor = Editor.open(file);
    assertEquals(SCENARIO, editor.text());
    Ui.command(RUN_TESTS);
    Ui.await(
        "the marker",
        () -> errors(file),
        List.of("2: Test failed: line 4: *y = 9 fails at t0: *y is 8")::equals);
    assertTrue(project.getFile("twice.failures/doubles.csv").exists());
    editor.select("9").type("8");
    Ui.command(RUN_TESTS);
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
  }
}

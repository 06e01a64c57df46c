package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.swt.widgets.Shell;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.proof.VerdictLabels;
import org.frp.lang.ui.workspace.Markers;
import org.junit.jupiter.api.Test;

class ProveTest extends WorkbenchCase {
  private static final String PROVE = "org.frp.lang.ui.prove";
  private static final String OVEN =
      """
      switchmodule Oven
      in  start : Bool, door : Bool
      out heater : Bool
      init Idle

      state Idle {
        node heater = False
        switch: if start then Baking else if start && door then Broken else Retain
      }
      state Baking {
        node heater = True
        switch: if door then Idle else Retain
      }
      state Broken {
        node heater = False
        switch: Retain
      }

      always safe = door ==> !heater
      always calm = active Idle ==> !heater
      """;

  /** No engine decides this, so the solver is still at work when the test steps in. */
  private static final String ENDLESS =
      "module Hard out o\nnode init[0.5] o = sin(o@last * 3.0)\nalways never = o != 0.123456\n";

  private static List<? extends ICodeMining> verdicts(Editor editor) {
    return new VerdictLabels().provideCodeMinings(editor.viewer(), null).join();
  }

  private static List<String> labels(Editor editor) {
    return verdicts(editor).stream()
        .map(label -> label.getLabel().replaceFirst(" \\(.*\\)", ""))
        .toList();
  }

  private static int markers(IFile file) throws Exception {
    return file.findMarkers(Markers.PROOFS.type(), false, IResource.DEPTH_ZERO).length;
  }

  private static Optional<ProcessHandle> solver() {
    return ProcessHandle.current()
        .children()
        .filter(
            child -> Arrays.toString(child.info().arguments().orElse(null)).contains("ChildMain"))
        .findFirst();
  }

  @Test
  void verdictsStandByTheTextOpenTheirRunAndGoStale() throws Exception {
    IFile file = write("Oven.mfrp", OVEN);
    Diagram diagram = Diagram.open(file);
    Editor editor = Editor.open(file);
    Ui.command(PROVE);
    Ui.await("the verdicts", () -> !labels(editor).isEmpty());
    Ui.settle();
    assertEquals(
        List.of(
            "✗ fails: always safe ▸ show the run",
            "✓ proved: always calm",
            "✗ fails: transition Idle → Broken can be taken",
            "✗ fails: state Broken can be entered"),
        labels(editor));
    assertEquals(3, markers(file));
    assertEquals(2, diagram.canvas().overlay().marks().size());

    verdicts(editor).get(0).getAction().accept(null);
    Shell shell = editor.viewer().getTextWidget().getShell();
    Ui.await("the run", () -> Ui.labels(shell).contains("always safe fails in iteration 2"));
    Ui.page().hideView(Ui.page().findView("org.frp.lang.ui.simulator"));

    editor.viewer().getDocument().replace(0, 0, "# An edit.\n");
    Ui.await("stale verdicts", () -> markers(file) == 0);
    Ui.settle();
    assertEquals(List.of("stale: prove again"), labels(editor).stream().distinct().toList());
    assertEquals(editor.offsetOf("always safe"), verdicts(editor).get(0).getPosition().getOffset());
    assertEquals(List.of(), diagram.canvas().overlay().marks());
    editor.save();
  }

  @Test
  void cancelEndsTheSolver() throws Exception {
    Editor editor = Editor.open(write("Hard.mfrp", ENDLESS));
    Ui.command(PROVE);
    ProcessHandle child =
        Ui.await("the solver", ProveTest::solver, Optional::isPresent).orElseThrow();
    Arrays.stream(Job.getJobManager().find(FrpPlugin.ID))
        .filter(job -> job.getName().equals("Prove"))
        .forEach(Job::cancel);
    Ui.settle();
    assertFalse(child.isAlive());
    assertEquals(List.of(), labels(editor));
  }

  @Test
  void theWorkbenchOutlivesTheSolver() throws Exception {
    Editor editor = Editor.open(write("Hard.mfrp", ENDLESS));
    Ui.command(PROVE);
    ProcessHandle child =
        Ui.await("the solver", ProveTest::solver, Optional::isPresent).orElseThrow();
    String message = Ui.message("Prove", child::destroyForcibly);
    assertTrue(message.contains("nothing is proved"), message);
    assertEquals(List.of(), labels(editor));
  }
}

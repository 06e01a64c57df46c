package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.frp.lang.ui.simulator.SimulatorView;
import org.frp.lang.ui.workspace.Markers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A project's number sizes, and what Run Tests says that its tests missed. */
class SettingsTest extends WorkbenchCase {
  private static final String SETTINGS = ".settings/org.frp.lang.ui.prefs";
  private static final String RELEASED = "eclipse.preferences.version=1\nincludePath=lib\n";
  private static final String RUN_TESTS = "org.frp.lang.ui.runTests";

  @AfterEach
  void closeView() {
    Ui.page().hideView(Ui.page().findView(SimulatorView.ID));
  }

  private void runTests(String verdict) {
    Ui.command(RUN_TESTS);
    Ui.settle();
    Ui.await(
        "the verdict",
        () -> WorkingWithCTest.console("Run Tests"),
        said -> said.endsWith(verdict + "\n"));
  }

  @Test
  void numberSizesReachMarkersTheSimulatorAndTests() throws Exception {
    write(SETTINGS, RELEASED);
    write("lib/Tools.mfrp", "material Tools data k = 300");
    IFile large = write("Large.mfrp", "module Large out o : Int node o = 70000");
    IFile module =
        write(
            "M.mfrp",
            "module M in a : Int out o use Tools\nnode o = (a + k) * k\n#@ :assert-module 0 => 24464\n");
    write(
        "m.tokio",
        ":- module('M').\nholds 'it wraps' given length(0), *a = 0 expect *o = 24464.\n");
    Editor.open(module);
    Ui.command("org.frp.lang.ui.simulate");
    Ui.settle();
    Ui.pressTool(PanelTest.panel().getShell(), "Step");
    assertEquals("90000", PanelTest.value("o"));
    assertEquals(List.of(), errors(project));

    Ui.inDialog(
        "Properties",
        () ->
            PreferencesUtil.createPropertyDialogOn(
                    null, project, "org.frp.lang.ui.includePath", null, null)
                .open(),
        dialog -> {
          assertTrue(
              Ui.find(dialog, Text.class).stream().anyMatch(text -> text.getText().equals("lib")));
          Ui.find(dialog, Combo.class).get(0).setText("16");
          Ui.click(dialog, "Apply and Close");
        });
    Ui.await("the replay", () -> PanelTest.value("o"), "24464"::equals);
    Ui.await(
        "the marker",
        () -> large.findMarkers(IMarker.PROBLEM, true, 0),
        found -> found.length > 0 && found[0].getAttribute(IMarker.MESSAGE, "").contains("70000"));
    assertTrue(project.getFile(SETTINGS).readString().contains("includePath=lib"));

    Editor.open(module);
    runTests("2 passed, 0 failed");
    Editor.open(project.getFile("m.tokio"));
    runTests("1 passed, 0 failed");
  }

  @Test
  void damagedSizesAreSaid() throws Exception {
    write(SETTINGS, RELEASED + "intBits=12\n");
    Ui.await(
        "the marker",
        () -> errors(project).toString(),
        said -> said.contains("16 or 32 bits, not 12"));
  }

  @Test
  void runTestsMarksWhatNoTestReached() throws Exception {
    IFile module =
        write(
            "Door.mfrp",
            """
            switchmodule Door in n : Int out o : Int init Shut
            state Shut { node o = 0 switch: if n == 1 then Open else Retain }
            state Open { node o = 1 switch: if n == 3 then Shut else Retain }
            #@ :assert-module 1 => 0
            """);
    Diagram diagram = Diagram.open(module);
    runTests("coverage: 1 of 2 states, 1 of 2 transitions\n1 passed, 0 failed");
    assertEquals(
        List.of(
            "no test reaches the state Open",
            "no test takes the transition Open -> Shut when n == 3"),
        List.of(module.findMarkers(Markers.UNTESTED.type(), false, IResource.DEPTH_ZERO)).stream()
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .sorted()
            .toList());
    Ui.await("the marks", () -> diagram.canvas().overlay().marks().size(), count -> count == 2);
  }

  @Test
  void aModuleIsTestedByItsScenariosAndAnEditOfItsProgramEndsTheMarks() throws Exception {
    IFile tools = write("Tools.mfrp", "material Tools data k = 1");
    IFile module =
        write(
            "Door.mfrp",
            """
            switchmodule Door in n : Int out o : Int use Tools init Shut
            state Shut { node o = 0 switch: if n == k then Open else Retain }
            state Open { node o = 1 switch: if n == 3 then Shut else Retain }
            """);
    String scenario = "holds 'it opens' given length(1), #(*n = 1) expect <> (*o = 1).\n";
    write("tests/door.tokio", ":- module('../Door.mfrp').\n" + scenario);
    write("other.tokio", ":- module('Other').\n" + scenario);
    Editor material = Editor.open(tools);
    Diagram diagram = Diagram.open(module);
    runTests("coverage: 2 of 2 states, 1 of 2 transitions\n1 passed, 0 failed");
    awaitMarks(module, diagram, 1);
    material.viewer().getDocument().set("material Tools data k = 2");
    awaitMarks(module, diagram, 0);
    material.viewer().getDocument().set("material Tools data k = 1");
    awaitMarks(module, diagram, 1);
  }

  private static void awaitMarks(IFile module, Diagram diagram, int count) {
    Ui.await(
        "the marks in the text and in the diagram",
        () ->
            List.of(
                module.findMarkers(Markers.UNTESTED.type(), false, IResource.DEPTH_ZERO).length,
                diagram.canvas().overlay().marks().size()),
        List.of(count, count)::equals);
  }
}

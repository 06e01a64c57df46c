package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Signal;
import org.frp.lang.sim.Value;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.diagram.ChartCanvas;
import org.frp.lang.ui.diagram.DiagramEditor;
import org.frp.lang.ui.simulator.SimulatorView;
import org.frp.lang.ui.wizards.Welcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Follows {@code docs/tutorial.md} with real X input. It also takes that page's pictures. */
class TutorialTest extends WorkbenchCase {
  private static final int PERIOD_MILLIS = 100;

  private final Shell workbench = Ui.page().getWorkbenchWindow().getShell();
  private IProject crossing;
  private Diagram diagram;

  @AfterEach
  void closeView() {
    Ui.page().hideView(Ui.page().findView(SimulatorView.ID));
  }

  @Test
  void buildsRunsAndGeneratesTheTrafficLight() throws Throwable {
    crossing = project.getWorkspace().getRoot().getProject("crossing");
    project.delete(true, null);
    Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    showWelcome();
    Hands.play(
        user -> {
          user.focus(ChartCanvas.class);
          user.keys("f");
          user.photograph("workbench", () -> workbench);
          create(user);
          draw(user);
          wire(user);
          run(user);
          generate(user);
        });
    Ui.settle();
    assertEquals(List.of(), errors(crossing));
    try (InputStream page = FrpPlugin.get().getBundle().getEntry("docs/tutorial.md").openStream()) {
      String program = crossing.getFile("Traffic.mfrp").readString().replaceAll("(?m) +$", "");
      assertTrue(
          new String(page.readAllBytes(), StandardCharsets.UTF_8).contains(program), program);
    }
  }

  /** A new user starts with the example open, and the focus in its diagram. */
  private static void showWelcome() {
    System.setProperty("frp.welcome", "true");
    try {
      Welcome.fillEmptyWorkspace();
    } finally {
      System.setProperty("frp.welcome", "false");
    }
    Ui.await(
        "the example's diagram",
        () ->
            Ui.page().getActiveEditor() instanceof DiagramEditor shown
                && shown.canvas().layoutShown() != null);
  }

  private Shell wizard(Hands user, String name) throws Exception {
    user.menu("File", "New", name);
    Shell wizard = user.window("New " + name);
    user.focus(Text.class);
    return wizard;
  }

  private void finish(Hands user, Shell wizard) throws Exception {
    user.click(
        () ->
            Ui.button(wizard, "Finish").isEnabled()
                ? Hands.centre(Ui.button(wizard, "Finish"))
                : null);
    user.await("the wizard to close", wizard::isDisposed);
  }

  private void create(Hands user) throws Exception {
    Shell first = wizard(user, "FRP Project");
    user.type("crossing");
    user.keys("alt+e");
    user.await("the choice", () -> Ui.button(first, "Empty").getSelection());
    finish(user, first);
    user.await(
        "the selected project",
        () -> String.valueOf(Ui.page().getSelection(IPageLayout.ID_PROJECT_EXPLORER)),
        shown -> shown.contains("crossing"));
    assertEquals(
        List.of(),
        List.of(crossing.members()).stream()
            .filter(each -> !each.getName().startsWith("."))
            .toList());

    Shell second = wizard(user, "FRP Module");
    user.type("Traffic");
    user.click(() -> Hands.centre(Ui.button(second, "Empty")));
    user.await("the choice", () -> Ui.button(second, "Empty").getSelection());
    user.photograph("tutorial-module", () -> second);
    finish(user, second);
    user.focus(StyledText.class);
  }

  private void draw(Hands user) throws Exception {
    Editor text = user.see(() -> new Editor((ITextEditor) Ui.page().getActiveEditor()));
    user.tool("Open Diagram");
    user.focus(ChartCanvas.class);
    diagram = user.see(() -> new Diagram((DiagramEditor) Ui.page().getActiveEditor(), text));
    user.await("the picture", () -> diagram.layout() != null);
    user.await(
        "the text at the left of its diagram",
        () -> Hands.centre(text.viewer().getTextWidget()).x < Hands.centre(diagram.canvas()).x);
    for (String line :
        List.of(
            "in button : Bool",
            "out red : Bool, amber : Bool, green : Bool, walk : Bool",
            "every 100 ms",
            "waiting = latch(button, walk)")) {
      enter(user, "m", line);
    }
    state(user, "Go", "green");
    state(user, "Slow", "amber");
    state(user, "Cross", "red", "walk");
    state(user, "Ready", "red", "amber");
    user.keys("Escape");
    for (String guard :
        List.of("waiting && after(3 s)", "after(1 s)", "after(3 s)", "after(1 s)")) {
      enter(user, "\tt\t\n", guard);
    }
    user.await("four transitions", () -> diagram.chart().arrows().size() == 4);
    user.keys("Escape", "f");
    user.photograph("tutorial-diagram", () -> workbench);
  }

  private void state(Hands user, String name, String... lamps) throws Exception {
    enter(user, "n", name);
    for (String lamp : lamps) {
      enter(user, "e", lamp + " = True");
    }
  }

  /** Opens a field of the diagram by some keys, and enters a line in it. */
  private void enter(Hands user, String keys, String line) throws Exception {
    user.type(keys + line + "\n");
    String last = line.substring(line.lastIndexOf(',') + 1).replaceFirst("^in ", "");
    user.await(line, diagram.text()::text, text -> text.contains(last));
  }

  private void wire(Hands user) throws Exception {
    Control text = user.see(() -> diagram.text().viewer().getTextWidget());
    user.click(() -> Hands.centre(text));
    user.await("the focus in the text", text::isFocusControl);
    user.keys("ctrl+End", "Up", "Up", "End");
    user.type(
        "\n\nboard GrSakura {\nbutton = SW\nred = LED0\namber = LED1\ngreen = LED2\nwalk = LED3\n}");
    user.await("the board block", diagram.text()::text, typed -> typed.endsWith("LED3\n  }\n}\n"));
  }

  private void run(Hands user) throws Exception {
    user.tool("Simulate");
    user.await("the panel", PanelTest::panel, panel -> panel != null);
    long started = System.nanoTime();
    user.tool("Run");
    user.await("green", () -> PanelTest.value("green"), "True"::equals);
    user.click(() -> Hands.centre(PanelTest.panel(), PanelTest.panel().placeOf("button")));
    user.await("the walk lamp", () -> phases().contains("red walk"));
    user.photograph("tutorial-panel", () -> workbench);
    user.await("green again", TutorialTest::phases, seen -> seen.size() == 5);
    int iterations = user.see(() -> PanelTest.panel().moment().iterations());
    assertTrue(
        (iterations - 1) * PERIOD_MILLIS <= (System.nanoTime() - started) / 1e6,
        "no faster than real time");
    assertEquals(
        List.of("green", "amber", "red walk", "red amber", "green"),
        user.see(TutorialTest::phases));
    assertEquals(
        3000 / PERIOD_MILLIS,
        user.see(() -> lamps().stream().filter("red walk"::equals).toList().size()));
    user.tool("Run");
  }

  /** The lamps that were lit, in each iteration. A loaded machine may not show every one. */
  private static List<String> lamps() {
    Moment moment = PanelTest.panel().moment();
    return moment.history().stream()
        .map(
            values ->
                String.join(
                    " ",
                    List.of("red", "amber", "green", "walk").stream()
                        .filter(
                            lamp ->
                                Value.TRUE.equals(
                                    values.get(Signal.indexOf(moment.signals(), lamp))))
                        .toList()))
        .toList();
  }

  private static List<String> phases() {
    List<String> phases = new ArrayList<>();
    for (String lit : lamps()) {
      if (phases.isEmpty() || !phases.get(phases.size() - 1).equals(lit)) {
        phases.add(lit);
      }
    }
    return phases;
  }

  private void generate(Hands user) throws Exception {
    user.tool("Generate C for GR-SAKURA");
    String said =
        user.await(
            "the build",
            () -> WorkingWithCTest.console("Generate"),
            text -> text.matches("(?s).*crossing.*(Traffic\\.bin|No image was built).*"));
    assertTrue(
        crossing.getFile("Traffic-gr-sakura/frp_wiring.c").readString().contains("FRP_LED(3)"));
    if (System.getenv("CI") != null || !said.contains("no RX compiler")) {
      assertTrue(
          crossing.getFile("Traffic-gr-sakura/Traffic.bin").getLocation().toFile().length() > 0,
          said);
    }
  }
}

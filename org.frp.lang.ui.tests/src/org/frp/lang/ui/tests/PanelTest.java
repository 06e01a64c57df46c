package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Observation;
import org.frp.lang.diagram.watch.Signal;
import org.frp.lang.io.Sources;
import org.frp.lang.sim.Value;
import org.frp.lang.ui.simulator.PanelCanvas;
import org.frp.lang.ui.simulator.SimulatorView;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The Simulator view as a board on the desk. */
class PanelTest extends WorkbenchCase {
  private static final String DESK =
      """
      switchmodule Desk with
        in  button : Bool, knob : Int, key : Int, now : Int, offset : Int
        out green : Bool, glow : Int, echo : Int
      {
        board GrSakura every 10 ms {
          button = SW
          knob = analog(A0, max 100) powered by D5
          key = serial
          now = millis
          green = LED0
          glow = pwm(D2, max 100)
          echo = serial(raw)
        }
        init Idle
        state Idle without knob, glow {
          node green = now / 500 % 2 == 0
          node echo = key
          switch: if button then Busy else Retain
        }
        state Busy {
          node green = True
          node glow = knob + offset
          node echo = key
          switch: Retain
        }
      }
      """;

  private final Shell shell = Ui.page().getWorkbenchWindow().getShell();

  @AfterEach
  void closeView() {
    Ui.page().hideView(Ui.page().findView(SimulatorView.ID));
  }

  static PanelCanvas panel() {
    return Ui.find(Ui.page().getWorkbenchWindow().getShell(), PanelCanvas.class).stream()
        .findFirst()
        .orElse(null);
  }

  /** In the latest iteration. */
  static String value(String signal) {
    Moment moment = panel() == null ? null : panel().moment();
    return moment == null
        ? ""
        : String.valueOf(moment.value(Signal.indexOf(moment.signals(), signal)));
  }

  static String status() {
    return Ui.labels(panel().getParent().getParent());
  }

  private Text field(String message) {
    return Ui.find(shell, Text.class).stream()
        .filter(text -> text.getMessage().startsWith(message))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void isWorkedWithRealInputWhileItRuns() throws Throwable {
    Diagram diagram = Diagram.open(write("Desk.mfrp", DESK));
    diagram.click(diagram.title("Busy")).menu("Stop the Simulator Here");
    Ui.command("org.frp.lang.ui.simulate");
    Ui.settle();
    Hands.play(
        user -> {
          long started = System.nanoTime();
          user.tool("Run");
          int now =
              Integer.parseInt(
                  user.await("a second", () -> value("now"), shown -> shown.matches("\\d{4,}")));
          assertTrue(now <= (System.nanoTime() - started) / 1e6, "no faster than real time");

          user.click(() -> Hands.centre(panel(), panel().placeOf("button")));
          user.await(
              "the stop", PanelTest::status, said -> said.contains("Stopped at the state Busy."));
          user.tool("Run");
          user.await("the run", PanelTest::status, said -> !said.contains("Stopped"));
          user.click(
              () -> {
                Rectangle knob = panel().placeOf("knob");
                return panel().toDisplay(knob.x + knob.width / 2, knob.y + knob.height * 3 / 4);
              });
          user.await("the dimmer", () -> value("glow"), List.of("49", "50", "51")::contains);
          user.click(() -> Hands.centre(field("Send")));
          user.type("hi\n");
          user.await("the echo", () -> panel().moment().serial(), "hi\n"::equals);
          user.click(() -> Hands.centre(field("Stop when")));
          user.type("glow > 60\n");
          user.click(() -> Hands.centre(panel(), panel().placeOf("offset")));
          user.await("the field", () -> !Ui.find(panel(), Text.class).isEmpty());
          user.type("20\n");
          user.await(
              "the stop", PanelTest::status, said -> said.contains("Stopped, as glow > 60."));
          user.photograph(
              "simulator",
              () -> panel().getParent().getParent().getParent().getParent().getParent());
        });
    Ui.settle();
    diagram.click(diagram.title("Busy")).menu("Stop the Simulator Here");
  }

  @Test
  void opensATraceAtAnIterationOrFollowsARunElsewhere() throws Exception {
    IFile module = write("M.mfrp", "module M in a : Int out o node o = 2 * a");
    IFile trace = write("in.csv", "a\n1\n2\n3\n");
    SimulatorView.open(Ui.page(), SourceFiles.path(module), SourceFiles.path(trace), 2);
    Ui.await("the second row", () -> value("o"), "4"::equals);

    AtomicBoolean ended = new AtomicBoolean();
    Consumer<Moment> view = SimulatorView.follow(Ui.page(), "A board", () -> ended.set(true));
    var path = SourceFiles.path(module);
    var program = ProjectSettings.of(path).frontend(Sources.DISK).compile(path);
    Observation board = new Observation(program);
    board.add(Map.of("o", Value.parse("7", program.program().outputs().get(0).type())));
    view.accept(board.moment());
    Ui.await("the board's value", () -> value("o"), "7"::equals);
    assertEquals("A board: 1 of 1 iteration", status());
    SimulatorView.open(Ui.page(), path, SourceFiles.path(trace), 3);
    assertTrue(ended.get());
    Ui.await("the third row", () -> value("o"), "6"::equals);
  }
}

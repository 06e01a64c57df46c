package org.frp.lang.tests.sirius;

import static org.frp.lang.tests.sirius.Session.each;
import static org.frp.lang.tests.sirius.Session.fanText;
import static org.frp.lang.tests.sirius.Session.get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.diagram.Chart;
import org.frp.lang.sirius.ChartQueries;
import org.frp.lang.sirius.ChartTools;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.Rover;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The services, called as the viewpoint calls them. */
class ServicesTest {
  private final ChartTools tools = new ChartTools();
  private final ChartQueries queries = new ChartQueries();
  @TempDir Path folder;
  private Session fan;

  @BeforeEach
  void open() throws IOException {
    fan = Session.fan(folder);
  }

  @Test
  void showsTheChart() {
    assertEquals(List.of("Sleep", "Idle", "Cool"), each(fan.chart(), "states", "label"));
    assertEquals(
        List.of("● in  human", "○ in  tmp (off)", "● out fan", "fan = False"),
        each(fan.state("Sleep"), "rows", "label"));
    assertEquals(List.of(false, true, false, false), each(fan.state("Sleep"), "rows", "dimmed"));
    assertEquals(
        List.of("1: !human", "2: tmp >= START_AT"),
        each(fan.state("Idle"), "transitions", "label"));
    assertSame(fan.state("Sleep"), queries.initialState(fan.chart()));
    assertSame(fan.state("Cool"), queries.targetState(fan.transition("Idle", 1)));
  }

  @Test
  void showsErrorsWhereTheyAre() throws IOException {
    fan.reload(fanText().replace("fan = True", "fan = 1").replace("if human", "if nobody"));
    assertEquals("! 1 error", get(fan.row("Cool", 4), "label"));
    assertTrue(get(fan.transition("Sleep", 0), "errors").toString().contains("nobody"));
    assertEquals("", get(fan.state("Idle"), "errors"));
  }

  @Test
  void showsTheHeaderAndTheWarningsOfTheOtherPictures() throws IOException {
    fan.reload(fanText().replace("then Cool", "then Sleep"));
    EObject header = (EObject) get(fan.chart(), "header");
    assertEquals("FanController", get(header, "label"));
    assertEquals(
        Chart.of(Programs.compile(fan.file)).header().rows().stream().map(Chart.Row::text).toList(),
        each(header, "rows", "label"));
    assertEquals("! unreachable state", get(fan.row("Cool", 4), "label"));
    assertTrue(get(fan.state("Cool"), "warnings").toString().contains("Cool"));
    assertEquals("", get(fan.state("Cool"), "errors"));
  }

  @Test
  void editsADefinition() throws IOException {
    assertTrue(queries.isLine(fan.row("Cool", 3)));
    assertFalse(queries.isLine(fan.row("Cool", 2)));
    assertEdit(() -> tools.setLine(fan.row("Cool", 3), "fan = human"), "fan = True", "fan = human");
  }

  @Test
  void addsAndDeletesALineOfTheHeader() throws IOException {
    fan.answers.add("LIMIT = 40.0");
    tools.addLine(fan.chart());
    assertTrue(fan.saved().contains("data LIMIT = 40.0"));
    EObject header = (EObject) get(fan.chart(), "header");
    tools.deleteLine(
        Session.list(header, "rows").get(each(header, "rows", "name").indexOf("LIMIT")));
    assertFalse(fan.saved().contains("LIMIT"));
  }

  @Test
  void showsAndChoosesAMode() throws IOException {
    Session rover = new Session(Rover.write(folder));
    assertEquals(
        "◒ in  gps: Standby\n    up to Tracking by instance", get(rover.row("Park", 0), "label"));
    assertTrue(queries.hasModes(rover.row("Park", 0)));
    assertFalse(queries.hasModes(rover.row("Park", 2)));
    rover.answers.addAll(List.of("Off", "Idle"));
    tools.chooseMode(rover.row("Park", 0));
    tools.chooseMode(rover.row("Roam", 1));
    tools.switchDevice(rover.row("Roam", 1));
    assertEquals(
        "The mode that Park asks of gps: [Off, Standby, Tracking] [Standby]",
        rover.questions.get(0));
    assertEquals(List.of("Roam uses tilt on line 21; take that out first"), rover.refusals);
    assertEquals(
        Rover.TEXT.replace("gps(Standby)", "gps(Off)").replace("Fine", "Coarse"), rover.saved());
  }

  @Test
  void offersToolsOnlyWhereTheyApply() {
    assertTrue(queries.isDevice(fan.row("Idle", 0)));
    assertFalse(queries.isDevice(fan.state("Idle")));
    assertSame(fan.state("Idle"), queries.state(fan.row("Idle", 0)));
    assertNull(queries.state(fan.transition("Idle", 0)));
    assertTrue(queries.canMove(fan.transition("Idle", 0), 1));
    assertFalse(queries.canMove(fan.transition("Idle", 0), -1));
    assertFalse(queries.canMove(fan.transition("Idle", 1), 1));
    assertFalse(queries.canMove(fan.state("Idle"), 1));
  }

  @Test
  void addsAState() throws IOException {
    fan.answers.add(" Boost ");
    assertEdit(
        () -> tools.addState(fan.chart()),
        "  }\n}\n",
        "  }\n\n  state Boost {\n    node fan = False\n    switch: Retain\n  }\n}\n");
  }

  @Test
  void renamesAStateAndKeepsItsElements() throws IOException {
    EObject state = fan.state("Idle");
    EObject entering = fan.transition("Sleep", 0);
    assertEdit(() -> tools.renameState(state, "Waiting"), "Idle", "Waiting");
    assertSame(state, fan.state("Waiting"));
    assertSame(entering, fan.transition("Sleep", 0));
  }

  @Test
  void deletesAStateAndThenATransitionThatWentWithIt() throws IOException {
    EObject entering = fan.transition("Idle", 1);
    tools.deleteState(fan.state("Cool"));
    tools.deleteTransition(entering);
    assertFalse(fan.saved().contains("Cool"));
    assertEquals(List.of("Sleep"), each(fan.state("Idle"), "transitions", "target"));
    assertEquals(List.of(), fan.refusals);
  }

  @Test
  void setsTheInitialState() throws IOException {
    assertEdit(() -> tools.setInitial(fan.state("Cool")), "init Sleep", "init Cool");
  }

  @Test
  void addsASelfTransition() throws IOException {
    fan.answers.add("fan");
    assertEdit(
        () -> tools.addTransition(fan.state("Sleep"), fan.state("Sleep")),
        "then Idle else Retain",
        "then Idle else if fan then Sleep else Retain");
  }

  @Test
  void retargetsTheSameElement() throws IOException {
    EObject transition = fan.transition("Sleep", 0);
    assertEdit(
        () -> tools.retarget(transition, fan.state("Cool")), "human then Idle", "human then Cool");
    assertSame(fan.state("Cool"), queries.targetState(transition));
  }

  @Test
  void deletesATransition() throws IOException {
    assertEdit(
        () -> tools.deleteTransition(fan.transition("Idle", 1)),
        "      else if tmp >= START_AT then Cool\n",
        "");
  }

  @Test
  void setsAGuard() throws IOException {
    assertEdit(
        () -> tools.setGuard(fan.transition("Idle", 1), "tmp > 30.0"),
        "tmp >= START_AT",
        "tmp > 30.0");
  }

  @Test
  void asksAgainForAnIllegalGuard() throws IOException {
    fan.answers.addAll(List.of("tmp >", "tmp > 30.0"));
    assertEdit(() -> tools.editGuard(fan.transition("Idle", 1)), "tmp >= START_AT", "tmp > 30.0");
    assertTrue(fan.questions.get(0).endsWith("[tmp >= START_AT]"));
    assertTrue(fan.questions.get(1).startsWith("\"tmp >\" is not"), fan.questions.get(1));
  }

  @Test
  void changesAPriority() throws IOException {
    EObject transition = fan.transition("Idle", 1);
    assertEdit(
        () -> tools.move(transition, -1),
        "if !human then Sleep\n      else if tmp >= START_AT then Cool",
        "if tmp >= START_AT then Cool\n      else if !human then Sleep");
    assertSame(transition, fan.transition("Idle", 0));
  }

  @Test
  void switchesADeviceOnAndOff() throws IOException {
    assertEdit(() -> tools.switchDevice(fan.row("Sleep", 1)), "Sleep without tmp", "Sleep");
    tools.switchDevice(fan.row("Sleep", 1));
    assertEquals(fanText(), fan.saved());
  }

  @Test
  void changesNothingOnARefusalOrACancel() {
    ChangeDescription change =
        fan.record(
            () -> {
              tools.renameState(fan.state("Idle"), "Cool");
              tools.renameState(fan.state("Idle"), "not a name");
              tools.renameState(fan.state("Idle"), "Idle");
              tools.addState(fan.chart());
            });
    assertEquals(2, fan.refusals.size(), fan.refusals.toString());
    assertTrue(change.getObjectChanges().isEmpty());
  }

  @Test
  void jumpsToATangledSwitch() throws IOException {
    fan.reload(
        fanText()
            .replace("if human then Idle else Retain", "human of: True -> Idle, False -> Cool"));
    tools.move(fan.transition("Sleep", 0), 1);
    assertTrue(fan.refusals.get(0).contains("tangled"), fan.refusals.toString());
    assertTrue(fan.revealed.get(0).startsWith("FanController.mfrp: switch: human of"));
  }

  @Test
  void showsAnElementInTheText() {
    tools.switchDevice(fan.row("Sleep", 1));
    tools.showText(fan.row("Cool", 0));
    tools.showText(fan.transition("Sleep", 0));
    assertEquals(
        List.of(
            "FanController.mfrp: state Cool {",
            "FanController.mfrp: if human then Idle else Retain"),
        fan.revealed);
  }

  @Test
  void opensANestedModuleAsAChartOrElseAsText() throws IOException {
    for (String name : List.of("Watch.mfrp", "Chronograph.mfrp", "Clock.mfrp")) {
      Files.copy(Programs.example("watch/" + name), folder.resolve(name));
    }
    Session watch = new Session(folder.resolve("Watch.mfrp"));
    EObject row = watch.row("Timing", 0);
    assertNull(queries.nestedChart(row));
    tools.showText(row);
    assertTrue(watch.revealed.get(0).startsWith("Chronograph.mfrp: Chronograph"));
    URI nested = URI.createFileURI(folder.resolve("Chronograph.mfrp").toString());
    EObject chart = watch.resource.getResourceSet().getResource(nested, true).getContents().get(0);
    assertSame(chart, queries.nestedChart(row));
    assertNull(queries.nestedChart(watch.state("Timing")));
  }

  /** The tool replaces just that, the chart is that of the new text, and both undo and redo. */
  private void assertEdit(Runnable tool, String before, String after) throws IOException {
    String expected = fanText().replace(before, after);
    ChangeDescription change = fan.record(tool);
    assertEquals(List.of(), fan.refusals);
    for (String text : List.of(expected, fanText())) {
      assertEquals(text, fan.saved());
      assertTrue(EcoreUtil.equals(new Session(fan.file).chart(), fan.chart()));
      change.applyAndReverse();
    }
    assertEquals(expected, fan.saved());
  }
}

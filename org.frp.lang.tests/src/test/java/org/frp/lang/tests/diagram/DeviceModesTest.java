package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.diagram.watch.Gadget;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Session;
import org.frp.lang.diagram.watch.Signal;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.tests.Rover;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Power modes and virtual devices in charts, in their edits, and in a run. */
class DeviceModesTest {
  private static final String MOTORS =
      """
      switchmodule M with in t : Int, g : Int modes G out l : Int, r : Int {
        modes G = Off < Low < usable High
        virtual in v : Int = t + 1
        virtual out d : Int with l, r = (d, d)
        init A
        state A {
          node d = 1
          switch: Retain
        }
      }
      """;

  @TempDir Path folder;
  private Document rover;

  @BeforeEach
  void open() {
    rover = Rover.open(folder);
  }

  private static List<String> devices(Document document, String state) {
    return Charts.chart(document).box(state).orElseThrow().devices().stream()
        .map(Chart.Row::whole)
        .toList();
  }

  private static void assertEdit(
      Document before, Function<ChartEdits, List<TextEdit>> edit, String... changes) {
    String expected = before.text();
    for (int i = 0; i < changes.length; i += 2) {
      assertTrue(expected.contains(changes[i]), changes[i]);
      expected = expected.replace(changes[i], changes[i + 1]);
    }
    assertEquals(expected, Charts.edited(before, edit).text());
  }

  private void assertRefused(Function<ChartEdits, List<TextEdit>> edit, String reason) {
    String message = assertThrows(Refusal.class, () -> Charts.edited(rover, edit)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aStateShowsWhatItAsksApartFromWhatOthersMakeOfIt() {
    assertEquals(
        List.of(
            "in  gps: Standby, up to Tracking by instance",
            "in  tilt: Idle",
            "in  tmp (for twice)",
            "out left (off)",
            "out right (off)",
            "out beam: Off",
            "in  twice",
            "in  place (off)",
            "out drive (off)"),
        devices(rover, "Park"));
    assertEquals(
        List.of(
            "in  gps: Off, raised to Tracking for place",
            "in  tilt: Fine",
            "in  tmp (off)",
            "out left (for drive)",
            "out right (for drive)",
            "out beam: Dim",
            "in  twice (off)",
            "in  place",
            "out drive"),
        devices(rover, "Roam"));
  }

  @Test
  void aClickTakesTheNextModeThatTheStateCanHave() {
    assertEdit(rover, edits -> edits.switchDevice("Park", "gps"), "gps(Standby)", "gps(Tracking)");
    assertEdit(rover, edits -> edits.switchDevice("Roam", "tilt"), "tilt(Fine)", "tilt(Coarse)");
    assertEdit(
        rover, edits -> edits.switchDevice("Wait", "gps"), "(Idle), _", "(Idle), gps(Standby), _");
    Document bright = Charts.edited(rover, edits -> edits.switchDevice("Roam", "beam"));
    assertEdit(bright, edits -> edits.switchDevice("Roam", "beam"), "beam(Bright)", "beam(Dim)");
  }

  @Test
  void anOutputHasADefinitionInItsUsableModes() {
    assertEdit(
        rover,
        edits -> edits.setDevice("Roam", "beam", false),
        "beam(Dim)",
        "beam(Off)",
        "    node beam = tilt\n",
        "");
    assertEdit(
        rover,
        edits -> edits.setMode("Wait", "beam", "Bright"),
        "(Idle), _",
        "(Idle), beam(Bright), _",
        "    switch: Park",
        "    node beam = 0\n    switch: Park");
  }

  @Test
  void aRefusalSaysWhy() {
    assertRefused(edits -> edits.setMode("Roam", "tilt", "Idle"), "Roam uses tilt on line 21");
    assertRefused(edits -> edits.setMode("Roam", "tilt", "Finest"), "tilt has no mode Finest");
    assertRefused(edits -> edits.setDevice("Park", "tmp", false), "because twice stands on it");
    assertRefused(edits -> edits.switchDevice("Park", "twice"), "Park uses twice on line 16");
    assertRefused(edits -> edits.deleteMember(new Member(null, "Port tmp")), "twice stands on tmp");
  }

  @Test
  void aClickChangesNoOtherDevice() {
    Document all = Charts.document(MOTORS);
    assertEdit(all, edits -> edits.switchDevice("A", "v"), "A {", "A without v {");
    assertEdit(all, edits -> edits.switchDevice("A", "t"), "A {", "A with g, l, r, v, d {");
    assertEdit(
        all, edits -> edits.setMode("A", "g", "Low"), "A {", "A with t, g(Low), l, r, v, d {");
    assertEdit(
        all,
        edits -> edits.switchDevice("A", "d"),
        "A {",
        "A without d {",
        "node d = 1",
        "node l = 0\n    node r = 0");
    assertEdit(
        Charts.edited(all, edits -> edits.switchDevice("A", "d")),
        edits -> edits.switchDevice("A", "d"),
        " without d",
        "",
        "node l = 0\n    node r = 0",
        "node d = 0");
    Document cold = Charts.document(MOTORS.replace("A {", "A without t {"));
    assertEdit(cold, edits -> edits.switchDevice("A", "t"), "without t", "with t, g, l, r, d");
    assertEdit(cold, edits -> edits.switchDevice("A", "v"), "without t", "with g, l, r, v, d");
    assertEdit(rover, edits -> edits.switchDevice("Park", "tmp"), "twice {", "twice, tmp {");
  }

  @Test
  void theyAreAddedAndDeletedAsLinesOfTheHeader() {
    Document all = Charts.document(MOTORS);
    Document bare =
        Charts.edited(all, edits -> edits.deleteMember(new Member(null, "VirtualDevice d")));
    assertTrue(bare.text().contains("node l = 0") && !bare.text().contains(" d "), bare.text());
    Document again =
        Charts.edited(
            bare, edits -> edits.addMember(null, "virtual out d : Int with l, r = (d, d)"));
    assertEquals(devices(all, "A"), devices(again, "A"));
    Document more =
        Charts.edited(rover, edits -> edits.addMember(null, "in device spin : Int modes Range"));
    assertTrue(devices(more, "Wait").contains("in  spin: Idle"));
    assertTrue(
        devices(Charts.edited(rover, edits -> edits.addState("Lost")), "Lost")
            .contains("in  tilt: Coarse (warm)"));
  }

  @Test
  void aNewStateHasOnlyOneOfRivalVirtualDevices() {
    Document rivals =
        Charts.document(
            """
    switchmodule M with in t : Int modes R out l : Int {
      modes R = usable Coarse | usable Fine
      virtual in a : Int with t(Coarse) = t
      virtual in b : Int with t(Fine) = t
      virtual out c : Int with l = c
      virtual out d : Int with l = d
      init A
      state A with a { switch: Retain }
    }
    """);
    assertTrue(
        Charts.edited(rivals, edits -> edits.addState("B"))
            .text()
            .contains("state B with t, l, b, d {\n    node d = 0\n    switch"));
  }

  @Test
  void valuesFlowThroughVirtualDevices() {
    Chart roam = rover.inspect(compilation -> Chart.dataflow(compilation, "Roam"));
    List<String> arrows =
        roam.arrows().stream().map(arrow -> arrow.source() + " > " + arrow.target()).toList();
    assertTrue(
        arrows.containsAll(
            List.of(
                "gps > virtual in place",
                "virtual in place > shown",
                "drive > virtual out drive",
                "virtual out drive > out left")),
        arrows::toString);
    Chart park = rover.inspect(compilation -> Chart.dataflow(compilation, "Park"));
    assertEquals("shown", park.leaving("virtual in twice").get(0).target());
    assertEquals("mode Standby", park.box("gps").orElseThrow().rows().get(0).text());
  }

  @Test
  void aRunShowsModesAndVirtualDevices() {
    Session session = rover.inspect(Session::new);
    session.set("tmp", "4");
    session.set("go", "True");
    session.seek(1);
    Moment first = session.moment();
    assertEquals("8", first.value(Signal.indexOf(first.signals(), "twice")).toString());
    assertEquals(
        Set.of("gps", "heat"), first.activities().get(folder.resolve("Sync.mfrp")).powered());
    assertEquals(
        List.of("twice", "place", "drive"),
        first.panel().gadgets().stream()
            .filter(gadget -> gadget.wire().equals("virtual"))
            .map(Gadget::name)
            .toList());
    session.stops().stopWhen("gps.mode > Standby && twice == 8");
    assertThrows(UserError.class, () -> session.stops().stopWhen("tilt.mode > Idle"));
    session.seek(2);
    Activity raised = session.moment().activities().get(rover.file());
    assertEquals(Map.of("gps", "Tracking", "tilt", "Idle", "beam", "Off"), raised.modes());
    assertEquals(Set.of("gps", "tmp", "twice"), raised.powered());
  }
}

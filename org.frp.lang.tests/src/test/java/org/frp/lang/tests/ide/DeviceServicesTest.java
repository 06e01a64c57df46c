package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Description;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Fix;
import org.frp.lang.ide.Formatter;
import org.frp.lang.ide.Kind;
import org.frp.lang.ide.Outline;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.tests.Rover;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editor services for power modes and virtual devices. */
class DeviceServicesTest {
  private static final String BOARD = "board ArduinoUno { gps = analog(A0) %s }\n  init Park";

  @TempDir Path folder;
  private Document rover;

  @BeforeEach
  void open() {
    rover = Rover.open(folder);
  }

  private Document with(String old, String text) {
    assertTrue(Rover.TEXT.contains(old), old);
    return rover.withText(Rover.TEXT.replace(old, text));
  }

  /** At the ‸. */
  private List<String> proposals(String old, String text) {
    String marked = with(old, text).text();
    return labels(rover.withText(marked.replace("‸", "")), marked.indexOf('‸'));
  }

  private static List<String> labels(Document document, int offset) {
    return document.complete(offset).stream().map(Proposal::label).toList();
  }

  @Test
  void completesModesWhereverOneIsNamed() {
    List<String> gps = List.of("Off", "Standby", "Tracking");
    assertEquals(gps, proposals("gps(Standby)", "gps(‸)"));
    assertEquals(gps, proposals("gps(Standby)", "gps(‸"));
    assertEquals(List.of("Fine"), proposals("tilt(Fine)", "tilt(f‸)"));
    assertEquals(gps, proposals("with gps(Tracking)", "with gps(‸"));
    assertEquals(gps, proposals(">= Tracking", ">= ‸"));
    assertEquals(gps, proposals("init Park", BOARD.formatted("mode ‸")));
    assertEquals(
        List.of("Off", "Tracking"),
        proposals("init Park", BOARD.formatted("mode Standby(D6) mode ‸(D7)")));
    assertEquals(List.of("Gps", "Range", "Beam"), proposals("modes Beam", "modes ‸"));
    assertEquals(List.of("gps", "tilt", "beam"), proposals("mode gps >= Tracking", "mode ‸"));
    assertEquals(
        List.of("beam", "beam(Off)", "beam(Dim)", "beam(Bright)"), proposals("beam(Dim)", "b‸"));
    assertEquals(List.of("beam"), proposals("with tilt(Idle), _", "without b‸"));
    assertEquals(List.of("usable"), proposals("init Park", "modes M = A < ‸\n  init Park"));
    assertTrue(proposals("tmp : Int\n", "tmp : Int m‸\n").contains("modes"));
    assertTrue(proposals("init Park", BOARD.formatted("m‸")).contains("mode"));
    List<String> pins = proposals("init Park", BOARD.formatted("mode Standby(D7, ‸)"));
    assertTrue(pins.contains("D6") && !pins.contains("D7"), pins::toString);
    assertTrue(proposals("mode gps >= Tracking", "mo‸").contains("mode"));
  }

  @Test
  void completesOnlyTheDevicesThatCanBeUsed() {
    List<String> parked = proposals("if shown > 50", "if ‸ > 50");
    assertTrue(parked.contains("twice"));
    assertFalse(parked.contains("gps") || parked.contains("tmp") || parked.contains("tilt"));
    List<String> virtual = proposals("tmp * 2", "‸ * 2");
    assertTrue(virtual.containsAll(List.of("tmp", "place")));
    assertFalse(virtual.contains("go") || virtual.contains("twice") || virtual.contains("left"));
    assertEquals(List.of("gps", "heat"), proposals("as heat", "as ‸"));
    assertEquals(List.of("tilt", "tmp", "twice"), proposals("twice as heat", "t‸ as heat"));
    assertEquals(List.of("drive"), proposals("node drive = 3", "node d‸ = 3"));
  }

  private void assertFixes(Document faulty, String... titles) {
    List<Fix> fixes =
        faulty.fixes(
            faulty.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow());
    assertEquals(List.of(titles), fixes.stream().map(Fix::title).toList());
    for (Fix fix : fixes) {
      Document mended = faulty.withText(TextEdit.apply(faulty.text(), fix.edits()));
      assertEquals(
          List.of(),
          mended.diagnostics().stream().filter(Diagnostic::isError).toList(),
          mended.text());
    }
  }

  @Test
  void aQuickFixOffersEachUsableMode() {
    assertFixes(with("if shown > 50", "if gps > 50"), "Put gps in mode Tracking in state Park");
    assertFixes(
        with("if shown > 50", "if tilt > 50"),
        "Put tilt in mode Coarse in state Park",
        "Put tilt in mode Fine in state Park");
    assertFixes(with("if shown > 50", "if tmp > 50"), "Switch tmp on in state Park");
    assertFixes(
        with("gps(Standby), ", ""),
        "Leave the mode of gps to instances in state Park",
        "Put gps in mode Tracking in state Park");
    assertFixes(
        with("with tilt(Idle), _", "with _"),
        "Put tilt in mode Coarse in state Wait",
        "Put tilt in mode Fine in state Wait",
        "Put tilt in mode Idle in state Wait");
    assertFixes(with("then Roam", "then Lost"), "Create state Lost");
  }

  @Test
  void aQuickFixMendsTheStateThatANodeOutsideFailsIn() {
    String text =
        "switchmodule M with in t : Int {\n out y : Int\n virtual in v : Int = t\n init A\n node y = v\n state A without t { switch: Retain }\n}\n";
    assertFixes(rover.withText(text), "Switch v on in state A");
  }

  private Description hover(String word) {
    return rover.hover(Rover.TEXT.indexOf(word)).orElseThrow();
  }

  @Test
  void hoversAndTheOutlineKnowThem() {
    assertEquals(
        "Modes: Off < Standby < usable Tracking.\n\nIn Park: Standby, up to Tracking by instance.\nIn Roam: Off, raised to Tracking for place.\nIn Wait: Off.",
        hover("gps").documentation());
    assertEquals("On in Park (for twice).", hover("tmp").documentation());
    assertEquals(
        new Description("virtual device place : Int", "Stands on gps(Tracking).\n\nOn in Roam."),
        hover("place"));
    assertEquals("mode Standby : Gps", hover("Standby").signature());
    assertEquals("modes Range : Idle | usable Coarse | usable Fine", hover("Range").signature());
    assertTrue(
        rover.outline().get(0).children().stream()
            .anyMatch(entry -> entry.name().equals("drive") && entry.kind() == Kind.DEVICE));
    Path parts = rover.definition(Rover.TEXT.indexOf("Fine")).orElseThrow().file();
    Outline.Entry gps =
        new Document(parts, TextFile.read(parts).text(), Sources.DISK)
            .outline()
            .get(0)
            .children()
            .get(0);
    assertEquals(
        List.of("Off", "Standby", "Tracking"),
        gps.children().stream().map(Outline.Entry::name).toList());
  }

  private String renamed(Document document, String word, String name, String file) {
    Path path = folder.resolve(file);
    List<Path> project = List.of(rover.file(), folder.resolve("Sync.mfrp"));
    return TextEdit.apply(
        path.equals(document.file()) ? document.text() : TextFile.read(path).text(),
        document
            .rename(document.text().indexOf(word), name, project)
            .getOrDefault(path, List.of()));
  }

  @Test
  void aRenameReachesAnnotationsClaimsWiresAndScenarios() throws IOException {
    String scenario =
        """
        :- module('Rover').
        holds s given length(1) expect mode(gps, M), M = 'Tracking', mode_at_least(gps, 'Tracking'),
          mode(gps, 'Off'), mode(beam, 'Off'), on(twice), *twice = 0.
        """;
    Files.writeString(folder.resolve("r.tokio"), scenario);
    Document wired = with("init Park", BOARD.formatted("mode Tracking(D6)"));
    assertEquals(
        wired.text().replace("Tracking", "Fixed"),
        renamed(wired, "Tracking", "Fixed", "Rover.mfrp"));
    assertTrue(renamed(rover, "Tracking", "Fixed", "Sync.mfrp").contains("gps(Fixed)"));
    assertEquals(
        scenario.replace("Tracking", "Fixed"), renamed(rover, "Tracking", "Fixed", "r.tokio"));
    assertEquals(
        scenario.replace("beam, 'Off'", "beam, 'Dark'"),
        renamed(with("beam(Dim)", "beam(Off)"), "Off", "Dark", "r.tokio"));
    assertEquals(scenario.replace("gps", "nav"), renamed(rover, "gps", "nav", "r.tokio"));
    assertEquals(scenario.replace("twice", "hot"), renamed(rover, "twice", "hot", "r.tokio"));
    assertEquals(Rover.TEXT.replace("twice", "hot"), renamed(rover, "twice", "hot", "Rover.mfrp"));
    assertEquals(
        Rover.TEXT.replace("heat", "warmth"), renamed(rover, "heat", "warmth", "Rover.mfrp"));
    assertEquals(4, rover.references(Rover.TEXT.indexOf("Tracking"), List.of()).size());
  }

  @Test
  void aScenarioCompletesDevicesAndTheirModes() {
    for (List<String> row :
        List.of(
            List.of("mode(", "gps tilt beam"),
            List.of("mode(tilt, '", "Idle Coarse Fine"),
            List.of("on(tw", "twice"))) {
      String text = ":- module('Rover').\np :- " + row.get(0);
      assertEquals(
          row.get(1),
          String.join(
              " ",
              labels(new Document(folder.resolve("r.tokio"), text, Sources.DISK), text.length())));
    }
  }

  @Test
  void theFormatterSpacesThem() {
    String tidy =
        with(
                "init Park",
                "modes M = A < usable B\n  " + BOARD.formatted("mode Standby(D6, settle 5 ms)"))
            .text();
    String untidy =
        tidy.replace("A < usable", "A<usable")
            .replace("gps(", "gps (")
            .replace("Standby(", "Standby (")
            .replace(", _", ",_")
            .replace("  virtual", "virtual")
            .replace(">= ", ">=");
    assertEquals(Optional.of(tidy), Formatter.format(untidy));
  }
}

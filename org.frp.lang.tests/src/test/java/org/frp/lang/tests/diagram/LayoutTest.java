package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Folds;
import org.frp.lang.diagram.layout.ArrowKey;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Relayout;
import org.frp.lang.diagram.layout.Route;
import org.frp.lang.ide.Document;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static void assertTidy(ChartLayout layout) {
    List<Rect> areas = new ArrayList<>(layout.boxes().values());
    areas.add(layout.marker());
    layout.routes().stream()
        .filter(route -> !route.lines().isEmpty())
        .forEach(route -> areas.add(route.label()));
    for (int i = 0; i < areas.size(); i++) {
      assertEquals(
          layout.bounds().grown(1).union(areas.get(i)).width(),
          layout.bounds().grown(1).width(),
          1e-6);
      for (int j = 0; j < i; j++) {
        assertFalse(areas.get(i).overlaps(areas.get(j)), areas.get(i) + " covers " + areas.get(j));
      }
    }
    for (Chart.Arrow arrow : layout.chart().arrows()) {
      Route route = layout.route(arrow);
      assertTrue(
          layout.boxes().get(arrow.source()).grown(1).contains(route.start()), arrow.toString());
      assertTrue(
          layout.boxes().get(arrow.target()).grown(1).contains(route.end()), arrow.toString());
      assertEquals(arrow.label(), String.join(" ", route.lines()));
      for (int i = 1; i < route.points().size(); i++) {
        Rect line =
            Rect.around(route.points().get(i - 1), 0.1)
                .union(Rect.around(route.points().get(i), 0.1));
        assertTrue(
            areas.stream().noneMatch(area -> area.grown(-1).overlaps(line)),
            arrow + " crosses a state or a label");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 13, 50})
  void nothingOverlaps(int states) {
    Chart chart = RandomCharts.of(states, states);
    assertTidy(ChartLayout.of(chart));
    assertTidy(ChartLayout.of(chart, RandomCharts.scattered(chart, states)));
  }

  @Test
  void chosenPlacesAreKeptAndOtherStatesFindRoom() {
    Chart chart = RandomCharts.of(4, 1);
    Map<String, Point> chosen = Map.of("S0", new Point(-40, 10), "S2", new Point(300, 200));
    ChartLayout layout = ChartLayout.of(chart, chosen);
    assertTrue(layout.corners().entrySet().containsAll(chosen.entrySet()));
    assertTidy(layout);
  }

  @Test
  void statesOnOneSpotOrFarApartAreStillDrawn() {
    Chart chart = RandomCharts.of(3, 2);
    Point origin = new Point(0, 0);
    assertTidy(ChartLayout.of(chart, Map.of("S0", origin, "S1", origin, "S2", origin)));
    ChartLayout far =
        ChartLayout.of(
            chart, Map.of("S0", origin, "S1", new Point(Positions.REACH, Positions.REACH)));
    assertEquals(chart.arrows().size(), far.routes().size());
  }

  @Test
  void aLayoutOfTheFirstReleaseOpensWhole() {
    Path file = Path.of("src/test/resources/released/fan/FanController.mfrp").toAbsolutePath();
    Positions positions = Positions.beside(file);
    ChartLayout layout = ChartLayout.of(Chart.of(Programs.compile(file)), positions);
    assertEquals(positions.corners(), layout.corners());
    assertEquals(TextFile.read(Positions.fileFor(file)).text(), positions.text());
    assertTidy(layout);
  }

  @Test
  void boxesThatHaveGrownGiveWayAndKeepTheirOrder() {
    Chart chart = Charts.chart(Charts.example("traffic/Traffic.mfrp"));
    Map<String, Point> tight = new HashMap<>();
    chart
        .boxNames()
        .forEach(name -> tight.put(name, new Point(tight.size() % 2 * 120, tight.size() / 2 * 80)));
    ChartLayout layout = ChartLayout.of(chart, tight);
    assertTidy(layout);
    for (int i = 2; i < chart.boxes().size(); i++) {
      assertTrue(
          layout.boxes().get(chart.boxNames().get(i - 2)).y()
              <= layout.boxes().get(chart.boxNames().get(i)).y());
    }
  }

  @Test
  void anEditOfALargeChartLeavesTheRestWhereItIs() {
    Document document = Charts.document(RandomCharts.text(30, 4));
    Relayout layouts = new Relayout();
    ChartLayout before = layouts.next(Charts.chart(document), Positions.NONE);
    document = Charts.edited(document, edits -> edits.addMember("S7", "twice = n * 2"));
    document = Charts.edited(document, edits -> edits.addTransition("S3", "S5", "n < 0"));
    ChartLayout after = layouts.next(Charts.chart(document), Positions.NONE);
    assertTidy(after);
    assertEquals(before.boxes().get("S1"), after.boxes().get("S1"));
    assertTrue(
        after.routes().stream().filter(before.routes()::contains).count()
            > before.routes().size() / 2);
  }

  @Test
  void foldsAndLabelsNeedTheSecondFormatAndFollowARename(@TempDir Path folder) {
    Positions positions =
        Positions.NONE
            .with("label", new Point(1, 2))
            .withLabel(new ArrowKey("label", "label", 1), new Point(-3, 4))
            .withFolds(Folds.NONE.withFolded("label", true));
    Path source = folder.resolve("M.mfrp");
    AtomicFiles.write(Positions.fileFor(source), positions.text());
    assertEquals(positions, Positions.beside(source));
    assertEquals(
        "frp-layout 2\nA 1 2\nfolded A\nlabel A A 1 -3 4\n",
        positions.following(List.of("A")).text());
  }

  @Test
  void aHugeChartIsRefused() {
    UserError refusal =
        assertThrows(UserError.class, () -> ChartLayout.of(RandomCharts.of(900, 0)));
    assertTrue(refusal.getMessage().contains("at most"), refusal.getMessage());
  }

  @Test
  void aGraphOfVeryManyLongArrowsIsRefused() {
    String ladder =
        IntStream.rangeClosed(1, 400)
            .mapToObj(i -> "node n" + i + " = n0 + n" + (i - 1))
            .collect(Collectors.joining("\n"));
    Chart chart =
        Chart.dataflow(Programs.inMemory("module M in n0 : Int out n400\n" + ladder), null);
    assertTrue(
        assertThrows(UserError.class, () -> ChartLayout.of(chart))
            .getMessage()
            .contains("too many long arrows"));
  }

  @Test
  void positionsAreALineAState(@TempDir Path folder) {
    Path source = folder.resolve("M.mfrp");
    Positions positions =
        Positions.NONE.with("待機", new Point(10.2, -20)).with("B", new Point(3, 4));
    assertEquals("frp-layout 1\n待機 10 -20\nB 3 4\n", positions.text());
    AtomicFiles.write(
        Positions.fileFor(source), "\uFEFF" + positions.text().replace("\n", " \r\n"));
    assertEquals(positions, Positions.beside(source));
  }

  @Test
  void positionsFollowARenameButNotAnInsertion() {
    Positions positions = Positions.NONE.with("A", new Point(1, 1)).with("B", new Point(2, 2));
    assertEquals("frp-layout 1\nA 1 1\nC 2 2\n", positions.following(List.of("A", "C")).text());
    assertEquals(positions, positions.following(List.of("New", "A", "B")));
  }

  @ParameterizedTest
  @CsvSource({
    "'frp-layout 3', ':1: this is layout format 3'",
    "'frp-layout 1|A 1', ':2: expected'",
    "'<<<<<<< HEAD', ':1: expected'"
  })
  void aDamagedFileIsNamedWithItsLine(String text, String message, @TempDir Path folder) {
    Path source = folder.resolve("M.mfrp");
    AtomicFiles.write(Positions.fileFor(source), text.replace('|', '\n'));
    String said = assertThrows(UserError.class, () -> Positions.beside(source)).getMessage();
    assertTrue(said.contains("M.mfrp.layout" + message), said);
  }
}

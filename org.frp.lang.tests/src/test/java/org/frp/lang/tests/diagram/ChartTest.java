package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.Flow;
import org.frp.lang.diagram.Folds;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.ide.Document;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static List<String> arrows(Chart chart) {
    return chart.arrows().stream()
        .map(arrow -> arrow.source() + " " + arrow.style() + " " + arrow.target())
        .sorted()
        .toList();
  }

  @Test
  void labelsSayPriorityGuardAndArguments() {
    Chart chart = Charts.chart(Charts.example("watch/Watch.mfrp"));
    assertEquals("Showing", chart.initial());
    assertEquals(
        List.of("1: mode && field == Hours / Setting(Minutes)", "2: mode && field == Minutes"),
        chart.leaving("Setting").stream().map(Chart.Arrow::label).toList());
  }

  @Test
  void aNestedModuleLinksToItsFile() {
    Chart.Row row =
        Charts.chart(Charts.example("watch/Watch.mfrp")).box("Timing").orElseThrow().rows().get(0);
    assertEquals("measured = Chronograph(tick, action)", row.text());
    assertEquals(Programs.example("watch/Chronograph.mfrp"), row.link().file());
  }

  @Test
  void aTaskLinksToItsDeclaration() {
    String text =
        """
        switchmodule M { in r : resource R out o : Int init A
          resource R { Find : (key : Int) -> (index : Int) / read }
          state A { tasknode x = r.Find(1) trigger True
            node o = 0
            switch: Retain } }
        """;
    Chart.Row row = Charts.chart(Charts.document(text)).boxes().get(0).rows().get(0);
    assertEquals("x = r.Find(1) trigger True", row.text());
    assertEquals(text.indexOf("Find"), row.link().span().offset());
  }

  @Test
  void anErrorGoesToThePartAtFault() {
    Chart chart =
        Charts.chart(
            Charts.document(
                """
                switchmodule M in a : Bool out o : Int init Z
                state A { node o = 1 switch: if bad then B else if a then A else Retain }
                state B { node o = worse switch: Retain }
                """));
    assertEquals(
        List.of(1, 0), chart.arrows().stream().map(arrow -> arrow.errors().size()).toList());
    assertEquals(List.of(0, 1), chart.boxes().stream().map(box -> box.errors().size()).toList());
    assertEquals(1, chart.errors().size());
  }

  @Test
  void dataflowTellsLastValuesAndCyclesApart() {
    Chart chart =
        Chart.dataflow(
            Programs.inMemory(
                """
                module M in x : Int out o
                node a = b + x
                node b = a
                node init[0] o = if a > 0 then o@last + 1 else 0
                """),
            null);
    assertEquals(
        List.of("a CYCLE b", "a PLAIN o", "b CYCLE a", "o LAST o", "x PLAIN a"), arrows(chart));
  }

  @Test
  void feedbackThroughAnInstancesDelayIsNoCycle() {
    Chart chart =
        Chart.dataflow(
            Programs.inMemory(
                "module M out o\nnewnode d = Delay(o)\nnode o = d + 1",
                "module Delay in x(0) : Int out y\nnode y = x@last"),
            null);
    assertEquals(List.of("d PLAIN o", "o LAST d", "o PLAIN out o"), arrows(chart));
  }

  @Test
  void anInstanceIsOneBoxWithPinsBetweenInputsAndOutputs() {
    Chart chart =
        Charts.example("maze/MazeRunner.mfrp")
            .inspect(compilation -> Chart.dataflow(compilation, null));
    Chart.Box drive = chart.box("distance, duty1, duty2, duty3").orElseThrow();
    assertEquals("Drive", drive.title());
    assertEquals(
        List.of("u", "v", "encoder1", "encoder2", "encoder3", "seconds"), drive.pins().inputs());
    ChartLayout layout = ChartLayout.of(chart);
    for (Chart.Box box : chart.boxes()) {
      double x = layout.boxes().get(box.name()).centre().x();
      assertTrue(box.shape() != Chart.Shape.INPUT || x < layout.boxes().get(drive.name()).x());
      assertTrue(box.shape() != Chart.Shape.OUTPUT || x > layout.boxes().get("u, v, plan").right());
    }
    assertEquals(
        Set.of(drive.name(), "u, v, plan", "encoder1", "encoder2", "encoder3", "micros"),
        Flow.into(chart, "arrived").boxes());
    assertEquals(
        Set.of("u, v, plan", drive.name(), "registered", "nextU, nextV", "atGoal"),
        Flow.outOf(chart, "arrived").boxes());
  }

  @Test
  void aStatesDataflowHasItsParametersAndTheNodesOutside() {
    Chart chart =
        Chart.dataflow(
            Programs.inMemory(
                """
                switchmodule M { in b : Bool out o : Int every 10 ms init A(1)
                  node pressed = rising(b)
                  state A(k : Int) { node o = if pressed then [4, 5][k] else 0
                    switch: if after(3 s) then A(o) else Retain } }
                """),
            "A");
    assertEquals(Chart.Shape.PARAMETER, chart.box("k").orElseThrow().shape());
    assertEquals(
        List.of(
            "b PLAIN pressed", "k PLAIN o", "o PLAIN out o", "o PLAIN switch:", "pressed PLAIN o"),
        arrows(chart));
    assertEquals("A(o) if after(3 s)", chart.box("switch:").orElseThrow().rows().get(0).text());
  }

  @Test
  void statesSayWhatTheyDoUnlessFolded() {
    Document traffic = Charts.example("traffic/Traffic.mfrp");
    assertEquals(
        List.of("red = False", "amber = False", "green = True", "walk = False"),
        Charts.chart(traffic).box("Go").orElseThrow().rows().get(0).lines());
    Chart folded =
        traffic.inspect(compilation -> Chart.of(compilation, Folds.NONE.withFolded("Go", true)));
    assertEquals(List.of(), folded.box("Go").orElseThrow().rows());
  }

  @Test
  void aWarningGoesToItsStateOrItsRow() {
    Chart chart =
        Chart.of(
            Programs.inMemory(
                """
                switchmodule M out o : Int init A
                state A { node o = 1 node idle = 2 switch: Retain }
                state B { node o = 2 switch: A }
                """));
    assertEquals(
        List.of(0, 1),
        chart.boxes().get(0).rows().stream().map(row -> row.findings().size()).toList());
    assertEquals("! unreachable state", Finding.summary(chart.boxes().get(1).findings()));
  }

  @Test
  void aStatesDataflowHasItsSwitchAndNoDeviceThatIsOff() {
    Document fan = Charts.example("fan/FanController.mfrp");
    Chart chart =
        fan.withText(Programs.withoutProperties(fan.text()))
            .inspect(compilation -> Chart.dataflow(compilation, "Sleep"));
    assertEquals(List.of("human", "fan", "switch:"), chart.boxNames());
    assertEquals(List.of("human PLAIN switch:"), arrows(chart));
  }
}

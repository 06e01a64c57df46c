package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.frp.lang.diagram.Chart;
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
    assertEquals(List.of("d PLAIN o", "o PLAIN d", "o PLAIN out o"), arrows(chart));
  }

  @Test
  void aStatesDataflowHasItsSwitchAndNoDeviceThatIsOff() {
    Chart chart =
        Charts.example("fan/FanController.mfrp")
            .inspect(compilation -> Chart.dataflow(compilation, "Sleep"));
    assertEquals(List.of("human", "fan", "switch:"), chart.boxNames());
    assertEquals(List.of("human PLAIN switch:"), arrows(chart));
  }
}

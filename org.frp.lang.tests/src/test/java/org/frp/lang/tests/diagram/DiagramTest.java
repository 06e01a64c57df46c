package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.diagram.draw.Overlay;
import org.frp.lang.diagram.draw.Svg;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest {
  private static String textOf(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void showsGuardsAndDevicesAsText() throws Exception {
    var result = Cli.run("diagram", Programs.example("logger/Logger.mfrp"));
    assertEquals(0, result.status());
    List<String> lines = textOf(result.out()).lines().toList();
    assertTrue(
        lines.containsAll(
            List.of(
                "in  gps (warm)",
                "out radio (off)",
                "urgent || after(REST)",
                "Sending(report : Report)")),
        lines.toString());
  }

  @Test
  void drawsTheDataflowOfEachStateOrOfOne() throws Exception {
    Path stopwatch = Programs.example("stopwatch/Stopwatch.mfrp");
    String all = Cli.run("diagram", stopwatch, "--dataflow").out();
    assertTrue(textOf(all).lines().toList().containsAll(List.of("Stopwatch.Paused", "held : Int")));
    assertTrue(all.contains("stroke-dasharray"));
    assertFalse(Cli.run("diagram", stopwatch, "--state", "Running").out().contains("held"));
    assertTrue(Cli.run("diagram", stopwatch, "--state", "Gone").err().contains("no state Gone"));
  }

  @Test
  void usesTheChosenPositionsUnlessToldToArrange(@TempDir Path folder) throws Exception {
    Path file =
        Programs.write(folder, "switchmodule M out o init A state A { node o = 1 switch: A }");
    Files.writeString(folder.resolve("M.mfrp.layout"), "frp-layout 1\nA 321 123\n");
    assertTrue(Cli.run("diagram", file).out().contains("x=\"321.0\" y=\"123.0\""));
    assertFalse(Cli.run("diagram", file, "--arrange").out().contains("321.0"));
  }

  @Test
  void unfoldsANestedModuleOnRequest() throws Exception {
    Path watch = Programs.example("watch/Watch.mfrp");
    assertFalse(Cli.run("diagram", watch).out().contains("Counting"));
    assertTrue(
        textOf(Cli.run("diagram", watch, "--unfold").out())
            .lines()
            .toList()
            .containsAll(
                List.of("Counting", "seconds = Retain", "blinking = Nothing", "in tick : Bool")));
  }

  @Test
  void marksAreDrawnInWordsToo() throws Exception {
    ChartLayout layout = ChartLayout.of(Charts.chart(Charts.example("fan/FanController.mfrp")));
    List<Mark> marks =
        List.of(
            Mark.onState("Cool", Mark.Look.UNTESTED, "no test reached <Cool>"),
            Mark.onTransition("Idle", 1, Mark.Look.DEAD, "never taken"));
    String text = textOf(Svg.of("Fan", List.of(layout), file -> Overlay.of(marks)));
    assertTrue(
        text.lines()
            .toList()
            .containsAll(List.of("untested", "no test reached <Cool>", "×", "never taken")),
        text);
  }

  @Test
  void marksAStateWithErrors(@TempDir Path folder) throws Exception {
    var result =
        Cli.run(
            "diagram",
            Programs.write(
                folder,
                "switchmodule M in x : Int out o init 待機 state 待機 { switch: if x < 1 && x > -5 then"
                    + " 待機 else Retain }"));
    assertEquals(1, result.status());
    assertTrue(
        textOf(result.out())
            .lines()
            .toList()
            .containsAll(List.of("待機", "! 1 error", "x < 1 && x > -5")));
  }
}

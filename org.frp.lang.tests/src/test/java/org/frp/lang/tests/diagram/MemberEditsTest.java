package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Member;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports, definitions, headings and copies, edited from a chart. */
class MemberEditsTest {
  private static final String MODULE =
      """
      switchmodule M with in heat : Int out fan : Bool {
        in  a : Bool, spare : Bool  # buttons
        out n : Int, lamp : Bool
        init A

        state A without heat {  # at rest
          node fan = False
          node (n, lamp) = (0, False)
          switch: if a then B else Retain
        }

        state B {
          node init[0] k = k@last + 1  # counts
          node fan = heat > k
          node n = k
          node lamp = True
          switch: if k > 3 then A else Retain
        }
      }
      """;
  private static final Document DOCUMENT = Charts.document(MODULE);

  /** The member whose row, in a box of the statechart, starts so. */
  static Member member(Document document, String box, String start) {
    return Charts.chart(document).box(box).orElseThrow().rows().stream()
        .filter(row -> row.whole().startsWith(start))
        .findFirst()
        .orElseThrow()
        .member();
  }

  private static List<TextEdit> own(Map<Path, List<TextEdit>> edits) {
    return edits.get(DOCUMENT.file());
  }

  private static Function<ChartEdits, List<TextEdit>> set(String box, String start, String text) {
    return edits -> own(edits.setMember(member(DOCUMENT, box, start), text));
  }

  private static Function<ChartEdits, List<TextEdit>> delete(String box, String start) {
    return edits -> edits.deleteMember(member(DOCUMENT, box, start));
  }

  private static void assertEdit(Function<ChartEdits, List<TextEdit>> edit, String... pieces) {
    String expected = MODULE;
    for (int i = 0; i < pieces.length; i += 2) {
      assertTrue(expected.contains(pieces[i]), pieces[i]);
      expected = expected.replace(pieces[i], pieces[i + 1]);
    }
    assertEquals(expected, Charts.edited(DOCUMENT, edit).text());
  }

  private static Refusal refusal(Function<ChartEdits, List<TextEdit>> edit) {
    return assertThrows(Refusal.class, () -> edit.apply(new ChartEdits(DOCUMENT)));
  }

  @Test
  void aNewOutputIsDefinedInEveryState() {
    assertEdit(
        edits -> edits.addMember(null, "out level : Float"),
        "  init A",
        "  out level : Float\n  init A",
        "    switch:",
        "    node level = 0.0\n    switch:");
    assertEdit(
        edits -> edits.addMember("A", "out device horn : Bool"),
        "fan : Bool {",
        "fan : Bool, horn : Bool {",
        "    switch:",
        "    node horn = False\n    switch:");
  }

  @Test
  void anArrayIsAPortAndItsNodeShowsItsNameFirst() {
    Document edited =
        Charts.edited(DOCUMENT, edits -> edits.addMember(null, "out bytes : [UInt8; 4]"));
    edited = Charts.edited(edited, edits -> edits.addMember("A", "w([1, 2]) = w@last[0 := 3]"));
    assertEquals(
        List.of("bytes = [0; 4]", "w([1, 2]) = w@last[0 := 3]"),
        Charts.chart(edited).box("A").orElseThrow().rows().stream()
            .skip(4)
            .map(Chart.Row::text)
            .toList());
    assertEquals(
        "k(0) = k@last + 1", Charts.chart(edited).box("B").orElseThrow().rows().get(2).text());
  }

  @Test
  void otherMembersGoWhereTheyUsuallyStand() {
    assertEdit(
        edits -> edits.addMember(null, "in c(0) : Int"),
        "buttons\n",
        "buttons\n  in  c(0) : Int\n");
    assertEdit(
        edits -> edits.addMember(null, "every 10 ms"), "  init A", "  every 10 ms\n  init A");
    assertEdit(
        edits -> edits.addMember(null, "WAIT = 3 s"), "init A\n", "init A\n  data WAIT = 3 s\n");
    assertEdit(
        edits -> edits.addMember("B", "t = [k, 2][k := 0]"),
        "True\n",
        "True\n    node t = [k, 2][k := 0]\n");
  }

  @Test
  void aClaimIsALineLikeAnyOther() {
    Document claimed =
        Charts.edited(DOCUMENT, edits -> edits.addMember(null, "always dark = active A ==> !lamp"));
    assertTrue(claimed.text().contains("\n  always dark = active A ==> !lamp\n"), claimed.text());
    assertEquals(
        "always dark",
        claimed
            .inspect(compilation -> Chart.dataflow(compilation, "A"))
            .box("dark")
            .orElseThrow()
            .title());
    assertTrue(
        Charts.edited(claimed, edits -> own(edits.setHeading("A", "A(z : Int)")))
            .text()
            .contains("active A ==>"));
  }

  @Test
  void aDefinitionOfAnOutputReplacesOnlyAPlainValue() {
    assertEdit(edits -> edits.addMember("A", "lamp = a"), "(0, False)", "(0, a)");
    assertEdit(edits -> edits.addMember("A", "fan=True"), "fan = False", "fan = True");
    assertTrue(refusal(edits -> edits.addMember("B", "n = 1")).isOnlyAnError());
  }

  @Test
  void aDefinitionIsChangedInPlace() {
    assertEdit(
        set("B", "init[0] k", "init[1] k = k@last * 2"),
        "init[0] k = k@last + 1",
        "init[1] k = k@last * 2");
    assertEdit(
        set("B", "lamp", "node lamp = k of:\n  0 -> True\n  _ -> False"),
        "lamp = True",
        "lamp = k of:\n      0 -> True\n      _ -> False");
  }

  @Test
  void aNewNameReachesEveryUse() {
    assertEdit(
        set("B", "init[0] k", "init[0] j = k@last + 1"),
        "k = k@",
        "j = j@",
        "> k",
        "> j",
        "n = k",
        "n = j",
        "if k",
        "if j");
    assertEdit(
        set(Chart.HEADER, "in a", "in go(False) : Bool"),
        "a : Bool",
        "go(False) : Bool",
        "if a",
        "if go");
    assertEdit(set(Chart.HEADER, "in device", "in device warmth : Int"), "heat", "warmth");
  }

  @Test
  void aNewTypeReplacesPlaceholdersAndNothingElse() {
    var retype = set(Chart.HEADER, "out lamp", "out lamp : Int");
    assertTrue(refusal(retype).isOnlyAnError());
    assertEdit(
        edits -> retype.apply(edits.despiteErrors()),
        "lamp : Bool",
        "lamp : Int",
        "(0, False)",
        "(0, 0)");
  }

  @Test
  void aPortBecomesADeviceAndBack() {
    assertEdit(
        set(Chart.HEADER, "in spare", "in device spare : Bool"),
        ", spare : Bool",
        "",
        "Int out",
        "Int, spare : Bool out");
    assertEdit(
        set(Chart.HEADER, "in device", "in heat : Int"),
        "with in heat : Int ",
        "with ",
        "A without heat",
        "A",
        "buttons\n",
        "buttons\n  in  heat : Int\n");
  }

  @Test
  void aPortTakesItsDefinitionsAlong() {
    assertEdit(
        delete(Chart.HEADER, "out lamp"),
        ", lamp : Bool",
        "",
        "(n, lamp) = (0, False)",
        "n = 0",
        "    node lamp = True\n",
        "");
    assertEdit(delete(Chart.HEADER, "in spare"), ", spare : Bool", "");
    assertEquals(
        "line 9 reads a; take that out first", refusal(delete(Chart.HEADER, "in a")).getMessage());
    assertTrue(refusal(delete("B", "init[0] k")).isOnlyAnError());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x = 1 } state Z { switch: Retain|",
        "x = 1 node y = 2|one definition at a time",
        "x = 1 # why|a comment",
        "x =|",
        "in a : Int|already",
        "state Z { switch: Retain }|New State",
        "x = nobody|nobody",
        "' '|nothing is typed"
      })
  void badTextIsRefusedWithAReason(String typed, String reason) {
    String said = refusal(edits -> edits.addMember("A", typed)).getMessage();
    assertTrue(reason == null ? !said.isBlank() : said.contains(reason), said);
  }

  @Test
  void parametersComeWithArguments() {
    Document edited =
        Charts.edited(DOCUMENT, edits -> own(edits.setHeading("B", "Run(top : Int)")));
    assertEquals(
        MODULE.replace("then B", "then Run(0)").replace("state B", "state Run(top : Int)"),
        edited.text());
    edited = Charts.edited(edited, edits -> edits.setArguments("A", 0, "n + 1"));
    edited =
        Charts.edited(edited, edits -> own(edits.setHeading("Run", "Run(on : Bool, top : Int)")));
    assertTrue(edited.text().contains("then Run(False, n + 1)"), edited.text());
    assertEquals(MODULE, Charts.edited(edited, edits -> own(edits.setHeading("Run", "B"))).text());
  }

  @Test
  void copiesLeadToEachOther() {
    String copied = new ChartEdits(DOCUMENT).copy(List.of("A", "B"));
    Document pasted = Charts.edited(DOCUMENT, edits -> edits.paste(copied));
    String states = MODULE.substring(MODULE.indexOf("\n  state A"), MODULE.lastIndexOf('}'));
    assertEquals(
        MODULE.replace(states, states + states.replace(" A ", " A2 ").replace(" B ", " B2 ")),
        pasted.text());
    assertEquals(
        MODULE,
        Charts.edited(
                pasted,
                edits -> edits.delete(List.of("A2", "B2"), List.of(Part.of("A2", 0)), List.of()))
            .text());
    assertEquals(
        "the clipboard holds no states", refusal(edits -> edits.paste("hello")).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"switchmodule M {\n}\n", "switchmodule M {}", "switchmodule M\r\n"})
  void aTrafficLightGrowsFromAnEmptyModule(String empty) {
    List<Function<ChartEdits, List<TextEdit>>> steps =
        List.of(
            edits -> edits.addMember(null, "in button : Bool"),
            edits -> edits.addState("Go"),
            edits -> edits.addMember(null, "out red : Bool, waiting : Bool"),
            edits -> edits.addMember(null, "every 10 ms"),
            edits -> edits.addMember(null, "waiting = latch(button, red)"),
            edits -> edits.addState("Stop"),
            edits -> edits.addMember(null, "out device horn : Bool"),
            edits -> edits.addMember(null, "in device sun : Int"),
            edits -> edits.addMember("Stop", "red = True"),
            edits -> edits.addMember("Stop", "horn = sun > 3"),
            edits -> edits.addMember(null, "WAIT = 3 s"),
            edits -> edits.addTransition("Go", "Stop", "waiting && after(WAIT)"),
            edits -> edits.addTransition("Stop", "Go", "after(2 s)"));
    Document document = Charts.document(empty);
    for (var step : steps) {
      document = Charts.edited(document, step);
    }
    assertEquals(List.of(), Charts.chart(document).errors(), document.text());
    assertFalse(document.inspect(Compilation::hasErrors), document.text());
    assertEquals(
        List.of("in  sun", "out horn", "red = True", "horn = sun > 3"),
        Charts.chart(document).box("Stop").orElseThrow().rows().stream()
            .map(Chart.Row::text)
            .toList());
  }

  /** Each is entered with a harmless change, and each output is taken out. */
  @ParameterizedTest
  @ValueSource(
      strings = {"fan/FanController", "logger/Logger", "watch/Watch", "stopwatch/Stopwatch"})
  void everyRowOfAnExampleSurvivesItsField(String example) {
    Document whole = Charts.example(example + ".mfrp");
    Document document = whole.withText(Programs.withoutProperties(whole.text()));
    for (Chart.Box box : Charts.chart(document).allBoxes()) {
      for (Chart.Row row : box.rows()) {
        if (!row.isDevice()) {
          String spaced = row.whole().replaceFirst(" ", "  ");
          Document edited =
              Charts.edited(
                  document, edits -> edits.setMember(row.member(), spaced).get(document.file()));
          assertEquals(document.text().replaceAll(" +", " "), edited.text().replaceAll(" +", " "));
        }
        if (box.shape() == Chart.Shape.HEADER && row.whole().startsWith("out")) {
          Document without = Charts.edited(document, edits -> edits.deleteMember(row.member()));
          assertEquals(
              box.rows().size() - 1, Charts.chart(without).header().rows().size(), without.text());
        }
      }
    }
  }
}

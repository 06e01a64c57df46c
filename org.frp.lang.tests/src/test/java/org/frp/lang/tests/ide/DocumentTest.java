package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Description;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Formatter;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Sources;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor services. A ¦ marks the caret. */
class DocumentTest {
  private static final String STATES =
      "switchmodule M with in hot : Int, cold : Int { in go(False) : Bool out o(0) : Int init A\n";

  @TempDir Path folder;

  private Document document(String text) {
    return new Document(folder.resolve("M.mfrp"), text.replace("¦", ""), Sources.DISK);
  }

  private List<String> proposals(String text) {
    return document(text).complete(text.indexOf('¦')).stream().map(Proposal::label).toList();
  }

  @Test
  void completionKnowsThePlace() {
    List<String> inState = proposals(STATES + "state A with hot { node o = ¦\n switch: Retain } }");
    assertTrue(
        inState.containsAll(List.of("hot", "go", "go@last", "o@last", "abs")), inState.toString());
    assertFalse(inState.contains("cold") || inState.contains("hot@last") || inState.contains("A"));
    assertEquals(
        List.of("cold"), proposals(STATES + "state A with hot, ¦ { node o = 1 switch: Retain } }"));
    assertEquals("A", proposals(STATES + "state A { node o = 1 switch: A¦ } }").get(0));
    assertEquals(List.of("last"), proposals(STATES + "state A { node o = o@¦ switch: Retain } }"));
    assertEquals(List.of(), proposals(STATES + "state A { node o = hot@¦ switch: Retain } }"));
    assertEquals(
        List.of("all arms", "Just", "Nothing"),
        proposals("module M out o\nnode o = Just(1) of:\n  ¦"));
    assertEquals(
        List.of("Find"),
        proposals(
            "module M in r : resource R out o\n"
                + "resource R { Find : (a : Int) -> (x : Int) / read }\n"
                + "tasknode o = r.¦"));
    assertTrue(proposals("module M out o\nnode o = 1\nta¦").contains("tasknode"));
    assertTrue(
        proposals("module M out o : Bool\nnode o = True\nboard GrSakura { o = LE¦ }")
            .contains("LED0"));
    Programs.write(folder, "material Tools");
    assertEquals(List.of("Tools"), proposals("module M out o use To¦"));
  }

  @Test
  void completionKnowsStatesModulesAndFreePins() {
    assertEquals(
        List.of("A", "B"),
        proposals(
            "switchmodule M { out o : Int init ¦\n"
                + "state A { node o = 1 } state B { node o = 2 } }"));
    Programs.write(folder, "material Tools", "module Sub out o node o = 1");
    Programs.write(folder.resolve("parts"), "module Deep out o node o = 1");
    assertEquals(List.of("Sub", "parts.Deep"), proposals("module M out o\nnewnode o = ¦"));
    assertEquals(List.of("Deep"), proposals("module M out o\nnewnode o = parts.¦"));
    List<String> pins =
        proposals(
            "module M in a : Bool out o node o = a\n"
                + "board GrSakura { a = digital(D2)\n"
                + "o = digital(D¦) }");
    assertTrue(pins.contains("D3") && !pins.contains("D2"), pins::toString);
  }

  @Test
  void completionPutsAWholeWordFirstAndOffersNoCycle() {
    assertEquals(
        List.of("v1", "v10", "v11@last"),
        proposals("module M in v10 : Int, v1 : Int out v11\nnode init[0] v11 = v1¦"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module M in i : Int out o\nnode o = p + i\nnode p = o",
        "module M in i : Int out o\nnode o = (i@last, 1.5)",
        "module M in i : Int out o\nnode (o, p) = (p@last, True)",
        "module M in speed : Int out o\nnode o = sped",
        "module M in i : Int out o : Bool\n",
        "module M in i : Int out o\nnode o = Just(i) of:\n  Just(x) -> x # kept\n",
        "module M in i : Int out o\nnode o = twice(i)",
        STATES + "state A with hot { node o = cold switch: Retain } }",
        STATES + "state A without hot, cold { node o = cold switch: Retain } }",
        STATES + "state A { switch: Retain } }",
        STATES + "state A { node o = 1 switch: Elsewhere }\n}"
      })
  void quickFixMendsTheError(String broken) {
    Programs.write(folder, "material Tools func twice(x) = x * 2");
    Document document = document(broken);
    String mended =
        TextEdit.apply(broken, document.fixes(document.diagnostics().get(0)).get(0).edits());
    assertEquals(List.of(), document(mended).diagnostics(), mended);
  }

  @Test
  void hoverHasTypeCommentAndPower() {
    String text =
        STATES
            + "# Doubles it.\n"
            + "func twice(x) = x * 2\n"
            + "state A with hot { node o = twice(1) switch: Retain } }";
    assertEquals(
        new Description("function twice : (Num) -> Num", "Doubles it."),
        document(text).hover(text.lastIndexOf("twice")).orElseThrow());
    assertEquals(
        new Description("device hot : Int", "On in A (warm)."),
        document(text).hover(text.lastIndexOf("hot")).orElseThrow());
  }

  @Test
  void renameReachesOtherFilesAndTestsAndRefusesACapture() {
    String tools = "material Tools\n#@ :assert-equals 2, k\ndata k = 2";
    Path material = Programs.write(folder, tools);
    String text = "module M in i : Int out o use Tools\nnode o = k + i";
    Map<Path, List<TextEdit>> edits =
        document(text).rename(text.indexOf("k +"), "gain", List.of(material));
    assertEquals(tools.replace("k", "gain"), TextEdit.apply(tools, edits.get(material)));
    assertEquals(
        text.replace("k", "gain"), TextEdit.apply(text, edits.get(folder.resolve("M.mfrp"))));
    assertTrue(
        assertThrows(
                UserError.class,
                () -> document(text).rename(text.indexOf("k +"), "i", List.of(material)))
            .getMessage()
            .contains("clash"));
  }

  @Test
  void errorInAMaterialShowsWhereItIsUsed() {
    Programs.write(folder, "material Tools\ndata k = qqqq");
    assertEquals(
        List.of("Tools.mfrp:2 has an error: unknown name qqqq"),
        document("module M out o use Tools node o = k").diagnostics().stream()
            .map(Diagnostic::message)
            .toList());
  }

  @Test
  void formatterKeepsCommentsAndLineEnds() {
    String formatted =
        Formatter.format(
                "module M {\r\nin a:Int  # kept\r\n\r\n\r\n\tout o\r\nnode o=f( -a ,1)+2 }")
            .orElseThrow();
    assertEquals(
        "module M {\r\n  in a : Int  # kept\r\n\r\n  out o\r\n  node o = f(-a, 1) + 2 }\r\n",
        formatted);
    assertEquals(Optional.of(formatted), Formatter.format(formatted));
    assertEquals(Optional.empty(), Formatter.format("module M out o node o = ("));
  }
}

package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Fix;
import org.frp.lang.ide.Formatter;
import org.frp.lang.ide.Kind;
import org.frp.lang.ide.Location;
import org.frp.lang.ide.Outline;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Sources;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor services on time, blocks, arrays and records. A ¦ marks the caret. */
class FirmwareFormsTest {
  private static final String HEAD = "module M in a : Bool, n : Int out o\n";
  private static final String EDGE =
      "# Finds edges.\nmodule Edge in x : Bool out y node y = rising(x)";

  private static final String RECORDS =
      """
      type P = P(px : Int, # The column.
                 py : Int)
      type Q = Q(px : Int, qz : Int)
      node p = P(n, 2)
      node q = Q(n, 4)
      """;

  @TempDir Path folder;

  private Document document(String text) {
    return new Document(folder.resolve("M.mfrp"), text.replace("¦", ""), Sources.DISK);
  }

  private List<Proposal> proposals(String text) {
    return document(text).complete(text.indexOf('¦'));
  }

  private List<String> snippets(String body) {
    return proposals(HEAD + body).stream().map(Proposal::snippet).toList();
  }

  private List<Diagnostic> errors(String text) {
    return document(text).diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  @Test
  void completesBlocksWhereTheyCanStand() {
    Programs.write(folder, EDGE);
    Proposal block = proposals(HEAD + "node o = debou¦").get(0);
    assertEquals("debounced(${1:c}, ${2:d})", block.snippet());
    assertEquals("(c : Bool, d : Int32) -> (q : Bool)", block.detail());
    assertTrue(block.documentation().startsWith("Follows c"), block.documentation());
    assertEquals(List.of("debounced"), snippets("node o = debou¦(a, 5 ms)"));
    assertEquals(List.of("rising"), snippets("node o = a.ris¦"));
    assertEquals(List.of("Edge($0)"), snippets("node o = Ed¦"));
    assertEquals(List.of(), snippets("func f(x) = debou¦"));
    assertEquals(List.of("rising"), snippets("func rising(x) = x\nnode o = ris¦"));
  }

  @Test
  void completesUnitsAndNewWords() {
    assertEquals(List.of("ms", "s", "min", "h"), snippets("node o = after(3 ¦)").subList(0, 4));
    assertEquals(List.of("ms", "min"), snippets("node o = after(3m¦)"));
    assertEquals(List.of("every ${1:10} ms"), snippets("node o = a\nev¦"));
    assertTrue(snippets("node o = fol¦").get(0).startsWith("fold "));
  }

  @Test
  void completesFieldsTypesAndLoopVariables() {
    assertEquals(List.of("px", "py"), snippets(RECORDS + "node o = p.¦").subList(0, 2));
    assertFalse(snippets(RECORDS + "node o = p.¦").contains("qz"));
    assertEquals(List.of("px", "py"), snippets(RECORDS + "node o = p.(¦)"));
    assertEquals(List.of("py"), snippets(RECORDS + "node o = p.(px := 1, py¦ := 2)"));
    assertEquals(List.of("UInt16"), snippets("node o : [UInt1¦; 2] = [1, 2]"));
    assertEquals(List.of("item"), snippets("node o = fold s = 0 for item in [1, 2] do s + ite¦"));
    assertEquals(List.of("ESC"), snippets("data ESC = 27\nnode o = n of ES¦ -> 1, _ -> 0"));
  }

  @Test
  void aFieldIsItsOwnTypes() {
    String body = "node o = q.px + p.p¦x + p.(px := 1).py + q.(px := 2).qz\n";
    String text = HEAD + RECORDS + body;
    int caret = text.indexOf('¦');
    Document document = document(text);
    assertEquals("field px : Int", document.hover(caret).orElseThrow().signature());
    assertEquals("The column.", document.hover(caret).orElseThrow().documentation());
    assertEquals(text.indexOf("px"), document.definition(caret).orElseThrow().span().offset());
    assertEquals(
        HEAD
            + RECORDS.replaceFirst("px", "col")
            + "node o = q.px + p.col + p.(col := 1).py + q.(px := 2).qz\n",
        TextEdit.apply(
            document.text(), document.rename(caret, "col", List.of()).get(document.file())));
    assertThrows(UserError.class, () -> document.rename(caret, "py", List.of()));
    Outline.Entry point = document.outline().get(0).children().get(3).children().get(0);
    assertEquals(List.of("px", "py"), point.children().stream().map(Outline.Entry::name).toList());
  }

  @Test
  void aLibraryBlockHasItsCommentAndItsSource() throws IOException {
    String text = HEAD + "node o = ris¦ing(a)";
    int caret = text.indexOf('¦');
    assertFalse(document(text).hover(caret).orElseThrow().documentation().isEmpty());
    Location source = document(text).definition(caret).orElseThrow();
    assertTrue(Files.readString(source.file()).startsWith("rising", source.span().offset()));
    assertEquals("rising.mfrp", source.file().getFileName().toString());
    assertThrows(UserError.class, () -> document(text).nameToRename(caret));
  }

  @Test
  void renamesAModuleThatIsUsedAsABlock() {
    Path edge = Programs.write(folder, EDGE);
    String text = HEAD + "node o = Ed¦ge(a) && a.Edge";
    Renaming renaming = document(text).renaming(text.indexOf('¦'), "Flank", List.of(edge));
    assertEquals(
        HEAD + "node o = Flank(a) && a.Flank",
        TextEdit.apply(document(text).text(), renaming.edits().get(folder.resolve("M.mfrp"))));
    assertEquals(folder.resolve("Flank.mfrp"), renaming.moves().get(edge));
    String own = HEAD + "func f¦(x) = x\nnode o = f(toggle(a))";
    assertThrows(
        UserError.class, () -> document(own).renaming(own.indexOf('¦'), "toggle", List.of()));
  }

  @Test
  void aBlockShowsItsErrorAndTakesThePeriodOfItsProgram() {
    String timed = HEAD + "node o = after(3 s)";
    assertEquals(1, errors(timed).size());
    Programs.write(folder, "module Top out o every 10 ms node o = !M(True, 1)");
    assertEquals(List.of(), errors(timed));
    Programs.write(folder, "module Edge in x : Bool out y node y = nothing");
    assertTrue(errors(HEAD + "node o = Edge(a)").get(0).message().startsWith("Edge.mfrp:1 has"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          node o = after(3 s) ==> every 10 ms~node o = after(3 s)
          node o = a // why ==> node o = a # why
          /* one~ * two */~node o = a ==> # one~# two~node o = a
          node o = a and a ==> node o = a && a
          node o = not a ==> node o = !a
          node o = 2.0f ==> node o = 2.0
          node o = 0xFFul ==> node o = 0xFF
          node o = .5 ==> node o = 0.5
          node o = 1.5 s ==> node o = 1500 ms
          node o = a; ==> node o = a
          node o = a~  p = a ==> node o = a~  node p = a
          node o = HIGH ==> node o = True
          node o : uint16_t = 1 ==> node o : UInt16 = 1
          in t : [UInt8; 2]~out u : [UInt8; 2]~node o = t ==> in t : [UInt8; 2]~out u : [UInt8; 2]~node o = t~node u = [0; 2]
          in b : Int # one~  c : Int~node o = a ==> in b : Int, # one~  c : Int~node o = a
          """)
  void quickFixWritesWhatTheMessageSays(String wrong, String right) {
    String text = HEAD + wrong.replace('~', '\n');
    Diagnostic error = errors(text).get(0);
    List<Fix> fixes = document(text).fixes(error);
    assertEquals(1, fixes.size(), error.message());
    String mended = TextEdit.apply(text, fixes.get(0).edits());
    assertEquals(HEAD + right.replace('~', '\n'), mended);
    assertEquals(List.of(), errors(mended));
  }

  @Test
  void formatsAndColoursTheNewForms() {
    String tidy =
        """
        module M in t : [Int; 4] out o
        every 10 ms
        type P = P(px : Int, py : Maybe[Int])
        data T = [3, -1, 4]
        node init[[0; 4]] w = w@last[t[0] := 3 s]
        node p = P(1, Nothing).(px := T[1])
        node o = fold s = p.px for x in [i * i for i < 8] do s + x
        """;
    assertEquals(tidy, Formatter.format(tidy).orElseThrow());
    String untidy =
        tidy.replace("; ", " ;").replace("= [", "=[").replace("T[", "T[ ").replace("3 s", "3s");
    assertEquals(tidy, Formatter.format(untidy).orElseThrow());
    List<Kind> kinds =
        document(HEAD + "node o = held(a, 3 s)").colours().stream().map(it -> it.kind()).toList();
    assertEquals(
        List.of(Kind.MODULE, Kind.INPUT, Kind.NUMBER, Kind.NUMBER),
        kinds.subList(kinds.size() - 4, kinds.size()));
  }
}

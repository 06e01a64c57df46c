package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final String MODULE =
      """
      switchmodule M with in heat : Int, door : Bool out fan : Bool {
        in a : Bool, b : Bool, n : Int
        out count(0) : Int
        init A  # the start

        # At rest.
        state A without heat {
          node fan = False
          node count = 0
          switch: if a then B else Retain
        }

        state B {
          node fan = heat > 3
          node count = count@last + 1
          switch:
            if a then A  # back
            else if b then C(n)  # on
            else Retain
        }

        state C(k : Int) with _ {
          node count = k
          switch:
            k of:
              0 -> A
              _ -> if b then C(k - 1) else Retain
        }
      }
      """;

  /** The edit replaces exactly these pieces, given as before and after, under every line end. */
  private static void assertEdit(Function<ChartEdits, List<TextEdit>> edit, String... pieces) {
    assertEditOf(MODULE, edit, pieces);
  }

  private static void assertEditOf(
      String text, Function<ChartEdits, List<TextEdit>> edit, String... pieces) {
    String expected = text;
    for (int i = 0; i < pieces.length; i += 2) {
      assertTrue(expected.contains(pieces[i]), pieces[i]);
      expected = expected.replace(pieces[i], pieces[i + 1]);
    }
    for (String lineEnd : List.of("\n", "\r\n")) {
      Document after = Charts.edited(Charts.document(text.replace("\n", lineEnd)), edit);
      assertEquals(expected.replace("\n", lineEnd), after.text());
      assertEquals(List.of(), after.diagnostics().stream().filter(Diagnostic::isError).toList());
    }
  }

  private static Refusal assertRefused(
      String text, Function<ChartEdits, List<TextEdit>> edit, String reason) {
    Refusal refusal = assertThrows(Refusal.class, () -> Charts.edited(Charts.document(text), edit));
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    return refusal;
  }

  private static String switching(String value) {
    return "switchmodule M in a : Bool, b : Bool out o : Int init A\nstate A { node o = 1 switch: "
        + value
        + " }\nstate B { node o = 2 switch: Retain }\n";
  }

  @Test
  void aNewStateCompiles() {
    assertEdit(
        edits -> edits.addState("待機"),
        "  }\n}",
        "  }\n\n"
            + "  state 待機 {\n"
            + "    node fan = False\n"
            + "    node count = Retain\n"
            + "    switch: Retain\n"
            + "  }\n"
            + "}");
  }

  @Test
  void aNewStateIsIndentedLikeTheOthers() {
    assertEditOf(
        MODULE.replace("\n    ", "\n\t\t").replace("\n  ", "\n\t"),
        edits -> edits.addState("D"),
        "\t}\n}",
        "\t}\n\n"
            + "\tstate D {\n"
            + "\t\tnode fan = False\n"
            + "\t\tnode count = Retain\n"
            + "\t\tswitch: Retain\n"
            + "\t}\n"
            + "}");
  }

  @Test
  void aNewStateBorrowsAValueOfATypeWithoutLiterals() {
    assertEditOf(
        """
        switchmodule M in a : Bool out o : Byte init A
        primtype Byte = c{ unsigned char }
        primfunc byte(n : Int) : Byte = c{ n }
        state A { node n = 3 node o = if a then byte(n) else byte(7) switch: Retain }
        """,
        edits -> edits.addState("B"),
        "Retain }",
        "Retain }\n\nstate B {\n  node o = byte(7)\n  switch: Retain\n}");
  }

  @Test
  void theFirstStateIsTheInitialOne() {
    assertEditOf(
        "switchmodule M with out led : Bool {\n}\n",
        edits -> edits.addState("A"),
        "{\n}",
        "{\n  init A\n\n  state A {\n    node led = False\n    switch: Retain\n  }\n}");
  }

  @Test
  void renamesEveryMention() {
    assertEdit(
        edits -> edits.setHeading("A", "Rest").get(edits.document().file()),
        "init A",
        "init Rest",
        "state A",
        "state Rest",
        "then A",
        "then Rest",
        "-> A",
        "-> Rest");
  }

  @Test
  void deletingAStateMendsTheTransitionsIntoIt() {
    String state = MODULE.substring(MODULE.indexOf("\n\n  state C"), MODULE.lastIndexOf("\n}"));
    assertEdit(edits -> edits.deleteState("C"), state, "", "else if b then C(n)  # on", "# on");
  }

  @Test
  void deletingTheInitialStateHandsOnAndKeepsTheCommentAbove() {
    String state = MODULE.substring(MODULE.indexOf("\n  state A"), MODULE.indexOf("\n\n  state B"));
    assertEdit(
        edits -> edits.deleteState("A"),
        state,
        "",
        "init A",
        "init B",
        "if a then A  # back",
        "# back",
        "else if b",
        "if b",
        "0 -> A",
        "0 -> Retain");
  }

  @Test
  void setsTheInitialStateWithArguments() {
    assertEdit(edits -> edits.setInitial("C"), "init A", "init C(0)");
    assertEditOf(
        MODULE.replace("  init A  # the start\n", ""),
        edits -> edits.setInitial("B"),
        "count(0) : Int\n",
        "count(0) : Int\n  init B\n");
  }

  @Test
  void aNewTransitionComesLastInTheStyleOfItsChain() {
    assertEdit(
        edits -> edits.addTransition("A", "C", "n > 1"),
        "B else Retain",
        "B else if n > 1 then C(0) else Retain");
    assertEdit(
        edits -> edits.addTransition("B", "B", "door"),
        "# on\n",
        "# on\n      else if door then B\n");
    assertEdit(edits -> edits.addTransition("A", "A", ""), "B else Retain", "B else A");
    assertEdit(
        edits -> edits.addTransition("C", "B", "a"), "k of:", "if a then B\n      else k of:");
  }

  @Test
  void aNewTransitionGoesBeforeWhatWouldHideIt() {
    assertEditOf(
        switching("B"),
        edits -> edits.addTransition("A", "A", "b"),
        "switch: B",
        "switch: if b then A else B");
    assertEditOf(
        switching("if a then Retain else B"),
        edits -> edits.addTransition("A", "A", "b"),
        "if a",
        "if b then A else if a");
  }

  @Test
  void retargets() {
    assertEdit(edits -> edits.retarget("B", 1, "A"), "then C(n)", "then A");
    assertEdit(edits -> edits.retarget("C", 0, "C"), "-> A", "-> C(0)");
  }

  @Test
  void deletesATransitionWithItsTest() {
    assertEdit(edits -> edits.deleteTransition("A", 0), "if a then B else Retain", "Retain");
    assertEdit(edits -> edits.deleteTransition("C", 0), "0 -> A", "0 -> Retain");
    assertEditOf(
        switching("if a then Retain else B"),
        edits -> edits.deleteTransition("A", 0),
        "if a then Retain else B",
        "Retain");
  }

  @Test
  void editsGuards() {
    assertEdit(
        edits -> edits.setGuard("B", 1, " b || heat > 9 "),
        "else if b then",
        "else if b || heat > 9 then");
    assertEdit(edits -> edits.setGuard("A", 0, ""), "if a then B else Retain", "B");
    assertEdit(
        edits -> edits.setGuard("C", 0, "k == 0 && a"), "0 -> A", "0 -> if a then A else Retain");
    assertEditOf(
        switching("if a then Retain else B"),
        edits -> edits.setGuard("A", 0, "b"),
        "if a then Retain else B",
        "if b then B else Retain");
  }

  @Test
  void commentsMoveWithTheirTransitions() {
    assertEdit(
        edits -> edits.setPriority("B", 1, 0),
        "if a then A  # back\n      else if b then C(n)  # on",
        "if b then C(n)  # on\n      else if a then A  # back");
  }

  @Test
  void switchesDevices() {
    assertEdit(edits -> edits.setDevice("A", "heat", true), "A without heat {", "A {");
    assertEdit(
        edits -> edits.setDevice("A", "fan", false), "heat {\n    node fan = False", "heat, fan {");
    assertEdit(edits -> edits.setDevice("B", "door", false), "state B {", "state B without door {");
    assertEdit(edits -> edits.setDevice("C", "door", true), "with _", "with door, _");
    assertEdit(
        edits -> edits.setDevice("C", "fan", true),
        "count = k\n",
        "count = k\n    node fan = False\n");
  }

  @Test
  void refusesIllegalNames() {
    assertRefused(MODULE, edits -> edits.addState("two words"), "is not a name");
    assertRefused(MODULE, edits -> edits.addState("node"), "is not a name");
    assertRefused(MODULE, edits -> edits.addState("Retain"), "is not a name");
    assertRefused(
        MODULE,
        edits -> edits.setHeading("A", "B").get(edits.document().file()),
        "a state B already");
  }

  @Test
  void refusesIllegalGuards() {
    assertRefused(MODULE, edits -> edits.setGuard("A", 0, "a &&"), "not a complete expression");
    assertRefused(
        MODULE, edits -> edits.setGuard("A", 0, "a then A else if b"), "not a complete expression");
    assertRefused(MODULE, edits -> edits.setGuard("A", 0, "a # why"), "without a comment");
    assertRefused(MODULE, edits -> edits.setGuard("A", 0, "n"), "Bool");
    assertRefused(
        MODULE, edits -> edits.addTransition("A", "B", "heat > 1"), "heat is off in state A");
    assertRefused(MODULE, edits -> edits.setGuard("B", 0, ""), "would hide");
  }

  @Test
  void refusesAGuardEvenInAModuleWithOtherErrors() {
    String faulty = MODULE.replace("count = 0", "count = missing");
    assertRefused(faulty, edits -> edits.setGuard("B", 0, "unknown"), "unknown");
    assertTrue(
        Charts.edited(Charts.document(faulty), edits -> edits.setGuard("B", 0, "door"))
            .text()
            .contains("if door then A"));
  }

  @Test
  void pointsAtWhatIsInTheWay() {
    Span read =
        assertRefused(
                MODULE, edits -> edits.setDevice("B", "heat", false), "B uses heat on line 14")
            .place()
            .orElseThrow();
    assertEquals(MODULE.indexOf("heat > 3"), read.offset());
    Span clause =
        assertRefused(MODULE, edits -> edits.setPriority("C", 0, 1), "too tangled")
            .place()
            .orElseThrow();
    assertEquals(MODULE.lastIndexOf("switch:"), clause.offset());
    assertRefused(MODULE, edits -> edits.setGuard("C", 0, "k == 1"), "too tangled");
    assertRefused(
        switching("{ next = B\n if a then next else Retain }"),
        edits -> edits.deleteState("B"),
        "too tangled");
  }

  @Test
  void refusesEverythingWhileThereIsASyntaxError() {
    assertRefused(
        MODULE.replace("count = 0", "count = ("), edits -> edits.addState("D"), "syntax error");
  }
}

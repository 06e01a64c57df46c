package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;

/** What is refused about power modes, each with exactly one error. */
class ModeRulesTest {
  private static final String[] LIBRARY = {
    """
    material Sets
    modes Gps = Off < Standby < usable Tracking
    modes Radio = Idle | usable Rx | usable Tx
    modes Speed = usable Slow < usable Fast
    """,
    part("Tracks", "in d : Int modes Gps", "with d(Tracking)", "node y = d", "with d(Off)"),
    part("Listens", "in d : Int modes Radio", "with d(Rx)", "node y = d", "with d(Tx)"),
    part("Dozes", "in d : Int modes Radio", "with d(Rx)", "node y = d", "with d(Idle)"),
    part(
        "Drives",
        "out d : Int modes Gps",
        "with d(Tracking)",
        "node y = 1 node d = 1",
        "without d"),
    "module Reads with in d : Int { out y : Int node y = d }",
    "module Writes with out d : Int { out y : Int node y = 1 node d = 1 }"
  };

  private static String part(String name, String device, String first, String body, String second) {
    return """
    switchmodule %s with %s { out y : Int use Sets init A
      state A %s { %s switch: B }
      state B %s { node y = 0 switch: A } }
    """
        .formatted(name, device, first, body, second);
  }

  /** A module with one state. */
  private static String top(String device, String usage, String body) {
    return "switchmodule M with %s { out y : Int use Sets init S\nstate S %s {\n%s\nswitch: Retain } }"
        .formatted(device, usage, body);
  }

  private static String gps(String usage, String body) {
    return top("in d : Int modes Gps", usage, body);
  }

  private static String radio(String usage, String body) {
    return top("in d : Int modes Radio", usage, body);
  }

  private static String motor(String set, String usage, String body) {
    return top("out d : Int modes " + set, usage, body);
  }

  private static List<String> errors(String source) {
    return Programs.inMemory(source, LIBRARY).diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(error -> error.message() + " [" + error.code() + "]")
        .toList();
  }

  /** Takes pairs of a program and a part of its error. */
  private static void assertRefused(String... pairs) {
    assertAll(
        Stream.iterate(0, i -> i < pairs.length, i -> i + 2)
            .map(
                i ->
                    () -> {
                      List<String> found = errors(pairs[i]);
                      assertTrue(
                          found.size() == 1 && found.get(0).contains(pairs[i + 1]),
                          pairs[i] + "\n" + found);
                    }));
  }

  @Test
  void soundProgramsAreAccepted() {
    assertAll(
        Stream.of(
                gps("", "node y = d"),
                gps("with d", "node y = d"),
                gps("with _", "node y = d"),
                gps("with d(Tracking), _", "node y = d"),
                gps("with d(Standby)", "newnode y = Tracks()"),
                gps("with d(Off)", "newnode a = Tracks() newnode y = Reads()"),
                radio("with d(Tx)", "newnode y = Reads()"),
                radio("with d", "newnode a = Listens() node y = a + d"),
                radio("with _", "newnode y = Dozes()"),
                motor("Gps", "with d(Standby)", "newnode y = Drives()"),
                motor("Radio", "with d(Tx)", "newnode y = Writes()"),
                motor("Speed", "with _", "node y = 1 node d = 2"),
                "module M with in d : Int\nmodes Level\nmodes Level = Low < usable High out y node y = d")
            .map(source -> () -> assertEquals(List.of(), errors(source), source)));
  }

  @Test
  void aModeAndAConstructorCannotShareTheirNameInC() {
    assertRefused(
        gps("", "node y = d").replace("init S", "type Gps = Lost | Standby init S"),
        "M_Gps_Standby; rename");
  }

  @Test
  void aDeviceThatIsHandedOverTwiceIsNamedAsEach() {
    String twice =
        part(
            "Twice",
            "in a : Int modes Radio, b : Int modes Radio",
            "with a(Rx), b(Tx)",
            "node y = a",
            "with a(Rx), b(Rx)");
    String top = radio("with _", "newnode y = Twice() with d as a, d as b");
    String found = Programs.inMemory(top, LIBRARY[0], twice).diagnostics().toString();
    assertTrue(found.contains("(as a) and the instance of Twice in line 3 (as b) each"), found);
  }

  @Test
  void theWordsAreStillNames() {
    assertEquals(
        List.of(),
        errors(
            """
            module M with in mode : Int, modes : Int { in usable : Int out y
            type T = A | B
            func f(modes) = A of A -> modes B -> 1
            node y = f(modes) + mode + usable
            always p = mode < modes
            }
            """));
  }

  @Test
  void declarations() {
    assertRefused(
        "material M modes A = X < usable Y | usable Z",
        "either all ordered",
        "material M modes A = usable X",
        "at least two",
        "material M modes A = X < Y",
        "as in usable Y",
        "material M modes A = X < usable Y < Z",
        "asks for Y may get Z",
        "material M modes A = X < usable X",
        "X is defined twice",
        "material M modes A = X < usable Y modes A = X < usable Y",
        "A is defined twice",
        "module M in x : Int modes Gps out y use Sets node y = x",
        "only a device has modes",
        top("in d : Int modes Gsp", "with d(Off)", "node y = 1"),
        "unknown set of modes Gsp; did you mean Gps?",
        top("in d : Int", "with _", "newnode y = Tracks()"),
        "has no modes here, but the modes Gps of Sets in Tracks",
        radio("with _", "newnode y = Tracks()"),
        "the modes Radio of Sets here");
  }

  @Test
  void annotationsAndClaims() {
    assertRefused(
        gps("with d(Fine)", "node y = d"),
            "d has no mode Fine; its modes are Off, Standby, Tracking",
        top("in d : Int", "with d(Off)", "node y = d"), "d has no modes",
        gps("without d(Off)", "node y = 1"), "without takes no mode",
        gps("without d, _", "node y = 1"), "_ can end only",
        gps("with d, d(Off)", "node y = 1"), "listed twice",
        gps("", "node y = 1 always p = mode d + Off"), "compared with ==",
        radio("with d(Rx)", "node y = 1 always p = mode d > Idle"), "have no order",
        top("in d : Int", "", "node y = 1 always p = mode d == On"), "d has no modes");
  }

  @Test
  void firstTriesAreToldWhatToWrite() {
    assertRefused(
        "material M modes A = X, usable Y",
        "a set of modes is written",
        "material M modes A =\n| X\n| usable Y",
        "a set of modes is written",
        top("in d : Int modes Off < usable On", "", "node y = d"),
        "takes the name of a set",
        top("in d : Int modes Bool", "", "node y = d"),
        "Bool is a type, not a set of modes",
        top("in d : Gps", "", "node y = 1"),
        "Gps is a set of modes, not a type",
        gps("with d Tracking", "node y = d"),
        "write d(Tracking)",
        gps("with d >= Tracking", "node y = d"),
        "write d(Tracking)",
        gps("", "node y = if mode d == Off then 0 else 1"),
        "only a claim",
        gps("", "node y = 1 always p = d == Tracking"),
        "with mode d == Tracking");
  }

  @Test
  void anUnusableModeIsOutOfScope() {
    assertRefused(
        gps("with d(Standby)", "node y = d"),
        "d is in mode Standby in state S, in which it cannot be read; in \"with d(Standby)\", write d(Tracking) [device-out-of-scope]",
        gps("with d(Standby)", "newnode a = Reads() node y = a + d"),
        "cannot be read",
        gps("without d", "newnode y = Tracks()"),
        "d is off in state S, and Tracks uses it",
        motor("Radio", "with d(Idle)", "node y = 1 node d = 1"),
        "cannot be written");
  }

  @Test
  void anOutputInAUsableModeHasOneDefinition() {
    assertRefused(
        motor("Gps", "with d(Tracking)", "node y = 1"),
            "is in mode Tracking in state S, but is not defined",
        motor("Gps", "with d(Tracking)", "newnode y = Drives()"), "only in some states",
        motor("Gps", "with d(Standby)", "newnode a = Drives() newnode y = Writes()"),
            "two definitions",
        motor("Speed", "without d", "node y = 1"), "written in all its modes",
        motor("Speed", "with _", "node y = 1"), "written in all its modes");
  }

  @Test
  void exactlyOnePartDecidesAnUnorderedMode() {
    assertRefused(
        radio("", "node y = d"),
        "state S does not decide the mode of d",
        radio("without d", "node y = 1"),
        "as in with d(Rx) [mode-decider]",
        radio("with _", "newnode y = Reads()"),
        "neither state S nor the instance of Reads in line 3 decides",
        "module M with in d : Int modes Radio { out y use Sets node y = d }",
        "a plain module cannot",
        radio("with d(Rx)", "newnode y = Listens()"),
        "state S and the instance of Listens in line 3 each decide",
        radio("with _", "newnode a = Dozes()\nnewnode y = Listens()"),
        "Dozes in line 3 and the instance of Listens in line 4 each decide the mode of d in state S",
        radio("with d", "newnode y = Dozes()"),
        "state S needs d in a usable mode, but the instance of Dozes in line 3 may put it in Idle",
        radio("with d(Idle)", "newnode y = Reads()"),
        "instead of d(Idle), write d(Rx)");
  }
}

package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused about virtual devices, each with exactly one message, and what is not. */
class VirtualDeviceRulesTest {
  private static final String[] LIBRARY = {
    "material Sets modes Gps = Off < Standby < usable Tracking modes Radio = Idle | usable Rx",
    "module Reads with in d : Int { out y : Int node y = d }",
    "module Adds with in d : Int, e : Int { out y : Int node y = d + e }",
    "module Tracks with in d : Int modes Gps { use Sets out y : Int node y = d }",
    "module Writes with out d : Int, e : Int { node d = 1 node e = 2 }",
    "module Counts { out y : Int virtual in n : Int = counter(True, False) node y = n }",
    """
    switchmodule Sometimes with in d : Int { init A
      state A { switch: B } state B with _ { switch: A } }
    """,
    alternates("Alternates", ""),
    alternates("Watches", "always p = e >= 0")
  };

  private static String alternates(String name, String claim) {
    return """
    switchmodule %s with out d : Int, e : Int { init A %s
      state A with d { node d = 1 switch: B } state B with e { node e = 2 switch: A } }
    """
        .formatted(name, claim);
  }

  private static List<String> messages(String source) {
    return Programs.inMemory(source, LIBRARY).diagnostics().stream()
        .map(found -> found.message() + " [" + found.code() + "]")
        .toList();
  }

  private static String program(String members, String usage, String body) {
    return """
    switchmodule M with in a : Int, b : Int, g : Int modes Gps out l : Int, r : Int {
      use Sets in x : Int init S
      %s
      state S %s { %s switch: Retain } }
    """
        .formatted(members, usage, body == null ? "" : body);
  }

  private static void assertSays(String expected, String source) {
    List<String> found = messages(source);
    assertTrue(found.size() == 1 && found.get(0).contains(expected), source + found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          virtual in v : Int = v + a; v stands on itself: v → v [recursion]
          virtual in u : Int = v virtual in v : Int = w + a virtual in w : Int with u = 1; u → v → w → u
          virtual out v : Int with w = v virtual out w : Int with v = w; v → w → v
          virtual in v : Int = x; x is an input
          node n = 1 virtual in v : Int = n; n is a node
          virtual in v : Int = l; l is an output device
          virtual out v : Int with l = r; r is an output device
          virtual in v : Int = a@last; [device-last]
          virtual in v(0) : Int = a; [device-last]
          virtual in v : Int = Retain; stands only in the value of a node
          virtual in v = a; the virtual input v needs a type
          virtual in v : Bool = a; [type-mismatch]
          virtual out v : Int with l, r = v; [type-mismatch]
          virtual in a : Int = b; a is defined twice
          virtual in v : Int = a node v = 1; the virtual input v has this name already
          virtual in v : Int modes Gps = a; has no modes
          virtual in v : Int with l = a; stands only on inputs
          virtual in v : Int with x = a; x is an ordinary input, not a device
          virtual in v : Int with _ = a; name only devices
          virtual in v : Int without b = a; name only devices
          virtual out v : Int = v; v drives nothing
          virtual out v : Int with lef = v; unknown device lef
          virtual out v : Int with l, l = (v, v); l is listed twice
          virtual in v : Int with g(Standby) = g; g cannot be read in mode Standby
          virtual in v : Int with a(Tracking) = a; a has no modes
          virtual in v : Int = Reads(); their values as ordinary ports
          virtual in v : Int = a + v@last; remembers through a block
          virtual v : Int = a; write virtual in v or virtual out v
          virtual out v : Int = v with l; stand before the =
          virtual in v : Int = a; no state has v on [unused-node]
          virtual in v : Int = a + b board Pico { v = analog(GP26) }; wire a and b instead
          """)
  void aDefinitionIsRefused(String members, String message) {
    assertSays(message, program(members, "with _", null));
  }

  @Test
  void theAdviceSuitsAVirtualDevice() {
    String device = "virtual in v : Int = a";
    assertSays("declared outside the states", program("", "with _", device));
    assertSays("name the mode of what it stands on", program(device, "with v(Tracking)", null));
    assertSays(
        "let Tracks declare no modes",
        program(device, "with _", "newnode _y = Tracks() with v as d"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          with a; node _n = v; v is off in state S
          without a, o, p, l, r; node _n = w; w is off in state S, as it stands on a
          with w; node _n = a; a is on only for v in state S
          with o; ; o is on in state S, but is not defined
          with o; node o = 1 node l = 2; l would have two definitions at once in state S: o is on
          with _; node o = 1 node p = 2; o both drive it
          with _; node o = 1 node _n = l; l gets its value from o in state S
          with _; node o = 1 always c = l == 1; move the claim out of the state
          with _; newnode = Writes() with o as d, l as e; l would have two definitions
          with _; newnode = Watches() with o as d, l as e; a claim within Watches reads it
          with _; newnode = Writes() with r as d, r as e; r would have two definitions
          with a; newnode _n = Reads() with v as d; v is off in state S, and Reads uses it
          with _; newnode _n = Reads(); or hand it another
          with _; newnode _n = Reads() with v as d, w as d; d of Reads is handed two devices
          with _; newnode _n = Reads() with v as d, w as t; Reads has no device t in its heading, only d
          with _; newnode _n = Reads() with d as v; device comes before as
          with _; newnode _n = Reads() with d = v; write with v as d
          with _; node _n = Reads() with v as d; write newnode
          with _; newnode _n = Reads() with z as d; unknown device z
          with _; newnode _n = Reads() with x as d; the input x cannot stand for the input device d
          with _; newnode _n = Reads() with o as d; the virtual output o cannot stand for
          with _; newnode _n = Reads() with f as d; f is Bool here, but d is Int in Reads
          with _; newnode _n = Tracks() with v as d; v has no modes here
          """)
  void aUseIsRefused(String usage, String body, String message) {
    String members =
        """
        virtual in v : Int = a virtual in w : Int = v virtual in f : Bool = b > 0
        virtual out o : Int with l = o virtual out p : Int with l = -p
        """;
    assertSays(message, program(members, usage, body));
  }

  @Test
  void aVirtualDeviceIsOnePartThatMayDecideAnUnorderedMode() {
    String radio =
        """
        switchmodule M with in d : Int modes Radio { use Sets init S
          virtual in v : Int %s = d
          state S with %s { %s switch: Retain } }
        """;
    assertEquals(List.of(), messages(radio.formatted("with d(Rx)", "v", "")));
    assertEquals(List.of(), messages(radio.formatted("", "v, d(Rx)", "")));
    assertAll(
        () -> assertSays("neither state S nor the virtual device v", radio.formatted("", "v", "")),
        () -> assertSays("v needs d in a usable mode", radio.formatted("", "v, d(Idle)", "")),
        () ->
            assertSays(
                "state S and the virtual device v each decide",
                radio.formatted("with d(Rx)", "v, d(Rx)", "")),
        () ->
            assertSays(
                "only some states of an instance",
                radio.formatted("with d(Rx)", "_", "newnode = Sometimes() with v as d")));
  }

  @Test
  void aMaterialHasNone() {
    assertSays("a material has no devices", "material M virtual in v : Int = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          virtual out o : Int with l = o; newnode = Alternates() with o as d, l as e
          virtual in v : Int = a; newnode _n = Adds() with v as d, v as e
          virtual in d : Int = Counts(); newnode _n = Reads()
          virtual out o : Int with l, b = o - a; node o = 1
          data K = 2 virtual in state : Int = a of 0 -> K, _ -> { t = a previous(t, 0) }; node _n = state
          """)
  void aUseIsAccepted(String members, String body) {
    assertEquals(List.of(), messages(program(members, "with _", body)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module M out y node y = virtual in virtual : Int",
        "module M out y node y =\nvirtual in virtual : Int",
        "module M out y,\nvirtual in a : Int node y = a node virtual = a",
        "module M in with : Int out y node y = fold s = with for virtual in [1, 2] do s + virtual",
        "module virtual in a : Int out y node y = a",
        "module M with in a : Int out y : Int,\nvirtual in v : Int = a\nnode y = v",
        "module M with in a : Int\nvirtual in v : Int = a out y node y = v"
      })
  void theWordIsAKeywordOnlyWhereNoNameCanStand(String source) {
    assertEquals(List.of(), messages(source));
  }
}

package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.sim.testing.TestCommands;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What programs mean, said in their own test commands. */
class MeaningTest {
  private static List<String> failures(String source, String... others) {
    List<TestResult> results = TestCommands.run(Programs.inMemory(source, others));
    assertFalse(results.isEmpty());
    return results.stream().flatMap(result -> result.failure().stream()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        module Widening in i : Int, f : Float, d : Double out a, b, c
        data HALF = 0.5
        func mix(x, y) = x / 2 * y
        node step = i / 1000.0
        node a = step * f * HALF
        node b = d * HALF
        node c = mix(3, d)
        #@ :assert-type step => Float
        #@ : b => Double
        #@ : mix(3, 1) => Int
        #@ :assert-equals 1.5, mix(3, 1.5)
        #@ : (0, 7, -2147483648), (7 / 0, 7 % 0, 2147483647 + 1)
        """,
        """
        module OnlyFloat in f : Float, i : Int out a
        node a = i * 0.1
        #@ :assert-type a => Float
        """,
        """
        module Words in data(0) : Int, type : Int out state, init, board
        node state = data@last + type
        node init = { from = state
          shared = from * 2
          (from, shared).snd }
        node board = init of:
          0 | 2 -> state of:
            0 -> -1
            _ -> 1
          _ -> state*-1
        #@ :assert-module 5, 0 => 0, 0, -1
        #@ : 0, 1 => 6, 12, -6
        #@ :assert-node state 1, 2 => 3
        """,
        """
        material Operators
        infixr 5 ++
        func ++ (a, b) = a * 10 + b
        func @? (a) = a + 1
        #@ :assert-equals 33, 1 ++ 2 ++ 3
        #@ : 4, ?3.abs
        #@ : 3, 1 `max` 2 + 1
        #@ :assert-error type-mismatch => :assert-equals 1, True
        """,
        """
        switchmodule Held in k : Int out o(0) : Int init A(2)
        state A(step : Int) {
          data twice = step * 2
          node init[twice] n = n@last + 1
          node o = n
          switch: { next = if k == 1 then A(step + 1) else Retain
            next }
        }
        #@ :assert-module 0 => 5
        #@ : 1 => 6
        #@ : 0 => 7
        #@ : 0 => 8
        """,
        """
        module Replaced in x : Int out y
        node a = x + 1
        node b = x * 10
        node y = a
        #@ :replace-node a => b
        #@ :assert-module 2 => 20
        """
      })
  void holds(String source) {
    assertEquals(List.of(), failures(source));
  }

  @Test
  void aMaterialMakesIntALongEverywhere() {
    assertEquals(
        List.of(),
        failures(
            "module M in x : Int out y use Wide\n"
                + "newnode y = Sub(x)\n"
                + "#@ :assert-module 2000000000 => 4000000000",
            "material Wide primtype Int = c{ long }",
            "module Sub in x : Int out y node y = abs(x) * 2"));
  }

  @Test
  void anEditedCopyOfStdReplacesIt() {
    String copy = ProgramLoader.standardText().replace("c{ int }", "c{ long }");
    assertEquals(
        List.of(),
        failures(
            "module M in x : Int out y use Std\n"
                + "node y = (x * x, x > 0)\n"
                + "#@ :assert-module 100000 => (10000000000, True)",
            copy));
  }

  @Test
  void aFailureSaysWhatWasFound() {
    assertEquals(
        List.of(
            "in iteration 1, y is 2, not 3",
            "1 + 1 is 2, not 3",
            "expected 1 input (x), found 2",
            "unknown test command :assert-equal; did you mean :assert-equals?"),
        failures(
            "module M in x : Int out y node y = x + 1\n"
                + "#@ :assert-module 1 => 3\n"
                + "#@ :assert-equals 3, 1 + 1\n"
                + "#@ :assert-module 1, 2 => 3\n"
                + "#@ :assert-equal 1, 1"));
  }

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Programs.example(""))) {
      return files.filter(file -> file.toString().endsWith(".mfrp")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleIsCleanAndPassesItsTests(Path file) {
    Compilation compilation = Programs.compile(file);
    assertEquals(List.of(), compilation.diagnostics());
    assertEquals(
        List.of(),
        TestCommands.run(compilation).stream()
            .filter(result -> result.failure().isPresent())
            .toList());
  }

  @Test
  void guardsReadAsAUserWouldWriteThem() {
    assertEquals(
        List.of("Sleep: !human", "Cool: human && tmp >= START_AT"),
        transitions("fan/FanController.mfrp", 1));
    assertEquals(
        List.of("Setting: mode && field == Hours", "Showing: mode && field == Minutes"),
        transitions("watch/Watch.mfrp", 2));
  }

  private static List<String> transitions(String example, int state) {
    StateGraph graph = new StateGraph(Programs.compile(Programs.example(example)).root());
    return graph.transitions(graph.states().get(state)).stream()
        .map(transition -> transition.target().getName() + ": " + transition.guard())
        .toList();
  }
}

package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.sim.testing.TestCommands;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Time, blocks and nodes outside the states, in the simulator and in C. */
class BlocksTest {
  @TempDir Path folder;

  static List<String> library() {
    return BlockLibrary.NAMES;
  }

  @Test
  void everyFileOfTheLibraryIsListed() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("../org.frp.lang/src/org/frp/lang/library/blocks"))) {
      assertEquals(
          library().stream().map(name -> name + ".mfrp").sorted().toList(),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @ParameterizedTest
  @MethodSource("library")
  void eachBuiltInBlockIsDocumentedAndPassesItsTests(String name) {
    String text = BlockLibrary.text(name);
    assertTrue(text.startsWith("# "));
    Compilation compilation = Programs.inMemory(text.replace(", n : Int\n", "\ndata n = 3\n"));
    assertEquals(List.of(), compilation.diagnostics());
    List<TestResult> results = TestCommands.run(compilation);
    assertFalse(results.isEmpty());
    assertEquals(List.of(), results.stream().flatMap(result -> result.failure().stream()).toList());
  }

  /** Each column is a name and its values, with T and F for the Bools and _ for an empty cell. */
  private void assertRuns(
      List<String> inputs, List<String> outputs, String source, String... others) {
    Path top = Programs.write(folder, source, others);
    Path trace = folder.resolve("in.csv");
    AtomicFiles.write(trace, csv(inputs));
    for (String engine : List.of("sim", "c")) {
      Cli run = Cli.run("run", top, "--input", trace, "--engine", engine);
      assertEquals(csv(outputs), run.out().replace("\r", ""), engine + ": " + run.err());
    }
  }

  private static String csv(List<String> columns) {
    List<String[]> cells = columns.stream().map(column -> column.split(" +")).toList();
    return IntStream.range(0, cells.get(0).length)
        .mapToObj(
            row ->
                cells.stream()
                    .map(column -> column[row])
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining())
        .replaceAll("\\bT\\b", "True")
        .replaceAll("\\bF\\b", "False")
        .replace("_", "");
  }

  @Test
  void timersCountThisIterationAndRoundUp() {
    assertRuns(
        List.of("c T T T F T T T T", "d 20 20 20 90 90 60 60 -5"),
        List.of(
            "exact  F F T T T T T T",
            "odd    F F T T T T T T",
            "grown  F T T F F T T T",
            "beat   F F T F F T F F",
            "drift  F F T F T F F T",
            "kept   F T T F F T T T",
            "far    F F F F F F F F",
            "branch F F F T F F F F"),
        """
        module M in c : Bool, d : Int out exact, odd, grown, beat, drift, kept, far, branch
        board GrSakura every 10 ms { c = SW }
        data BEAT = 3 * 10 ms
        node exact = after(30 ms)
        node odd = after(21ms)
        node grown = after(d)
        node beat = every(BEAT)
        node drift = every(25 ms)
        node kept = c.held(20 ms)
        node far = after(2147483647) || every(2147483647)
        node branch = if c then False else after(40 ms)
        """);
  }

  @Test
  void changingDurationNeverOverflows() {
    assertRuns(
        List.of("d" + " 2147483647".repeat(60)),
        List.of(
            "late" + " F".repeat(24) + " T".repeat(36),
            "beat" + " F".repeat(24) + " T" + " F".repeat(24) + " T" + " F".repeat(10)),
        "module M in d : Int out late, beat every 24 h node late = after(d) node beat = every(d)");
  }

  @Test
  void timersRestartWithTheirStateAndOutsideNodesGoOn() {
    assertRuns(
        List.of("b F T T T F T F F F", "t 1 2 3 4 5 6 7 8 9"),
        List.of(
            "lamp    1 2 3 4 5 6 7 8 9",
            "heater  _ _ _ 1 1 1 _ _ _",
            "level   0 0 0 1 2 3 0 0 0",
            "presses 0 1 1 1 1 2 2 2 2",
            "total   0 0 0 1 3 6 6 6 6"),
        """
        switchmodule M with in t : Int out lamp : Int, heater : Int {
          in b : Bool out level(0), presses, total
          every 10 ms
          init A
          node lamp = t
          node presses = counter(b, False)
          node init[0] total = total@last + level
          node full = { half = total / 2; rising(half >= 3) }
          state A with _ {
            node level = 0
            switch: if after(30 ms) then B(presses * Sum(1)) else Retain
          }
          state B(k : Int) {
            node level = level@last + k / 3
            node heater = 1
            switch: if full then A else Retain
          }
        }
        """,
        "module Sum in x : Int out y node init[0] y = y@last + x");
  }

  @Test
  void usersModulesAreBlocksWithAStateAndTypesForEachUse() {
    assertRuns(
        List.of("x 1 2 3"),
        List.of(
            "whole 3 9 18",
            "real 0.5 1.5 3.0",
            "old F T F",
            "span 0 1 2",
            "mode 0 1 0",
            "loop 0 1 3",
            "own 2 4 6"),
        """
        module M in x : Int out whole, real, old, span, mode, loop, own
        func rising(v) = 2 * v
        node whole = Sum(x) + Sum(2 * x)
        newnode real = Sum(x * 0.5)
        node old = previous(x == 1, False)
        node span = Bounds(x) of (low, high) -> high - low
        node mode = Flip(x > 0)
        node loop = previous(loop + x, 0)
        node own = rising(x)
        """,
        "module Sum in x : Num out y : Num node init[0] y = y@last + x",
        "module Bounds in x : Int out low(99), high(0) node low = min(x, low@last) node high = max(x, high@last)",
        """
        switchmodule Flip in go : Bool out y init A
        state A { node y = 0 switch: if go then B else Retain }
        state B { node y = 1 switch: if go then A else Retain }
        """);
  }

  @Test
  void filtersTakeTheirLengthAndTheirTypeFromEachUse() {
    assertRuns(
        List.of("x 200 250 10 240", "f 1.0 2.0 4.0 8.0"),
        List.of(
            "mean   200 225 130 125",
            "real   1.0 1.25 2.0 3.75",
            "middle 200 200 200 240",
            "even   1.0 1.0 2.0 4.0",
            "late   0 0 200 250",
            "echo   1.0 2.0 5.0 10.0",
            "slope  100 200 100 200",
            "smooth 1.0 1.5 2.75 5.375",
            "drive  6.0 4.0 0.0 -5.0"),
        """
        module M in x : UInt8, f : Float
        out mean : UInt8, real : Float, middle : UInt8, even, late, echo, slope : UInt8, smooth : Float, drive : Float
        every 10 ms
        data TAPS = 4
        node mean = movingAverage(x, 2)
        node real = movingAverage(f, TAPS)
        node middle = median(x, 3)
        node even = median(f, TAPS)
        node late = delay(x, 2)
        node echo = f + delay(echo, 2)
        node slope = rateLimit(x, 100)
        node smooth = lowPass(f, 10 ms)
        node drive = pid(4, f, 2, 0, 0, -5, 10)
        """);
  }

  @Test
  void timersReachBeyondAnIntOf16Bits() {
    String source =
        """
        module M in d : Int out y, z every 1 min
        data LONG = 2 min
        node y = after(3 min)
        node z = (every(LONG), held(True, d))
        #@ :assert-module 5 => False, (False, True)
        #@ : 5 => False, (True, True)
        #@ : 5 => True, (False, True)
        """;
    Compilation compilation =
        new Frontend(Sources.DISK, List.of(), new NumberSizes(16, 32, 32))
            .compile(Programs.write(folder, source));
    assertEquals(List.of(), compilation.diagnostics());
    assertEquals(
        0,
        TestCommands.run(compilation).stream()
            .filter(result -> result.failure().isPresent())
            .count());
  }

  @Test
  void moduleThatAnotherUsesNeedsNoPeriodOfItsOwn() {
    Programs.write(
        folder,
        "module M out y every 10 ms node y = Beat()",
        "module Beat out y node y = every(1 s)");
    assertEquals(new Cli(0, "", ""), Cli.run("check", folder));
    assertEquals(0, Cli.run("test", folder).status());
    assertTrue(Cli.run("check", folder.resolve("Beat.mfrp")).out().contains("[missing-period]"));
  }

  @Test
  void programWithoutBlocksReadsNoneOfTheLibrary() {
    Compilation plain = Programs.inMemory("module M in x : Int out y node y = abs(x)");
    assertEquals(1, plain.files().probedPaths().size());
    assertFalse(plain.files().definesCallable("isConstant"));
  }
}

package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.testing.TestCommands;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sized integers, conversions, and the sizes of a chip. */
class NumbersTest {
  private static final String DEFINITIONS =
      """
      type Level = Low | Mid | High
      data MINUTE = 60 * 1000
      data MASK = 256 - 1
      data SIZE = 256
      data u8 : UInt8 = 200
      data i8 : Int8 = -100
      data u16 : UInt16 = 60000
      data u32 : UInt32 = 0xFFFF_FFFF
      data u64 : UInt64 = 0xFFFF_FFFF_FFFF_FFFF
      data n : Int = 3
      func same(a) = a
      func pick(a, b) = if a < b then a else a
      func least(a : Ordered, b : Ordered) = if a < b then a else b
      func thousandfold(a) = a * 1000
      primfunc square(a : Int) : Int = c{ a * a }
      primfunc sizes() : Int = c{ sizeof(int) * 100 + sizeof(long) * 10 + sizeof(double) }
      primfunc widened(a : Int) : Int32 = c{ a * 33000 + INT_MAX }
      primfunc third() : Double = c{ 1.0 / 3 }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      0b0100 + 1_000 + 0xF_F => 1259 : Int
      1_000.5 => 1000.5 : Double
      same(u8) + 100 => 44 : UInt8
      u8 & MASK => 200 : UInt8
      u8 + i8 => 100 : Int16
      u8 + n => 203 : Int
      u32 >> 28 => 15 : UInt32
      i8 >> n => -13 : Int8
      u32 & 1 << 31 => 2147483648 : UInt32
      ~u8 => 55 : UInt8
      u64 / 2 => 9223372036854775807 : UInt64
      u64 > 1 => True : Bool
      min(i8, -128) => -128 : Int8
      u8 * 0.5 => 100.0 : Double
      toInt64(1) << 40 => 1099511627776 : Int64
      toInt64(5_000_000_000) => 5000000000 : Int64
      toUInt8(u16) => 96 : UInt8
      toInt(toChar(200)) => 200 : Int
      toChar(200) > 'a' => True : Bool
      Low < Mid && High >= Mid => True : Bool
      least(High, Mid) => Mid : Level
      toInt(High) => 2 : Int
      pick(3, 2.5) => 3 : Int
      { k = 100000¶ if k > 3 then k else u32 } => 100000 : UInt32
      u8 of 200 -> 1, _ -> 2 => 1 : Int
      1.0 / abs(-0.0) => Infinity : Double
      abs(i8) => 100 : Int8
      10 / 2 * 1.5 => 7.5 : Double
      toFloat(n / 2) => 1.0 : Float
      mapRange(u8, 0, 200, 0, 100_000) => 100000 : Int
      """)
  void values(String expression, String expected) {
    Snippets.assertValue(expected, DEFINITIONS, expression, NumberSizes.HOST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      u8 + 256 => error: 256 does not fit UInt8, which is from 0 to 255; to compute in a wider
      u8 % SIZE => error: SIZE is 256, which does not fit the UInt8
      UInt8(n) => error: unknown constructor UInt8; convert with toUInt8
      u8 == -1 => error: -1 does not fit UInt8
      u8 of 300 -> 1, _ -> 2 => error: 300 does not fit UInt8
      thousandfold(u8) => error: 1000 does not fit UInt8
      { a : UInt8 = n¶ a } => error: expected UInt8, found Int; nothing narrows by itself, so convert it with toUInt8
      { a : UInt32 = u32 ^ n¶ a } => error: expected UInt32, found Int64, in which UInt32 and Int meet
      { a : Float = u32¶ a } => error: expected Float, found UInt32
      u64 + n => error: no type holds every value of both UInt64 and Int
      { k = -1¶ (u8 + k, i8 + k) } => error:
      1.5 & 1 => error: expected Int, found a real number
      True < False => error: expected a number, a Char or an enumeration, found Bool
      n + 'a' => error: expected a number, found Char; convert it with toInt
      n / 1023 * 3.3 => warning: this divides integers
      n / 2 * 100 + 0.5 => warning: this divides integers
      u16 | u8 << 8 => warning: UInt8 has 8 bits, so this shifts by 0, not by 8
      n + same(u8) * 2 => warning: this is computed in UInt8, and may wrap before the result becomes Int
      2_000_000 * 2_000 => warning: this constant is 4000000000, which does not fit an Int of 32 bits
      """)
  void mistakes(String expression, String expected) {
    Snippets.assertSays(expected, DEFINITIONS, expression, NumberSizes.HOST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      same(300) * 300 => 24464 : Int
      square(300) => 24464 : Int
      sizes() => 244 : Int
      widened(2) => 98767 : Int32
      third() => 0.33333334 : Double
      1.0 / 3.0 => 0.33333334 : Double
      doubleToInt(1e6) => 32767 : Int
      1 << same(17) => 2 : Int
      toInt32(0) + MINUTE => 60000 : Int32
      u16 + n => 60003 : Int32
      """)
  void valuesOnAnAvr(String expression, String expected) {
    Snippets.assertValue(expected, DEFINITIONS, expression, new NumberSizes(16, 32, 32));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      n * 33000 => warning: 33000 does not fit an Int of 16 bits, and wraps to -32536
      MINUTE => warning: this constant is 60000, which does not fit an Int of 16 bits, and wraps to -5536
      n << 20 => warning: Int has 16 bits
      1e39 => error: this number is too large for a Double
      fold s = 0 for _ < 200 * 200 do s => error: an Int of 16 bits cannot count to 40000
      """)
  void mistakesOnAnAvr(String expression, String expected) {
    Snippets.assertSays(expected, DEFINITIONS, expression, new NumberSizes(16, 32, 32));
  }

  @Test
  void aCounterStaysAnIntWhoeverReadsIt() {
    Snippets.assertValue(
        "201 : Int", DEFINITIONS + "node init[0] c = c@last + 1", "u8 + c", NumberSizes.HOST);
  }

  @Test
  void newNamesOfStdYieldToAnyFileOfTheProgram() {
    Program program =
        Programs.inMemory(
                "module M out y : UInt8 newnode x = N() node y = clamp(x + PI)",
                "module N out x : Int type UInt8 = Byte(Int) data PI = 3 func clamp(a) = Byte(a) node x = 1")
            .program();
    Simulator simulator = new Simulator(program);
    simulator.step();
    assertEquals("Byte(4)", simulator.value(program.outputs().get(0)).orElseThrow().toString());
  }

  @Test
  void stdPassesItsOwnTests() {
    List<TestResult> results = TestCommands.run(Programs.inMemory(ProgramLoader.standardText()));
    assertEquals(List.of(), results.stream().flatMap(result -> result.failure().stream()).toList());
    assertEquals(18, results.size());
  }

  @Test
  void theOptionsReachTheSimulatorAndC() {
    Snippets.assertRuns(
        folder,
        "module M in a : Int out y : Int, z : Double node y = a * 1000 node z = a / 3.0",
        "a\n100\n",
        "y,z\n-31072,33.333332\n",
        "--int-bits",
        16,
        "--double-bits",
        32);
  }

  @Test
  void theOptionsReachTestsAndScenarios() {
    Programs.write(
        folder,
        "module M in a : Int out y : Int node y = a * 1000\n#@ :assert-module 100 => -31072");
    AtomicFiles.write(
        folder.resolve("m.tokio"),
        """
        :- module('M').
        holds 'it wraps' given length(1), #(*a = 100) expect #(*y = -31072).
        """);
    assertEquals(
        "2 passed, 0 failed",
        Cli.run("test", folder, "--int-bits", 16).out().lines().reduce("", (first, last) -> last));
    assertEquals(
        "0 passed, 2 failed",
        Cli.run("test", folder).out().lines().reduce("", (first, last) -> last));
  }
}

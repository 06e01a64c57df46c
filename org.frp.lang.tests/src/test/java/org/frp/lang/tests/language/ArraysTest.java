package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.VcdWriter;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrays, their lengths, and folds. */
class ArraysTest {
  private static final String DEFINITIONS =
      """
      data N = 4
      data TABLE = [3, 1, 4, 1, 5]
      data BYTES : [UInt8; 3] = [200, 100, 1]
      func same(a) = a
      func sum(a) = fold s = 0 for x in a do s + x
      func dot(a : [Num], b : [Num; length(a)]) = fold s = 0 for i < length(a) do s + a[i] * b[i]
      func ramp(n) = [i for i < n]
      func append(a, x) = [if i < length(a) then a[i] else x for i < length(a) + 1]
      func power(x, n) = fold p = 1 for _ < n do p * x

      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      TABLE[2] => 4 : Int
      (TABLE[same(-1)], TABLE[same(99)]) => (3, 5) : (Int, Int)
      TABLE[~toUInt64(same(0))] => 5 : Int
      -TABLE[0] => -3 : Int
      TABLE[same(9) := 7] => [3, 1, 4, 1, 7] : [Int; 5]
      [1, 2.5] => [1.0, 2.5] : [Double; 2]
      [True; N - 2] => [True, True] : [Bool; 2]
      [7] => [7] : [Int; 1]
      [i * i for i < N] => [0, 1, 4, 9] : [Int; 4]
      [x / 2 for x in BYTES] => [100, 50, 0] : [UInt8; 3]
      [[i + j for j < 2] for i < 2][1][1] => 2 : Int
      (sum(TABLE), sum([0.5, 1.0]), sum(BYTES)) => (14, 1.5, 45) : (Int, Double, UInt8)
      dot([1, 2], [3, 4]) => 11 : Int
      ramp(N - 1) => [0, 1, 2] : [Int; 3]
      append(append([1], 2), 3) == [1, 2, 3] => True : Bool
      power(2, 10) + power(3, 0) => 1025 : Int
      fold (a, b) = (0, 1) for _ < 10 do (b, a + b) => (55, 89) : (Int, Int)
      fold a = [1, 2, 3] for i < 3 do a[i := a[2 - i]] => [3, 2, 3] : [Int; 3]
      sum(fold a = [0; 20] for i < 3 do [x + i for x in a][0 := 1]) => 58 : Int
      { a : [UInt8; N / 2] = [1, 2]¶ [a[1], a[0]] } => [2, 1] : [UInt8; 2]
      { n = length(TABLE)¶ fold s = 0¶ for i < n¶ do s + i } => 10 : Int
      fold s = 0 for x in TABLE do x of 1 -> s, _ -> s + 1 => 3 : Int
      { fold = 1¶ for = 2¶ do = fold + for¶ [do, for][fold] } => 2 : Int
      { fold = 5 w = fold z = 3 w + z } => 8 : Int
      { fold = 5 w = fold z : Int = 3 w + z } => 8 : Int
      { always = 5 w =¶ always z = 3 w + z } => 8 : Int
      { w = fold z = { k = 3¶ k } for i < 2 do z + i¶ w } => 4 : Int
      [0.0] == [-0.0] => True : Bool
      interpolate(15, [0, 10, 20], [0.0, 1.0, 2.0]) => 1.5 : Double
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
      TABLE[5] => error: [Int; 5] has no element 5; its indices are from 0 to 4
      TABLE[N - 5 := 0] => error: [Int; 5] has no element -1
      TABLE[1.5] => error: expected Int, found a real number
      N[0] => error: expected an array, found Int
      fold s = 0 for i in N do s => error: expected an array, found Int; to count, write for i < n
      dot([1, 2], [1, 2, 3]) => error: expected [Int; 2], found [Int; 3]
      append([1], 2) == [1] => error: expected
      [0; same(3)] => error: the length of an array must be a constant
      ramp(same(3)) => error: ramp uses this argument as a length or a count, so it must be a constant
      [0; 0] => error: an array has from 1 to 1000000 elements, not 0
      ramp(0) => error: an array has from 1 to 1000000 elements, not 0
      [0; 1 << 30] => error: an array has from 1
      [[[0; 1000]; 1000]; 1000] => error: a value here holds more than the limit
      fold s = 0 for i < 100_000 do fold t = s for j < 100_000 do t + 1 => error: computing this once takes more
      fold a = [0; 900_000] for i < 900_000 do same(a) => error: computing this once takes more
      BYTES[0 := 256] => error: 256 does not fit UInt8
      TABLE[0] = 1 => error: an array is never changed in place
      TABLE[0, 1] => error: each index has brackets of its own
      [] => error: an array has at least one element
      fold s = 0 for i <= 3 do s => error: a loop is written for i < n
      { a : Array[Int, 1] = [1]¶ a } => error: the type of an array is written [Int; 8]
      [1, True] => error: expected a number, found Bool
      fold Just(a) = Just(1) for _ < 2 do Nothing => error: this pattern misses Nothing
      """)
  void mistakes(String expression, String expected) {
    Snippets.assertSays(expected, DEFINITIONS, expression, NumberSizes.HOST);
  }

  @Test
  void anInputAsACountIsSaid() {
    Snippets.assertSays(
        "warning: a length or a count must be a constant, but n is an input, so M cannot be run",
        "in n : Int",
        "fold s = 0 for i < n do s + i",
        NumberSizes.HOST);
  }

  @Test
  void aLengthCannotDependOnItself() {
    Snippets.assertSays(
        "error: this length depends on itself",
        "type T = T([Int; length(K)]) data K = [T([1])]",
        "K",
        NumberSizes.HOST);
  }

  @Test
  void aFieldNeedsItsLength() {
    Snippets.assertSays(
        "error: an array needs its length", "type T = T([Int])", "1", NumberSizes.HOST);
  }

  @Test
  void aCrcAFilterAndARingRunAlikeInC() {
    Snippets.assertRuns(
        folder,
        """
        module M
        in  text : [UInt8; 9], x : Int
        out crc : UInt32, smooth : Int, ring : [Int; 3]
        func crc32(bytes : [UInt8]) : UInt32 =
          ~(fold sum = 0xFFFF_FFFF for byte in bytes do
            fold c : UInt32 = sum ^ byte for _ < 8 do
              if (c & 1) == 1 then (c >> 1) ^ 0xEDB8_8320 else c >> 1)
        data TAPS = [1, 2, 1]
        node crc = crc32(text)
        node init[[0; 3]] past = [if i == 0 then x else past@last[i - 1] for i < 3]
        node smooth = fold sum = 0 for i < length(TAPS) do sum + TAPS[i] * past[i]
        node init[0] head = (head@last + 1) % 3
        node init[[0; 3]] ring = if x == 0 then Retain else ring@last[head@last := x]
        """,
        """
        text,x
        "[49, 50, 51, 52, 53, 54, 55, 56, '9']",1
        ,2
        ,0
        ,4
        """,
        """
        crc,smooth,ring
        3421780262,1,"[1, 0, 0]"
        3421780262,4,"[1, 2, 0]"
        3421780262,5,"[1, 2, 0]"
        3421780262,6,"[4, 2, 0]"
        """);
  }

  @Test
  void aStateStartsItsArrayAfresh() {
    Snippets.assertRuns(
        folder,
        """
        switchmodule M
        in  i : Int
        out y : [Int; 2]
        type Log = Log(items : [Int; 2], count : Int)
        init A
        state A {
          node init[Log([7; 2], 0)] log = log@last.(items := log@last.items[i := log@last.count], count := log@last.count + 1)
          node y = log.items
          switch: if log.count == 3 then A else Retain
        }
        """,
        "i\n0\n1\n0\n1\n",
        "y\n\"[0, 7]\"\n\"[0, 1]\"\n\"[2, 1]\"\n\"[7, 0]\"\n");
  }

  @Test
  void anInputThatIsALengthTakesAConstant() {
    String window =
        """
        module window
        in  x : Num, n : Int
        out w : [Num; n]
        node init[[0; n]] w = [if i == 0 then x else w@last[i - 1] for i < n]
        """;
    Programs.write(folder, window);
    assertEquals(List.of(), Programs.inMemory(window).diagnostics());
    Snippets.assertRuns(
        folder,
        "module M in a : UInt8 out p, q node p = window(a, 2) newnode q = window(0.5, 1)",
        "a\n1\n2\n",
        "p,q\n\"[1, 0]\",[0.5]\n\"[2, 1]\",[0.5]\n");
  }

  @Test
  void eachElementIsASignalOfADump() throws IOException {
    Type.Array type = new Type.Array(Type.BOOL, 2);
    StringWriter text = new StringWriter();
    new VcdWriter(text, "M", List.of(new InputColumn.Port(new Variable("a", type), false)))
        .write(new Value[] {Value.parse("[0, 1]", type)});
    assertEquals(
        List.of("$var wire 1 ! a[0] $end", "$var wire 1 \" a[1] $end", "0!", "1\""),
        text.toString().lines().filter(line -> line.matches("\\$var.*|[01].")).toList());
  }
}

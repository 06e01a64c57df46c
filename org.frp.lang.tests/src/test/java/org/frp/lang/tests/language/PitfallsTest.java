package org.frp.lang.tests.language;

import java.nio.file.Path;
import org.frp.lang.ir.NumberSizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What looks right to a C programmer, and would compute something else. */
class PitfallsTest {
  private static final String DEFINITIONS =
      """
      in a : UInt8, b : UInt8, w : Int16, n : Int, x : Float
      every 10 ms
      primtype Handle = c{ struct handle }
      primfunc open() : Handle = c{ open_handle() }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      (a + b) / 2 => warning: this is computed in UInt8, where C would promote it to int, and may wrap before / sees it
      a * 100 / 255 => warning: this is computed in UInt8, where C
      (w * w) >> 8 => warning: this is computed in Int16, where C
      abs(a - b) => warning: this is computed in UInt8, where C
      a - 1 < 0 => warning: this is computed in UInt8, where C
      a + b > 64 => warning: this is computed in UInt8, where C
      min(a + 10, 255) => warning: this is computed in UInt8, where C
      clamp(a - 1, 0, 100) => warning: this is computed in UInt8, where C
      interpolate(n, XS, [0, 25])¶data XS = [900, 500] => warning: the xs of interpolate must rise, but element 1
      interpolate(x, [-9.0, -1.0, -2.0], [1, 2, 3]) => warning: the xs of interpolate must rise, but element 2
      2 ^ 8 => warning: ^ is exclusive or, not a power; write 1 << 8
      n ^ 2.0 => error: ^ is exclusive or, and takes whole numbers; for a power, write pow
      x ^ 2 => error: ^ is exclusive or, and takes whole numbers
      toggle(every(10 ms)) => warning: at a period of 10 ms, this is True in iterations that follow each other
      counter(every(15 ms), False) => warning: at a period of 10 ms
      delay(a, 0) => error: delay needs a count of at least 1
      delay(open(), 2) => error: this block starts from zero, and only C knows what a Handle is
      movingAverage(x, n) => warning: a length or a count must be a constant, but n is an input
      """)
  void isSaid(String expression, String expected) {
    Snippets.assertSays(expected, DEFINITIONS, expression, NumberSizes.HOST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      a - b > 100 => False : Bool
      (a + 1) % 8 => 1 : UInt8
      a + 1 < b => False : Bool
      min(a + 1, 8) => 1 : UInt8
      toUInt8(a + b) / 2 => 0 : UInt8
      (toInt32(a) + b) / 2 => 0 : Int32
      (n + n) / 2 => 0 : Int
      interpolate(n, [-4, -2, 2], [0, 10, 20]) => 15 : Int
      0x2 ^ 8 => 10 : Int
      toggle(every(20 ms)) => False : Bool
      """)
  void anIdiomPasses(String expression, String expected) {
    Snippets.assertValue(expected, DEFINITIONS, expression, NumberSizes.HOST);
  }

  @Test
  void aModuleOnABoardCannotTakeACountFromAnInput() {
    Snippets.assertSays(
        "error: a length or a count must be a constant, but n is an input",
        "in n : Int¶board GrSakura every 10 ms { n = analog(A0), y = LED0 }",
        "movingAverage(n, n) > 3",
        NumberSizes.HOST);
  }

  @Test
  void anyValueCanBeDelayed(@TempDir Path folder) {
    Snippets.assertRuns(
        folder,
        """
        module M in c : Bool out flag, maybe, pair, seen
        node flag = delay(c, 2)
        node maybe = delay(Just(c), 1)
        node pair = delay(([c, !c], 7), 1)
        node seen = recent(c, 2)
        """,
        "c\nTrue\nFalse\nFalse\n",
        """
        flag,maybe,pair,seen
        False,Nothing,"([False, False], 0)","[True, True]"
        False,Just(True),"([True, False], 7)","[True, False]"
        True,Just(False),"([False, True], 7)","[False, False]"
        """);
  }
}

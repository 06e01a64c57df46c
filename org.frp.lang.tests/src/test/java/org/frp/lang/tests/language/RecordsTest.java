package org.frp.lang.tests.language;

import org.frp.lang.ir.NumberSizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fields, and constants as patterns. */
class RecordsTest {
  private static final String DEFINITIONS =
      """
      type Point = Point(px : Int, py : Int)
      type Pixel = Pixel(px : UInt8, on : Bool)
      type Span = Span(min : Int, length : Int, period : Int, twin : Int)
      type Box[a] = Box(item : a, at : Point)
      type Shape = Circle(radius : Int) | Dot
      type Colour = Red | Green
      data P = Point(1, 2)
      data ESC = 27
      data NEXT = ESC + 1
      data ALSO = 27
      data STOP = Red
      data HALF = -0.5
      data LATE = same(3)
      func same(a) = a
      func twin(s) = 99
      func height(p) = p.py
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      P.px + Pixel(5, True).px => 6 : Int
      -P.py => -2 : Int
      !Pixel(5, True).on => False : Bool
      -[P][0].py.abs => 2 : Int
      height(P) => 2 : Int
      P.(py := 7) => Point(1, 7) : Point
      P.(px := P.py, py := P.px) => Point(2, 1) : Point
      Box(2.5, P).item => 2.5 : Double
      -Box([1, 2], P).item[1] => -2 : Int
      Span(1, 2, 3, 4).min + Span(1, 2, 3, 4).length + [0].length => 4 : Int
      Span(1, 2, 3, 4).period => 3 : Int
      Span(1, 2, 3, 4).twin => 99 : Int
      28 of ESC -> 1, NEXT -> 2, _ -> 3 => 2 : Int
      toUInt8(27) of ESC -> 1, _ -> 3 => 1 : Int
      Point(1, 2) of P -> 1, _ -> 0 => 1 : Int
      Green of STOP -> 1, Green -> 2 => 2 : Int
      -0.5 of HALF -> 1, _ -> 0 => 1 : Int
      Just(27) of Just(ESC) -> 1, _ -> 0 => 1 : Int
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
      P.on => error: Point has no field on; it has px, py
      P.pz => error: unknown field or function pz; did you mean
      P.(on := True) => error: Point has no field on
      P.(px := 1, px := 2) => error: px is changed twice
      P.(px := True) => error: expected Int, found Bool
      Dot.radius => error: Shape has several constructors
      1 of ESC -> 1 => error: this match misses some values
      1 of ESC -> 1, ALSO -> 2, _ -> 3 => warning: no value reaches this pattern
      1 of LATE -> 1, _ -> 3 => error: LATE cannot be a pattern
      True of ESC -> 1, _ -> 3 => error: expected Bool, found Int
      """)
  void mistakes(String expression, String expected) {
    Snippets.assertSays(expected, DEFINITIONS, expression, NumberSizes.HOST);
  }

  @Test
  void aFieldOfTwoTypesNeedsTheType() {
    Snippets.assertSays(
        "error: Point and Pixel each have a field px",
        DEFINITIONS + "func f(p) = p.px",
        "1",
        NumberSizes.HOST);
  }
}

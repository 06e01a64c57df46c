package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the ranges of numbers save. {@code CountersTest} checks that the results stay the same. */
class RangesTest {
  @TempDir Path folder;

  /** The header and the source, without comments. */
  private String generate(String members) throws IOException {
    Path source = Programs.write(folder, "module M in p : Bool, x : Int out n " + members);
    var result = Cli.run("gen", source, "-o", folder, "--nomain");
    assertEquals(0, result.status(), result.err());
    return (Files.readString(folder.resolve("M.h")) + Files.readString(folder.resolve("M.c")))
        .replaceAll("/\\*.*\\*/", "");
  }

  @Test
  void aTimerDoesNotOverlapAWiderNumber() throws IOException {
    Path source =
        Programs.write(
            folder,
            """
            switchmodule M in x : Float out y : Float every 1 s init A
            state A { node y = x switch: if after(5 s) then B(x) else Retain }
            state B(kept : Float) { node y = kept switch: A }
            """);
    assertEquals(0, Cli.run("gen", source, "-o", folder, "--nomain").status());
    String header = Files.readString(folder.resolve("M.h")).replaceAll("\\s+", " ");
    assertTrue(header.contains("struct { float kept; } B;"), header);
    assertTrue(header.contains("count; } A;") && !header.contains("union"), header);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (n@last + 1) % 256;                              unsigned char
          (n@last + 1) % 257;                              short
          (n@last + 1) % 60000;                            unsigned short
          (n@last + 1) % 86400;                            int
          if n@last == 255 then 0 else n@last + 1;         unsigned char
          if n@last + 1 == 256 then 0 else n@last + 1;     unsigned char
          if n@last == 0 then 200 else n@last - 1;         unsigned char
          if p && n@last < 100 then n@last + 1 else 0;     unsigned char
          if p then n@last else min(max(x, -128), 127);    signed char
          if p then n@last else min(max(x, -128), 128);    short
          (n@last + x) % 100;                              signed char
          if n@last == 9 then 0 else n@last + 2;           int
          n@last + boolToInt(p && n@last < 64);            unsigned char
          n@last + 1;                                      int
          """)
  void lastValueTakesTheNarrowestType(String definition, String type) throws IOException {
    // The delay line makes the memory too large for registers.
    String code = generate(", d30\n" + delayLine(30) + "node init[0] n = " + definition);
    String memory = code.replaceAll("(?s).*struct frp_M_memory \\{(.*?)}.*", "$1");
    assertTrue(memory.contains("    " + type + " n;"), code);
  }

  @Test
  void inRegistersANumberIsAByteOnlyWhereThatIsQuicker() throws IOException {
    String code =
        generate(
            """
            node init[0] small = (small@last + 1) % 200
            node init[0] medium = (medium@last + 1) % 300
            node init[[0 for _ < 64]] ring = ring@last[small := x]
            node n = small + medium + ring[x]
            """);
    assertTrue(code.contains("memory {\n    int medium;\n    frp_byte small;\n}"), code);
    assertTrue(code.contains("static struct frp_M_arrays frp_arrays;"), code);
    assertFalse(code.contains("static struct frp_M_memory"), code);
  }

  private static String delayLine(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> "node init[0] d%d = d%d@last\n".formatted(i + 1, i))
        .collect(Collectors.joining("", "node init[0] d0 = x\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (n@last + 1) % 60;                       memory->n + 1;            %
          (n@last + 7) % 60 + (x & 7) / 8;         - 60;                     /
          if x > 0 then 100 / x else 0;            100u / x;                 == 0
          if x < -1 then 100 % x else 0;           100 % x;                  == 0
          (x & 255) / 10;                          (unsigned char);          == 0
          if x % 10 < 10 then 1 else 77;           n = 1;                    77
          if (x & 7) + 2 > (x & 7) then 1 else 77; n = 1;                77
          (x & 3) of 0 -> 5, 4 -> 77, _ -> 6;      n = 5;                    77
          (n@last + 100) % 60;                     + 40;                     %
          ((x & 7) * 10 + n@last % 10 + 1) % 10;   < 9;                      %
          x & 3 of 0 -> 1, 1 -> 2, 2 -> 3, _ -> 0; + 1;                      switch
          1 << (x & 7);                            1 << ;                    sizeof a
          """)
  void whatCannotHappenIsNotTestedFor(String definition, String present, String absent)
      throws IOException {
    String code = generate("node init[0] n = " + definition);
    assertTrue(code.contains(present), code);
    assertFalse(code.contains(absent), code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          if x >= 0 then 100 / x else 0;   frp_divide(
          if x < 0 then n@last / x else x; frp_divide(
          if x > 0 then x + 1 else 0;      x + 1u
          (x & 255) * (x & 254);           (unsigned)(x & 255) *
          1 << (x & 31);                   frp_shift_left(
          """)
  void guardStaysIfSomeTargetNeedsIt(String definition, String guard) throws IOException {
    String code = generate("node init[0] n = " + definition);
    assertTrue(code.contains(guard), code);
  }

  @Test
  void aClockCarriesInsteadOfDividingAndSaysWhichIntItNeeds() throws IOException {
    String code =
        generate(
            """
            node total = h@last * 3600 + m@last * 60 + n@last + 1
            node init[12] h = total / 3600 % 24
            node init[0] m = total / 60 % 60
            node init[0] n = if x == h + m then 0 else total % 60
            """);
    assertFalse(code.contains(" / ") || code.contains(" % ") || code.contains("3600"), code);
    assertTrue(code.contains("needs int to have 32 bits"), code);
  }

  @Test
  void digitsWithinSixteenBitsCarryOnAnyChip() throws IOException {
    String code =
        generate(
            """
            node total = m@last * 60 + n@last + 1
            node init[0] m = total / 60 % 60
            node init[0] n = if x == m then 0 else total % 60
            """);
    assertFalse(code.contains(" / ") || code.contains(" % ") || code.contains("#error"), code);
  }

  @Test
  void aSharedCounterIsBoundedByTheStatesThatItPassesThrough() throws IOException {
    Path source =
        Programs.write(
            folder,
            """
            switchmodule M in p : Bool out n(0) : Int init Up
            state Up { node n = n@last + 1 switch: if n == 200 then Hold else Retain }
            state Hold { node n = Retain switch: if p then Down else Retain }
            state Down { node n = n@last - 1 switch: if n == 0 then Up else Retain }
            """);
    assertEquals(0, Cli.run("gen", source, "-o", folder, "--nomain").status());
    String header = Files.readString(folder.resolve("M.h"));
    assertTrue(header.matches("(?s).*(unsigned char|frp_byte) n;.*"), header);
  }

  @Test
  void theLastValueOfAnInputIsNotMadeZeroOrOne() throws IOException {
    Path source = Programs.write(folder, "module M in p(False) : Bool out n node n = p && !p@last");
    assertEquals(0, Cli.run("gen", source, "-o", folder, "--nomain").status());
    String code = Files.readString(folder.resolve("M.c"));
    assertTrue(code.contains("p = ports->p;") && code.contains("memory->p = p;"), code);
  }

  @Test
  void longDelayLineLeavesOtherCountersNarrow() throws IOException {
    String code =
        generate(
            delayLine(100)
                + """
                node init[0] tick = (tick@last + 1) % 60
                node n = d100@last + tick
                """);
    assertTrue(code.contains("unsigned char tick;") && code.contains("int d100;"), code);
  }
}

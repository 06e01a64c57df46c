package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.tests.random.AvrEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated C checks the sizes that it relies on, and no others. */
class ChipSizesTest {
  @TempDir Path path;

  private String generate(String members, Object... options) throws IOException {
    return new GeneratedFolder(path)
        .generate("module M in a : Int, d : Double out y\n" + members, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          node y = a * 1000 / 1024 + (a << 15)          #
          node y = a > 100 * 100                        #
          node y = intToFloat(100000) * a               #
          node y = d * (3.14159 / 180.0)                #
          node y = toInt32(a) * 100000                  #
          node y = toInt(toUInt8(a))                    #
          node _unread = a * 40000 node y = a           #
          primtype Int = c{ long } node y = a * 33000   #
          node y = a * 33000 / 1024                     # int
          node y = a >> 16                              # int
          primtype Int = c{ long } node y = a << 40     # long
          node y = a > 300 * 300                        # int
          node y = a + 300 * 300 / 1000                 # int
          node y = a + (1 << 20 >> 18)                  # int
          node y = a of 40000 -> 1, _ -> 0              # int
          node y = [1, 70000, 3][a]                     # int
          node y = toInt(toUInt16(a))                   # int
          primtype Int = c{ long } node y = a + 5000000000 # long
          node y = d * 1.0e300                          # double
          """)
  void checksWhatItReliesOn(String members, String type) throws IOException {
    assertEquals(
        type == null ? List.of() : List.of("--" + type + "-bits"),
        Pattern.compile("--\\w+-bits")
            .matcher(generate(members))
            .results()
            .map(MatchResult::group)
            .toList());
  }

  @Test
  void wrongCompilerIsStopped() throws Exception {
    AvrEngine.require();
    GeneratedFolder folder = new GeneratedFolder(path);
    generate("node y = a * 33000");
    assertTrue(
        folder.shell("gcc -c M.c && ! avr-gcc -mmcu=atmega328p -c M.c").contains("--int-bits"));
    generate("node y = a * 1000", "--int-bits", "16");
    assertTrue(
        folder.shell("avr-gcc -mmcu=atmega328p -c M.c && ! gcc -c M.c").contains("--int-bits"));
  }

  @Test
  void hostRunsASmallerChipsProgram() throws IOException {
    Path source =
        Programs.write(
            path, "module M in a : Int, d : Double out y, e node y = a * 1000 / 7 node e = d / 3");
    Path trace = Files.writeString(path.resolve("in.csv"), "a,d\n100,1\n");
    Cli run =
        Cli.run("run", source, "--input", trace, "--int-bits=16", "--double-bits=32", "--engine=c");
    assertEquals("y,e\n-4438,0.33333334\n", run.out(), run.err());
  }

  @Test
  void tablesStayInTheFlashOfAnAvr() throws Exception {
    AvrEngine.require();
    generate("data SINE = [floatToInt(sin(i * 0.1) * 1000) for i < 200] node y = SINE[a]");
    String sizes =
        new GeneratedFolder(path).shell("avr-gcc -mmcu=atmega328p -Os -c M.c && avr-size -A M.o");
    assertTrue(sizes.matches("(?s).*progmem.data +400 .*") && !sizes.contains("rodata"), sizes);
  }

  /** The formulas are run on the host, where the library can judge them. */
  @Test
  void mathThatAvrLibcLacksIsSupplied() throws Exception {
    AvrEngine.require();
    GeneratedFolder folder = new GeneratedFolder(path);
    folder.generate(
        "module M in x : Float out y node y = (log2(x), exp2(x), log1p(x), expm1(x), asinh(x), acosh(x), atanh(x))");
    folder.write("empty.c", "void Input(void) {} void Output(void) {} int main(void) {}");
    folder.shell("avr-gcc -mmcu=atmega328p -Os -Wall -Wextra -Werror M.c empty.c -lm");
    folder.write(
        "judge.c",
        """
        #include <math.h>
        #include <stdio.h>
        #define __AVR__
        #define double float
        #include "M.c"
        #define SAME(a, b) (a == b || (isnan(a) && isnan(b)) || fabsf(a - b) <= fabsf(b) * 1e-6f)
        #define JUDGE(f) if (!SAME(frp_##f(x), f(x))) printf(#f " %g\\n", x);
        void Input(float *x) {}
        void Output(M_Tuple7_Float_Float_Float_Float_Float_Float_Float *y) {}
        int main(void) {
            const float xs[] = {0, 1e-9f, 1e-3f, 0.5f, 0.999f, 1, 1.001f, 8, 100, 1e30f, INFINITY, NAN};
            for (int i = 0; i < 24; i++) {
                const float x = i % 2 ? xs[i / 2] : -xs[i / 2];
                JUDGE(log2f) JUDGE(exp2f) JUDGE(log1pf) JUDGE(expm1f)
                JUDGE(asinhf) JUDGE(acoshf) JUDGE(atanhf)
            }
        }
        """);
    assertEquals("", folder.shell("gcc judge.c -lm && ./a.out"));
  }
}

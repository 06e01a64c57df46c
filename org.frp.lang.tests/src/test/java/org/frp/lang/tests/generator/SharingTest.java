package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written only once in the C. The random programs check that the results stay the same. */
class SharingTest {
  private static final String SHAPE =
      "func shape(v : Int) = ((v * 771 + 5) ^ (v >> 3)) * (v | 9) - (v & 12) * (v ^ 85) + v / 13\n";

  @TempDir Path path;

  private String generate(String program) throws IOException {
    return new GeneratedFolder(path).generate(program);
  }

  private static void assertTimes(int times, String text, String code) {
    assertEquals(
        times, Pattern.compile(text, Pattern.LITERAL).matcher(code).results().count(), code);
  }

  @Test
  void statesThatDefineANodeAlikeShareIt() throws IOException {
    String code =
        generate(
            """
            switchmodule M in x : Int, go : Bool out y : Int, z : Int init A
            func mixed(v : Int) = ((v * 771 + 5) ^ (v >> 3)) * (v | 9)
            state A { node y = mixed(x) node z = 1 switch: if go then B else Retain }
            state B { node y = 0 node z = 2 switch: if go then C else Retain }
            state C { node y = mixed(x) node z = x switch: if go then A else Retain }
            """);
    assertTimes(1, "771", code);
  }

  @Test
  void armsThatEndAlikeShareTheirEnd() throws IOException {
    String code =
        generate(
            """
            module M in p : Bool, a : Int, b : Int out y
            func scaled(v : Int) = (v * 771 + 5) / 13
            node y = if p then scaled(a) else scaled(b)
            """);
    assertTimes(1, "771", code);
  }

  @Test
  void aFunctionThatIsCalledOftenStaysOneUnderItsName() throws IOException {
    String code =
        generate(
            "module M in a : Int, b : Int, c : Int out y, z\n"
                + SHAPE
                + "node y = shape(a) + shape(b) + shape(c) node z = shape(0)");
    assertTimes(1, "771", code);
    assertTimes(4, "frp_M_shape(", code);
    assertTrue(code.contains("z = 45;"), code);
  }

  @Test
  void aQuotientComesFromTheOneBefore() throws IOException {
    String code =
        generate("module M in x : Int out h, m node h = x / 3600 % 24 node m = x / 60 % 60");
    assertFalse(code.contains("3600"), code);
    assertTimes(1, "x / 60", code);
  }

  @Test
  void aStepThatIsMostlyZeroIsTakenOnlyWhereItIsNot() throws IOException {
    String code =
        generate(
            """
            module M in p : Bool out n
            node step = if p then 1 else 0
            node init[0] n = (n@last + step) % 60
            """);
    assertTrue(code.matches("(?s).*if \\([^\n]*p[^\n]*\\) \\{[^}]*< 59.*"), code);
  }

  @Test
  void aNumberThatChangesInStagesIsUpdatedInPlace() throws IOException {
    String code =
        generate(
            """
            module M in up : Bool, down : Bool out n
            node raised = if up && n@last < 99 then n@last + 1 else n@last
            node init[0] n = if down && raised > 0 then raised - 1 else raised
            """);
    assertTrue(code.contains("memory->n++;") && !code.contains("else"), code);
  }
}

package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a limit there is one clear error. */
class LimitsTest {
  private static final String TOP = "module M0 in x : Int out y\n";

  private static String error(String source, String... others) {
    return Programs.inMemory(source, others).diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .orElseThrow()
        .message();
  }

  private static String chain(int count, Function<Integer, String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line::apply)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "{", "- ", "if True then 1 else ", "x of _ -> "})
  void nesting(String opener) {
    assertTrue(
        error(TOP + "node y = " + opener.repeat(100_000) + "x").contains("limit of 2000 levels"));
  }

  @Test
  void instances() {
    String[] modules =
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                i ->
                    "module M"
                        + i
                        + " in x : Int out y\n"
                        + (i == 30
                            ? "node y = x"
                            : "newnode a = M%d(x)\nnewnode y = M%<d(a)".formatted(i + 1)))
            .toArray(String[]::new);
    assertTrue(error(TOP + "newnode y = M1(x)", modules).contains("limit of 10000 instances"));
  }

  @Test
  void inferredTypes() {
    assertTrue(
        error(
                TOP
                    + "func f0(a) = (a, a)\n"
                    + chain(40, i -> "func f%d(a) = f%d(f%<d(a))".formatted(i, i - 1))
                    + "node y = f40(x)")
            .contains("limit of 2000 parts"));
  }

  @Test
  void declaredTypes() {
    assertTrue(
        error(
                TOP
                    + "type T0 = T0(Int)\n"
                    + chain(60, i -> "type T%d = T%<d(T%d, T%<d)".formatted(i, i - 1))
                    + "node y : Maybe[T60] = Nothing")
            .contains("limit of 10000 parts"));
  }

  @Test
  void work() {
    assertTrue(
        error(
                TOP
                    + "func f0(a) = a + 1\n"
                    + chain(60, i -> "func f%d(a) = f%d(f%<d(a))".formatted(i, i - 1))
                    + "node y = f60(x)")
            .contains("computing this once"));
  }
}

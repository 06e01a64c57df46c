package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.testing.TestCommands;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where Emfrp would read the same text differently, the compiler follows it or says so. */
class DialectTest {
  private static final String HEAD = "module M in a : Int out y : Int\n";

  @TempDir Path folder;

  private static void assertWarns(String words, Compilation compilation) {
    List<Diagnostic> found =
        compilation.diagnostics().stream().filter(each -> each.code().equals("dialect")).toList();
    assertEquals(words.isEmpty() ? 0 : 1, found.size(), found.toString());
    assertTrue(found.stream().allMatch(each -> each.message().contains(words)), found.toString());
    assertFalse(compilation.hasErrors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          10 § binds loosest § use Std¶primfunc & (p : Int, q : Int) : Int = c{ p & q }¶primfunc >> (p : Int, q : Int) : Int = c{ p >> q }¶node y = a & 240 >> 4
          332 § binds loosest § primfunc + (p : Int, q : Int) : Int = c{ p + q }¶primfunc * (p : Int, q : Int) : Int = c{ p * q }¶node y = a + 1 * 2
          167 § takes the level of Std's, 7 § use Std¶primfunc * (p : Int, q : Int) : Int = c{ p * q }¶node y = a + 1 * 2
          167 § "" § infixl 7 *¶primfunc * (p : Int, q : Int) : Int = c{ p * q }¶node y = a + 1 * 2
          6 § "" § primfunc & (p : Int, q : Int) : Int = c{ p & q }¶node y = a + 1 & 7
          265 § from[…] does not list § data k = 5¶node k = 100¶node from[a] y = k + a
          165 § from[…] does not list § data a = 5¶node from[] y = a
          265 § "" § data k = 5¶node k = 100¶node from[a, k] y = k + a
          265 § "" § data k = 5¶node k = 100¶node y = k + a
          1 § Emfrp would make this True 0 § type Bool = True | False¶node y = if a > 0 then 1 else 2
          """)
  void means(int value, String warning, String text) {
    Compilation compilation =
        Programs.inMemory(HEAD + text.replace('¶', '\n') + "\n#@ :assert-module 165 => " + value);
    assertWarns(warning, compilation);
    assertEquals(
        List.of(Optional.empty()),
        TestCommands.run(compilation).stream().map(TestResult::failure).toList());
  }

  @Test
  void twoFilesFitOneName() {
    AtomicFiles.write(
        folder.resolve("Lib/Amp.mfrp"), "module Amp in a : Int out y use Conf node y = a * gain");
    AtomicFiles.write(folder.resolve("Lib/Conf.mfrp"), "material Conf data gain = 100");
    String top = HEAD + "newnode y = Lib.Amp(a)";
    assertWarns("", Programs.compile(folder, top));
    assertWarns("", Programs.compile(folder, top, "material Conf data gain = 100"));
    assertWarns(
        "two files fit the name Conf",
        Programs.compile(folder, top, "material Conf data gain = 2"));
  }

  @Test
  void xfrpIsAnotherDialect() {
    AtomicFiles.write(folder.resolve("M.xfrp"), HEAD + "node y = a");
    assertWarns("XStorm", Programs.compile(folder.resolve("M.xfrp")));
  }
}

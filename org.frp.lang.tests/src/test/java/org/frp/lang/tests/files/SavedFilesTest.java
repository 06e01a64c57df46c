package org.frp.lang.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.cli.Main;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sources and traces as editors and spreadsheets save them, through the command line. */
class SavedFilesTest {
  /** In Shift_JIS, the second byte of 表 and of ソ is a backslash. */
  private static final String SOURCE =
      """
      module Plant
      in on : Bool, 温度 : Float
      out heat : Int
      use Lib

      # 温度の表
      node init[0] heat = on of: # ソ
        True -> 温度 > 20.0 of:
          True -> 0
          False -> heat@last + 段
        False -> heat@last
      """;

  private static final String LIBRARY = "material Lib\n\ndata 段 = 2 # 能\n";
  private static final String TRACE = "on,温度\nTrue,10.5\nFalse,\nTrue,20\nTrue,20.5\n";
  private static final String TRACE_FILE = "入力 1.csv";
  private static final Cli OUTPUT = new Cli(0, "heat\n2\n2\n4\n0\n", "");

  @TempDir Path folder;

  record Form(String charset, boolean marked, String lineEnd) {
    byte[] bytes(String text) {
      return ((marked ? "\uFEFF" : "") + text.replace("\n", lineEnd))
          .getBytes(Charset.forName(charset));
    }
  }

  static Stream<Form> forms() {
    return Stream.of(
        new Form("UTF-8", false, "\n"),
        new Form("UTF-8", true, "\r\n"),
        new Form("UTF-8", false, "\r"),
        new Form("UTF-16LE", true, "\r\n"),
        new Form("UTF-16BE", true, "\n"),
        new Form("UTF-16LE", false, "\n"),
        new Form("windows-31j", false, "\r\n"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameTraceAndC(Form form) throws IOException {
    String code = generated(save(new Form("UTF-8", false, "\n"), SOURCE));
    assertEquals(code, generated(save(form, SOURCE)));
    for (String source :
        List.of(
            SOURCE,
            SOURCE.strip(),
            SOURCE.replace("  ", "\t"),
            SOURCE.replace(" ", "\u3000"),
            SOURCE.replace("\n", " \n"))) {
      assertEquals(OUTPUT, run(save(form, source)), source);
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void fmtKeepsTheEncodingAndLineEnds(Form form) throws IOException {
    Path plain = save(new Form("UTF-8", false, "\n"), SOURCE);
    assertEquals(0, Cli.run("fmt", plain).status());
    byte[] wanted = form.bytes(Files.readString(plain));
    Path file = save(form, SOURCE.replace("heat = on", "heat=on"));
    assertTrue(Cli.run("fmt", file).out().startsWith("formatted"));
    assertArrayEquals(wanted, Files.readAllBytes(file));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void anErrorHasTheSamePlaceInEveryForm(Form form) throws IOException {
    Cli check = Cli.run("check", save(form, SOURCE.replace("+ 段", "+ 階")));
    assertTrue((check.out() + check.err()).contains("Plant.mfrp:10:26: error: "), check.toString());
  }

  /** In that locale Java cannot name such a file, so the launchers choose another. */
  @Test
  void kanjiPathsWorkInTheCLocale() throws IOException {
    Path source = save(new Form("windows-31j", false, "\r\n"), SOURCE);
    ProcessBuilder shell =
        new ProcessBuilder(
            "bash",
            "-c",
            ". ../releng/launchers/locale.sh; exec \"$0\" -cp \"$1\" $2 run \"$3\" --input \"$4\"",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            System.getProperty("java.class.path"),
            Main.class.getName(),
            source.toString(),
            source.resolveSibling(TRACE_FILE).toString());
    shell.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    shell.environment().put("LANG", "C");
    Process frp = shell.redirectErrorStream(true).start();
    assertEquals(OUTPUT.out(), new String(frp.getInputStream().readAllBytes(), UTF_8));
  }

  /** Each stands inside a node, whose first line the C quotes. */
  @Test
  void commentsCannotDamageTheC() throws IOException {
    List<String> comments =
        List.of(
            "\\", "\\ ", "*/", "/*", "/*/", "**//", "??/", "???/", "*??/", "*\\", "\u202E", "表");
    StringBuilder source = new StringBuilder("module Plant in on : Bool out heat\nnode n0 = 0\n");
    for (int i = 0; i < comments.size(); i++) {
      source.append(
          "node init[0] n%d = n%<d@last + n%d # %s\n  + on.boolToInt\n"
              .formatted(i + 1, i, comments.get(i)));
    }
    source.append("node heat = n").append(comments.size());
    Path file = save(new Form("UTF-8", false, "\r\n"), source.toString());
    assertEquals(run(file), run(file, "--engine", "c"));
    assertTrue(generated(file).contains("# * /"));
    assertEquals(0, compileStrictly(file.resolveSibling("出力 c")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "on of:|on of：|unexpected character '：' (U+FF1A); write ':'",
        "段|¶|save the file as UTF-8",
        "use|'\0use'|line 4 has a byte that is no character"
      })
  void whatCannotBeReadIsNamed(String good, String bad, String message) throws IOException {
    Cli check = Cli.run("check", save(new Form("UTF-8", false, "\n"), SOURCE.replace(good, bad)));
    assertEquals(1, check.status());
    assertTrue((check.out() + check.err()).contains(message), check.toString());
  }

  private Path save(Form form, String source) throws IOException {
    Path place = Files.createDirectories(folder.resolve("私の 実験 (1)"));
    Files.write(place.resolve("Lib.mfrp"), form.bytes(LIBRARY));
    Files.write(place.resolve(TRACE_FILE), form.bytes(TRACE));
    return Files.write(place.resolve("Plant.mfrp"), form.bytes(source));
  }

  private static Cli run(Path source, String... options) {
    Stream<Object> call = Stream.of("run", source, "--input", source.resolveSibling(TRACE_FILE));
    return Cli.run(Stream.concat(call, Stream.of(options)).toArray());
  }

  private static String generated(Path source) throws IOException {
    Path output = source.resolveSibling("出力 c");
    assertEquals(0, Cli.run("gen", source, "-o", output).status());
    return Files.readString(output.resolve("Plant.c"), UTF_8);
  }

  private static int compileStrictly(Path output) throws IOException {
    return new ProcessBuilder("gcc -std=c99 -Wall -Wextra -Werror -fsyntax-only Plant.c".split(" "))
        .directory(output.toFile())
        .inheritIO()
        .start()
        .onExit()
        .join()
        .exitValue();
  }
}

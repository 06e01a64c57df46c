package org.frp.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.frp.lang.ide.Neighbours;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FmtCommandTest {
  private static final String UNTIDY =
      "module M {\nin a:Int  # 温度\n\n\n\tout o\nnode o=abs( -a )+2\n}";
  private static final String TIDY =
      "module M {\n  in a : Int  # 温度\n\n  out o\n  node o = abs(-a) + 2\n}\n";

  @TempDir Path folder;

  static List<Path> examples() {
    return Neighbours.files(Programs.example(""), 2);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "windows-31j, false, CRLF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-8, false, CR"
  })
  void keepsEncodingAndLineEnds(String encoding, boolean marked, String ends) throws IOException {
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    UnaryOperator<String> stored = text -> (marked ? "\uFEFF" : "") + text.replace("\n", end);
    Path file = Files.write(folder.resolve("M.mfrp"), stored.apply(UNTIDY).getBytes(encoding));
    assertEquals(new Cli(0, "formatted " + file + "\n", ""), Cli.run("fmt", file));
    assertArrayEquals(stored.apply(TIDY).getBytes(encoding), Files.readAllBytes(file));
    assertEquals(new Cli(0, "", ""), Cli.run("fmt", file));
  }

  @Test
  void checkNamesWhatWouldChangeAndChangesNothing() throws IOException {
    Path untidy = Programs.write(folder.resolve("a"), UNTIDY);
    Path tidy = Programs.write(folder.resolve("b"), TIDY);
    assertEquals(
        new Cli(1, "would format " + untidy + "\n", ""), Cli.run("fmt", "--check", folder));
    assertEquals(UNTIDY, Files.readString(untidy));
    assertEquals(new Cli(0, "", ""), Cli.run("fmt", "--check", tidy));
  }

  @Test
  void brokenFilesAreLeftAloneAndTheOthersFormatted() throws IOException {
    String broken = "module Broken out o\nnode o=(1+";
    Path file = Programs.write(folder, broken, UNTIDY);
    byte[] binary = {0, 1, 2, 0, 0, 0, (byte) 0xFF};
    Path noText = Files.write(folder.resolve("Binary.mfrp"), binary);
    Cli call = Cli.run("fmt", folder);
    assertEquals(1, call.status());
    assertTrue(call.err().contains(file + ":2:") && call.err().contains(noText + ":"), call.err());
    assertEquals(broken, Files.readString(file));
    assertArrayEquals(binary, Files.readAllBytes(noText));
    assertEquals(TIDY, Files.readString(folder.resolve("M.mfrp")));
  }

  @Test
  void missingFileIsAWrongCall() {
    Cli call = Cli.run("fmt", folder.resolve("None.mfrp"));
    assertEquals(2, call.status());
    assertTrue(call.err().contains("None.mfrp"), call.err());
  }

  @Test
  void columnsThatCarryMeaningStillCarryIt() throws IOException {
    Path file =
        Programs.write(
            folder,
            """
            material M
                func f(a,b)=a of:
                      True->b of:
                           True->1   # both
                           False->2
                      False->3
                primfunc g(a:Int):Int=c{ a  +  '#' }
            #@ :assert-equals   3,f(False,True)
            """);
    assertEquals(0, Cli.run("fmt", file).status());
    assertEquals(
        """
        material M
        func f(a, b) = a of:
              True -> b of:
                   True -> 1   # both
                   False -> 2
              False -> 3
        primfunc g(a : Int) : Int = c{ a  +  '#' }
        #@ :assert-equals   3,f(False,True)
        """,
        Files.readString(file));
    assertEquals(0, Cli.run("test", file).status());
  }

  /** Each example is spoilt with blank lines, comments and indentation, and then formatted. */
  @ParameterizedTest
  @MethodSource("examples")
  void keepsCommentsAndMeaningAndIsIdempotent(Path example) throws IOException {
    for (Path sibling : Neighbours.files(example.getParent(), 1)) {
      Files.copy(sibling, folder.resolve(sibling.getFileName()));
    }
    Path file = folder.resolve(example.getFileName());
    String spoilt =
        Files.readString(file)
            .replaceAll("(?m)^([^#\\n]+)$", "$1 # noted \n\n")
            .replaceAll("(?m)^", "   ");
    Files.writeString(file, spoilt);
    assertEquals(new Cli(0, "formatted " + file + "\n", ""), Cli.run("fmt", file));
    assertEquals(tokens(spoilt), tokens(Files.readString(file)));
    assertEquals(new Cli(0, "", ""), Cli.run("fmt", "--check", file));
  }

  /** Comments and the tokens that stand for layout are among them. */
  private static List<String> tokens(String text) {
    return Tokens.of(text).stream()
        .filter(token -> token.kind() != Lexeme.Kind.WHITESPACE)
        .map(token -> token.kind() + token.text().strip())
        .toList();
  }
}

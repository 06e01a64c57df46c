package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code frp build} and the Makefile, with the real compiler. */
class BuildTest {
  @TempDir Path folder;

  private Toolchain toolchain;

  @BeforeEach
  void findTools() {
    toolchain = Rx.require();
  }

  @Test
  void makeGivesTheSameImageAsTheCommand() throws IOException {
    Path out = folder.resolve("a folder, named oddly");
    Path bin = out.resolve("Blink.bin");
    Cli call =
        Cli.run("build", Programs.example("blink/Blink.mfrp"), "-o", out, "--target", "gr-sakura");
    assertEquals("", call.err());
    byte[] built = Files.readAllBytes(bin);
    assertTrue(
        call.out()
            .matches(
                "(?s).*Blink.bin\nflash +"
                    + built.length
                    + " of 458752 .*\nRAM +\\d+ of 122880 .*"),
        call.out());
    Files.delete(bin);
    Files.delete(out.resolve("Blink.elf"));
    Shell.run(out, "", List.of("make", "CROSS=" + toolchain.gcc().resolveSibling("rx-elf-")));
    assertArrayEquals(built, Files.readAllBytes(bin));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static volatile char big[123000];        | big[i]              | bytes of RAM, and the board has 122880
          static const char big[460000] = {1};     | big[i]              | bytes of flash
          static const char big[3000000] = {1};    | big[i]              | bytes of flash
          void *malloc(unsigned long);             | !malloc(4)          | no heap
          int absent(void);                        | absent()            | does not link
          int 3;                                   | i                   | input_a.c: does not compile
          """)
  void saysWhyThereIsNoImage(String declaration, String value, String words) {
    Path source = folder.resolve("M.mfrp");
    AtomicFiles.write(
        source, "module M in a : Int out b : Bool node b = a > 0 board GrSakura { b = LED0 }");
    AtomicFiles.write(
        folder.resolve("input_a.c"),
        "%s volatile int i; void initialize_a(void) {} int input_a(void) { return %s; }"
            .formatted(declaration, value));
    Cli call = Cli.run("build", source, "-o", folder);
    assertEquals(1, call.status());
    List<String> lines = call.err().lines().toList();
    assertTrue(lines.get(lines.size() - 1).contains(words), call.err());
    assertFalse(Files.exists(folder.resolve("M.bin")));
  }
}

package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code frp build} and {@code --engine} for the Uno and the Pico, with the real compilers. */
class ChipBuildTest {
  private static final String MODULE = "module M in a : Bool out b : Bool node b = a\n";

  @TempDir Path folder;

  private Cli build(String source, Object... options) {
    var words =
        new ArrayList<Object>(List.of("build", Programs.write(folder, source), "-o", folder));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  @ParameterizedTest
  @CsvSource({"UNO, M.hex", "PICO, M.uf2"})
  void takesTheTargetFromTheOnlyBlockAndMakeGivesTheSameImage(Chip chip, String name)
      throws IOException {
    chip.require();
    folder = folder.resolve("a folder, named oddly");
    Cli call =
        build(
            MODULE
                + "board %s every 1 min { a = D2, b = LED }"
                    .formatted(chip.board().hardware().name()));
    assertEquals("", call.err());
    assertTrue(
        call.out()
            .matches(
                "(?s).*" + name + "\nflash .*\nRAM .*for the stack\nstack +[0-9]+ bytes at most.*"),
        call.out());
    byte[] built = Files.readAllBytes(folder.resolve(name));
    Files.delete(folder.resolve("M.elf"));
    Shell.run(folder, "", List.of("make"));
    assertArrayEquals(built, Files.readAllBytes(folder.resolve(name)));
  }

  @Test
  void onlyTheSakuraIsADefaultAmongBlocksAndNoBoardGoesWithoutOne() {
    String source =
        MODULE + "board Pico { a = GP2, b = LED }\nboard ArduinoUno { a = D2, b = LED }";
    Cli several = build(source);
    assertEquals(2, several.status());
    assertTrue(several.err().contains("--target pico or arduino-uno"), several.err());
    Cli none = build(source, "--target", "gr-sakura");
    assertEquals(1, none.status());
    assertTrue(none.err().contains("no board block for the GR-SAKURA"), none.err());
    String withSakura = source + "\nboard GrSakura { a = SW, b = LED0 }";
    assertTrue(
        build(withSakura, "--toolchain", folder).err().contains("this is for the GR-SAKURA"));
    assertTrue(Files.exists(folder.resolve("gr_sakura.ld")));
    assertEquals(
        2, Cli.run("flash", folder.resolve("M.mfrp"), "-o", folder, "--drive", folder).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UNO  | static volatile char big[2040]; return big[i];                       | 1 | of stack), and the board has 2048
          UNO  | volatile char big[2040]; big[i] = 1; return big[1];                  | 1 | of stack), and the board has 2048
          UNO  | volatile char big[2048]; big[i] = 1; return big[1];                  | 1 | of stack), and the board has 2048
          UNO  | static volatile char a[1800]; volatile char b[256]; b[i] = a[i]; return b[1]; | 1 | of stack), and the board has 2048
          UNO  | static volatile char big[9000]; return big[i];                       | 1 | bytes of RAM
          UNO  | static const __flash char big[32200] = {1}; return big[i];           | 1 | 32256 bytes of flash
          UNO  | volatile char big[i + 1]; big[i] = 1; return big[1];                 | 0 | the stack has no bound
          UNO  | return i-- > 0 ? input_a() ^ input_a() : 1;                          | 0 | input_a recurses
          PICO | volatile char big[270300]; big[i] = 1; return big[1];                | 1 | of stack), and the board has 270336
          PICO | static volatile char big[280000]; return big[i];                     | 1 | bytes of RAM
          PICO | static const char big[2100000] = {1}; return big[i];                 | 1 | bytes of flash
          PICO | volatile char big[i + 1]; big[i] = 1; return big[1];                 | 0 | the stack has no bound
          PICO | return i-- > 0 ? input_a() ^ input_a() : 1;                          | 0 | input_a recurses
          """)
  void countsTheStackInWhatMustFit(Chip chip, String body, int status, String words) {
    chip.require();
    AtomicFiles.write(
        folder.resolve("input_a.c"),
        "volatile int i; void initialize_a(void) {} int input_a(void) { %s }".formatted(body));
    Cli call = build(MODULE + "board %s { b = LED }".formatted(chip.board().hardware().name()));
    assertEquals(status, call.status(), call::toString);
    assertTrue(call.err().contains(words), call.err());
    assertEquals(status == 0, Files.exists(folder.resolve("M.elf")));
  }

  @ParameterizedTest
  @CsvSource({"UNO, 1100", "PICO, 140000"})
  void countsAFunctionThatIsCalledByNameAndThroughAPointer(Chip chip, int half) {
    chip.require();
    AtomicFiles.write(
        folder.resolve("input_a.c"),
        """
        #define OWN __attribute__((noinline, noclone)) static int
        volatile int i;
        OWN inner(void) { volatile char big[%s]; big[i] = 1; return big[1]; }
        int (*volatile pointer)(void) = inner;
        OWN outer(void) { volatile char big[%1$s]; big[i] = (char)pointer(); return big[1]; }
        void initialize_a(void) { inner(); }
        int input_a(void) { return outer(); }
        """
            .formatted(half));
    Cli call = build(MODULE + "board %s { b = LED }".formatted(chip.board().hardware().name()));
    assertTrue(call.err().contains("of stack), and the board has"), call::toString);
  }

  @Test
  void theUnosStackStaysWithinItsCountInTheLibrary() {
    AtomicFiles.write(
        folder.resolve("out/input_a.c"),
        """
        #include <stdio.h>
        volatile int i;
        void initialize_a(void) {}
        int input_a(void) { char text[512]; return snprintf(text, sizeof text, "%5d", i); }
        """);
    FirmwareImage image = Chip.UNO.build(folder, MODULE + "board BOARD { b = LED }");
    long counted = image.stackBytes().orElseThrow();
    long used = Chip.UNO.run(image.file(), 5, "").stackBytes();
    assertTrue(used > 512 && used <= counted && counted < 700, used + " of " + counted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Double | ArduinoUno | Pico       | pico        | has 64 bits on the Raspberry Pi Pico, but 32
          Word   | Pico       | ArduinoUno | arduino-uno | has 16 bits on the Arduino Uno, but 32
          Word   | ArduinoUno | Pico       | arduino-uno |
          Int    | Pico       | ArduinoUno | arduino-uno |
          Int    | ArduinoUno | Pico       | pico        |
          """)
  void saysWhenTheSimulatorHasOtherSizesThanTheFirmware(
      String type, String first, String second, String target, String words) {
    String source =
        """
        module M in a : %s out b : %1$s
        primtype Word = c{ int }
        node b = a
        board %s { a = analog(A0), b = serial }
        board %s { a = analog(A0), b = serial }
        """;
    Path file = Programs.write(folder, source.formatted(type, first, second));
    Cli call = Cli.run("gen", file, "--target", target, "-o", folder);
    assertEquals(0, call.status(), call.err());
    assertTrue(words == null ? call.err().isEmpty() : call.err().contains(words), call.err());
  }

  @ParameterizedTest
  @CsvSource({
    "arduino-uno, apt-get install gcc-avr avr-libc",
    "pico, apt-get install gcc-arm-none-eabi"
  })
  void aMissingCompilerComesWithTheLineThatInstallsIt(String target, String line) {
    Cli call = build(MODULE, "--target", target, "--toolchain", folder);
    assertEquals(1, call.status());
    assertTrue(call.err().contains(line), call.err());
  }

  @ParameterizedTest
  @EnumSource
  void theSimulatorAgreesWithTheBoardThatAModuleNames(Chip chip) {
    chip.require();
    String source =
        """
        module M out wide : Int, lost : Bool
        node init[0] n = n@last + 1
        node wide = n * 60 * 1000
        node lost = intToDouble(16777216) + intToDouble(n) == intToDouble(16777216)
        board %s every 1 ms { wide = serial, lost = LED }
        """;
    Path file = Programs.write(folder, source.formatted(chip.board().hardware().name()));
    String expected =
        "wide,lost\n60000,%s\n120000,False\n".formatted(chip == Chip.UNO ? "True" : "False");
    assertEquals(expected, Cli.run("run", file, "--steps", 2).out());
    Cli emulated = Cli.run("run", file, "--steps", 2, "--engine", chip.board().engineName());
    assertEquals(expected, emulated.out(), emulated.err());
    assertEquals(
        chip == Chip.UNO, emulated.err().contains("Double has 32 bits on the Arduino Uno"));
    assertEquals(0, Cli.run("gen", file, "-o", folder.resolve("host")).status());
    assertFalse(
        Shell.run(folder.resolve("host"), "", List.of("gcc", "M.c", "MMain.c")).contains("error"));
  }
}

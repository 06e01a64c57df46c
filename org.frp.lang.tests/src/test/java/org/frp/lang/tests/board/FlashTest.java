package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.frp.lang.board.Boards;
import org.frp.lang.board.flash.Computer;
import org.frp.lang.board.flash.Loader;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.SearchPath;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code frp flash} on a computer of the test's own: folders as drives, and a fake avrdude. */
class FlashTest {
  private static final String MODULE =
      """
      module M in a : Bool out b : Bool node b = a
      board ArduinoUno { a = D2, b = LED }
      board Pico { a = D2, b = LED }
      """;

  @TempDir Path root;

  @BeforeEach
  void hideTheRealDevices() {
    System.setProperty(Computer.ROOT, root.toString());
  }

  @AfterEach
  void restore() {
    System.clearProperty(Computer.ROOT);
  }

  private Path write(String file, String text) {
    AtomicFiles.write(root.resolve(file), text);
    return root.resolve(file);
  }

  private Path program(String file, String script) {
    Path path = write(file, "#!/bin/sh\n" + script + "\n");
    assertTrue(path.toFile().setExecutable(true));
    return path;
  }

  private Path uf2Drive(String folder, String board) {
    return write(folder + "/INFO_UF2.TXT", "UF2 Bootloader v3.0\nBoard-ID: " + board + "\n")
        .getParent();
  }

  private Cli flash(String source, Chip chip, Object... options) {
    chip.require();
    List<Object> words =
        new ArrayList<>(
            List.of(
                "flash",
                Programs.write(root, source),
                "--target",
                chip.board().target(),
                "-o",
                root.resolve("c:out")));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  private static void assertRefused(Cli call, String words) {
    assertEquals(1, call.status(), call::toString);
    assertTrue(call.err().contains(words), call.err());
  }

  @Test
  void copiesToTheOneDriveAndNeverGuesses() throws IOException {
    uf2Drive("media/ann/FEATHERBOOT", "SAMD21G18A-Feather-v0");
    assertRefused(flash(MODULE, Chip.PICO), "found no drive of the board. Hold BOOTSEL");
    Path first = uf2Drive("run/media/ann/RPI-RP2", "RPI-RP2");
    Path second = uf2Drive("Volumes/RPI-RP2 1", "RPI-RP2");
    assertRefused(flash(MODULE, Chip.PICO), "will not guess: " + first + ", " + second);
    assertFalse(Files.exists(first.resolve("M.uf2")) || Files.exists(second.resolve("M.uf2")));
    assertTrue(flash(MODULE, Chip.PICO, "--drive", second).out().endsWith("to " + second + ".\n"));
    Files.delete(second.resolve("INFO_UF2.TXT"));
    Files.move(second, root.resolve("gone"));
    assertEquals(0, flash(MODULE, Chip.PICO).status());
    assertEquals(-1, Files.mismatch(root.resolve("c:out/M.uf2"), first.resolve("M.uf2")));
  }

  @Test
  void refusesAnEmptyMountPointAndAnotherBoardsDrive() throws IOException {
    Loader pico = Chip.PICO.board().loader();
    Path image = write("M.uf2", "code");
    Path unmounted = Files.createDirectories(root.resolve("mnt/RPI-RP2"));
    Path pico2 = uf2Drive("media/RP2350", "RP2350");
    assertEquals(List.of(), pico.find(Computer.current()));
    for (Path drive : List.of(unmounted, pico2)) {
      assertThrows(
          UserError.class,
          () -> pico.load(image, drive.toString(), Computer.current(), line -> {}));
      assertFalse(Files.exists(drive.resolve("M.uf2")));
    }
    Loader sakura = Boards.standard().loader();
    assertThrows(
        UserError.class,
        () -> sakura.load(image, pico2.toString(), Computer.current(), line -> {}));
  }

  @Test
  void findsTheSakuraByItsLabelAndDoubtsAnyOtherFolder() throws IOException {
    Loader loader = Boards.standard().loader();
    Path drive = Files.createDirectories(root.resolve("media/ann/GR-SAKURA"));
    Path stick = Files.createDirectories(root.resolve("media/ann/PHOTOS"));
    Path image = write("M.bin", "code");
    assertEquals(drive.toString(), loader.findOnly(Computer.current()));
    loader.load(image, drive.toString(), Computer.current(), line -> {});
    assertEquals("code", Projects.read(drive.resolve("M.bin")));
    assertTrue(
        loader
            .load(image, stick.toString(), Computer.current(), line -> {})
            .contains("does not look like"));
    assertThrows(
        UserError.class,
        () -> loader.load(image, root + "/absent", Computer.current(), line -> {}));
  }

  @Test
  void callsAvrdudeOnTheOnePortAndBelievesItsFailure() {
    Path avrdude = program("fake/avrdude", "echo \"$@\" >call; test -f M.hex -a ! -f broken");
    write("dev/ttyS0", "");
    assertRefused(flash(MODULE, Chip.UNO, "--avrdude", avrdude), "found no port");
    Path port = write("dev/ttyACM0", "");
    assertEquals(0, flash(MODULE, Chip.UNO, "--avrdude", avrdude).status());
    assertEquals(
        "-p atmega328p -c arduino -P %s -b 115200 -D -U flash:w:M.hex:i\n".formatted(port),
        Projects.read(root.resolve("c:out/call")));
    write("dev/cu.usbmodem14101", "");
    assertRefused(flash(MODULE, Chip.UNO, "--avrdude", avrdude), "several ports");
    write("c:out/broken", "");
    assertRefused(flash(MODULE, Chip.UNO, "--avrdude", avrdude, "--port", port), "could not write");
  }

  @Test
  void loadsStubsOnlyOnRequest() {
    Path drive = uf2Drive("mnt/pico", "RPI-RP2");
    String unwired = MODULE.replace("a = D2, ", "");
    assertRefused(flash(unwired, Chip.PICO), "a is still an empty stub. Nothing was loaded");
    assertFalse(Files.exists(drive.resolve("M.uf2")));
    assertTrue(flash(unwired, Chip.PICO, "--unfinished").out().endsWith("empty stub.\n"));
    assertTrue(Files.exists(drive.resolve("M.uf2")));
  }

  @Test
  void findsTheNewestToolsOfAnArduinoIde() {
    var environment = Map.of("HOME", root.toString());
    var computer = new Computer(root, new SearchPath(environment));
    Loader loader = Chip.UNO.board().loader();
    Path image = write("M.hex", "");
    String port = write("dev/ttyUSB0", "").toString();
    assertTrue(
        assertThrows(MissingTool.class, () -> loader.load(image, port, computer, line -> {}))
            .getMessage()
            .contains("apt-get install avrdude"));
    String tools = ".arduino15/packages/arduino/tools/";
    for (String version : List.of("7.3.0-atmel3.6.1-arduino7", "14.1.0", "5.4.0")) {
      List.of("gcc", "objcopy", "size")
          .forEach(tool -> program(tools + "avr-gcc/" + version + "/bin/avr-" + tool, ""));
    }
    assertEquals(
        root.resolve(tools + "avr-gcc/14.1.0/bin/avr-gcc"),
        Toolchain.find(Chip.UNO.board().compiler(), "", environment).gcc());
    program(tools + "avrdude/6.3.0/bin/avrdude", "echo \"$1 $2\"");
    Path settings = write(tools + "avrdude/6.3.0/etc/avrdude.conf", "");
    List<String> said = new ArrayList<>();
    loader.load(image, port, computer, said::add);
    assertEquals(List.of("-C " + settings), said);
  }
}

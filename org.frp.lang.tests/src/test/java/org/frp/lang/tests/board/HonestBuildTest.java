package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A build says what is still a stub and what of the user's it has left, and loses nothing. */
class HonestBuildTest {
  private static final String LAMP =
      """
      module Lamp
      in button : Bool
      out red : Bool, green : Bool
      board GrSakura every 10 ms { button = SW, green = LED0 }
      node red = button
      node green = !button
      """;
  private static final String RED =
      """
      #include "frp_wiring.h"
      void initialize_red(void) { frp_pin_output(2, 0); }
      void output_red(int value) { frp_pin_write(2, value); }
      """;

  @TempDir Path folder;

  private void write(String file, String text) {
    AtomicFiles.write(folder.resolve(file), text);
  }

  private String read(String file) {
    return Projects.read(folder.resolve(file));
  }

  private Cli run(String command, String source, Object... options) {
    write("Lamp.mfrp", source);
    Stream<Object> call =
        Stream.of(command, folder.resolve("Lamp.mfrp"), "-o", folder.resolve("fw"));
    return Cli.run(Stream.concat(call, Stream.of(options)).toArray());
  }

  /** What generating prints on standard error, with paths made relative. */
  private String generate(String source, Object... options) {
    Cli call =
        run(
            "gen",
            source,
            Stream.concat(Stream.of("--target", "gr-sakura"), Stream.of(options)).toArray());
    assertEquals(0, call.status(), call.err());
    return call.err().replace(folder + "/", "");
  }

  private static void assertSays(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " is not in " + text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--step", "--sketch", "--nomain"})
  void aStubIsNamedUntilItsAccessorHasCode(String option) {
    String warning =
        "Lamp.mfrp:3: warning: the output red is neither wired nor written in C: output_red in"
            + " fw/output_red.c:";
    assertSays(generate(LAMP), warning);
    assertSays(generate(LAMP, option), warning);
    write(
        "fw/output_red.c",
        """
        void initialize_red(void) { frp_pin_output(2, 0); }
        void output_red ( int on )\r
        { // frp_pin_write(2, on);
          ( void ) on; /* later */ }
        """);
    assertSays(generate(LAMP, option), warning);
    write("fw/output_red.c", RED);
    assertEquals("", generate(LAMP, option));
  }

  @Test
  void tasksDevicesAndAClientsPortsAreNamed() {
    String source =
        """
        module Lamp with in near : Bool {
          in box : resource Box, a : Int, b : Int
          out work
          resource Box { Work : (n : Int) -> (result : Int) / write }
          tasknode work : Future[Int] = box.Work(a + b) trigger near
        }
        """;
    assertSays(generate(source), "task Work does nothing", "input near is", "output work is");
    assertEquals(0, run("gen", source).status());
    write("fw/LampMain.c", read("fw/LampMain.c").replace("(void)a;", "*a = 1;"));
    String said = generate(source, "--nomain");
    assertSays(said, "input b is", "input near is", "output work is", "task Work");
    assertFalse(said.contains("input a is"), said);
  }

  @Test
  void codeThatARenamingLeavesBehindIsNamed() {
    write("fw/output_red.c", RED);
    assertSays(
        generate(LAMP.replace("red", "rose")),
        "fw/output_red.c:2: warning: nothing calls initialize_red or output_red",
        "move this code to output_rose");
  }

  @Test
  void imageThatARenamingLeavesBehindIsNamed() {
    generate(LAMP);
    write("fw/Lamp.bin", "an image");
    write("fw/font.bin", "the user's data");
    write("Light.mfrp", LAMP.replace("Lamp", "Light"));
    String said =
        Cli.run(
                "gen",
                folder.resolve("Light.mfrp"),
                "-o",
                folder.resolve("fw"),
                "--target=gr-sakura")
            .err();
    assertSays(said, "Lamp.bin: warning: this is an image of Lamp, not of Light");
    assertFalse(said.contains("font.bin"), said);
  }

  @Test
  void codeThatIsNotCompiledIsNamed() {
    write("Old-gr-sakura/output_red.c", RED);
    write("fw/extra.cpp", "int extra() { return 1; }");
    write("fw/lib/sensor.c", "int sensor(void) { return 1; }");
    write("src/interrupts.c", "void frp_vector_70(void) { for (;;); }");
    write("world.c", "int world(void) { return 1; }");
    assertSays(
        generate(LAMP),
        "Old-gr-sakura/output_red.c:2: warning: this file is left out, with its initialize_red",
        "fw/extra.cpp: warning: this file is left out",
        "fw/lib/sensor.c: warning: this file is left out",
        "src/interrupts.c: note: this file is left out",
        "world.c: note: this file is left out");
  }

  @Test
  void codeBesideTheModuleReplacesAStubButNotWrittenCode() {
    generate(LAMP);
    write("my lamp.c", RED.replace("frp_pin_write(2, value)", "shine(value)"));
    write("shine.c", "#include \"frp_board.h\"\nvoid shine(int on) { frp_pin_write(2, on); }");
    String said = generate(LAMP);
    assertSays(said, "my lamp.c: note: this file is part", "shine.c: note: this file is part");
    assertFalse(said.contains("empty-stub"), said);
    assertSays(generate(LAMP, "--sketch"), "my lamp.c:2: warning: this file is left out");
    write("fw/output_red.c", RED);
    assertSays(generate(LAMP), "left out: fw/output_red.c defines some of the same functions");
  }

  @Test
  void theMazeIsBuiltWithItsRealTasksEvenOverOldTemplates() throws IOException {
    Path gcc = Rx.require().gcc();
    for (String name : List.of("MazeRunner", "Maze", "Drive", "Pid")) {
      write(name + ".mfrp", Projects.example("maze/" + name + ".mfrp"));
    }
    Path out = folder.resolve("fw");
    Path module = folder.resolve("MazeRunner.mfrp");
    assertSays(Cli.run("gen", module, "--target", "gr-sakura", "-o", out).err(), "task CalcNext");
    for (String name : List.of("MazeGraphTasks.c", "MazeGraphTasks.h", "grid.h", "world.c")) {
      Files.copy(Programs.example("maze/" + name), folder.resolve(name));
    }
    Cli call = Cli.run("build", module, "-o", out);
    assertEquals(0, call.status(), call.err());
    assertFalse(call.err().contains("task CalcNext"), call.err());
    assertTrue(Files.exists(out.resolve("MazeGraphTasks.h.unused")));
    byte[] built = Files.readAllBytes(out.resolve("MazeRunner.bin"));
    write("MazeGraphTasks.c", read("MazeGraphTasks.c").replace("= 1000", "= 999"));
    Shell.run(out, "", List.of("make", "CROSS=" + gcc.resolveSibling("rx-elf-")));
    assertFalse(Arrays.equals(built, Files.readAllBytes(out.resolve("MazeRunner.bin"))));
  }

  @Test
  void codeBesideTheModuleSeesThisBoardsHeadersAndNotOldOnesBesideIt() {
    Chip.UNO.require();
    String source = LAMP + "board ArduinoUno { button = D2, green = LED }";
    write("Lamp.mfrp", source);
    write("red.c", RED + "typedef char is_uno[FRP_ANALOG_MAX == 1023 ? 1 : -1];");
    Cli.run("gen", folder.resolve("Lamp.mfrp"), "--target", "gr-sakura", "-o", folder);
    Cli call = run("build", source, "--target", "arduino-uno");
    assertEquals(0, call.status(), call.err());
  }

  @Test
  void theLastLineAndMakeTellOfStubs() {
    List<String> make =
        List.of("make", "-s", "CROSS=" + Rx.require().gcc().resolveSibling("rx-elf-"));
    assertTrue(run("build", LAMP).out().endsWith("unfinished: red is still an empty stub.\n"));
    assertSays(Shell.run(folder.resolve("fw"), "", make), "warning: the output red is neither");
    write("fw/output_red.c", RED);
    assertFalse(Shell.run(folder.resolve("fw"), "", make).contains("warning"));
    assertFalse(run("build", LAMP).out().contains("unfinished"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"modul Lamp", "module Lamp out o node o = absent", LAMP})
  void aFailedBuildLeavesNoImage(String source) {
    generate(LAMP);
    write("fw/Lamp.bin", "old");
    write("fw/Lamp.elf", "old");
    write("fw/Other.bin", "another program's");
    assertEquals(1, run("build", source, "--toolchain", folder).status());
    assertFalse(Files.exists(folder.resolve("fw/Lamp.bin")));
    assertFalse(Files.exists(folder.resolve("fw/Lamp.elf")));
    assertTrue(Files.exists(folder.resolve("fw/Other.bin")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"host", "gr-sakura"})
  void anEditedGeneratedFileIsCopiedEachTime(String target) {
    run("gen", LAMP, "--target", target);
    write("fw/Lamp.h", read("fw/Lamp.h").replace("\n", "\r\n"));
    assertFalse(run("gen", LAMP.replace("!", ""), "--target", target).err().contains("edited"));
    for (String copy : List.of("fw/Lamp.c.edited", "fw/Lamp.c.edited-2")) {
      String edited = read("fw/Lamp.c") + "/* " + copy + " */\n";
      write("fw/Lamp.c", edited);
      assertSays(run("gen", LAMP, "--target", target).err(), "Lamp.c: warning: ", copy + ";");
      assertEquals(edited, read(copy));
    }
  }

  @Test
  void aGeneratedFileThatWasRenamedToCppIsCalledOld() throws IOException {
    run("gen", LAMP);
    Files.move(folder.resolve("fw/Lamp.c"), folder.resolve("fw/Lamp.cpp"));
    assertSays(run("gen", LAMP).err(), "Lamp.cpp: warning: this is an old Lamp.c");
  }

  @Test
  void anEditedDriverIsCopiedBeforeItIsRemoved() {
    generate(LAMP.replace("green = LED0", "green = serial"));
    write("fw/frp_serial.c", read("fw/frp_serial.c") + "/* mine */\n");
    assertSays(generate(LAMP), "frp_serial.c.edited");
    assertFalse(Files.exists(folder.resolve("fw/frp_serial.c")));
  }

  @Test
  void aFileOfTheFirstReleaseIsKeptAsItMayBeEdited() {
    String old =
        "/* Lamp.c: generated by frp from module Lamp in Lamp.mfrp. Do not edit. */\nint x;";
    write("fw/Lamp.c", old);
    assertSays(generate(LAMP), "note: an earlier frp wrote Lamp.c without a checksum");
    assertEquals(old, read("fw/frp-backup/Lamp.c.old"));
    assertFalse(generate(LAMP).contains("checksum"));
  }
}

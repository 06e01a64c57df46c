package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sketches: the Uno's with Debian's Arduino core and builder, and the Pico's with a stand-in. */
class ArduinoSketchTest {
  private static final String LAMP =
      """
      module Lamp in now : Int, knob : Int, pressed : Bool, stored : Int out dim : Int, led : Bool, text : Int
      node dim = knob
      node led = pressed && now / 100 % 2 == 0
      node text = stored * 1000
      board ArduinoUno every 10 ms {
        now = millis, knob = analog(A0, max 100), pressed = D2(pullup, activelow)
        dim = pwm(D9, 5 kHz, max 100), led = LED, text = serial(9600)
      }
      board Pico every 10 ms {
        now = millis, knob = analog(A0), pressed = GP2, dim = pwm(GP9), led = LED, text = serial
      }
      """;

  @TempDir Path folder;

  /** Debian's core 1.8.7 does not compile without the definition of {@code DECIMAL_DIG}. */
  private Path buildWithTheCore(Path sketch) throws IOException {
    Chip.UNO.require();
    Chip.requireFile(Path.of("/usr/bin/arduino-builder"));
    Path out = Files.createDirectory(folder.resolve("built"));
    String ino = sketch.getFileName() + ".ino";
    String options =
        "-compile -fqbn arduino:avr:uno -tools /usr/bin -hardware /usr/share/arduino/hardware"
            + " -hardware /usr/share/arduino-builder"
            + " -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ -build-path";
    List<String> command = new ArrayList<>(List.of(("arduino-builder " + options).split(" ")));
    command.addAll(List.of(out.toString(), sketch.resolve(ino).toString()));
    Shell.run(folder, "", command);
    return out.resolve(ino + ".hex");
  }

  @Test
  void aSketchServesAPortWithALibrary() throws IOException {
    Path sketch = folder.resolve("Desk");
    Object[] generate = {
      "gen", Programs.write(folder, LAMP), "--target", "arduino-uno", "--sketch", "-o", sketch
    };
    assertTrue(Cli.run(generate).err().contains("the input stored is neither"));
    Files.delete(sketch.resolve("input_stored.c"));
    AtomicFiles.write(
        sketch.resolve("Desk.ino"),
        Projects.read(sketch.resolve("Desk.ino"))
            + """
            #include <EEPROM.h>
            void initialize_stored(void) { EEPROM.write(3, 77); }
            int32_t input_stored(void) { return EEPROM.read(3); }
            """);
    assertEquals("", Cli.run(generate).err());
    PinRun run =
        Chip.UNO.run(
            buildWithTheCore(sketch), 700, "0 millivolts A0 1250; 0 level D2 1; 350 level D2 0");
    assertEquals("text=77000\r\n", run.sent());
    assertEquals(9600, run.baud(), 20);
    assertEquals(5000, run.wave("D9", 100, 200).hertz(), 5);
    assertEquals(0.25, run.wave("D9", 100, 200).duty(), 0.01);
    assertEquals(
        List.of("low", "high", "low"),
        List.of(run.state("LED", 250), run.state("LED", 450), run.state("LED", 550)));
    assertTrue(run.asleep() > 0.9, () -> "asleep for " + run.asleep());
  }

  @Test
  void aTaskIsPreemptedInASketchToo() throws IOException {
    Path sketch = folder.resolve("Busy");
    Projects.generate(Chip.UNO.board(), ChipTasksTest.writeBusy(sketch), sketch, Projects.SKETCH);
    ChipTasksTest.assertBothSidesIntact(Chip.UNO.run(buildWithTheCore(sketch), 15_000, ""));
  }

  @Test
  void thePicosSketchCompilesAndRefusesTasks() {
    String gcc = Chip.PICO.require().gcc().toString();
    FirmwareProject project =
        Projects.generate(
            Chip.PICO.board(),
            Programs.write(folder, LAMP),
            folder.resolve("Desk"),
            Projects.SKETCH);
    AtomicFiles.write(
        project.folder().resolve("Arduino.h"),
        RuntimeFiles.text(getClass(), "/board/sketch/PicoArduino.h"));
    List<String> command =
        new ArrayList<>(
            List.of(
                gcc,
                "-c",
                "-mcpu=cortex-m0plus",
                "-DARDUINO",
                "-DF_CPU=133000000",
                "-I.",
                "-Wall",
                "-Wextra",
                "-Werror"));
    command.addAll(project.sources());
    command.addAll(List.of("-x", "c++", "frp_arduino.cpp", "Desk.ino"));
    Shell.run(project.folder(), "", command);
    Cli call =
        Cli.run(
            "gen",
            ChipTasksTest.writeBusy(folder),
            "--target",
            "pico",
            "--sketch",
            "-o",
            folder.resolve("B"));
    assertTrue(call.err().contains("cannot have tasks"), call.err());
  }
}

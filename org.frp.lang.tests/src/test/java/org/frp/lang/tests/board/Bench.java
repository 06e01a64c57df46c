package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tasks.RuntimeFiles;

/**
 * A project's C, built for the host around a model of the chip's registers. See {@code bench.c}.
 */
record Bench(Path folder) {
  private static final List<String> MODEL = List.of("chip.c", "timers.c", "bench.c");

  /** With every driver, each as a command. */
  static Bench ofDrivers(Path folder) {
    var calls = new GeneratedFile("driver_calls.h", resource("driver_calls.h"), true);
    String uses = "frp_pin_ frp_analog_ frp_pwm_ frp_serial_ frp_print_ frp_wait_";
    var list = new GeneratedFile("uses.h", uses, true);
    return of(
        FirmwareGenerator.generate(
            Boards.standard(), Path.of("drivers"), List.of(calls, list), folder),
        "-DWITH_ALL_DRIVERS");
  }

  /** With the project's {@code main} as the command {@code boot}. */
  static Bench of(FirmwareProject project) {
    return of(project, "-Dmain=firmware_main");
  }

  private static Bench of(FirmwareProject project, String define) {
    Path folder = project.folder();
    for (String file : List.of("frp_io.h", "chip.h", "chip.c", "timers.c", "bench.c")) {
      AtomicFiles.write(folder.resolve(file), resource(file));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                "gcc",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-fsanitize=undefined",
                define,
                "-o",
                "bench"));
    command.addAll(MODEL);
    project.sources().stream().filter(name -> name.endsWith(".c")).forEach(command::add);
    command.addAll(List.of("-fno-sanitize-recover=all", "-lm"));
    Shell.run(folder, "", command);
    return new Bench(folder);
  }

  private static String resource(String name) {
    return RuntimeFiles.text(Bench.class, "/board/host/" + name);
  }

  /**
   * Runs commands that semicolons or line ends part, and gives the answers. They must be the same
   * after the USB loader as after a reset.
   */
  List<String> run(String script, Object... arguments) {
    String commands = script.formatted(arguments).strip().replaceAll("\\s*[;\n]\\s*", "\n") + "\n";
    String bench = folder.resolve("bench").toString();
    String output = Shell.run(folder, commands, List.of(bench, "loader"));
    assertFalse(output.contains("violation"), output);
    assertEquals(Shell.run(folder, commands, List.of(bench, "reset")), output);
    return output.lines().toList();
  }
}

package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.grsakura.Emulator;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tasks.TaskCode;
import org.frp.lang.util.UserError;

/** Builds firmware and runs it in QEMU, for tests. */
public final class Rx {
  /** Only a hang takes this long. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private Rx() {}

  /** Skips the test if the RX compiler or QEMU is missing, but fails it in CI. */
  public static Toolchain require() {
    try {
      Emulator.find();
      return Toolchain.find(Boards.standard().compiler(), "");
    } catch (MissingTool missing) {
      String hint = "run releng/verify --board for this test: " + missing.getMessage();
      return "true".equals(System.getenv("CI")) ? fail(hint) : abort(hint);
    }
  }

  /** From files that bring their own {@code main}. */
  public static FirmwareImage build(Path folder, List<GeneratedFile> files) {
    return build(FirmwareGenerator.generate(Boards.standard(), Path.of("test"), files, folder));
  }

  /** The compiler must have nothing to say. */
  public static FirmwareImage build(FirmwareProject project) {
    List<String> messages = new ArrayList<>();
    try {
      FirmwareImage image = FirmwareBuild.run(project, require(), messages::add);
      assertEquals("", String.join("\n", messages));
      return image;
    } catch (UserError failure) {
      return fail(String.join("\n", messages), failure);
    }
  }

  /** The lines on the serial port, up to and with the first that starts as given. */
  public static List<String> runUntil(FirmwareImage image, String lastLineStart) {
    List<String> lines = new ArrayList<>();
    try (Emulator emulator = Emulator.start(image, List.of(), System.err::println)) {
      var serial =
          new BufferedReader(new InputStreamReader(emulator.fromBoard(), StandardCharsets.UTF_8));
      assertTimeoutPreemptively(
          PATIENCE,
          () -> {
            for (String line = serial.readLine(); line != null; line = serial.readLine()) {
              lines.add(line);
              if (line.startsWith(lastLineStart)) {
                return;
              }
            }
            fail("QEMU ended after " + lines);
          },
          () -> "the last line never came after " + lines);
    }
    return lines;
  }

  /** The files, and some of the task runtime's. */
  public static List<GeneratedFile> withTaskRuntime(List<GeneratedFile> files, String... names) {
    var runtime =
        RuntimeFiles.read(TaskCode.class, "runtime", List.of(names), GeneratorOptions.DEFAULT);
    return Stream.concat(files.stream(), runtime.stream()).toList();
  }

  /** Test programs of the folder {@code board/rx}. */
  public static List<GeneratedFile> resources(String... names) {
    return Stream.of(names)
        .map(
            name -> new GeneratedFile(name, RuntimeFiles.text(Rx.class, "/board/rx/" + name), true))
        .toList();
  }
}

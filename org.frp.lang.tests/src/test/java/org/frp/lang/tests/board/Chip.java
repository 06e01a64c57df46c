package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.emulation.NodeEmulation;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.UserError;

/** A board whose emulator models pins: simavr for the Uno, and rp2040js for the Pico. */
public enum Chip {
  UNO("arduino-uno"),
  PICO("pico");

  private final Board board;
  private List<String> emulator;

  Chip(String target) {
    board = Boards.forTarget(target).orElseThrow();
  }

  public Board board() {
    return board;
  }

  Pin pin(String name) {
    return board.hardware().pin(name).orElseThrow();
  }

  /** Skips the test if the compiler or an emulator is missing, but fails it in CI. */
  public Toolchain require() {
    try {
      requireFile(NodeEmulation.home().resolve("node_modules/rp2040js"));
      requireFile(Path.of("/usr/include/simavr"));
      return Toolchain.find(board.compiler(), "");
    } catch (MissingTool missing) {
      return lack(missing.getMessage());
    }
  }

  static void requireFile(Path file) {
    if (!Files.exists(file)) {
      lack("no " + file);
    }
  }

  private static <T> T lack(String what) {
    String hint = "run releng/verify --board for this test: " + what;
    return "true".equals(System.getenv("CI")) ? fail(hint) : abort(hint);
  }

  /** In the source, {@code BOARD} stands for the board's name. */
  FirmwareImage build(Path folder, String source) {
    return build(
        Programs.write(folder, source.replace("BOARD", board.hardware().name())),
        folder.resolve("out"));
  }

  /** The compiler must have nothing to say. */
  public FirmwareImage build(Path module, Path folder) {
    return build(Projects.generate(board, module, folder, FirmwareOptions.DEFAULT));
  }

  FirmwareImage build(FirmwareProject project) {
    List<String> messages = new ArrayList<>();
    try {
      FirmwareImage image = FirmwareBuild.run(project, require(), messages::add);
      assertEquals("", String.join("\n", messages));
      return image;
    } catch (UserError failure) {
      return fail(String.join("\n", messages), failure);
    }
  }

  /** Runs the file that would be flashed. {@link PinRun} describes the script. */
  public PinRun run(Path image, int millis, String script) {
    List<String> command = new ArrayList<>(emulator());
    command.addAll(List.of(image.toAbsolutePath().toString(), String.valueOf(millis)));
    return new PinRun(this, Shell.run(image.getParent(), PinRun.numbered(script, this), command));
  }

  /** Its folder goes when the JVM ends. */
  @SuppressWarnings("resource")
  private synchronized List<String> emulator() {
    if (emulator == null) {
      Path folder = new ScratchFolder().path();
      for (String name : List.of("uno.c", "pico.cjs", "pico_boot.cjs")) {
        AtomicFiles.write(
            folder.resolve(name), RuntimeFiles.text(Chip.class, "/board/pins/" + name));
      }
      if (this == UNO) {
        Shell.run(
            folder,
            "",
            List.of("gcc", "-O2", "-Wall", "-Wextra", "-Werror", "uno.c", "-lsimavr", "-o", "uno"));
      }
      Path library = NodeEmulation.home().resolve("node_modules/rp2040js");
      emulator =
          this == UNO
              ? List.of(folder.resolve("uno").toString())
              : List.of("node", folder.resolve("pico.cjs").toString(), library.toString());
    }
    return emulator;
  }
}

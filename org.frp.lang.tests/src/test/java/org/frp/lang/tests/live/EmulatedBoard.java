package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.board.emulation.NodeEmulation;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.grsakura.Emulator;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.tests.board.Chip;
import org.frp.lang.tests.board.Rx;
import org.frp.lang.tests.board.Shell;

/** Live firmware as it would be flashed, in QEMU or rp2040js, behind a pseudo-terminal. */
final class EmulatedBoard implements AutoCloseable {
  /** The guest sleeps as long as the board would, so that its timeouts are the host's. */
  private static final List<String> REAL_TIME = List.of("-icount", "shift=4,sleep=on");

  final Path port;
  private final Child bridge;
  private final Emulator qemu;

  EmulatedBoard(Board board, Path module) {
    boolean isPico = board == LiveBoards.PICO;
    List<String> messages = new ArrayList<>();
    FirmwareImage image =
        FirmwareBuild.run(
            LiveBoards.project(board, module),
            isPico ? Chip.PICO.require() : Rx.require(),
            messages::add);
    assertEquals(List.of(), messages);
    assertEquals(List.of(), image.warnings());
    Path folder = module.resolveSibling("emulator");
    port = folder.resolve("port");
    Shell.run(
        folder,
        "",
        List.of(
            "gcc",
            "-Wall",
            "-Wextra",
            "-Werror",
            LiveBoards.copy("pty.c", folder).toString(),
            "-o",
            "pty"));
    List<String> command =
        new ArrayList<>(List.of(folder.resolve("pty").toString(), port.toString()));
    if (isPico) {
      Path library = NodeEmulation.home().resolve("node_modules/rp2040js");
      command.addAll(
          List.of(
              "node",
              LiveBoards.copy("pico.cjs", folder).toString(),
              library.toString(),
              image.file().toString()));
    }
    qemu = isPico ? null : Emulator.start(image, REAL_TIME, System.err::println);
    bridge = LiveBoards.start(command);
    if (qemu != null) {
      pump(qemu.fromBoard(), bridge.input());
      pump(bridge.output(), qemu.toBoard());
    }
    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          while (!Files.exists(port)) {
            Thread.sleep(10);
          }
        });
  }

  private static void pump(InputStream from, OutputStream to) {
    Thread thread =
        new Thread(
            () -> {
              byte[] bytes = new byte[4096];
              try {
                for (int count; (count = from.read(bytes)) > 0; to.flush()) {
                  to.write(bytes, 0, count);
                }
              } catch (IOException closed) {
                // The board has been switched off.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    bridge.close();
    if (qemu != null) {
      qemu.close();
    }
  }
}

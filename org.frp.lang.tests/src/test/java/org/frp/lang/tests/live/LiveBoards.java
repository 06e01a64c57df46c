package org.frp.lang.tests.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tests.board.Chip;
import org.frp.lang.vm.live.LiveFirmware;

/** What the boards that run live firmware in tests share. */
final class LiveBoards {
  static final int BAUD = 115_200;
  static final Board SAKURA = Boards.standard();
  static final Board PICO = Chip.PICO.board();

  private LiveBoards() {}

  static Compilation compile(Board board, Path module) {
    return new Frontend(Sources.DISK, List.of(), board.sizes(false)).compile(module);
  }

  /** In the folder {@code out} beside the module. */
  static FirmwareProject project(Board board, Path module) {
    return LiveFirmware.generate(
        board, compile(board, module), module.resolveSibling("out"), FirmwareOptions.DEFAULT);
  }

  static Path copy(String resource, Path folder) {
    AtomicFiles.write(
        folder.resolve(resource), RuntimeFiles.text(LiveBoards.class, "/live/" + resource));
    return folder.resolve(resource);
  }

  static Child start(List<String> command) {
    try {
      return new Child(command, System.err::println);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

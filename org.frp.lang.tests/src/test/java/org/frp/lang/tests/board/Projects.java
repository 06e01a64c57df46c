package org.frp.lang.tests.board;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.Sources;
import org.frp.lang.tests.Programs;

/** Generates firmware projects from source text, into the subfolder {@code out}. */
public final class Projects {
  static final FirmwareOptions SKETCH =
      new FirmwareOptions(
          true, false, FirmwareOptions.DEFAULT.sliceMicros(), FirmwareOptions.DEFAULT.headers());

  private Projects() {}

  static FirmwareProject generate(Path folder, String source) {
    return generate(folder, source, FirmwareOptions.DEFAULT);
  }

  static FirmwareProject generate(Path folder, String source, FirmwareOptions options) {
    return generate(
        Boards.standard(), Programs.write(folder, source), folder.resolve("out"), options);
  }

  /** Compiles a module with the board's sizes first. */
  public static FirmwareProject generate(
      Board board, Path module, Path out, FirmwareOptions options) {
    Frontend frontend = new Frontend(Sources.DISK, List.of(), board.sizes(options.sketch()));
    return FirmwareGenerator.generate(board, frontend.compile(module), out, options);
  }

  static String example(String name) {
    return read(Programs.example(name));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

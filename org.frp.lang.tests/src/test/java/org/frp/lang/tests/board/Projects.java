package org.frp.lang.tests.board;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.tests.Programs;

/** Generates firmware projects from source text, into the subfolder {@code out}. */
final class Projects {
  static final FirmwareOptions SKETCH =
      new FirmwareOptions(
          true, false, FirmwareOptions.DEFAULT.sliceMicros(), FirmwareOptions.DEFAULT.headers());

  private Projects() {}

  static FirmwareProject generate(Path folder, String source) {
    return generate(folder, source, FirmwareOptions.DEFAULT);
  }

  static FirmwareProject generate(Path folder, String source, FirmwareOptions options) {
    return FirmwareGenerator.generate(
        Boards.standard(), Programs.compile(folder, source), folder.resolve("out"), options);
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

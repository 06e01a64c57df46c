package org.frp.lang.tests.live;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.tests.board.Shell;
import org.frp.lang.vm.live.link.Line;

/**
 * A live project's C on the host, with {@code model_board.c} for its chip. The board's clock runs
 * only while the line is read, so a loaded machine changes nothing.
 */
final class ModelBoard implements Line {
  private static final String CHIP =
      ".*\\.S|frp_(system|pins|analog|pwm|tick|idle|port_arm|port_rx|port_hold)\\.c";
  private static final List<String> FLAGS =
      List.of(
          "gcc",
          "-std=gnu99",
          "-Wall",
          "-Wextra",
          "-Werror",
          "-iquote.",
          "-DFRP_BOARD",
          "-DFRP_PORT_COOPERATIVE",
          "-o",
          "model");

  private final Path program;
  private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
  private Child process;
  private long millis;

  ModelBoard(Board board, Path module, String... moreFlags) {
    FirmwareProject project = LiveBoards.project(board, module);
    Path folder = project.folder();
    List.of("frp_io.h", "frp_uart.h", "model_board.c")
        .forEach(name -> LiveBoards.copy(name, folder));
    AtomicFiles.write(
        folder.resolve("frp_serial_driver.h"),
        Drivers.filesOf(ModelBoard.class).apply("frp_serial.c"));
    List<String> command = new ArrayList<>(FLAGS);
    command.addAll(List.of(moreFlags));
    project.sources().stream().filter(source -> !source.matches(CHIP)).forEach(command::add);
    command.addAll(List.of("model_board.c", "-lm"));
    Shell.run(folder, "", command);
    program = folder.resolve("model");
    reset();
  }

  /** Starts the firmware afresh. */
  void reset() {
    if (process != null) {
      process.close();
    }
    process = LiveBoards.start(List.of(program.toString()));
  }

  @Override
  public byte[] read(int patience) {
    try {
      DataOutputStream order = new DataOutputStream(process.input());
      order.writeShort(patience);
      order.writeShort(unsent.size());
      unsent.writeTo(order);
      unsent.reset();
      order.flush();
      DataInputStream answer = new DataInputStream(process.output());
      millis += answer.readUnsignedShort();
      return answer.readNBytes(answer.readUnsignedShort());
    } catch (IOException ended) {
      throw new UncheckedIOException("the board has stopped", ended);
    }
  }

  @Override
  public void write(byte[] bytes) {
    unsent.writeBytes(bytes);
  }

  @Override
  public int baud() {
    return LiveBoards.BAUD;
  }

  @Override
  public long millis() {
    return millis;
  }

  /** The board outlives a session; {@link #switchOff} ends it. */
  @Override
  public void close() {}

  void switchOff() {
    process.close();
  }
}

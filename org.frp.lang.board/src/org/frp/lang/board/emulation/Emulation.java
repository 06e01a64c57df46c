package org.frp.lang.board.emulation;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.frp.lang.board.firmware.FirmwareImage;

/** An emulator of a board's chip, with a stream of bytes each way. */
public interface Emulation {
  /** An image that runs until it is closed. */
  interface Running extends AutoCloseable {
    /** What the program sends. It ends when the emulator is closed or fails. */
    InputStream fromBoard();

    /** What the program receives, once flushed. */
    OutputStream toBoard();

    @Override
    void close();
  }

  /** Throws a {@code MissingTool} unless the emulator is installed. */
  void require();

  /**
   * C with {@code main}, the transport of {@code frp_replay.h}, and what {@code frp_idle.c} has.
   */
  String transport();

  /** Boots an image. The log is given each line that the emulator prints, on another thread. */
  Running start(FirmwareImage image, Consumer<String> log);
}

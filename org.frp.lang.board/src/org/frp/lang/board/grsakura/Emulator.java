package org.frp.lang.board.grsakura;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.board.emulation.Emulation;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.SearchPath;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.util.UserError;

/**
 * An image running in QEMU at the board's load address, with its serial port as two streams. It
 * runs until it is closed, or until the thread that started it ends.
 */
public final class Emulator implements Emulation.Running {
  private static final String QEMU = "qemu-system-rx";
  private static final String LOAD_ADDRESS = "0xfff00000";

  /** With more static data, {@code gr_sakura.ld} puts the stack where QEMU has no RAM. */
  private static final int RAM_LIMIT = 76 * 1024;

  /**
   * The memory size stretches QEMU's external RAM over the load address, where its RX62N has
   * nothing. Without {@code -singlestep}, QEMU 7.2 branches on stale flags after comparing reals.
   * With {@code -icount}, an instruction takes 16 ns of the guest's time whatever the host is
   * doing.
   */
  private static final String MACHINE =
      "-M gdbsim-r5f562n8 -m 4080M -singlestep -icount shift=4,sleep=off"
          + " -display none -monitor none -serial stdio";

  private final ScratchFolder scratch;
  private final Child qemu;

  private Emulator(ScratchFolder scratch, Child qemu) {
    this.scratch = scratch;
    this.qemu = qemu;
  }

  /**
   * Finds QEMU on {@code PATH}.
   *
   * @throws MissingTool if it is not there
   */
  public static Path find() {
    return new SearchPath(System.getenv())
        .onPath(QEMU)
        .orElseThrow(
            () ->
                new MissingTool(
                    "no RX emulator: %s is not on PATH; on Debian, install qemu-system-misc"
                        .formatted(QEMU)));
  }

  /**
   * Boots an image.
   *
   * @param options for QEMU, such as {@code -d guest_errors}
   * @param log is given each line that QEMU itself prints, on another thread
   */
  public static Emulator start(FirmwareImage image, List<String> options, Consumer<String> log) {
    if (image.ramBytes() > RAM_LIMIT) {
      throw new UserError(
          "the program needs %s bytes of RAM, which the board has, but QEMU's chip only has %s"
              .formatted(image.ramBytes(), RAM_LIMIT));
    }
    List<String> command = new ArrayList<>();
    // QEMU never ends by itself, and no hook runs when this process is killed.
    new SearchPath(System.getenv())
        .onPath("setpriv")
        .ifPresent(tool -> command.addAll(List.of(tool.toString(), "--pdeathsig", "KILL")));
    command.add(find().toString());
    command.addAll(List.of(MACHINE.split(" ")));
    String file = image.file().toAbsolutePath().toString().replace(",", ",,");
    command.addAll(
        List.of("-device", "loader,force-raw=on,addr=" + LOAD_ADDRESS + ",file=" + file));
    command.addAll(List.of("-device", "loader,cpu-num=0,addr=" + LOAD_ADDRESS));
    command.addAll(options);
    ScratchFolder scratch = new ScratchFolder();
    try {
      // The machine insists on a BIOS.
      command.addAll(
          List.of("-bios", Files.createFile(scratch.path().resolve("empty")).toString()));
      return new Emulator(scratch, new Child(command, log));
    } catch (IOException failure) {
      scratch.close();
      throw new UserError("cannot start " + QEMU + ": " + failure.getMessage(), failure);
    }
  }

  @Override
  public InputStream fromBoard() {
    return qemu.output();
  }

  @Override
  public OutputStream toBoard() {
    return qemu.input();
  }

  @Override
  public void close() {
    qemu.close();
    scratch.close();
  }
}

package org.frp.lang.ui.commands;

import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.frp.lang.board.Board;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.vm.live.LiveFirmware;

/** "Flash Live Firmware": as Flash, with the machine and the link in place of the module's C. */
public final class FlashLiveFirmware extends FlashFirmware {
  public static void start(IResource module) {
    new FlashLiveFirmware().createJob(module).schedule();
  }

  @Override
  String title(Board board) {
    return "Flash Live Firmware for " + board.hardware().title();
  }

  @Override
  FirmwareProject write(Board board, Compilation compilation, Path folder) {
    return LiveFirmware.generate(board, compilation, folder, FirmwareOptions.DEFAULT);
  }

  @Override
  String deliver(FirmwareProject project, FirmwareImage image, BuildMonitor monitor) {
    return super.deliver(project, image, monitor)
        + "\n"
        + LiveFirmware.CAUTION
        + " Live connects to it.";
  }
}

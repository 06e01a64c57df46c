package org.frp.lang.ui.commands;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.board.Board;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.flash.Computer;
import org.frp.lang.board.flash.Loader;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.util.UserError;

/** "Flash Arduino Uno": generates and builds, and then puts the image on the board. */
public class FlashFirmware extends GenerateFirmware {
  static final String ID = "org.frp.lang.ui.flash";

  @Override
  String title(Board board) {
    return "Flash " + board.hardware().title();
  }

  @Override
  void showCode(FirmwareProject project) {
    // Who flashes stays with the program.
  }

  @Override
  String withoutCompiler(FirmwareProject project, String advice) {
    throw new UserError(advice);
  }

  @Override
  String deliver(FirmwareProject project, FirmwareImage image, BuildMonitor monitor) {
    if (project.whyUnfinished().isPresent()) {
      throw new UserError(project.whyUnfinished().get() + " Nothing was loaded.");
    }
    Loader loader = project.board().loader();
    Computer computer = Computer.current();
    List<String> found = loader.find(computer);
    String place =
        found.size() == 1
            ? found.get(0)
            : PlatformUI.getWorkbench().getDisplay().syncCall(() -> ask(project.board(), found));
    if (place == null) {
      throw new CancellationException();
    }
    return loader.load(image.file(), place, computer, monitor);
  }

  private String ask(Board board, List<String> found) {
    Loader loader = board.loader();
    String question =
        found.isEmpty()
            ? "No %s of the board was found. %s Then name the %1$s, or flash again."
                .formatted(loader.kind(), loader.preparation())
            : "Which %s is meant?\n\n%s".formatted(loader.kind(), String.join("\n", found));
    var shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    InputDialog dialog =
        new InputDialog(shell, title(board), question, "", text -> text.isBlank() ? "" : null);
    return dialog.open() == Window.OK ? dialog.getValue().strip() : null;
  }
}

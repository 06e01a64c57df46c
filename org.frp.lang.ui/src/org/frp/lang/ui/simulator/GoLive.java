package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.frp.lang.board.flash.Computer;
import org.frp.lang.ui.commands.ProgramCommand;

/** The command "Live": sends each save to a board, and shows what the board does. */
public final class GoLive extends ProgramCommand {
  static final String TITLE = "Live";

  private String lastPort = "";

  public GoLive() {
    super(TITLE);
  }

  /** It always asks, since the program is about to drive whatever is on that port. */
  @Override
  protected void run(IWorkbenchPage page, Path file) {
    List<String> found = Computer.current().serialPorts().stream().map(Path::toString).toList();
    String question =
        "On which serial port is the board? It will run %s as it is saved."
                .formatted(file.getFileName())
            + (found.isEmpty() ? "" : "\n\n" + String.join("\n", found));
    InputDialog dialog =
        new InputDialog(
            page.getWorkbenchWindow().getShell(),
            TITLE,
            question,
            lastPort.isEmpty() && found.size() == 1 ? found.get(0) : lastPort,
            text -> text.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      lastPort = dialog.getValue().strip();
      SimulatorView.reveal(page).ifPresent(view -> new LiveTools(view, file, lastPort));
    }
  }
}

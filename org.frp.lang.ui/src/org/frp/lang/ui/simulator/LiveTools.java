package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.frp.lang.ui.Actions;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.commands.FlashLiveFirmware;
import org.frp.lang.ui.workspace.SaveDialog;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.live.SilentBoard;

/** What the Simulator view offers while it shows a board. For the UI thread. */
final class LiveTools {
  private final SimulatorView view;
  private final Path file;
  private final LiveDriver driver;
  private final List<ActionContributionItem> tools;
  private boolean hasEnded;

  LiveTools(SimulatorView view, Path file, String port) {
    this.view = view;
    this.file = file;
    driver = new LiveDriver(file, port);
    tools =
        List.of(
                Actions.of("Watch Nodes...", "node", this::chooseNodes),
                Actions.of("Restart the Board's Program", "reset", driver::restart),
                Actions.of("Save the Board's Run as Trace...", "save", this::save),
                Actions.of("Disconnect", "stop", view::clear))
            .stream()
            .map(ActionContributionItem::new)
            .toList();
    var display = view.follow("Live: " + file.getFileName(), this::end, driver::type);
    view.replaceSteering(tools);
    driver.start(display, failure -> Windows.later(() -> fail(failure)));
  }

  private void end() {
    hasEnded = true;
    driver.stop();
  }

  private Shell shell() {
    return view.getSite().getShell();
  }

  private void chooseNodes() {
    ListSelectionDialog dialog =
        ListSelectionDialog.of(driver.nodes())
            .contentProvider(ArrayContentProvider.getInstance())
            .labelProvider(new LabelProvider())
            .preselect(driver.watched().toArray())
            .title("Watch Nodes")
            .message(
                "Ports and states are always reported. Each further node takes room on the link.")
            .canCancel(true)
            .create(shell());
    if (dialog.open() == Window.OK) {
      driver.watch(Arrays.stream(dialog.getResult()).map(String.class::cast).toList());
    }
  }

  private void save() {
    SaveDialog.save(shell(), file, ".csv", driver::save);
  }

  private void fail(UserError failure) {
    if (hasEnded) {
      return;
    }
    view.clear();
    if (!(failure instanceof SilentBoard)) {
      Windows.refuse(GoLive.TITLE, failure.getMessage());
    } else if (MessageDialog.openQuestion(
        shell(), GoLive.TITLE, failure.getMessage() + ".\n\nFlash live firmware now?")) {
      SourceFiles.file(file).ifPresent(FlashLiveFirmware::start);
    }
  }
}

package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** Keeps the firmware commands named after the board of the module that the user is at. */
final class BoardLabels extends Job {
  static final BoardLabels INSTANCE = new BoardLabels();

  private volatile IResource start;
  private volatile List<Board> possible = Boards.all();
  private volatile Board board = Boards.standard();

  private BoardLabels() {
    super("Finding the module's board");
    setSystem(true);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(event -> schedule(200), IResourceChangeEvent.POST_CHANGE);
  }

  /** Called whenever the selection or the active editor changes. */
  void follow(Optional<IResource> chosen) {
    if (chosen.isPresent() && !chosen.get().equals(start)) {
      start = chosen.get();
      schedule();
    }
  }

  /** The boards that the module may go on. */
  List<Board> possible() {
    return possible;
  }

  Board board() {
    return board;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    IResource at = start;
    if (at != null && at.isAccessible()) {
      Optional<Path> module = moduleOf(at);
      possible = module.map(BoardChoice::possible).orElse(Boards.all());
      board =
          module.map(file -> BoardChoice.of(file, SourceFiles.path(at))).orElse(Boards.standard());
      Windows.later(BoardLabels::refresh);
    }
    return Status.OK_STATUS;
  }

  /** Empty where the command would ask, or refuse. */
  private static Optional<Path> moduleOf(IResource resource) {
    try {
      Path file = SourceFiles.path(resource);
      if (resource.getName().endsWith(SourceFiles.PROGRAM)
          && !BoardChoice.namedIn(file).isEmpty()) {
        return Optional.of(file);
      }
      return Optional.of(TopModuleChoice.candidates(resource))
          .filter(tops -> tops.size() == 1)
          .map(tops -> tops.get(0));
    } catch (CoreException | UserError unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return FrpPlugin.ID.equals(family);
  }

  private static void refresh() {
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    List.of(GenerateFirmware.ID, FlashFirmware.ID)
        .forEach(id -> commands.refreshElements(id, null));
    Windows.later(
        () ->
            Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .forEach(window -> fitToolBars(window.getShell())));
  }

  /** A tool bar keeps its width when a label grows, and would hide its last buttons. */
  private static void fitToolBars(Control control) {
    if (control instanceof ToolBar bar) {
      if (Stream.of(bar.getItems())
              .anyMatch(item -> item.getText().startsWith(GenerateFirmware.VERB))
          && bar.getSize().x != bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x) {
        bar.pack();
        bar.requestLayout();
      }
    } else if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(BoardLabels::fitToolBars);
    }
  }
}

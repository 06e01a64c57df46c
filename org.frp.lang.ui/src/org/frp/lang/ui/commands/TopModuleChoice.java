package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.frp.lang.ide.TopModules;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.ExternalFiles;
import org.frp.lang.ui.workspace.IncludePath;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** Settles which program a command is for. Where several are possible, the user is asked. */
final class TopModuleChoice {
  private TopModuleChoice() {}

  /** Call it in the background. */
  static IFile from(IResource start, String title) throws CoreException {
    List<Path> tops = candidates(start);
    if (tops.isEmpty()) {
      throw new UserError(
          start.getName() + " is part of no module's program. Open or select a module first.");
    }
    Path top =
        tops.size() == 1
            ? tops.get(0)
            : PlatformUI.getWorkbench().getDisplay().syncCall(() -> ask(tops, start, title));
    if (top == null) {
      throw new CancellationException();
    }
    ExternalFiles.link(top);
    return SourceFiles.file(top).orElseThrow(() -> new UserError(top + " is gone"));
  }

  static List<Path> candidates(IResource start) throws CoreException {
    return TopModules.of(
        SourceFiles.path(start), Documents.project(start.getProject()), IncludePath::of);
  }

  private static Path ask(List<Path> tops, IResource start, String title) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            LabelProvider.createTextProvider(
                top -> ((Path) top).getFileName() + " in " + ((Path) top).getParent()));
    dialog.setTitle(title);
    dialog.setMessage(start.getName() + " may belong to several programs. Which is meant?");
    dialog.setElements(tops.toArray());
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK ? (Path) dialog.getFirstResult() : null;
  }
}

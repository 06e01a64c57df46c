package org.frp.lang.sirius.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.parser.Span;
import org.frp.lang.sirius.User;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.IncludePath;

/** Reaches the user through dialogs and editors. What needs no answer waits for the tool to end. */
final class WorkbenchUser implements User {
  @Override
  public Optional<String> ask(String title, String question, String proposal) {
    return display()
        .syncCall(
            () -> {
              InputDialog dialog = new InputDialog(shell(), title, question, proposal, null);
              return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
            });
  }

  @Override
  public void refuse(String title, String reason) {
    later(() -> MessageDialog.openError(shell(), title, reason));
  }

  @Override
  public void reveal(Path file, Span span) {
    Windows.reveal(file, span);
  }

  @Override
  public void later(Runnable action) {
    display().asyncExec(action);
  }

  /** After a refused save, Sirius takes the first news of the file for its own; so it gets two. */
  @Override
  public void announceChange(Path file) {
    Job.createSystem(
            "Refreshing " + file.getFileName(),
            monitor -> {
              for (IFile changed :
                  ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                changed.refreshLocal(IResource.DEPTH_ZERO, monitor);
                if (changed.exists()) {
                  changed.touch(monitor);
                }
              }
            })
        .schedule();
  }

  @Override
  public List<Path> includePath(Path file) {
    return IncludePath.of(file);
  }

  @Override
  public boolean isEditing(Path file) {
    IFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getFileBuffer(IPath.fromPath(file), LocationKind.NORMALIZE);
    return buffer != null && buffer.isDirty();
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}

package org.frp.lang.ui.commands;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.SourceFiles;

/** A command on the program that is selected in the explorer or being edited, saved or not. */
public abstract class ProgramCommand extends AbstractHandler {
  private final String title;

  protected ProgramCommand(String title) {
    this.title = title;
  }

  protected abstract void run(IWorkbenchPage page, Path file);

  @Override
  public final Object execute(ExecutionEvent event) {
    ResourceCommand.chosen(
            event,
            resource ->
                resource instanceof IFile && resource.getName().endsWith(SourceFiles.PROGRAM))
        .ifPresentOrElse(
            file ->
                run(
                    HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(),
                    SourceFiles.path(file)),
            () -> Windows.refuse(title, "Open or select a .mfrp file first."));
    return null;
  }
}

package org.frp.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Renaming;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.util.UserError;

/**
 * Renames across the project, as one step that can be undone. Only its dialog is on the UI thread.
 */
public final class RenameCommand extends EditorCommand {
  private static final String TITLE = "Rename";

  @Override
  protected void run(ITextEditor editor, ITextViewer viewer) {
    IDocument buffer = viewer.getDocument();
    int offset = viewer.getSelectedRange().x;
    Jobs.create(
            TITLE,
            monitor -> {
              Document document = Documents.of(buffer);
              Span name = document.nameToRename(offset);
              Windows.withPage(
                  page -> ask(page.getWorkbenchWindow().getShell(), buffer, document, name));
            })
        .schedule();
  }

  private static void ask(Shell parent, IDocument buffer, Document document, Span span) {
    String old = document.text().substring(span.offset(), span.end());
    InputDialog dialog =
        new InputDialog(
            parent, TITLE, "New name:", old, name -> Renaming.faultOf(old, name).orElse(null));
    if (dialog.open() != Window.OK || dialog.getValue().equals(old)) {
      return;
    }
    apply(
        TITLE + " " + old,
        buffer,
        document,
        project -> document.renaming(span.offset(), dialog.getValue(), project));
  }

  /** Works a renaming out for the buffer's project, and makes it in the background. */
  public static void apply(
      String title, IDocument buffer, Document document, Function<List<Path>, Renaming> renaming) {
    apply(title, buffer, document, renaming, () -> {});
  }

  /** {@code afterwards} runs in the background too, if the renaming was made. */
  public static void apply(
      String title,
      IDocument buffer,
      Document document,
      Function<List<Path>, Renaming> renaming,
      Runnable afterwards) {
    Job job =
        Jobs.create(
            "Cannot Rename",
            monitor -> {
              Change change =
                  RenameChanges.of(title, renaming.apply(Documents.project(buffer)), file -> false);
              change.initializeValidationData(monitor);
              if (!buffer.get().equals(document.text())) {
                throw new UserError("The text has changed meanwhile, so nothing was renamed.");
              }
              perform(change);
              afterwards.run();
            });
    job.setRule(ResourcesPlugin.getWorkspace().getRoot());
    job.schedule();
  }

  private static void perform(Change change) throws CoreException {
    PerformChangeOperation operation = new PerformChangeOperation(change);
    operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
    operation.run(new NullProgressMonitor());
    if (!operation.changeExecuted()) {
      throw new UserError(
          operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
    }
  }
}

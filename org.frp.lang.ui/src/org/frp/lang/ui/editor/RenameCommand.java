package org.frp.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Tokens;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** Renames across the project, as one step that can be undone. */
public final class RenameCommand extends EditorCommand {
  private static final String TITLE = "Rename";

  @Override
  protected void run(ITextEditor editor, ITextViewer viewer) {
    IDocument buffer = viewer.getDocument();
    int offset = viewer.getSelectedRange().x;
    Document document = Documents.of(buffer);
    String old =
        document
            .nameAt(offset)
            .map(span -> document.text().substring(span.offset(), span.end()))
            .orElse("");
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            TITLE,
            "New name:",
            old,
            name -> Tokens.isName(name) ? null : "This is not a name.");
    if (old.isEmpty()) {
      Windows.refuse(TITLE, "Put the caret on a name first.");
    } else if (dialog.open() == Window.OK) {
      String name = dialog.getValue();
      Jobs.create(
              TITLE,
              monitor -> {
                CompositeChange change =
                    change(document.rename(offset, name, Documents.project(buffer)));
                Windows.later(() -> perform(change, buffer.get().equals(document.text())));
              })
          .schedule();
    }
  }

  private static CompositeChange change(Map<Path, List<TextEdit>> edits) {
    CompositeChange all = new CompositeChange(TITLE);
    edits.forEach(
        (path, inFile) -> {
          TextFileChange change =
              new TextFileChange(
                  TITLE,
                  SourceFiles.file(path)
                      .orElseThrow(() -> new UserError(path + " is outside the workspace.")));
          change.setEdit(Edits.of(inFile));
          all.add(change);
        });
    return all;
  }

  private static void perform(CompositeChange change, boolean textIsUnchanged) {
    if (!textIsUnchanged) {
      Windows.refuse(TITLE, "The text has changed meanwhile, so nothing was renamed.");
      return;
    }
    change.initializeValidationData(new NullProgressMonitor());
    PerformChangeOperation operation = new PerformChangeOperation(change);
    operation.setUndoManager(RefactoringCore.getUndoManager(), TITLE);
    try {
      operation.run(new NullProgressMonitor());
    } catch (CoreException failure) {
      Windows.refuse(TITLE, failure.getMessage());
    }
  }
}

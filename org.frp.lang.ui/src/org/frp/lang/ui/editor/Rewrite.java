package org.frp.lang.ui.editor;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.frp.lang.ide.TextEdit;

/**
 * Edits and saves a file that the same refactoring moves. Eclipse's own change could not be undone:
 * it asks for the file under its old name before the move has been taken back.
 */
final class Rewrite extends Change {
  private final IFile file;
  private final String before;
  private final String after;

  Rewrite(IFile file, String before, String after) {
    this.file = file;
    this.before = before;
    this.after = after;
  }

  @Override
  public String getName() {
    return file.getName();
  }

  @Override
  public Object getModifiedElement() {
    return file;
  }

  @Override
  public void initializeValidationData(IProgressMonitor monitor) {}

  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  /** A text that has been edited since is left as it is. */
  @Override
  public Change perform(IProgressMonitor monitor) throws CoreException {
    TextFileChange change = new TextFileChange(getName(), file);
    if (!change.getCurrentContent(null).equals(before)) {
      return new NullChange();
    }
    change.setEdit(Edits.of(List.of(TextEdit.between(before, after))));
    change.setSaveMode(TextFileChange.FORCE_SAVE);
    change.initializeValidationData(null);
    try {
      change.perform(monitor);
    } finally {
      change.dispose();
    }
    return new Rewrite(file, after, before);
  }
}

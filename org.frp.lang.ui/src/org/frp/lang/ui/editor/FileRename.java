package org.frp.lang.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Outline;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** When a file is renamed in the explorer, renames its module and what names it. */
public final class FileRename extends RenameParticipant {
  private IFile file;
  private Change change;

  @Override
  protected boolean initialize(Object element) {
    file = (IFile) element;
    return file.getLocation() != null
        && !file.isLinked()
        && getArguments().getUpdateReferences()
        && getArguments().getNewName().endsWith(SourceFiles.PROGRAM);
  }

  @Override
  public String getName() {
    return "Rename the module and its uses";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    Path path = SourceFiles.path(file);
    String name = IPath.forPosix(getArguments().getNewName()).removeFileExtension().toString();
    try {
      Document document = Documents.of(path);
      for (Outline.Entry module : document.outline()) {
        if (file.getName().equals(module.name() + SourceFiles.PROGRAM)) {
          Renaming all =
              document.renaming(
                  module.nameSpan().offset(), name, Documents.project(file.getProject()));
          change = RenameChanges.of(getName(), all, path::equals);
        }
      }
      return new RefactoringStatus();
    } catch (UserError | CoreException refusal) {
      return RefactoringStatus.createWarningStatus(
          "Only the file will be renamed: " + refusal.getMessage());
    }
  }

  /** The edits name the file by its old path. */
  @Override
  public Change createPreChange(IProgressMonitor monitor) {
    return change;
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return null;
  }
}

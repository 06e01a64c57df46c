package org.frp.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.eclipse.ltk.core.refactoring.resource.ResourceChange;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** A renaming in the terms of Eclipse's refactorings. */
final class RenameChanges {
  private RenameChanges() {}

  /**
   * All of it, or a refusal before anything has changed.
   *
   * @throws UserError if a file is outside the workspace or read-only
   */
  static Change of(String title, Renaming renaming, Predicate<Path> isMovedByCaller)
      throws CoreException {
    CompositeChange all = new CompositeChange(title);
    for (Map.Entry<Path, List<TextEdit>> edits : renaming.edits().entrySet()) {
      IFile file = writable(edits.getKey());
      TextFileChange change = new TextFileChange(title, file);
      change.setEdit(Edits.of(edits.getValue()));
      all.add(
          renaming.moves().containsKey(edits.getKey())
              ? new Rewrite(file, change.getCurrentContent(null), change.getPreviewContent(null))
              : change);
    }
    for (Map.Entry<Path, Path> move : renaming.moves().entrySet()) {
      if (isMovedByCaller.test(move.getKey())) {
        continue;
      }
      if (writable(move.getKey()).isLinked()) {
        throw new UserError(
            move.getKey() + " is outside the workspace, and cannot be renamed from here.");
      }
      RenameResourceChange change =
          new RenameResourceChange(
              writable(move.getKey()).getFullPath(), move.getValue().getFileName().toString());
      // Left to itself it refuses a file with unsaved text, which the edits above will have saved.
      change.setValidationMethod(ResourceChange.VALIDATE_DEFAULT);
      all.add(change);
    }
    return all;
  }

  private static IFile writable(Path path) throws CoreException {
    IFile known = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(path));
    if (known != null && known.getProject().isOpen()) {
      known.refreshLocal(IResource.DEPTH_ZERO, null);
    }
    IFile file =
        SourceFiles.file(path)
            .orElseThrow(() -> new UserError(path + " is outside the workspace."));
    if (file.isReadOnly()) {
      throw new UserError(path + " is read-only.");
    }
    return file;
  }
}

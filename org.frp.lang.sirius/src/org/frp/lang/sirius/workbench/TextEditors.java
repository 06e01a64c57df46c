package org.frp.lang.sirius.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.TextFile;
import org.frp.lang.sirius.Workspace;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.editor.Edits;
import org.frp.lang.ui.editor.RenameCommand;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** Keeps the edits of Sirius's tools in text editors, where all the workbench sees them. */
final class TextEditors implements Workspace {
  private static final int SAME = IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT;
  private static final int ACTIVATE_NONE = -1;

  @Override
  public Document document(Path file, String text) {
    ProjectSettings settings = ProjectSettings.of(file);
    return new Document(file, text, Documents.SOURCES, settings.includePath(), settings.sizes());
  }

  @Override
  public List<Path> project(Path file) {
    try {
      return Documents.project(member(file).getProject());
    } catch (CoreException failure) {
      throw new UserError(failure.getMessage(), failure);
    }
  }

  @Override
  public Optional<String> unsavedText(Path file) {
    return buffer(file).filter(ITextFileBuffer::isDirty).map(dirty -> dirty.getDocument().get());
  }

  @Override
  public boolean isInConflict(Path file) {
    return Files.exists(file)
        && buffer(file).filter(held -> held.isDirty() && !held.isSynchronized()).isPresent();
  }

  @Override
  public void write(Path file, String text) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () -> {
              replace(file, text);
              return null;
            });
  }

  private void replace(Path file, String text) {
    IDocument document = open(file);
    if (Files.exists(file) && TextFile.read(file).text().equals(text)) {
      revert(file);
      return;
    }
    try {
      Edits.apply(document, Edits.of(List.of(TextEdit.between(document.get(), text))));
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public void refresh(Path path) {
    try {
      if (SourceFiles.file(path)
          .filter(file -> !file.isSynchronized(IResource.DEPTH_ZERO))
          .isPresent()) {
        SourceFiles.refresh(path);
      }
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  @Override
  public void revert(Path file) {
    try {
      Optional<ITextFileBuffer> buffer = buffer(file);
      if (buffer.isPresent()) {
        buffer.get().revert(null);
      }
    } catch (CoreException failure) {
      throw new UserError(failure.getMessage(), failure);
    }
  }

  @Override
  public void rename(Document document, Map<Path, List<TextEdit>> edits, Runnable afterwards) {
    IDocument buffer = PlatformUI.getWorkbench().getDisplay().syncCall(() -> open(document.file()));
    RenameCommand.apply(
        "Rename", buffer, document, project -> new Renaming(edits, Map.of()), afterwards);
  }

  /** An editor that is not open yet opens behind the diagram. */
  private IDocument open(Path path) {
    IFile file = member(path);
    if (file.isReadOnly()) {
      throw new UserError(file.getName() + " is read-only");
    }
    IWorkbenchPage page = WorkbenchUser.page();
    IEditorInput input = new FileEditorInput(file);
    IEditorReference[] editors = page.findEditors(input, Windows.GENERIC_EDITOR, SAME);
    try {
      if (buffer(path).isEmpty()) {
        refresh(path);
      }
      if (editors.length == 0) {
        String[] kinds = {Windows.GENERIC_EDITOR};
        editors = page.openEditors(new IEditorInput[] {input}, kinds, null, SAME, ACTIVATE_NONE);
      }
      editors[0].getEditor(true);
      ITextFileBuffer buffer =
          buffer(path).orElseThrow(() -> new UserError(file.getName() + " cannot be opened"));
      // The editor may be about to load the file, which would silently wipe out an edit made now.
      if (!buffer.isDirty() && !buffer.isSynchronized()) {
        Windows.later(() -> refresh(path));
        throw new UserError(file.getName() + " has just changed on disk. Try again.");
      }
      return buffer.getDocument();
    } catch (CoreException failure) {
      throw new UserError(failure.getMessage(), failure);
    }
  }

  static IFile member(Path file) {
    return SourceFiles.file(file)
        .orElseThrow(() -> new UserError(file + " is in no project of the workspace"));
  }

  private static Optional<ITextFileBuffer> buffer(Path path) {
    return SourceFiles.file(path)
        .map(
            file ->
                FileBuffers.getTextFileBufferManager()
                    .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE));
  }
}

package org.frp.lang.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/**
 * A hold on the buffer that a file's text editors use, with its undo history. For the UI thread.
 */
public final class OpenSource implements BufferListener {
  private static final ITextFileBufferManager BUFFERS = FileBuffers.getTextFileBufferManager();
  private static final int UNDO_STEPS = 200;

  private final Path path;
  private final IPath location;
  private final LocationKind kind;
  private final ITextFileBuffer buffer;

  /** Kept, since a closed buffer has none, and a job may still be at work. */
  private final IDocument text;

  private final IDocumentUndoManager history;
  private final Consumer<Optional<Path>> left;

  /** {@code left} hears, on any thread, where the file has moved, or that it is deleted. */
  public OpenSource(Path path, Consumer<Optional<Path>> left) throws CoreException {
    this.path = path;
    this.left = left;
    Optional<IFile> file = SourceFiles.file(path);
    location = file.map(IFile::getFullPath).orElse(IPath.fromPath(path));
    kind = file.isPresent() ? LocationKind.IFILE : LocationKind.LOCATION;
    BUFFERS.connect(location, kind, null);
    buffer = BUFFERS.getTextFileBuffer(location, kind);
    text = buffer.getDocument();
    DocumentUndoManagerRegistry.connect(text());
    history = DocumentUndoManagerRegistry.getDocumentUndoManager(text());
    history.connect(this);
    if (OperationHistoryFactory.getOperationHistory().getLimit(undoContext()) < UNDO_STEPS) {
      history.setMaximalUndoLevel(UNDO_STEPS);
    }
    BUFFERS.addFileBufferListener(this);
  }

  public void close() {
    BUFFERS.removeFileBufferListener(this);
    history.disconnect(this);
    DocumentUndoManagerRegistry.disconnect(text());
    try {
      BUFFERS.disconnect(location, kind, null);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  public Path path() {
    return path;
  }

  public IDocument text() {
    return text;
  }

  public boolean isDirty() {
    return buffer.isDirty();
  }

  /**
   * Fails if the file has changed on disk, or its encoding cannot hold the text. A file that is
   * gone is written again.
   */
  public void save(IProgressMonitor monitor) throws CoreException {
    boolean gone = !Files.exists(path);
    if (gone) {
      SourceFiles.refresh(path);
    }
    buffer.commit(monitor, gone);
  }

  /** Drops the unsaved edits. */
  public void revert() throws CoreException {
    buffer.revert(null);
  }

  /** Has the user asked about a read-only file, as typing in it would. */
  public boolean mayChange(Shell shell) throws CoreException {
    buffer.validateState(null, shell);
    return buffer.isCommitable();
  }

  public IUndoContext undoContext() {
    return history.getUndoContext();
  }

  /** Puts something that was done already into the text's undo history. */
  public void record(IUndoableOperation done) {
    history.commit();
    done.addContext(undoContext());
    OperationHistoryFactory.getOperationHistory().add(done);
  }

  @Override
  public void underlyingFileMoved(IFileBuffer moved, IPath target) {
    if (moved == buffer) {
      left.accept(
          Optional.ofNullable(
                  ResourcesPlugin.getWorkspace().getRoot().getFile(target).getLocation())
              .map(IPath::toPath));
    }
  }

  @Override
  public void underlyingFileDeleted(IFileBuffer deleted) {
    if (deleted == buffer) {
      left.accept(Optional.empty());
    }
  }
}

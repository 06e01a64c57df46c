package org.frp.lang.ui.workspace;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/**
 * Reports, on any thread, that some text or file may have changed. It holds no buffer open, so
 * edits that the user discards are gone.
 */
public final class SourceWatch
    implements BufferListener, IDocumentListener, IResourceChangeListener {
  private final Runnable changed;

  public SourceWatch(Runnable changed) {
    this.changed = changed;
    FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    openTexts().forEach(text -> text.addDocumentListener(this));
  }

  public void close() {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    openTexts().forEach(text -> text.removeDocumentListener(this));
  }

  private static Stream<IDocument> openTexts() {
    var buffers = FileBuffers.getTextFileBufferManager();
    return Stream.of(buffers.getFileBuffers(), buffers.getFileStoreFileBuffers())
        .flatMap(Arrays::stream)
        .flatMap(SourceWatch::text);
  }

  private static Stream<IDocument> text(IFileBuffer buffer) {
    return buffer instanceof ITextFileBuffer text
        ? Stream.ofNullable(text.getDocument())
        : Stream.empty();
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {
    text(buffer).forEach(text -> text.addDocumentListener(this));
  }

  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    changed.run();
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
    changed.run();
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    changed.run();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    changed.run();
  }
}

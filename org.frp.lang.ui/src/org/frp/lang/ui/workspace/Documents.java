package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.frp.lang.ide.Document;
import org.frp.lang.io.Sources;

/** The editor services' view of the workspace: open buffers in front of the disk. */
public final class Documents {
  public static final Sources SOURCES =
      path -> buffer(path).map(IDocument::get).or(() -> Sources.DISK.read(path));

  /** So that markers, colours and hovers share one compilation of each version. */
  private static final Map<IDocument, Document> CACHE = new WeakHashMap<>();

  private Documents() {}

  public static Document of(IDocument buffer) {
    String text = buffer.get();
    Path path = SourceFiles.path(buffer).orElse(Path.of("Unsaved" + SourceFiles.PROGRAM));
    synchronized (CACHE) {
      return CACHE.compute(
          buffer,
          (key, known) ->
              known != null && known.text().equals(text)
                  ? known
                  : new Document(path, text, SOURCES));
    }
  }

  /** Some file has changed, and any document may depend on it. */
  static void forget() {
    synchronized (CACHE) {
      CACHE.clear();
    }
  }

  static Optional<IDocument> buffer(Path path) {
    return Optional.ofNullable(
            FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(
                    IPath.fromPath(path.toAbsolutePath().normalize()), LocationKind.NORMALIZE))
        .map(buffer -> buffer.getDocument());
  }

  /** The programs of the project that holds a buffer's file. */
  public static List<Path> project(IDocument buffer) throws CoreException {
    Optional<IFile> file = SourceFiles.path(buffer).flatMap(SourceFiles::file);
    return file.isEmpty()
        ? List.of()
        : SourceFiles.programsUnder(file.get().getProject()).stream()
            .map(SourceFiles::path)
            .toList();
  }
}

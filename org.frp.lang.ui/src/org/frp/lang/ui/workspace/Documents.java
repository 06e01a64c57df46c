package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Neighbours;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;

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
    ProjectSettings settings = ProjectSettings.of(path);
    synchronized (CACHE) {
      Document known = CACHE.get(buffer);
      boolean isKnown = known != null && known.file().equals(path.toAbsolutePath());
      Document current = isKnown ? known.withText(text) : create(path, text, settings);
      if (known != null && current != known) {
        forget();
      }
      CACHE.put(buffer, current);
      return current;
    }
  }

  /** The text in a file's editor if it has one, and else what is saved. */
  public static Document of(Path file) {
    return buffer(file)
        .map(Documents::of)
        .orElseGet(() -> create(file, TextFile.read(file).text(), ProjectSettings.of(file)));
  }

  private static Document create(Path file, String text, ProjectSettings settings) {
    return new Document(file, text, SOURCES, settings.includePath(), settings.sizes());
  }

  /** Some file has changed, and any document may depend on it. */
  static void forget() {
    synchronized (CACHE) {
      CACHE.clear();
    }
  }

  static Optional<IDocument> buffer(Path path) {
    Path location = path.toAbsolutePath().normalize();
    var buffers = FileBuffers.getTextFileBufferManager();
    return SourceFiles.file(location)
        .map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .or(
            () ->
                Optional.ofNullable(
                    buffers.getTextFileBuffer(IPath.fromPath(location), LocationKind.NORMALIZE)))
        .map(buffer -> buffer.getDocument());
  }

  /** The programs of the project that holds a buffer's file, and of those that may reach it. */
  public static List<Path> project(IDocument buffer) throws CoreException {
    Optional<IFile> file = SourceFiles.path(buffer).flatMap(SourceFiles::file);
    return file.isEmpty() ? List.of() : project(file.get().getProject());
  }

  /** The programs of a project, and of those that share files with it by an include path. */
  public static List<Path> project(IProject own) throws CoreException {
    Set<IProject> reached = new HashSet<>(IncludePath.projectsReachedFrom(own));
    reached.add(own);
    Set<Path> programs = new LinkedHashSet<>();
    for (IProject project : own.getWorkspace().getRoot().getProjects()) {
      if (reached.contains(project)
          || project.isOpen()
              && !Collections.disjoint(reached, IncludePath.projectsReachedFrom(project))) {
        for (IFile file : SourceFiles.programsUnder(project)) {
          Path path = SourceFiles.path(file);
          programs.add(path);
          // What lies beside a linked file may use it too.
          programs.addAll(file.isLinked() ? Neighbours.files(path.getParent(), 1) : List.of());
        }
      }
    }
    return List.copyOf(programs);
  }
}

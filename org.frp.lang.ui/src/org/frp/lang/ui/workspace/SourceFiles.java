package org.frp.lang.ui.workspace;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Translates between the compiler's paths and Eclipse's files and documents. */
public final class SourceFiles {
  public static final String PROGRAM = ".mfrp";
  public static final String SCENARIO = ".tokio";
  public static final String SCHEME = ".scm";

  private SourceFiles() {}

  public static boolean isSource(String name) {
    return name.endsWith(PROGRAM) || name.endsWith(SCENARIO);
  }

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** The file that a document shows. A document of a comparison or a preview has none. */
  public static Optional<Path> path(IDocument document) {
    return Optional.ofNullable(document)
        .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
        .flatMap(SourceFiles::path);
  }

  static Optional<Path> path(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore()).flatMap(store -> path(store.toURI()));
  }

  /** The file that a text editor has open, in the workspace or not. */
  public static Optional<Path> path(IEditorInput input) {
    return input instanceof IURIEditorInput file ? path(file.getURI()) : Optional.empty();
  }

  private static Optional<Path> path(URI uri) {
    return uri != null && "file".equals(uri.getScheme())
        ? Optional.of(new File(uri).toPath())
        : Optional.empty();
  }

  /** The workspace's file at a path, if it has one. */
  public static Optional<IFile> file(Path path) {
    var root = ResourcesPlugin.getWorkspace().getRoot();
    return Optional.ofNullable(root.getFileForLocation(IPath.fromPath(path)))
        .filter(IFile::exists)
        .or(
            () ->
                Arrays.stream(root.findFilesForLocationURI(path.toFile().toURI()))
                    .filter(IFile::exists)
                    .findFirst());
  }

  /** Tells the workspace of a file that was written or deleted behind its back. */
  public static void refresh(Path path) throws CoreException {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }

  /** The programs in a project or folder, or the file itself if it is one. */
  public static List<IFile> programsUnder(IResource resource) throws CoreException {
    return under(resource).stream().filter(file -> file.getName().endsWith(PROGRAM)).toList();
  }

  /** The programs and scenarios in a project or folder, or the file itself. */
  public static List<IFile> under(IResource resource) throws CoreException {
    return under(resource, SourceFiles::isSource);
  }

  /** As {@link #under}, and the Scheme files too. */
  static List<IFile> checkedUnder(IResource resource) throws CoreException {
    return under(resource, name -> isSource(name) || name.endsWith(SCHEME));
  }

  private static List<IFile> under(IResource resource, Predicate<String> isWanted)
      throws CoreException {
    List<IFile> files = new ArrayList<>();
    resource.accept(
        member -> {
          if (member instanceof IFile file
              && isWanted.test(file.getName())
              && file.getLocation() != null) {
            files.add(file);
          }
          return member == resource || !member.getName().startsWith(".");
        });
    return files;
  }
}

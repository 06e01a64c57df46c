package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;

/** Translates between the compiler's paths and Eclipse's files and documents. */
public final class SourceFiles {
  public static final String PROGRAM = ".mfrp";
  public static final String SCENARIO = ".tokio";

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
    return Optional.ofNullable(buffer.getFileStore())
        .map(store -> store.toURI())
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of);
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
    List<IFile> files = new ArrayList<>();
    resource.accept(
        member -> {
          if (member instanceof IFile file
              && isSource(file.getName())
              && file.getLocation() != null) {
            files.add(file);
          }
          return member == resource || !member.getName().startsWith(".");
        });
    return files;
  }
}

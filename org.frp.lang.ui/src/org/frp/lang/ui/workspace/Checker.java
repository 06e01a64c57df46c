package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Document;
import org.frp.lang.io.TextFile;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.util.UserError;

/** Turns a file's diagnostics into its markers. */
public final class Checker {
  private static final QualifiedName DEPENDENCIES = new QualifiedName(FrpPlugin.ID, "dependencies");

  private Checker() {}

  /** Checks the text in the file's editor if it has one, and else what is saved. */
  public static synchronized void check(IFile file) throws CoreException {
    Path path = SourceFiles.path(file);
    List<Diagnostic> diagnostics;
    Set<Path> dependencies = Set.of(path);
    try {
      Document document =
          Documents.buffer(path)
              .map(Documents::of)
              .orElseGet(() -> new Document(path, TextFile.read(path).text(), Documents.SOURCES));
      diagnostics = document.diagnostics();
      dependencies = document.dependencies();
    } catch (UserError unreadable) {
      diagnostics = List.of(Diagnostic.unreadable(path, unreadable));
    }
    Markers.PROBLEMS.replace(file, diagnostics.stream().map(Checker::attributes).toList());
    try {
      file.setSessionProperty(DEPENDENCIES, dependencies);
    } catch (CoreException failure) {
      // A file may be deleted while it is being checked.
      if (file.exists()) {
        throw failure;
      }
    }
  }

  /** A file that has not been checked since the workbench started may depend on anything. */
  static boolean dependsOnAny(IFile file, Set<Path> changed) throws CoreException {
    return !(file.getSessionProperty(DEPENDENCIES) instanceof Set<?> dependencies)
        || !Collections.disjoint(dependencies, changed);
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    return Map.of(
        IMarker.MESSAGE,
        diagnostic.message(),
        IMarker.SEVERITY,
        diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LINE_NUMBER,
        diagnostic.line(),
        IMarker.CHAR_START,
        diagnostic.offset(),
        IMarker.CHAR_END,
        diagnostic.offset() + diagnostic.length());
  }
}

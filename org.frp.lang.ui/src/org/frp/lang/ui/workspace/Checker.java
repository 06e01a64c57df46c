package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Document;
import org.frp.lang.problem.Codes;
import org.frp.lang.scheme.SchemeSyntax;
import org.frp.lang.tokio.TokioSyntax;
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
      if (file.getName().endsWith(SourceFiles.SCENARIO)) {
        diagnostics = TokioSyntax.problems(path, Documents.SOURCES.read(path).orElse(""));
      } else if (file.getName().endsWith(SourceFiles.SCHEME)) {
        diagnostics = SchemeSyntax.problems(path, Documents.SOURCES.read(path).orElse(""));
      } else {
        Document document = Documents.of(path);
        diagnostics = document.diagnostics();
        // A missing name may turn up in any program that comes to reach this file.
        boolean missesName =
            diagnostics.stream().anyMatch(found -> found.code().equals(Codes.UNDEFINED_NAME));
        dependencies = missesName ? null : document.dependencies();
      }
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

  /** Checks a file whose editor's text has changed, and the open files that use it. */
  public static void checkWithOpenUsers(IFile file) throws CoreException {
    if (file.getLocation() == null) {
      return; // A link that was deleted meanwhile.
    }
    Set<Path> changed = Set.of(SourceFiles.path(file));
    check(file);
    for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
      IFile open = SourceFiles.path(buffer).flatMap(SourceFiles::file).orElse(file);
      if (!open.equals(file)
          && open.getName().endsWith(SourceFiles.PROGRAM)
          && dependsOnAny(open, changed)) {
        check(open);
      }
    }
  }

  /** Forgets what was made of a text that was never saved. */
  public static void checkAfterClosing(IFile file) throws CoreException {
    Documents.forget();
    checkWithOpenUsers(file);
  }

  /** A file without a list, as after the workbench's start, may depend on anything. */
  static boolean dependsOnAny(IFile file, Set<Path> changed) {
    try {
      return !(file.getSessionProperty(DEPENDENCIES) instanceof Set<?> dependencies)
          || !Collections.disjoint(dependencies, changed);
    } catch (CoreException deleted) {
      return false;
    }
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

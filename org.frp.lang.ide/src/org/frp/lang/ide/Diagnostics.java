package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Use;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;

/** The diagnostics that belong in one file's editor. */
final class Diagnostics {
  private Diagnostics() {}

  static List<Diagnostic> of(Document document) {
    Compilation compilation = document.compilation();
    LoadedFile top = compilation.files().top();
    List<Diagnostic> shown =
        new ArrayList<>(
            compilation.diagnostics().stream()
                .filter(diagnostic -> diagnostic.file().equals(top.path()))
                .toList());
    // A part takes the period of its program.
    shown.removeIf(
        found -> found.code().equals(Codes.MISSING_PERIOD) && document.isPartOfAnother());
    List<Diagnostic> elsewhere =
        compilation.diagnostics().stream()
            .filter(found -> found.isError() && !found.file().equals(top.path()))
            .toList();
    if (elsewhere.isEmpty()) {
      return shown;
    }
    Map<SourceFile, Optional<Diagnostic>> firstErrors = new HashMap<>();
    List<EObject> importers = new ArrayList<>(top.root().getUses());
    importers.addAll(Uses.instances(top));
    for (EObject importer : importers) {
      if (importer.eCrossReferences().stream().findFirst().orElse(null)
              instanceof SourceFile imported
          && Syntax.isLinked(imported)) {
        firstErrors
            .computeIfAbsent(imported, file -> firstReached(file, elsewhere))
            .ifPresent(error -> shown.add(pointer(importer, error)));
      }
    }
    return shown;
  }

  private static Optional<Diagnostic> firstReached(SourceFile imported, List<Diagnostic> errors) {
    Set<Path> reached =
        Graphs.<SourceFile>sorted(List.of(imported), Diagnostics::imports).stream()
            .map(root -> LoadedFile.of(root).path())
            .collect(Collectors.toSet());
    return errors.stream().filter(error -> reached.contains(error.file())).findFirst();
  }

  private static Diagnostic pointer(EObject importer, Diagnostic error) {
    String place = error.file().getFileName() + ":" + error.line();
    return Diagnostic.of(
        Problem.error(importer, "error-in-used-file", place + " has an error: " + error.message()));
  }

  private static List<SourceFile> imports(SourceFile file) {
    return Stream.concat(
            file.getUses().stream().map(Use::getMaterial).filter(Syntax::isLinked),
            Uses.modules(file).stream())
        .toList();
  }
}

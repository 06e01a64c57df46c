package org.frp.lang.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Use;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.Spelling;
import org.frp.lang.util.Words;

/** Each file that is named is there, is of the right kind, and does not contain itself. */
final class ImportRules extends Rule {
  ImportRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (Use use : root.getUses()) {
      if (isFound(use, use.getMaterial()) && use.getMaterial().getKind() != FileKind.MATERIAL) {
        reporter.error(
            use,
            Codes.STRUCTURE,
            Syntax.spelling(use)
                + " is a module, not a material; make an instance of it with newnode");
      }
    }

    for (InstanceDefinition instance : file.all(InstanceDefinition.class)) {
      SourceFile module = instance.getModule();
      if (!isFound(instance, module)) {
        continue;
      }
      if (module.getKind() == FileKind.MATERIAL) {
        reporter.error(
            instance,
            Codes.STRUCTURE,
            Syntax.spelling(instance) + " is a material, not a module; name it after use");
      }
    }
    Set<SourceFile> checked = new HashSet<>();
    for (EObject use : analysis.isRecursive(root) ? Uses.instances(file) : List.<EObject>of()) {
      if (checked.add(Uses.moduleOf(use))) {
        checkNotWithinItself(use, Uses.moduleOf(use));
      }
    }
  }

  private boolean isFound(EObject importer, SourceFile imported) {
    if (Syntax.isLinked(imported)) {
      return true;
    }
    String name = Syntax.spelling(importer);
    Optional<String> failure = file.importFailure(name);
    if (failure.isPresent()) {
      reporter.error(importer, Codes.UNREADABLE_FILE, failure.get());
      return false;
    }
    Optional<String> nearest = Spelling.nearest(name, neighbours());
    reporter.report(
        Problem.error(
                importer,
                Codes.UNDEFINED_NAME,
                "cannot find "
                    + name.replace('.', '/')
                    + ".mfrp beside this file or on the include path"
                    + NameRules.suggestion(nearest))
            .withData(Stream.concat(Stream.of(name), nearest.stream()).toList()));
    return false;
  }

  private List<String> neighbours() {
    try (Stream<Path> siblings = Files.list(file.path().toAbsolutePath().getParent())) {
      return Stream.concat(
              Stream.of("Std"),
              siblings
                  .map(path -> path.getFileName().toString())
                  .filter(name -> name.endsWith(".mfrp"))
                  .map(name -> name.substring(0, name.lastIndexOf('.')))
                  .sorted())
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of("Std");
    }
  }

  private void checkNotWithinItself(EObject instance, SourceFile module) {
    List<SourceFile> back =
        module == root ? List.of(root) : Graphs.<SourceFile>path(module, root, Uses::modules);
    if (!back.isEmpty()) {
      List<String> names =
          Stream.concat(Stream.of(root), back.stream()).map(Named::getName).toList();
      reporter.error(
          instance, Codes.RECURSION, "a module cannot contain itself: " + Words.arrows(names));
    }
  }
}

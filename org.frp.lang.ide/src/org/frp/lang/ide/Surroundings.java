package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.util.UserError;

/**
 * Loads a file as a program of its own or, if it then misses names, as a part of a program that
 * reaches it. Such a part may name files from that program's folder, and see all of its
 * definitions. What is found out about other files is kept, and holds for any text of this one.
 */
final class Surroundings {
  private static final int MOST_HOSTS = 5;

  /** A loaded file, with what it takes to load it again in the same way. */
  record Setting(ProgramFiles files, List<Path> includePath, List<Path> companions) {}

  /** A program that reaches the file, with the names of its files and of its definitions. */
  private record Host(Path top, Set<String> imports, Set<String> definitions) {}

  final List<Path> includePath;
  final NumberSizes sizes;
  private final Path file;
  private List<Host> hosts;

  Surroundings(Path file, List<Path> includePath, NumberSizes sizes) {
    this.file = file;
    this.sizes = sizes;
    this.includePath = List.copyOf(includePath);
  }

  Setting load(Sources sources) {
    Setting alone = load(sources, includePath, List.of());
    Set<String> missing = missingNames(alone.files());
    for (Host host : missing.isEmpty() ? List.<Host>of() : hosts(sources)) {
      List<Path> folders =
          Stream.concat(Stream.of(host.top().getParent()), includePath.stream()).toList();
      Setting beside =
          Collections.disjoint(missing, host.imports()) ? alone : load(sources, folders, List.of());
      if (!Collections.disjoint(
          beside == alone ? missing : missingNames(beside.files()), host.definitions())) {
        return load(sources, folders, List.of(host.top()));
      }
      if (beside != alone) {
        return beside;
      }
    }
    return alone;
  }

  /** Whether some other program reaches the file. */
  boolean isPartOfAnother(Sources sources) {
    return !hosts(sources).isEmpty();
  }

  private Setting load(Sources sources, List<Path> folders, List<Path> companions) {
    return new Setting(ProgramLoader.load(file, sources, folders, companions), folders, companions);
  }

  private static Set<String> missingNames(ProgramFiles files) {
    Set<String> names = new HashSet<>();
    for (LoadedFile loaded : files.userFiles()) {
      for (EObject element : loaded.all(EObject.class)) {
        for (EReference link : Syntax.links(element)) {
          if (element.eGet(link) instanceof EObject target && target.eIsProxy()) {
            Span span = Syntax.span(element, link);
            names.add(loaded.text().substring(span.offset(), span.end()));
          }
        }
      }
    }
    return names;
  }

  private synchronized List<Host> hosts(Sources sources) {
    if (hosts == null) {
      hosts =
          Neighbours.importers(file, sources).stream()
              .limit(MOST_HOSTS)
              .flatMap(top -> host(top, sources).stream())
              .toList();
    }
    return hosts;
  }

  private Optional<Host> host(Path top, Sources sources) {
    Map<Boolean, List<LoadedFile>> isOwn;
    try {
      isOwn =
          ProgramLoader.load(top, sources, includePath).userFiles().stream()
              .collect(Collectors.partitioningBy(loaded -> Location.pathOf(loaded).equals(file)));
    } catch (UserError goneMeanwhile) {
      return Optional.empty();
    }
    if (isOwn.get(true).isEmpty()) {
      return Optional.empty();
    }
    Set<String> definitions = new HashSet<>();
    // A file with a syntax error would keep all other diagnostics from being made.
    if (isOwn.get(false).stream().allMatch(other -> other.syntaxErrors().isEmpty())) {
      isOwn.get(false).forEach(other -> definitions.addAll(definedNames(other.root())));
    }
    Set<String> imports = new HashSet<>();
    if (!top.getParent().equals(file.getParent())) {
      Neighbours.files(top.getParent(), Neighbours.DEPTH)
          .forEach(path -> imports.add(Neighbours.name(top.getParent(), path)));
    }
    return Optional.of(new Host(top, imports, definitions));
  }

  /** What other files can name. */
  static Set<String> definedNames(SourceFile root) {
    return root.getDefinitions().stream()
        .flatMap(
            definition ->
                definition instanceof TypeDefinition type
                    ? Stream.concat(Stream.of(type), type.getConstructors().stream())
                    : Stream.of(definition))
        .filter(Named.class::isInstance)
        .map(Named.class::cast)
        .filter(named -> named.getName() != null)
        .map(Occurrence::spelling)
        .collect(Collectors.toSet());
  }
}

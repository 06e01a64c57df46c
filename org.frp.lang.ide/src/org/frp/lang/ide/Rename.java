package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.Tokens;
import org.frp.lang.util.UserError;

/**
 * Renames across files. It compiles the result, and refuses unless every name means what it did.
 */
final class Rename {
  private Rename() {}

  static Map<Path, List<TextEdit>> edits(
      Document origin, Named symbol, String name, Collection<Path> project) {
    if (Location.of(symbol).isBuiltIn()) {
      throw new UserError(symbol.getName() + " belongs to Std, and cannot be renamed");
    }
    if (symbol instanceof SourceFile) {
      throw new UserError(
          "a module or material is found by its file's name; rename the file, and then what names"
              + " it");
    }
    if (!Tokens.isName(symbol.getName())) {
      throw new UserError("an operator cannot be renamed");
    }
    if (!Tokens.isName(name)) {
      throw new UserError(
          "\"" + name + "\" is not a name; use letters, digits and _, and no reserved word");
    }
    References references = new References(origin, symbol, project);
    Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
    references
        .locations()
        .forEach(
            place ->
                edits
                    .computeIfAbsent(place.file(), file -> new ArrayList<>())
                    .add(TextEdit.replace(place.span(), name)));
    Sources after =
        path ->
            origin
                .sources
                .read(path)
                .map(
                    text ->
                        TextEdit.apply(
                            text,
                            edits.getOrDefault(path.toAbsolutePath().normalize(), List.of())));
    for (Document before : references.documents()) {
      if (edits.containsKey(before.file)) {
        requireSameMeaning(
            before, new Document(before.file, after.read(before.file).orElseThrow(), after), name);
      }
    }
    return edits;
  }

  private static void requireSameMeaning(Document before, Document after, String name) {
    if (!before.compilation().files().top().syntaxErrors().isEmpty()) {
      throw new UserError(
          before.file.getFileName()
              + " has a syntax error, which may hide uses of the name; mend it first");
    }
    List<String> known = new ArrayList<>(errors(before).map(Diagnostic::code).toList());
    errors(after)
        .filter(error -> !known.remove(error.code()))
        .findFirst()
        .ifPresent(
            error -> {
              throw new UserError(
                  "the name "
                      + name
                      + " would clash in "
                      + error.file().getFileName()
                      + ":"
                      + error.line()
                      + ": "
                      + error.message());
            });
    if (!bindings(before).equals(bindings(after))) {
      throw new UserError(
          "the name "
              + name
              + " would clash in "
              + before.file.getFileName()
              + ": it means something else there already");
    }
  }

  private static Stream<Diagnostic> errors(Document document) {
    return document.compilation().diagnostics().stream().filter(Diagnostic::isError);
  }

  /** For each name, the first one with its meaning. Renaming must leave this as it is. */
  private static List<Integer> bindings(Document document) {
    Map<Named, Integer> numbers = new HashMap<>();
    return document.occurrences().stream()
        .map(found -> numbers.computeIfAbsent(found.symbol(), symbol -> numbers.size()))
        .toList();
  }
}

package org.frp.lang.ide;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.parser.Span;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Precedence;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.util.UserError;

/**
 * Renames across files. It compiles the result, and refuses unless every name means what it did.
 */
final class Rename {

  private final Document origin;
  private final Named symbol;
  private final String old;
  private final String name;
  private final Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
  private final Map<Path, Path> moves = new LinkedHashMap<>();

  Rename(Document origin, Occurrence chosen, String name) {
    Span span = spanOf(chosen, origin.text);
    this.origin = origin;
    this.name = name;
    symbol = chosen.symbol();
    old = origin.text.substring(span.offset(), span.end());
  }

  /** What a new name replaces. */
  static Span spanOf(Occurrence chosen, String text) {
    if (Location.of(chosen.symbol()).isBuiltIn()) {
      String home = chosen.symbol() instanceof SourceFile ? "the library" : "Std";
      throw new UserError(
          chosen.symbol().getName() + " belongs to " + home + ", and cannot be renamed");
    }
    return ownPart(chosen.symbol(), chosen.span(), text);
  }

  /** Without the folders of {@code Dir.B}, and the {@code @} that defines a prefix operator. */
  private static Span ownPart(Named symbol, Span span, String text) {
    String written = text.substring(span.offset(), span.end());
    int length =
        symbol instanceof SourceFile
            ? written.replaceFirst("(?s).*[.\\s]", "").length()
            : Occurrence.spelling(symbol).length();
    return new Span(span.end() - length, length);
  }

  Renaming across(Collection<Path> project) {
    requireFittingName();
    if (name.equals(old)) {
      return new Renaming(Map.of(), Map.of());
    }
    References references = new References(origin, symbol, project);
    for (Location place : references.locations()) {
      String text = references.document(place.file()).text;
      Span span = ownPart(symbol, place.span(), text);
      // A module need not have its file's name, and then the two are renamed apart.
      if (text.substring(span.offset(), span.end()).equals(old)) {
        edits
            .computeIfAbsent(place.file(), file -> new ArrayList<>())
            .add(TextEdit.replace(span, name));
      }
    }
    Path home = Location.of(symbol).file();
    if (symbol instanceof SourceFile && home.endsWith(old + Neighbours.EXTENSION)) {
      move(home, name + Neighbours.EXTENSION);
      Path layout = home.resolveSibling(home.getFileName() + Renaming.LAYOUT_EXTENSION);
      if (Files.exists(layout)) {
        move(layout, name + Neighbours.EXTENSION + Renaming.LAYOUT_EXTENSION);
      }
    }
    references.addThoseWith(name);
    references.documents().stream().filter(this::isAffected).forEach(this::requireSameMeaning);
    inScenarios(references, project)
        .forEach(
            (file, spans) ->
                edits.put(file, spans.stream().map(span -> TextEdit.replace(span, name)).toList()));
    return new Renaming(edits, moves);
  }

  /** Other modules' scenarios know a device or a mode too, if those modules have it. */
  private Map<Path, List<Span>> inScenarios(References references, Collection<Path> project) {
    if (!(symbol instanceof Mode || Ports.isDevice(symbol))) {
      return ScenarioNames.of(
          Location.of(symbol).file(),
          origin,
          project,
          old,
          text -> ScenarioNames.places(symbol, old, text));
    }
    if (symbol instanceof Mode) {
      references.addThoseWith(((ModeSet) symbol.eContainer()).getName());
    }
    Map<Path, List<Span>> found = new LinkedHashMap<>();
    for (Document module : references.documents()) {
      List<Port> devices =
          Ports.devices(module.files().top().root()).stream()
              .filter(
                  device ->
                      references.means(device)
                          || ModeSets.modesOf(device).stream().anyMatch(references::means))
              .toList();
      if (!devices.isEmpty()) {
        found.putAll(
            ScenarioNames.of(
                module.file,
                origin,
                project,
                old,
                text ->
                    symbol instanceof Mode
                        ? ScenarioNames.modePlaces(old, devices, text)
                        : ScenarioNames.places(symbol, old, text)));
      }
    }
    return found;
  }

  private void requireFittingName() {
    Optional<String> fault = Renaming.faultOf(old, name);
    if (fault.isPresent()) {
      throw new UserError(fault.get());
    }
    if (symbol instanceof SourceFile && name.equals("Std")) {
      throw new UserError("the name Std would clash with the standard library");
    }
  }

  private void move(Path file, String newName) {
    Path target = file.resolveSibling(newName);
    // Where case does not count, a change of case finds the file itself under its new name.
    boolean isTaken =
        name.equalsIgnoreCase(old)
            ? Neighbours.files(file.getParent(), 1).stream()
                .anyMatch(other -> other.getFileName().toString().equals(newName))
            : Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                || References.read(origin.sources, target).isPresent();
    if (isTaken) {
      throw new UserError("the name " + name + " would clash: " + target + " exists already");
    }
    moves.put(file, target);
  }

  private boolean isAffected(Document document) {
    Set<Path> probed = document.files().probedPaths();
    return Stream.concat(edits.keySet().stream(), moves.values().stream())
        .anyMatch(probed::contains);
  }

  private Path moved(Path file) {
    return moves.getOrDefault(file, file);
  }

  /** The files as they will be. */
  private Optional<String> readAfter(Path path) {
    Path wanted = path.toAbsolutePath().normalize();
    Path before =
        moves.keySet().stream()
            .filter(file -> moved(file).equals(wanted))
            .findFirst()
            .orElse(wanted);
    return moves.containsKey(wanted)
        ? Optional.empty()
        : origin
            .sources
            .read(before)
            .map(text -> TextEdit.apply(text, edits.getOrDefault(before, List.of())));
  }

  private void requireSameMeaning(Document document) {
    LoadedFile before = document.files().top();
    if (!before.syntaxErrors().isEmpty()
        && document.lexemes().stream().anyMatch(token -> token.text().equals(old))) {
      throw new UserError(
          document.file.getFileName()
              + " has a syntax error, which may hide uses of the name; mend it first");
    }
    Surroundings.Setting setting = document.setting();
    Compilation after =
        Frontend.check(
            ProgramLoader.load(
                moved(document.file),
                this::readAfter,
                setting.includePath(),
                setting.companions().stream().map(this::moved).toList()),
            document.sizes());
    List<String> known =
        new ArrayList<>(errors(document.compilation()).map(Diagnostic::code).toList());
    Optional<Diagnostic> added =
        errors(after).filter(error -> !known.remove(error.code())).findFirst();
    if (added.isPresent()) {
      throw clash(
          added.get().file().getFileName() + ":" + added.get().line(), added.get().message());
    }
    if (!bindings(document.compilation(), this::moved).equals(bindings(after, path -> path))) {
      throw clash(document.file.getFileName(), "it means something else there already");
    }
    if (!groupings(before).equals(groupings(after.files().top()))) {
      throw clash(
          document.file.getFileName(),
          "it has another fixity, and expressions would group differently");
    }
  }

  private UserError clash(Object place, String reason) {
    return new UserError("the name " + name + " would clash in " + place + ": " + reason);
  }

  private static Stream<Diagnostic> errors(Compilation compilation) {
    return compilation.diagnostics().stream().filter(Diagnostic::isError);
  }

  /** For each name, the file of its definition and the definition's number there. */
  private static List<String> bindings(Compilation compilation, UnaryOperator<Path> pathAfter) {
    LoadedFile file = compilation.files().top();
    Map<Named, String> identities = new HashMap<>();
    List<LoadedFile> files = new ArrayList<>(file.program().userFiles());
    files.add(file.program().standard());
    for (LoadedFile holder : files) {
      List<Named> names = holder.all(Named.class);
      Path path = pathAfter.apply(Location.pathOf(holder));
      for (int i = 0; i < names.size(); i++) {
        identities.put(names.get(i), path + "#" + i);
      }
    }
    return Occurrence.in(file, compilation::analysis).stream()
        .map(found -> identities.get(found.symbol()))
        .toList();
  }

  /** The order in which the operators of each chain apply. */
  private static List<Boolean> groupings(LoadedFile file) {
    return file.all(Operation.class).stream()
        .flatMap(chain -> Precedence.of(chain).postfix().stream())
        .map(Infix.class::isInstance)
        .toList();
  }
}

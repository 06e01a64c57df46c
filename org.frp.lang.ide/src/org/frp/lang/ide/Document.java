package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.analysis.Resources;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.tokio.TokioSyntax;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * One version of a file's text, saved or not, with all that an editor asks about it. Any text will
 * do, however broken. It is compiled once, on first need; {@link Surroundings} says as what. Any
 * thread may call, but an answer may take as long as a compilation. A {@code .tokio} file has
 * diagnostics, completion and colours only.
 */
public final class Document {
  final Path file;
  final String text;
  final Sources sources;
  private final Sources others;
  private final Surroundings surroundings;

  /** The text that completion asked about last. It is the same for each letter of a word. */
  private final AtomicReference<Document> probe;

  private Surroundings.Setting setting;
  private Analysis analysis;
  private Compilation compilation;
  private List<Lexeme> lexemes;
  private List<Occurrence> occurrences;

  /** The other files come from {@code sources}. */
  public Document(Path file, String text, Sources sources) {
    this(file, text, sources, List.of());
  }

  /** Files that are not beside this one are looked for in the folders of {@code includePath}. */
  public Document(Path file, String text, Sources sources, List<Path> includePath) {
    this(file, text, sources, includePath, NumberSizes.HOST);
  }

  /** The program is checked for a chip whose numbers have these sizes. */
  public Document(
      Path file, String text, Sources sources, List<Path> includePath, NumberSizes sizes) {
    this(
        file,
        text,
        sources,
        new Surroundings(file.toAbsolutePath().normalize(), includePath, sizes),
        new AtomicReference<>());
  }

  private Document(
      Path file,
      String text,
      Sources others,
      Surroundings surroundings,
      AtomicReference<Document> probe) {
    this.file = file.toAbsolutePath().normalize();
    this.text = text;
    this.others = others;
    this.surroundings = surroundings;
    this.probe = probe;
    sources =
        path ->
            path.toAbsolutePath().normalize().equals(this.file)
                ? Optional.of(text)
                : others.read(path);
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** The same file with another text. It keeps what is known about the other files. */
  public Document withText(String changed) {
    return changed.equals(text) ? this : new Document(file, changed, others, surroundings, probe);
  }

  /** Asks about the syntax trees and the analyses, which must not outlive the call. */
  public <T> T inspect(Function<Compilation, T> question) {
    return answer(() -> question.apply(compilation()));
  }

  /** This file's own. An error in a file that it uses shows where that file is named. */
  public List<Diagnostic> diagnostics() {
    return isScenario() ? TokioSyntax.problems(file, text) : answer(() -> Diagnostics.of(this));
  }

  /** A change at one of these paths may change the diagnostics. */
  public Set<Path> dependencies() {
    return answer(
        () -> {
          Set<Path> paths = new HashSet<>(files().probedPaths());
          files().userFiles().stream()
              .flatMap(used -> used.all(ResourceDefinition.class).stream())
              .flatMap(resource -> Resources.implementation(resource).stream())
              .forEach(path -> paths.add(path.toAbsolutePath().normalize()));
          return paths;
        });
  }

  /** The {@code .tokio} files that test this module, near it or near these other programs. */
  public List<Path> scenarios(Collection<Path> project) {
    return answer(() -> ScenarioNames.testing(file.normalize(), this, project));
  }

  public List<Proposal> complete(int offset) {
    return isScenario() ? ScenarioCompletion.at(this, offset) : Completion.at(this, offset);
  }

  public List<Fix> fixes(Diagnostic diagnostic) {
    List<Fix> forHabit = isScenario() ? List.of() : HabitFixes.of(diagnostic, text);
    return !forHabit.isEmpty() || diagnostic.data().isEmpty()
        ? forHabit
        : answer(() -> new QuickFixes(this).of(diagnostic));
  }

  public Optional<Description> hover(int offset) {
    return answer(
        () -> occurrenceAt(offset).map(found -> Description.of(found.symbol(), analysis())));
  }

  /** The name at an offset, if it means something. */
  public Optional<Span> nameAt(int offset) {
    return answer(() -> occurrenceAt(offset).map(Occurrence::span));
  }

  public Optional<Location> definition(int offset) {
    return answer(() -> occurrenceAt(offset).map(found -> Location.of(found.symbol()).openable()));
  }

  /** Where this file has the name that is at an offset, with the same meaning. */
  public List<Span> occurrences(int offset) {
    return answer(
        () ->
            occurrenceAt(offset).stream()
                .flatMap(
                    found ->
                        occurrences().stream().filter(other -> other.symbol() == found.symbol()))
                .map(Occurrence::span)
                .toList());
  }

  /** The same in all of a project's files. */
  public List<Location> references(int offset, Collection<Path> project) {
    return answer(
        () ->
            occurrenceAt(offset)
                .map(found -> new References(this, found.symbol(), project).locations())
                .orElse(List.of()));
  }

  /**
   * The part of the text that {@link #renaming} would replace at an offset.
   *
   * @throws UserError with the reason, if nothing there can be renamed
   */
  public Span nameToRename(int offset) {
    return answer(() -> Rename.spanOf(toRename(offset), text));
  }

  /**
   * What it takes to rename what is at an offset.
   *
   * @throws UserError with the reason, if that would break the program or change its meaning
   */
  public Renaming renaming(int offset, String name, Collection<Path> project) {
    return answer(() -> new Rename(this, toRename(offset), name).across(project));
  }

  /** As {@link #renaming}, for a caller that can edit files and cannot move them. */
  public Map<Path, List<TextEdit>> rename(int offset, String name, Collection<Path> project) {
    Renaming renaming = renaming(offset, name, project);
    if (!renaming.moves().isEmpty()) {
      throw new UserError(
          "the file would have to take the new name too, and this editor cannot rename files");
    }
    return renaming.edits();
  }

  public List<Outline.Entry> outline() {
    return isScenario() ? List.of() : answer(() -> Outline.of(compilation()));
  }

  /** The members and runs of comments that take several lines. */
  public List<Span> folds() {
    return isScenario() ? List.of() : answer(() -> Outline.folds(files().top()));
  }

  /** In order. {@link Colours#ofTokens} is quicker, and leaves out the names. */
  public List<Colours.Colour> colours() {
    return isScenario()
        ? Colours.ofScenario(text)
        : answer(() -> Colours.withNames(text, occurrences()));
  }

  /** Another file of the same project. */
  Document other(Path path, String itsText) {
    return new Document(path, itsText, sources, surroundings.includePath, sizes());
  }

  boolean isPartOfAnother() {
    return surroundings.isPartOfAnother(sources);
  }

  List<Path> includePath() {
    return surroundings.includePath;
  }

  private boolean isScenario() {
    return file.toString().endsWith(ScenarioNames.EXTENSION);
  }

  NumberSizes sizes() {
    return surroundings.sizes;
  }

  Document probe(String probeText) {
    return probe.updateAndGet(
        last ->
            last != null && last.text.equals(probeText)
                ? last
                : new Document(file, probeText, others, surroundings, null));
  }

  Surroundings.Setting setting() {
    if (setting == null) {
      setting = surroundings.load(sources);
    }
    return setting;
  }

  ProgramFiles files() {
    return setting().files();
  }

  /** Runs no rules, and so is quicker than {@link #compilation}. */
  Analysis analysis() {
    if (compilation != null) {
      return compilation.analysis();
    }
    if (analysis == null) {
      analysis = new Analysis(files(), BoardSizes.unlessChosen(sizes(), files().top().root()));
    }
    return analysis;
  }

  Compilation compilation() {
    if (compilation == null) {
      compilation = Frontend.check(files(), sizes());
    }
    return compilation;
  }

  List<Lexeme> lexemes() {
    if (lexemes == null) {
      lexemes = Tokens.of(text);
    }
    return lexemes;
  }

  List<Occurrence> occurrences() {
    if (occurrences == null) {
      occurrences = isScenario() ? List.of() : Occurrence.in(files().top(), this::analysis);
    }
    return occurrences;
  }

  /** The element that the token at an offset belongs to, or null. */
  EObject elementAt(int offset) {
    for (ILeafNode leaf : files().top().tree().getLeafNodes()) {
      if (leaf.getTotalEndOffset() > offset) {
        return NodeModelUtils.findActualSemanticObjectFor(leaf);
      }
    }
    return null;
  }

  private Occurrence toRename(int offset) {
    return occurrenceAt(offset).orElseThrow(() -> new UserError("there is no name here to rename"));
  }

  private Optional<Occurrence> occurrenceAt(int offset) {
    return occurrences().stream()
        .filter(found -> found.span().offset() <= offset && offset <= found.span().end())
        .reduce((first, second) -> second);
  }

  /** The lock is taken on the deep thread, so that one question can ask another. */
  <T> T answer(Supplier<T> question) {
    return DeepStack.call(
        () -> {
          synchronized (this) {
            return question.get();
          }
        });
  }
}

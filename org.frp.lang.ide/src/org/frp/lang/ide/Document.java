package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.frp.lang.analysis.Resources;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.Span;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * One version of a file's text, saved or not, with all that an editor asks about it. Any text will
 * do, however broken. It is compiled once, on first need, as the top file of a program. Any thread
 * may call.
 */
public final class Document {
  final Path file;
  final String text;
  final Sources sources;
  private Compilation compilation;
  private List<Occurrence> occurrences;

  /** The other files come from {@code sources}. */
  public Document(Path file, String text, Sources sources) {
    this.file = file.toAbsolutePath().normalize();
    this.text = text;
    this.sources =
        path ->
            path.toAbsolutePath().normalize().equals(this.file)
                ? Optional.of(text)
                : sources.read(path);
  }

  public String text() {
    return text;
  }

  /** The same file with another text. */
  public Document withText(String changed) {
    return new Document(file, changed, sources);
  }

  /** Asks about the syntax trees and the analyses, which must not outlive the call. */
  public <T> T inspect(Function<Compilation, T> question) {
    return answer(() -> question.apply(compilation()));
  }

  /** This file's own. An error in a file that it uses shows where that file is named. */
  public List<Diagnostic> diagnostics() {
    return answer(() -> Diagnostics.of(this));
  }

  /** A change at one of these paths may change the diagnostics. */
  public Set<Path> dependencies() {
    return answer(
        () -> {
          Set<Path> paths = new HashSet<>(compilation().files().probedPaths());
          compilation().files().userFiles().stream()
              .flatMap(used -> used.all(ResourceDefinition.class).stream())
              .flatMap(resource -> Resources.implementation(resource).stream())
              .forEach(path -> paths.add(path.toAbsolutePath().normalize()));
          return paths;
        });
  }

  public List<Proposal> complete(int offset) {
    return DeepStack.call(() -> Completion.at(this, offset));
  }

  public List<Fix> fixes(Diagnostic diagnostic) {
    return answer(() -> new QuickFixes(this).of(diagnostic));
  }

  public Optional<Description> hover(int offset) {
    return answer(
        () ->
            occurrenceAt(offset)
                .map(found -> Description.of(found.symbol(), compilation().analysis())));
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
   * The edits, by file, that rename what is at an offset.
   *
   * @throws UserError with the reason, if that would break the program or change its meaning
   */
  public Map<Path, List<TextEdit>> rename(int offset, String name, Collection<Path> project) {
    return answer(
        () ->
            Rename.edits(
                this,
                occurrenceAt(offset)
                    .orElseThrow(() -> new UserError("there is no name here to rename"))
                    .symbol(),
                name,
                project));
  }

  public List<Outline.Entry> outline() {
    return answer(() -> Outline.of(compilation()));
  }

  /** The members and runs of comments that take several lines. */
  public List<Span> folds() {
    return answer(() -> Outline.folds(compilation().files().top()));
  }

  /** In order. {@link Colours#ofTokens} is quicker, and leaves out the names. */
  public List<Colours.Colour> colours() {
    return answer(() -> Colours.withNames(text, occurrences()));
  }

  Compilation compilation() {
    if (compilation == null) {
      compilation = new Frontend(sources, List.of()).compile(file);
    }
    return compilation;
  }

  List<Occurrence> occurrences() {
    if (occurrences == null) {
      occurrences = Occurrence.in(compilation().files().top());
    }
    return occurrences;
  }

  /** The element that the token at an offset belongs to, or null. */
  EObject elementAt(int offset) {
    XtextResource resource = (XtextResource) compilation().root().eResource();
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      if (leaf.getTotalEndOffset() > offset) {
        return NodeModelUtils.findActualSemanticObjectFor(leaf);
      }
    }
    return null;
  }

  private Optional<Occurrence> occurrenceAt(int offset) {
    return occurrences().stream()
        .filter(found -> found.span().offset() <= offset && offset <= found.span().end())
        .reduce((first, second) -> second);
  }

  private synchronized <T> T answer(Supplier<T> question) {
    return DeepStack.call(question);
  }
}

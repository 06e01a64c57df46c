package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;

/** The structure of a file. */
public final class Outline {
  /** A definition; {@code span} is all of it. */
  public record Entry(
      String name, String detail, Kind kind, Span span, Span nameSpan, List<Entry> children) {}

  private Outline() {}

  static List<Entry> of(Compilation compilation) {
    return entries(List.of(compilation.root()), compilation.analysis());
  }

  private static List<Entry> entries(List<? extends EObject> elements, Analysis analysis) {
    List<Entry> entries = new ArrayList<>();
    for (EObject element : elements) {
      List<? extends Named> names =
          element instanceof VirtualDevice virtual
              ? Stream.ofNullable(virtual.getPort()).toList()
              : element instanceof Named named
                  ? List.of(named)
                  : element instanceof Definition definition
                      ? Syntax.nodeNames(definition)
                      : List.<Named>of();
      for (Named named : names) {
        if (named.getName() != null && Kind.of(named) != Kind.LOCAL) {
          boolean holdsOthers =
              named instanceof SourceFile
                  || named instanceof TypeDefinition
                  || named instanceof ModeSet;
          entries.add(
              new Entry(
                  named.getName(),
                  holdsOthers
                      ? ""
                      : Syntax.isClaim(element)
                          ? ((NodeDefinition) element).getClaim().getLiteral()
                          : Description.typeOf(named, analysis),
                  Kind.of(named),
                  Syntax.span(element),
                  Syntax.nameSpan(named),
                  named == element ? entries(named.eContents(), analysis) : List.of()));
        }
      }
    }
    entries.sort(Comparator.comparingInt(entry -> entry.nameSpan().offset()));
    return entries;
  }

  static List<Span> folds(LoadedFile file) {
    List<Span> spans = new ArrayList<>();
    file.all(EObject.class).stream()
        .filter(
            element ->
                element instanceof Definition
                    || element instanceof StateDefinition
                    || element instanceof VirtualDevice
                    || element instanceof SwitchClause
                    || element instanceof BoardBlock)
        .map(Syntax::span)
        .forEach(spans::add);
    Lines lines = file.lines();
    int first = 1;
    for (int line = 1; line <= lines.count() + 1; line++) {
      if (line > lines.count()
          || !file.text()
              .substring(lines.startOf(line), lines.endOf(line))
              .strip()
              .startsWith("#")) {
        if (line > first) {
          spans.add(new Span(lines.startOf(first), lines.endOf(line - 1) - lines.startOf(first)));
        }
        first = line + 1;
      }
    }
    return spans.stream()
        .filter(span -> lines.lineOf(span.offset()) < lines.lineOf(span.end()))
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }
}

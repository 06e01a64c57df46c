package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;

/** Hands each error and warning of a file to the first part of a chart that asks for its place. */
final class Findings {
  private final TreeMap<Integer, List<Finding>> own = new TreeMap<>();
  private final List<Finding> elsewhere = new ArrayList<>();

  Findings(Compilation compilation, LoadedFile file) {
    for (Diagnostic found : compilation.diagnostics()) {
      if (found.file().equals(file.path())) {
        own.computeIfAbsent(found.offset(), offset -> new ArrayList<>())
            .add(new Finding(found.isError(), found.code(), found.message()));
      } else if (found.isError()) {
        String place = found.file().getFileName() + ":" + found.line() + ": ";
        elsewhere.add(new Finding(true, found.code(), place + found.message()));
      }
    }
  }

  List<Finding> take(EObject element) {
    if (own.isEmpty()) {
      return List.of();
    }
    Span span = Syntax.span(element);
    Map<Integer, List<Finding>> within = own.subMap(span.offset(), span.end());
    List<Finding> taken = within.values().stream().flatMap(List::stream).toList();
    within.clear();
    return taken;
  }

  /** With the errors of the program's other files. */
  List<Finding> rest() {
    return Stream.concat(own.values().stream().flatMap(List::stream), elsewhere.stream()).toList();
  }

  /** Those of a box's rows, and its own. */
  static List<Finding> together(List<Chart.Row> rows, List<Finding> own) {
    return Stream.concat(own.stream(), rows.stream().flatMap(row -> row.findings().stream()))
        .toList();
  }
}

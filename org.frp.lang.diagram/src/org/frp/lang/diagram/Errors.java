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

/** Hands each error of a program to the first part of a chart that asks for its place. */
final class Errors {
  private final TreeMap<Integer, List<String>> own = new TreeMap<>();
  private final List<String> elsewhere = new ArrayList<>();

  Errors(Compilation compilation) {
    for (Diagnostic found : compilation.diagnostics()) {
      if (found.isError() && found.file().equals(compilation.files().top().path())) {
        own.computeIfAbsent(found.offset(), offset -> new ArrayList<>()).add(found.message());
      } else if (found.isError()) {
        elsewhere.add(found.file().getFileName() + ":" + found.line() + ": " + found.message());
      }
    }
  }

  List<String> take(EObject element) {
    if (own.isEmpty()) {
      return List.of();
    }
    Span span = Syntax.span(element);
    Map<Integer, List<String>> within = own.subMap(span.offset(), span.end());
    List<String> messages = within.values().stream().flatMap(List::stream).toList();
    within.clear();
    return messages;
  }

  List<String> rest() {
    return Stream.concat(own.values().stream().flatMap(List::stream), elsewhere.stream()).toList();
  }
}

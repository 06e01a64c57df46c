package org.frp.lang.tests.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * Cuts a failing program down, as text. Most cuts leave a program that the compiler refuses, which
 * it does quickly, so the shrinker needs to know nothing of types.
 */
final class Shrinker {
  private static final List<String> SIMPLEST = List.of("0", "False", "0.5", "Retain", "Nothing");

  private final Predicate<Specimen> stillFails;
  private Specimen smallest;
  private int attemptsLeft;

  /** A bracketed part of a text, with the name before it if it is a call. */
  private record Span(int start, int end) {}

  private Shrinker(Specimen specimen, Predicate<Specimen> stillFails, int attempts) {
    this.smallest = specimen;
    this.stillFails = stillFails;
    this.attemptsLeft = attempts;
  }

  static Specimen shrink(Specimen specimen, Predicate<Specimen> stillFails, int attempts) {
    Shrinker shrinker = new Shrinker(specimen, stillFails, attempts);
    for (Specimen before = null; before != shrinker.smallest; ) {
      before = shrinker.smallest;
      List<String> modules = new ArrayList<>(specimen.files().keySet());
      modules.sort(Comparator.comparing(module -> !module.equals(specimen.top())));
      modules.forEach(shrinker::shrink);
    }
    return shrinker.smallest;
  }

  private void shrink(String module) {
    if (text(module).isEmpty() || attempt(module, "")) {
      return;
    }
    dropDefinitions(module);
    for (int i = 0; i < spans(text(module)).size(); i++) {
      simplify(module, i);
    }
    dropDefinitions(module);
  }

  /** A definition is a line, with the lines of the brackets that it opens. */
  private void dropDefinitions(String module) {
    for (int start = text(module).length(); start > 0; ) {
      String text = text(module);
      start = text.lastIndexOf('\n', start - 2) + 1;
      int end = start;
      for (int depth = 0; end < text.length() && (depth > 0 || text.charAt(end) != '\n'); end++) {
        depth += nesting(text.charAt(end));
      }
      attempt(module, text.substring(0, start) + text.substring(Math.min(end + 1, text.length())));
    }
  }

  private void simplify(String module, int index) {
    String text = text(module);
    List<Span> spans = spans(text);
    Span outer = spans.get(index);
    List<String> replacements = new ArrayList<>(SIMPLEST);
    int covered = outer.start();
    for (Span inner : spans.subList(index + 1, spans.size())) {
      if (inner.start() >= covered && inner.end() < outer.end()) {
        replacements.add(text.substring(inner.start(), inner.end()));
        covered = inner.end();
      }
    }
    for (String replacement : replacements) {
      String shorter = text.substring(0, outer.start()) + replacement + text.substring(outer.end());
      if (shorter.length() < text.length() && attempt(module, shorter)) {
        return;
      }
    }
  }

  /** In the order in which they start. Those of a {@code primfunc} are left alone. */
  private static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      if (text.startsWith("prim", i) && text.indexOf('\n', i) > 0) {
        i = text.indexOf('\n', i);
      } else if (nesting(text.charAt(i)) > 0) {
        int start = i;
        while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
          start--;
        }
        open.push(start);
      } else if (nesting(text.charAt(i)) < 0 && !open.isEmpty()) {
        spans.add(new Span(open.pop(), i + 1));
      }
    }
    spans.sort(Comparator.comparingInt(Span::start));
    return spans;
  }

  private static int nesting(char c) {
    return c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
  }

  private String text(String module) {
    return smallest.files().get(module);
  }

  private boolean attempt(String module, String text) {
    Specimen candidate = smallest.with(module, text);
    boolean kept = attemptsLeft-- > 0 && stillFails.test(candidate);
    smallest = kept ? candidate : smallest;
    return kept;
  }
}

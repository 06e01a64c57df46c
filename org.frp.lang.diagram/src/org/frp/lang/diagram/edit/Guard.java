package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.Conditional;
import org.frp.lang.ide.Document;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;

/** The text of a guard that a user typed. */
final class Guard {
  private static final String BEFORE = "material M func f() = if ";
  private static final String AFTER = " then 0 else 0";

  private Guard() {}

  /**
   * Stripped, and either empty or exactly one expression, so that it cannot break out of its place.
   */
  static String checked(String typed) {
    String guard = typed.strip();
    if (guard.isEmpty()) {
      return guard;
    }
    if (guard.lines().count() > 1
        || Tokens.of(guard).stream().anyMatch(lexeme -> lexeme.kind() == Lexeme.Kind.COMMENT)) {
      throw new Refusal("a guard is one line, without a comment");
    }
    String probe = BEFORE + guard + AFTER;
    new Document(Path.of("Guard.mfrp"), probe, path -> Optional.empty())
        .inspect(parsed -> fault(parsed, guard))
        .ifPresent(
            reason -> {
              throw new Refusal("\"" + guard + "\" is not a complete expression" + reason);
            });
    return guard;
  }

  /** The parser's reason is of use only if it is about what was typed. */
  private static Optional<String> fault(Compilation parsed, String guard) {
    Span typed = new Span(BEFORE.length(), guard.length());
    if (!parsed.files().top().syntaxErrors().isEmpty()) {
      Diagnostic error = parsed.diagnostics().get(0);
      return Optional.of(error.offset() < typed.end() ? ": " + error.message() : "");
    }
    return parsed.files().top().all(Conditional.class).stream()
            .anyMatch(test -> Syntax.span(test.getCondition()).equals(typed))
        ? Optional.empty()
        : Optional.of("");
  }

  /** Its tokens, for comparing guards whatever their spacing. */
  static List<String> words(String guard) {
    return Tokens.of(guard).stream()
        .filter(lexeme -> lexeme.kind() != Lexeme.Kind.WHITESPACE && !lexeme.text().isEmpty())
        .map(Lexeme::text)
        .toList();
  }
}

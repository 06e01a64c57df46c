package org.frp.lang.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.SyntaxError;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.util.UserError;

/**
 * A message about a place in a source file.
 *
 * @param line counted from 1, like {@code column}; a column is a character
 * @param offset in {@code char}s from the start of the decoded text, like {@code length}
 * @param excerpt the source line and, under it, the caret
 * @param notes other places that have a part in it
 * @param data for quick fixes; {@link Codes} says what it holds
 */
public record Diagnostic(
    Path file,
    int line,
    int column,
    int offset,
    int length,
    Severity severity,
    String code,
    String message,
    String excerpt,
    List<Diagnostic> notes,
    List<String> data) {
  /** Only an error stops compilation. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Diagnostic of(LoadedFile file, SyntaxError error) {
    return at(
        file,
        new Span(error.offset(), error.length()),
        Severity.ERROR,
        error.isLimit() ? Codes.LIMIT : Codes.SYNTAX,
        error.message(),
        List.of(),
        List.of());
  }

  /** For a top file that could not be read, and so has no place to point at. */
  public static Diagnostic unreadable(Path file, UserError failure) {
    String cause = failure.getMessage().replace(file + ": ", "");
    return new Diagnostic(
        file, 1, 1, 0, 0, Severity.ERROR, Codes.UNREADABLE_FILE, cause, "", List.of(), List.of());
  }

  public static Diagnostic of(Problem problem) {
    List<Diagnostic> notes =
        problem.notes().stream()
            .map(
                note ->
                    at(
                        LoadedFile.of(note.element()),
                        Syntax.nameSpan(note.element()),
                        Severity.NOTE,
                        "",
                        note.message(),
                        List.of(),
                        List.of()))
            .toList();
    return at(
        LoadedFile.of(problem.element()),
        problem.span(),
        problem.isError() ? Severity.ERROR : Severity.WARNING,
        problem.code(),
        problem.message(),
        notes,
        problem.data());
  }

  private static Diagnostic at(
      LoadedFile file,
      Span span,
      Severity severity,
      String code,
      String message,
      List<Diagnostic> notes,
      List<String> data) {
    int line = file.lines().lineOf(span.offset());
    int start = file.lines().startOf(line);
    return new Diagnostic(
        file.path(),
        line,
        file.text().codePointCount(start, span.offset()) + 1,
        span.offset(),
        span.length(),
        severity,
        code,
        Excerpt.withShortWords(message),
        Excerpt.of(file.text(), start, file.lines().endOf(line), span),
        notes,
        data);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** {@code file:line:column: error: message [code]}. */
  public String headline() {
    return file
        + ":"
        + line
        + ":"
        + column
        + ": "
        + severity
        + ": "
        + message
        + (code.isEmpty() ? "" : " [" + code + "]");
  }

  /** The headline, the excerpt and the notes, with no line break at the end. */
  public String render() {
    return Stream.concat(Stream.of(headline(), excerpt), notes.stream().map(Diagnostic::render))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}

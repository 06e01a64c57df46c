package org.frp.lang.scheme;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.io.Lines;
import org.frp.lang.util.DeepStack;

/** What an editor shows of a Scheme file. */
public final class SchemeSyntax {
  private SchemeSyntax() {}

  /** Each marks the word at its place. Those of the tasks that use the file are the module's. */
  public static List<Diagnostic> problems(Path file, String text) {
    Lines lines = new Lines(text);
    return DeepStack.call(() -> new Source(file, text).errors()).stream()
        .map(error -> diagnostic(file, text, lines, error))
        .toList();
  }

  private static Diagnostic diagnostic(Path file, String text, Lines lines, CompileError error) {
    int line = Math.max(1, Math.min(error.position().line(), lines.lineOf(text.length())));
    String row = text.substring(lines.startOf(line), lines.endOf(line));
    int column =
        Math.max(0, Math.min(error.position().column() - 1, row.codePointCount(0, row.length())));
    int start = row.offsetByCodePoints(0, column);
    int end = Math.min(start + 1, row.length());
    while (end < row.length() && " \t()".indexOf(row.charAt(end)) < 0) {
      end++;
    }
    return new Diagnostic(
        file,
        line,
        column + 1,
        lines.startOf(line) + start,
        end - start,
        Diagnostic.Severity.ERROR,
        error.code(),
        error.getMessage(),
        "",
        List.of(),
        List.of());
  }
}

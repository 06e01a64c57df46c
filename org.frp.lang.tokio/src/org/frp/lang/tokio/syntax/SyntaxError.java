package org.frp.lang.tokio.syntax;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.compiler.Diagnostic;

/** Text that is no clause. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int EXCERPT = 160;

  private final transient Token token;

  public SyntaxError(Token token, String message) {
    super(message, null, false, false);
    this.token = token;
  }

  /** {@code text} is what was being read. */
  public Diagnostic diagnostic(Path file, String text) {
    int start = Math.max(token.offset() - token.column() + 1, token.offset() - EXCERPT / 2);
    String rest = text.substring(start, Math.min(text.length(), start + EXCERPT));
    String indent = text.substring(start, token.offset()).replaceAll("[^\t]", " ");
    String excerpt = rest.lines().findFirst().orElse("") + "\n" + indent + "^";
    return new Diagnostic(
        file,
        token.line(),
        token.column(),
        token.offset(),
        token.length(),
        Diagnostic.Severity.ERROR,
        "syntax",
        getMessage(),
        excerpt,
        List.of(),
        List.of());
  }
}

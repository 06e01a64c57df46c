package org.frp.lang.tokio.syntax;

/** Text that is no clause. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int EXCERPT = 160;

  private final transient Token token;

  public SyntaxError(Token token, String message) {
    super(message, null, false, false);
    this.token = token;
  }

  public Token token() {
    return token;
  }

  /** The place and the message, then the source line with a caret under it. */
  public String render(String file, String text) {
    int start = Math.max(token.offset() - token.column() + 1, token.offset() - EXCERPT / 2);
    String rest = text.substring(start, Math.min(text.length(), start + EXCERPT));
    String indent = text.substring(start, token.offset()).replaceAll("[^\t]", " ");
    return "%s:%s:%s: error: %s [syntax]\n%s\n%s^"
        .formatted(
            file,
            token.line(),
            token.column(),
            getMessage(),
            rest.lines().findFirst().orElse(""),
            indent);
  }
}

package org.frp.lang.tokio.syntax;

/**
 * A piece of source text.
 *
 * @param text without quotes and escapes; for an {@code ERROR}, the message
 * @param line counted from 1, as {@code column} is
 */
public record Token(Kind kind, String text, int offset, int length, int line, int column) {
  /** {@code STOP} is the full stop that ends a clause. */
  public enum Kind {
    WORD,
    SYMBOL,
    QUOTED,
    VARIABLE,
    NUMBER,
    PUNCTUATION,
    STOP,
    COMMENT,
    ERROR,
    END
  }

  public int end() {
    return offset + length;
  }

  /** It is this word, symbol or bracket, and not in quotes. */
  public boolean is(String wanted) {
    return (isBare() || kind == Kind.PUNCTUATION) && text.equals(wanted);
  }

  /** A name that can be an operator. */
  boolean isBare() {
    return kind == Kind.WORD || kind == Kind.SYMBOL;
  }

  String describe() {
    return switch (kind) {
      case END -> "the end of the text";
      case STOP -> "the full stop";
      default -> "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    };
  }
}

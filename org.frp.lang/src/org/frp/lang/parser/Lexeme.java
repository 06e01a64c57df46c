package org.frp.lang.parser;

/** A token of the source text. The lexemes of a text cover it without gaps. */
public record Lexeme(Kind kind, String text, int offset) {
  /** Most kinds are named after the grammar's terminals. */
  public enum Kind {
    LOWER,
    UPPER,
    INTEGER,
    REAL,
    CHARACTER,
    STRING,
    FOREIGN,
    OPERATOR,
    /** A word or punctuation that the grammar spells out, where it has that meaning. */
    KEYWORD,
    /** Test commands too. */
    COMMENT,
    WHITESPACE,
    INVALID,
    /** This and the next three are the rest of a text that is past a {@link TextLimit}. */
    TOO_DEEP,
    TOO_WIDE,
    TOO_MANY,
    TOO_LARGE,
    STOP,
    NEXT,
    END,
    BINDING
  }

  public int end() {
    return offset + text.length();
  }

  public boolean is(String keyword) {
    return kind == Kind.KEYWORD && text.equals(keyword);
  }

  public boolean isName() {
    return kind == Kind.LOWER || kind == Kind.UPPER;
  }

  public boolean isLiteral() {
    return kind == Kind.INTEGER || kind == Kind.REAL || kind == Kind.CHARACTER;
  }

  /** White space or a comment. */
  public boolean isHidden() {
    return kind == Kind.WHITESPACE || kind == Kind.COMMENT;
  }

  /** One of the empty tokens that stand for layout. */
  public boolean isAdded() {
    return kind.compareTo(Kind.STOP) >= 0;
  }

  Lexeme asKeyword() {
    return new Lexeme(Kind.KEYWORD, text, offset);
  }

  public boolean endsOperand() {
    return switch (kind) {
      case LOWER, UPPER, INTEGER, REAL, CHARACTER, STRING, FOREIGN, INVALID -> true;
      case KEYWORD ->
          switch (text) {
            case ")", "]", "}", "_", "@last", "Retain", "skip" -> true;
            default -> Durations.isUnit(text);
          };
      default -> false;
    };
  }

  boolean startsOperand() {
    return isName()
        || isLiteral()
        || kind == Kind.OPERATOR
        || kind == Kind.KEYWORD
            && switch (text) {
              case "(",
                  "[",
                  "{",
                  "_",
                  "if",
                  "fold",
                  "active",
                  "powered",
                  "mode",
                  "Retain",
                  "skip" ->
                  true;
              default -> Durations.isUnit(text);
            };
  }
}

package org.frp.lang.parser;

import org.frp.lang.io.TextFile;
import org.frp.lang.parser.Lexeme.Kind;

/** The limits that show in the tokens. Text past one is not parsed, so the error comes quickly. */
enum TextLimit {
  /** Of brackets, conditionals, matches and method calls. */
  DEPTH(Kind.TOO_DEEP, 2000, "nested deeper than the limit of %d levels; name the parts"),
  OPERANDS(
      Kind.TOO_WIDE, 20_000, "this chain has more than the limit of %d operands; name its parts"),
  /** Comments count, and white space does not. */
  TOKENS(Kind.TOO_MANY, 1_000_000, "the file has more than the limit of %d tokens; split it"),
  /** For an editor's text; a file on disk is refused as it is read. */
  MEBIBYTES(Kind.TOO_LARGE, TextFile.SIZE_LIMIT >> 20, "larger than the limit of %d MiB; split it");

  final int most;
  private final Kind kind;
  private final String message;

  TextLimit(Kind kind, int most, String message) {
    this.kind = kind;
    this.most = most;
    this.message = message;
  }

  /** One lexeme for all the text from an offset on. */
  Lexeme rest(String text, int offset) {
    return new Lexeme(kind, text.substring(offset), offset);
  }

  /** The error that such a lexeme stands for, or null for any other. */
  static SyntaxError errorAt(Lexeme lexeme) {
    for (TextLimit limit : values()) {
      if (limit.kind == lexeme.kind()) {
        return new SyntaxError(lexeme.offset(), 1, limit.message.formatted(limit.most), true);
      }
    }
    return null;
  }
}

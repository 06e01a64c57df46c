package org.frp.lang.parser;

import java.util.List;
import org.frp.lang.io.TextFile;

/** The tokens of a text, as the parser sees them. Any text has them, however broken. */
public final class Tokens {
  private Tokens() {}

  public static List<Lexeme> of(String text) {
    if (text.length() > TextFile.SIZE_LIMIT) {
      return List.of(TextLimit.MEBIBYTES.rest(text, 0));
    }
    return new Layout(text, new Scanner(text).scan()).run();
  }

  /** Whether a word can be the name of something. Only a few words are reserved everywhere. */
  public static boolean isName(String word) {
    List<Lexeme> lexemes = new Scanner(word).scan();
    return lexemes.size() == 1 && lexemes.get(0).isName() && !word.equals("Retain");
  }
}

package org.frp.lang.parser;

import java.util.List;

/** The tokens of a text, as the parser sees them. Any text has them, however broken. */
public final class Tokens {
  /** How deep brackets, conditionals, matches and method calls may nest. */
  public static final int NESTING_LIMIT = 2000;

  private Tokens() {}

  public static List<Lexeme> of(String text) {
    return new Layout(text, new Scanner(text).scan()).run();
  }

  /** Whether a word can be the name of something. Only a few words are reserved everywhere. */
  public static boolean isName(String word) {
    List<Lexeme> lexemes = new Scanner(word).scan();
    return lexemes.size() == 1 && lexemes.get(0).isName() && !word.equals("Retain");
  }
}

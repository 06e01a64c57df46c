package org.frp.lang.io;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells EUC-JP from Shift_JIS where the bytes are legal in both. The wrong reading is then full of
 * half-width katakana that spell nothing.
 */
final class Katakana {
  private static final Pattern RUN = Pattern.compile("[｡-ﾟ]++");

  /** Syllables, each with the marks that it can take. */
  private static final Pattern WORD =
      Pattern.compile("(?:(?:[ｳｶ-ﾄ]ﾞ|[ﾊ-ﾎ][ﾞﾟ]|[ｱ-ﾝ])[ｧ-ｮ]?ｰ?ｯ?)++");

  private static final Pattern MARK = Pattern.compile("[ｰﾞﾟｯ]");

  private Katakana() {}

  /** How many characters of a text are half-width katakana; none if these all make likely words. */
  static int oddness(String text) {
    List<String> runs = RUN.matcher(text).results().map(run -> run.group()).toList();
    // A few kanji may read as bare syllables, but seldom as ones with their marks in place.
    boolean areWords =
        runs.stream().allMatch(WORD.asMatchPredicate())
            && runs.stream().anyMatch(MARK.asPredicate());
    return areWords ? 0 : runs.stream().mapToInt(String::length).sum();
  }
}

package org.frp.lang.board.firmware;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.frp.lang.generator.CText;

/** What a file of C mentions and defines, as far as its text tells without a preprocessor. */
record CSource(Set<String> identifiers, Set<String> functions) {
  private static final Pattern IDENTIFIER = Pattern.compile("\\b([A-Za-z_]\\w*+)");
  private static final Pattern DEFINITION =
      Pattern.compile("\\b([A-Za-z_]\\w*+)\\s*+\\([^;{}()]*+\\)\\s*+\\{");

  static CSource of(String text) {
    String code = CText.withoutCommentsAndStrings(text);
    return new CSource(all(IDENTIFIER, code), all(DEFINITION, code));
  }

  private static Set<String> all(Pattern pattern, String code) {
    return pattern.matcher(code).results().map(match -> match.group(1)).collect(Collectors.toSet());
  }
}

package org.frp.lang.generator;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a {@code c{ ... }}.
 *
 * @param includes the operands of the {@code #include} lines in it, which belong at file scope
 * @param text the rest
 */
record UserCode(List<String> includes, String text) {
  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^[ \\t]*#[ \\t]*include[ \\t]*(<[^>\\n]+>|\"[^\"\\n]+\")");
  private static final Pattern IDENTIFIER = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");
  private static final Pattern NOT_CODE =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'");

  /** What is no variable's name, or else one that may be. */
  private static final Pattern TOKEN =
      Pattern.compile(NOT_CODE.pattern() + "|--|(?:\\.|->|::)\\s*+\\w++|\\w++");

  static UserCode of(String source) {
    String lines = source.replace("\r", "");
    return new UserCode(
        INCLUDE.matcher(lines).results().map(include -> include.group(1)).toList(),
        INCLUDE.matcher(lines).replaceAll("").strip());
  }

  /** The text with other names for some variables. Members, comments and strings stay. */
  String renamed(Map<String, String> names) {
    return TOKEN
        .matcher(text)
        .replaceAll(
            token -> Matcher.quoteReplacement(names.getOrDefault(token.group(), token.group())));
  }

  List<String> identifiers() {
    String code = NOT_CODE.matcher(text).replaceAll(" ");
    return IDENTIFIER.matcher(code).results().map(MatchResult::group).toList();
  }
}

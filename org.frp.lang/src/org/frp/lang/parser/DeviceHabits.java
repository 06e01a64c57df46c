package org.frp.lang.parser;

import org.frp.lang.parser.Lexeme.Kind;

/** Near misses in the spelling of virtual devices, and of what an instance is handed. */
final class DeviceHabits {
  private DeviceHabits() {}

  /** What to write instead at a token; null if nothing is wrong there. */
  static String advice(Lookaround tokens, int i) {
    Lexeme token = tokens.at(i);
    Lexeme next = tokens.at(i + 1);
    boolean beforeName = next.kind() == Kind.LOWER && !tokens.startsLine(i + 1);
    if (token.is("virtual") && isBeforeSwitch(tokens, i)) {
      return "a virtual device is declared outside the states; a state switches it on after with";
    }
    if (token.text().equals("virtual") && tokens.startsLine(i) && beforeName) {
      return tokens.at(i + 2).is(":")
          ? "write virtual in %1$s or virtual out %1$s".formatted(next.text())
          : null;
    }
    if (!token.text().equals("with") || !beforeName || !tokens.at(i - 1).endsOperand()) {
      return null;
    }
    String member = tokens.member(i);
    if (token.is("with")) {
      return member.equals("newnode") && tokens.at(i + 2).is("=")
          ? "write with %s as %s".formatted(tokens.at(i + 3).text(), next.text())
          : null;
    }
    if (member.equals("virtual")) {
      return "with and its devices stand before the = of a virtual device";
    }
    return member.equals("node") && tokens.at(i + 2).text().equals("as")
        ? "only an instance is handed devices; write newnode"
        : null;
  }

  /** Then it is in a state, though the tokens have taken that to lack its closing brace. */
  private static boolean isBeforeSwitch(Lookaround tokens, int from) {
    for (int i = from; i < tokens.size() && !tokens.at(i).text().equals("state"); i++) {
      if (tokens.at(i).text().equals("switch") && tokens.at(i + 1).is(":")) {
        return true;
      }
    }
    return false;
  }
}

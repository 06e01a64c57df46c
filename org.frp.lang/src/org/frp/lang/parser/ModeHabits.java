package org.frp.lang.parser;

import java.util.Set;
import org.frp.lang.parser.Lexeme.Kind;

/** Says what to write where a syntax error is a first try at power modes. */
final class ModeHabits {
  private static final String SET =
      "a set of modes is written modes Gps = Off < Standby < usable Tracking, or with | if they have no order";
  private static final Set<String> OBSERVATIONS = Set.of("mode", "powered", "active");

  private final Lookaround tokens;

  ModeHabits(Lookaround tokens) {
    this.tokens = tokens;
  }

  /** For the token that the parser stumbled on; null if there is nothing to say. */
  String advice(int at) {
    Lexeme token = tokens.at(at);
    Lexeme before = tokens.at(at - 1);
    if (tokens.startsLine(at) && !token.is("|") && !token.is("<")) {
      return null;
    }
    if (tokens.member(at - 1).equals("modes")) {
      return SET;
    }
    if (tokens.at(at - 2).is("modes")) {
      return "after a device, modes takes the name of a set; " + SET;
    }
    boolean namesMode = token.kind() == Kind.UPPER || tokens.at(at + 1).kind() == Kind.UPPER;
    if (tokens.member(at).equals("state")
        && before.kind() == Kind.LOWER
        && tokens.memberHas(at, "with")
        && namesMode) {
      Lexeme mode = token.kind() == Kind.UPPER ? token : tokens.at(at + 1);
      return token.is(",")
          ? null
          : "a mode stands in parentheses; write %s(%s)".formatted(before.text(), mode.text());
    }
    return before.kind() == Kind.LOWER
            && OBSERVATIONS.contains(before.text())
            && token.isName()
            && tokens.member(at).equals("node")
        ? "only a claim, such as always p = …, can ask for %s %s"
            .formatted(before.text(), token.text())
        : null;
  }
}

package org.frp.lang.parser;

import java.util.Set;
import org.frp.lang.parser.Lexeme.Kind;
import org.frp.lang.parser.Nesting.Open;

/** Finds where the members of a file or a state start, and keeps track of the current one. */
final class MemberStarts {
  static final Set<String> CLAIMS = Set.of("always", "assume", "reachable");

  private static final Set<String> FILE_KINDS = Set.of("module", "switchmodule", "material");
  private static final Set<String> OF_FILES =
      Set.of("in", "out", "shared", "use", "init", "state", "board", "every", "virtual");
  static final Set<String> DEFINITIONS =
      Set.of(
          "node",
          "newnode",
          "tasknode",
          "data",
          "func",
          "primfunc",
          "type",
          "primtype",
          "infixl",
          "infixr",
          "infix",
          "resource",
          "switch");

  private final Lookahead ahead;
  private final Nesting nesting;

  /** Those of {@code in} and {@code out} that would still belong to the heading's {@code with}. */
  private Set<String> deviceLists = Set.of();

  MemberStarts(Lookahead ahead, Nesting nesting) {
    this.ahead = ahead;
    this.nesting = nesting;
  }

  boolean startsMember(Lexeme lexeme, Lexeme previous) {
    if (lexeme.kind() != Kind.KEYWORD
        || nesting.member.equals(Nesting.PREAMBLE)
        || previous.is("virtual")) {
      return false;
    }
    String word = lexeme.text();
    return switch (word) {
      case "in" -> !deviceLists.contains(word) && !nesting.top.inLoopHead;
      case "out", "shared" ->
          isMark()
              || !deviceLists.contains(word)
                  && !(inHeadOf("newnode") && (previous.is("newnode") || previous.is(",")));
      case "node", "newnode" -> !previous.is("out") && !previous.is("shared");
      case "init" -> !inHeadOf("node") || !ahead.peek(1).is("[");
      case "resource" -> !previous.is(":");
      case "every" -> !inHeadOf("board");
      case "modes" -> ahead.peek(2).is("=") && !inHeadOf("virtual");
      default -> OF_FILES.contains(word) || DEFINITIONS.contains(word) || CLAIMS.contains(word);
    };
  }

  /** A member that cannot stand within the open braces means that their closing one is missing. */
  void leaveUnclosedBraces(Lexeme start) {
    Open open = nesting.top.open;
    if (open == Open.LIST_BRACES
        || open == Open.STATE_BRACES && OF_FILES.contains(start.text()) && !isMark()) {
      nesting.top = nesting.top.outer;
    }
  }

  void note(Lexeme lexeme, Lexeme previous) {
    if (lexeme.kind() != Kind.KEYWORD) {
      return;
    }
    String word = lexeme.text();
    if (FILE_KINDS.contains(word)) {
      begin(Nesting.HEADING);
    } else if (startsMember(lexeme, previous) || word.equals("node") || word.equals("newnode")) {
      begin(
          nesting.member.equals(Nesting.PREAMBLE)
              ? Nesting.PREAMBLE
              : word.startsWith("infix") ? "infix" : word);
    } else if (word.equals("=") && !nesting.top.open.isInExpression()) {
      nesting.inHead = false;
    } else if (inHeadOf(Nesting.HEADING)) {
      deviceLists =
          switch (word) {
            case "with" -> Set.of("in", "out");
            case "in" -> Set.of("out");
            case "out", "{" -> nesting.top.open.isInExpression() ? deviceLists : Set.of();
            default -> deviceLists;
          };
    }
  }

  /** What an opening brace at this point starts. */
  Open openedByBrace() {
    if (nesting.top.open.isInExpression() || !nesting.inHead) {
      return Open.BLOCK;
    }
    Open open =
        switch (nesting.member) {
          case Nesting.HEADING -> Open.FILE_BRACES;
          case "state" -> Open.STATE_BRACES;
          case "resource", "board" -> Open.LIST_BRACES;
          default -> Open.BLOCK;
        };
    nesting.inHead = false;
    return open;
  }

  private void begin(String member) {
    nesting.member = member;
    nesting.inHead = true;
    deviceLists = Set.of();
  }

  private boolean isMark() {
    return ahead.peek(1).is("node") || ahead.peek(1).is("newnode");
  }

  private boolean inHeadOf(String member) {
    return nesting.inHead && nesting.member.equals(member);
  }
}

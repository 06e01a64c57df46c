package org.frp.lang.parser;

import org.frp.lang.parser.Lexeme.Kind;
import org.frp.lang.parser.Nesting.Open;

/** Tells a keyword from a name of the same spelling, so that {@code node state = …} stays legal. */
final class SoftKeywords {
  private final Lookahead ahead;
  private final Nesting nesting;
  private final boolean retainIsName;

  SoftKeywords(Lookahead ahead, Nesting nesting) {
    this.ahead = ahead;
    this.nesting = nesting;
    retainIsName = ahead.defines("Retain");
  }

  /** The current lexeme, as a keyword if it is one after {@code previous}. */
  Lexeme classify(Lexeme previous) {
    Lexeme lexeme = ahead.peek(0);
    boolean candidate = lexeme.isName() || lexeme.kind() == Kind.OPERATOR;
    return candidate && isKeyword(lexeme.text(), previous) ? lexeme.asKeyword() : lexeme;
  }

  private boolean isKeyword(String word, Lexeme previous) {
    Lexeme next = ahead.peek(1);
    return switch (word) {
      case "module", "switchmodule", "material" ->
          in(Nesting.PREAMBLE) && !previous.is("use") && !previous.is(".");
      case "state", "data", "type", "board" -> startsMember(previous, next.isName());
      case "tasknode" ->
          startsMember(
              previous, next.isName() || next.is("(") && ahead.peek(2).kind() == Kind.LOWER);
      case "infixl", "infixr", "infix" -> startsMember(previous, next.kind() == Kind.INTEGER);
      case "init" -> inHeadOf("node") ? next.is("[") : startsMember(previous, next.isName());
      case "resource" ->
          previous.is(":") && next.kind() == Kind.UPPER
              || startsMember(previous, next.kind() == Kind.UPPER);
      case "shared" ->
          inHeadOf("newnode")
              ? next.kind() == Kind.LOWER
              : startsMember(previous, next.kind() == Kind.LOWER || marksNode());
      case "switch" ->
          next.is(":")
              && nesting.structure().open == Open.STATE_BRACES
              && !inAnyHead()
              && (!nesting.bracket().open.isInExpression() || ahead.place(0).startsLine());
      case "from" ->
          inHeadOf("node") ? next.is("[") : inHeadOf("resource") && previous.kind() == Kind.UPPER;
      case "with", "without" ->
          previous.endsOperand()
              && (inHeadOf(Nesting.HEADING)
                  || inHeadOf("state")
                  || inHeadOf("virtual")
                  || word.equals("with") && followsInstance());
      case "virtual" -> startsVirtualDevice(previous);
      case "static" -> previous.is("type");
      case "as" -> previous.endsOperand() && next.kind() == Kind.LOWER;
      case "trigger" -> in("tasknode") && previous.is(")") && !nesting.top.open.isInExpression();
      case "/" -> in("resource");
      case "read", "write" -> previous.is("/");
      case "every" -> inHeadOf("board") || startsPeriod(previous);
      case "ms", "s", "min", "h" -> previous.kind() == Kind.INTEGER && isUnit();
      case "always", "assume", "reachable" ->
          nesting.bracket().open != Open.BLOCK
              && startsMember(previous, next.kind() == Kind.LOWER && ahead.peek(2).is("="));
      case "active" -> startsObservation(previous);
      case "powered" ->
          in("board") ? previous.endsOperand() && !next.is("=") : startsObservation(previous);
      case "modes" ->
          next.kind() == Kind.UPPER
              && (ahead.peek(2).is("=") && !inHeadOf("virtual")
                  ? nesting.bracket().open != Open.BLOCK && startsMember(previous, true)
                  : previous.endsOperand() && inPortList());
      case "usable" -> in("modes") && !previous.endsOperand() && next.kind() == Kind.UPPER;
      case "mode" ->
          in("board")
              ? previous.endsOperand() && next.kind() == Kind.UPPER
              : startsObservation(previous) && next.kind() == Kind.LOWER;
      case "by" -> previous.is("powered");
      case "|" -> in("type") || in("modes") || nesting.top.inPattern;
      case "fold" -> startsFold(previous);
      case "for" ->
          previous.endsOperand()
              && (nesting.fold() != null || nesting.bracket().open == Open.SQUARE_BRACKETS)
              && (next.kind() == Kind.LOWER || next.is("_"));
      case "<" -> nesting.top.inLoopHead || in("modes");
      case "do" -> previous.endsOperand() && nesting.fold() != null;
      case "Retain" -> !retainIsName;
      default -> false;
    };
  }

  /** The language has no juxtaposition, so two words in a row start a member. */
  private boolean startsMember(Lexeme previous, boolean restFits) {
    if (in(Nesting.PREAMBLE)) {
      return false;
    }
    boolean restOnSameLine = restFits && !ahead.place(1).startsLine();
    if (restOnSameLine
        && ahead.place(0).startsLine()
        && !ahead.peek(1).text().equals("as")
        && !ahead.peek(1).is("(")) {
      return true;
    }
    Open bracket = nesting.bracket().open;
    if (bracket.isInExpression() || bracket == Open.LIST_BRACES || inAnyHead()) {
      return false;
    }
    if (previous.endsOperand()
        || previous.is("{")
        || previous.is(";")
        || in("infix") && !previous.is("`")) {
      return nesting.implicit(frame -> frame.open.isArms()) == null || !ahead.startsArm(0);
    }
    return restOnSameLine && (previous.is(",") || in("infix"));
  }

  /**
   * A port or a node may be called {@code virtual}, and the next member may be a list of ports. So
   * where a name could stand, the line must go on as no such list does.
   */
  private boolean startsVirtualDevice(Lexeme previous) {
    if (in(Nesting.PREAMBLE)
        || !ahead.peek(1).is("in") && !ahead.peek(1).is("out")
        || ahead.peek(2).kind() != Kind.LOWER) {
      return false;
    }
    if (previous.endsOperand() || previous.is("{") || previous.is(";")) {
      return true;
    }
    if (nesting.top.inLoopHead || !ahead.place(0).startsLine()) {
      return false;
    }
    for (int i = 1; !ahead.place(i).startsLine(); i++) {
      Lexeme later = ahead.peek(i);
      if (later.is("=") || later.text().equals("with")) {
        return true;
      } else if (later.text().isEmpty() || MemberStarts.DEFINITIONS.contains(later.text())) {
        return false;
      }
    }
    return false;
  }

  private boolean followsInstance() {
    return in("newnode") && !nesting.inHead && !nesting.top.open.isInExpression();
  }

  private boolean startsObservation(Lexeme previous) {
    return MemberStarts.CLAIMS.contains(nesting.member)
        && !previous.endsOperand()
        && !previous.is(".")
        && ahead.peek(1).isName()
        && !ahead.place(1).startsLine();
  }

  private boolean startsPeriod(Lexeme previous) {
    Kind next = ahead.peek(1).kind();
    return (next == Kind.INTEGER || next == Kind.REAL)
        && !ahead.startsArm(1)
        && !nesting.bracket().open.isInExpression()
        && startsMember(previous, true);
  }

  /**
   * Arms, and the lines of a block, may follow each other with only a space between them. So in
   * {@code { h = 2 h + 1 }} the second {@code h} is a name.
   */
  private boolean isUnit() {
    if (in("board") || in("every") || in("infix") || ahead.place(0).startsLine()) {
      return false;
    }
    Nesting.Frame arms = nesting.implicit(frame -> frame.open.isArms());
    if (arms != null && !arms.inPattern && ahead.startsArm(0)) {
      return false;
    }
    Nesting.Frame bracket = nesting.bracket();
    return bracket.open != Open.BLOCK
        || !bracket.inBinding
        || !ahead.startsBinding(0) && ahead.hasAnotherLine();
  }

  /**
   * No name can have {@code pattern =} after it on its line, except at the end of a binding: {@code
   * { y = fold z = 3 y + z }} has no loop.
   */
  private boolean startsFold(Lexeme previous) {
    Lexeme next = ahead.peek(1);
    return (nesting.top.open.isInExpression() || !nesting.inHead || in("switch"))
        && !previous.is(".")
        && (next.kind() == Kind.LOWER || next.is("(") || next.kind() == Kind.UPPER)
        && !next.text().equals("switch")
        && !next.text().equals("as")
        && !ahead.place(1).startsLine()
        && ahead.startsBinding(1)
        && (nesting.bracket().open != Open.BLOCK || ahead.hasLoop());
  }

  private boolean inPortList() {
    return inHeadOf(Nesting.HEADING)
        || inHeadOf("in")
        || inHeadOf("out")
        || inHeadOf("shared")
        || inHeadOf("virtual");
  }

  private boolean marksNode() {
    return ahead.peek(1).is("node") || ahead.peek(1).is("newnode");
  }

  private boolean in(String member) {
    return nesting.member.equals(member);
  }

  private boolean inHeadOf(String member) {
    return in(member) && nesting.inHead && !nesting.top.open.isInExpression();
  }

  /** Where the names that a node definition introduces stand. */
  private boolean inAnyHead() {
    return nesting.inHead
        && (in("node")
            || in("newnode")
            || in("tasknode")
            || MemberStarts.CLAIMS.contains(nesting.member));
  }
}

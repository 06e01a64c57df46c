package org.frp.lang.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.frp.lang.parser.Lexeme.Kind;
import org.frp.lang.parser.Lookahead.Placed;
import org.frp.lang.parser.Nesting.Frame;
import org.frp.lang.parser.Nesting.Open;

/** Adds the empty tokens that make line ends and indentation explicit. */
final class Layout {
  private static final Set<String> SIGNS = Set.of("-", "-.", "+");
  private static final Set<String> ONLY_PREFIX = Set.of("!", "~");

  private final String text;
  private final List<Lexeme> scanned;
  private final Lookahead ahead;
  private final Nesting nesting = new Nesting();
  private final SoftKeywords keywords;
  private final MemberStarts members;
  private final List<Lexeme> result = new ArrayList<>();
  private int copied;
  private Lexeme previous = new Lexeme(Kind.STOP, "", 0);

  Layout(String text, List<Lexeme> scanned) {
    this.text = text;
    this.scanned = scanned;
    ahead = new Lookahead(scanned, text.length());
    keywords = new SoftKeywords(ahead, nesting);
    members = new MemberStarts(ahead, nesting);
  }

  List<Lexeme> run() {
    for (; !ahead.atEnd(); ahead.advance()) {
      Lexeme lexeme = keywords.classify(previous);
      boolean tooDeep = nesting.top.depth() > TextLimit.DEPTH.most;
      if (tooDeep || nesting.top.operators >= TextLimit.OPERANDS.most) {
        copyHidden();
        result.add((tooDeep ? TextLimit.DEPTH : TextLimit.OPERANDS).rest(text, lexeme.offset()));
        return result;
      }
      closeBefore(lexeme);
      members.note(lexeme, previous);
      copyHidden();
      result.add(lexeme);
      copied++;
      openAfter(lexeme);
      previous = lexeme;
    }
    stopMember();
    copyHidden();
    return result;
  }

  private void closeBefore(Lexeme lexeme) {
    if (members.startsMember(lexeme, previous)) {
      stopMember();
      members.leaveUnclosedBraces(lexeme);
      return;
    }
    boolean afterSeparator =
        (previous.is(",") || previous.is(";"))
            && (nesting.top.open.isArms() || nesting.top.open == Open.BLOCK);
    if (previous.endsOperand() || afterSeparator) {
      closeDedented();
      if (lexeme.startsOperand() && !separateArm(lexeme, afterSeparator)) {
        separateLine(lexeme, afterSeparator);
      }
    } else if (previous.is("{") && nesting.top.open == Open.BLOCK) {
      beginLine();
    }
    if (lexeme.kind() == Kind.KEYWORD) {
      closeAt(lexeme.text());
    }
  }

  private void closeAt(String keyword) {
    switch (keyword) {
      case ")" -> closeBracket(Open.PARENTHESES);
      case "]" -> closeBracket(Open.SQUARE_BRACKETS);
      case "}" -> closeBrace();
      case "then", "else" -> closeAbove(nesting.implicit(frame -> frame.open == Open.IF));
      case "do" -> closeAbove(nesting.fold());
      case "for" -> closeAbove(nesting.fold() == null ? nesting.bracket() : nesting.fold());
      case ";", ":=" -> closeAbove(nesting.bracket());
      case "," -> closeAtComma();
      default -> {}
    }
  }

  private void openAfter(Lexeme lexeme) {
    if (lexeme.kind() == Kind.OPERATOR) {
      nesting.top.links = previous.endsOperand() ? 0 : nesting.top.links + 1;
      nesting.top.operators += previous.endsOperand() ? 1 : 0;
    } else if (lexeme.kind() == Kind.KEYWORD) {
      switch (lexeme.text()) {
        case "(" -> nesting.push(Open.PARENTHESES);
        case "[" -> openSquareBrackets();
        case "{" -> nesting.push(members.openedByBrace());
        case "if" -> nesting.push(Open.IF);
        case "else" -> openLastPart(Open.IF);
        case "fold" -> nesting.push(Open.FOLD);
        case "do" -> openLastPart(Open.FOLD);
        case "for", "in", "<" -> nesting.top.inLoopHead = lexeme.is("for");
        case "of" -> openArms();
        case "->" -> nesting.top.inPattern = false;
        case ".", "as" -> nesting.top.links++;
        case "`" -> nesting.top.operators += ++nesting.top.backquotes % 2;
        case ",", "=" -> nesting.top.beginExpression();
        case "then" -> nesting.top.operators = 0;
        default -> {}
      }
    }
  }

  /** Each subscript of a chain deepens the tree. */
  private void openSquareBrackets() {
    nesting.top.links += previous.endsOperand() ? 1 : 0;
    nesting.push(Open.SQUARE_BRACKETS);
  }

  private void openLastPart(Open construct) {
    if (nesting.top.open == construct) {
      nesting.top = nesting.top.outer;
      nesting.push(Open.ELSE);
    }
  }

  private void openArms() {
    boolean indented = ahead.peek(1).is(":");
    Placed firstArm = ahead.place(indented ? 2 : 1);
    nesting.top.links++;
    Frame arms = nesting.push(indented ? Open.INDENTED_ARMS : Open.INLINE_ARMS);
    arms.inPattern = true;
    arms.column = firstArm.column();
    arms.holderIndent = Math.min(ahead.place(0).indent(), firstArm.column() - 1);
  }

  private void closeDedented() {
    Placed here = ahead.place(0);
    while (here.startsLine()) {
      Frame left =
          nesting.implicit(
              frame -> frame.open == Open.INDENTED_ARMS && frame.holderIndent >= here.indent());
      if (left == null) {
        return;
      }
      closeAbove(left.outer);
    }
  }

  private boolean separateArm(Lexeme lexeme, boolean afterSeparator) {
    Placed here = ahead.place(0);
    Frame arms = nesting.implicit(frame -> frame.open.isArms());
    boolean continues = lexeme.is("(") || lexeme.is("[") || lexeme.kind() == Kind.OPERATOR;
    if (arms == null || arms.inPattern || continues && !here.startsLine() && !afterSeparator) {
      return false;
    }
    Frame indented = nesting.implicit(frame -> frame.open == Open.INDENTED_ARMS);
    boolean aligned = indented != null && here.startsLine() && here.indent() <= indented.column;
    // An aligned line is an arm even before its arrow has been typed.
    if (!ahead.startsArm(0) && (!aligned || lexeme.kind() == Kind.OPERATOR)) {
      return false;
    }
    Frame owner = aligned ? indented : arms;
    closeAbove(owner);
    add(Kind.NEXT);
    owner.inPattern = true;
    owner.beginExpression();
    return true;
  }

  private void separateLine(Lexeme lexeme, boolean afterSeparator) {
    Frame block = nesting.bracket();
    if (block.open == Open.BLOCK
        && nesting.implicit(frame -> frame.open == Open.INDENTED_ARMS) == null
        && (afterSeparator || !continuesLine(lexeme, block))) {
      closeAbove(block);
      add(Kind.NEXT);
      beginLine();
    }
  }

  /** Under a binding, {@code -x} starts a line and {@code - x} continues one. */
  private boolean continuesLine(Lexeme lexeme, Frame block) {
    Placed here = ahead.place(0);
    if (!here.startsLine()) {
      return lexeme.is("(") || lexeme.is("[") || lexeme.kind() == Kind.OPERATOR;
    }
    if (lexeme.kind() != Kind.OPERATOR || ONLY_PREFIX.contains(lexeme.text())) {
      return false;
    }
    return !SIGNS.contains(lexeme.text())
        || !block.inBinding
        || here.indent() > block.column
        || ahead.peek(1).offset() > lexeme.end();
  }

  private void beginLine() {
    Frame block = nesting.top;
    block.column = ahead.place(0).column();
    block.beginExpression();
    block.inBinding = ahead.startsBinding(0);
    if (block.inBinding) {
      add(Kind.BINDING);
    }
  }

  /** A comma ends a match only where it parts the elements of a bracket around it. */
  private void closeAtComma() {
    Frame arms = nesting.implicit(frame -> frame.open.isArms());
    Frame bracket = nesting.bracket();
    boolean partsElements =
        bracket.open.isInExpression() && ahead.peek(1).startsOperand() && !ahead.startsArm(1);
    closeAbove(arms == null || partsElements ? bracket : arms);
  }

  private void closeBracket(Open opened) {
    Frame bracket = nesting.bracket();
    if (bracket.open == opened) {
      closeAbove(bracket.outer);
    }
  }

  private void closeBrace() {
    Frame frame = nesting.top;
    while (frame.open.isInExpression() && frame.open != Open.BLOCK) {
      frame = frame.outer;
    }
    if (frame.open == Open.STATE_BRACES || frame.open == Open.FILE_BRACES) {
      stopMember();
    }
    closeAbove(frame.outer);
  }

  private void stopMember() {
    closeAbove(nesting.structure());
    nesting.top.beginExpression();
    add(Kind.STOP);
  }

  private void closeAbove(Frame kept) {
    for (; kept != null && nesting.top != kept; nesting.top = nesting.top.outer) {
      if (nesting.top.open == Open.ELSE || nesting.top.open.isArms()) {
        add(Kind.END);
      }
    }
  }

  /**
   * An added token follows the last real one directly, so that no element's range takes in
   * comments.
   */
  private void add(Kind kind) {
    result.add(new Lexeme(kind, "", previous.end()));
  }

  private void copyHidden() {
    while (copied < scanned.size() && scanned.get(copied).isHidden()) {
      result.add(scanned.get(copied++));
    }
  }
}

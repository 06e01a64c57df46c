package org.frp.lang.parser;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.parser.Lexeme.Kind;

/** A position among the lexemes that are not hidden, with where each stands on its line. */
final class Lookahead {
  private static final int TAB_STOP = 8;
  private static final char FULL_WIDTH_SPACE = '\u3000';

  /** {@code indent} is the column of the first lexeme on the line. */
  record Placed(Lexeme lexeme, int column, int indent, boolean startsLine) {}

  private final List<Placed> placed = new ArrayList<>();
  private final Placed end;
  private int index;

  Lookahead(List<Lexeme> lexemes, int textLength) {
    int column = 0;
    int indent = 0;
    boolean startsLine = true;
    for (Lexeme lexeme : lexemes) {
      if (!lexeme.isHidden()) {
        indent = startsLine ? column : indent;
        placed.add(new Placed(lexeme, column, indent, startsLine));
        startsLine = false;
      }
      for (int i = 0; i < lexeme.text().length(); i++) {
        char c = lexeme.text().charAt(i);
        startsLine |= lexeme.isHidden() && (c == '\n' || c == '\r');
        column =
            switch (c) {
              case '\n', '\r' -> 0;
              case '\t' -> column + TAB_STOP - column % TAB_STOP;
              case FULL_WIDTH_SPACE -> column + 2;
              default -> column + 1;
            };
      }
    }
    end = new Placed(new Lexeme(Kind.STOP, "", textLength), 0, 0, true);
  }

  boolean atEnd() {
    return index >= placed.size();
  }

  void advance() {
    index++;
  }

  Placed place(int ahead) {
    return index + ahead < placed.size() ? placed.get(index + ahead) : end;
  }

  Lexeme peek(int ahead) {
    return place(ahead).lexeme();
  }

  /** Whether {@code pattern ->} starts there. */
  boolean startsArm(int ahead) {
    return patternEndsWith(ahead, "->");
  }

  /** Whether {@code pattern =} starts there. */
  boolean startsBinding(int ahead) {
    return patternEndsWith(ahead, "=");
  }

  private boolean patternEndsWith(int start, String terminator) {
    int depth = 0;
    boolean wantsOperand = true;
    for (int i = start; ; i++) {
      Lexeme lexeme = peek(i);
      if (lexeme.is("[") && wantsOperand && i > start) {
        i = closingBracket(i);
        wantsOperand = false;
      } else if (lexeme.is("(") || lexeme.is("[")) {
        if (!wantsOperand && peek(i - 1).kind() != Kind.UPPER) {
          return false;
        }
        depth++;
        wantsOperand = true;
      } else if ((lexeme.is(")") || lexeme.is("]")) && depth > 0) {
        depth--;
        wantsOperand = false;
      } else if (wantsOperand) {
        wantsOperand = lexeme.text().equals("-") && peek(i + 1).isLiteral();
        if (!wantsOperand && !lexeme.isName() && !lexeme.isLiteral() && !lexeme.is("_")) {
          return false;
        }
      } else if (peek(i - 1).kind() == Kind.INTEGER
          && Durations.isUnit(lexeme.text())
          && !place(i).startsLine()
          && terminator.equals("->")) {
        continue;
      } else if (lexeme.is(":")
          || lexeme.text().equals("as")
          || lexeme.text().equals(depth > 0 ? "," : "|")) {
        wantsOperand = true;
      } else {
        return depth == 0 && lexeme.is(terminator);
      }
    }
  }

  /** Whether, after the current word, another line starts within the braces around it. */
  boolean hasAnotherLine() {
    int depth = 0;
    for (int i = 1; depth >= 0 && place(i) != end; i++) {
      Lexeme lexeme = peek(i);
      boolean startsLine =
          peek(i - 1).endsOperand()
              && lexeme.startsOperand()
              && (place(i).startsLine()
                  || !lexeme.is("(")
                      && !lexeme.is("[")
                      && lexeme.kind() != Kind.OPERATOR
                      && !Durations.isUnit(lexeme.text()));
      if (depth == 0 && (startsLine || lexeme.is(",") || lexeme.is(";"))) {
        return true;
      }
      depth += lexeme.is("(") || lexeme.is("[") || lexeme.is("{") ? 1 : 0;
      depth -= lexeme.is(")") || lexeme.is("]") || lexeme.is("}") ? 1 : 0;
    }
    return false;
  }

  /** Whether {@code for name} follows an operand, before the braces around this word close. */
  boolean hasLoop() {
    int depth = 0;
    for (int i = 1; depth >= 0 && place(i) != end; i++) {
      if (peek(i).text().equals("for")
          && peek(i - 1).endsOperand()
          && (peek(i + 1).kind() == Kind.LOWER || peek(i + 1).is("_"))) {
        return true;
      }
      depth += peek(i).is("{") ? 1 : peek(i).is("}") ? -1 : 0;
    }
    return false;
  }

  /** The end of an array's type, whose length may be any expression. */
  private int closingBracket(int open) {
    int i = open;
    for (int depth = 1; depth > 0 && place(i) != end && !peek(i).is("="); ) {
      i++;
      depth += peek(i).is("[") ? 1 : peek(i).is("]") ? -1 : 0;
    }
    return i;
  }

  /** Whether the text has a constructor or a constant of its own by that name. */
  boolean defines(String name) {
    boolean inType = false;
    for (int i = 1; i < placed.size(); i++) {
      String before = placed.get(i - 1).lexeme().text();
      Lexeme lexeme = placed.get(i).lexeme();
      if (lexeme.text().equals(name)
          && (before.equals("data") || inType && (before.equals("=") || before.equals("|")))) {
        return true;
      }
      inType =
          before.equals("type")
              ? lexeme.isName()
              : inType
                  && !before.equals("data")
                  && !(lexeme.kind() == Kind.KEYWORD
                      && Character.isLetter(lexeme.text().charAt(0)));
    }
    return false;
  }
}

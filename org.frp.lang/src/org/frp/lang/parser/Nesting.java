package org.frp.lang.parser;

import java.util.function.Predicate;

/**
 * What is open at a point of the text: brackets, conditionals, matches, and the member being read.
 */
final class Nesting {
  /** A construct that is open. */
  enum Open {
    FILE,
    FILE_BRACES,
    STATE_BRACES,
    /** Of a resource or a board. */
    LIST_BRACES,
    PARENTHESES,
    SQUARE_BRACKETS,
    BLOCK,
    IF,
    /** From {@code fold} to its {@code do}. The body is like an {@code else} branch. */
    FOLD,
    ELSE,
    INLINE_ARMS,
    INDENTED_ARMS;

    boolean isInExpression() {
      return compareTo(PARENTHESES) >= 0;
    }

    /** It has no closing token of its own. */
    boolean isImplicit() {
      return compareTo(IF) >= 0;
    }

    boolean isArms() {
      return compareTo(INLINE_ARMS) >= 0;
    }
  }

  /** One open construct. */
  static final class Frame {
    final Open open;
    final Frame outer;
    private final int outerDepth;

    /** A line with at most this indent ends indented arms. */
    int holderIndent;

    /** Where the current arm, or line of a block, starts. */
    int column;

    boolean inPattern;
    boolean inBinding;

    /** Between {@code for} and its {@code in} or {@code <}. */
    boolean inLoopHead;

    /** Prefix operators and method calls on the current operand; each deepens the tree. */
    int links;

    /** The infix operators of the current chain. A name in backquotes is one. */
    int operators;

    int backquotes;

    Frame(Open open, Frame outer) {
      this.open = open;
      this.outer = outer;
      outerDepth = outer == null ? 0 : outer.depth();
    }

    void beginExpression() {
      links = 0;
      operators = 0;
    }

    int depth() {
      return outerDepth + 1 + links;
    }
  }

  /** The member before the file's own keyword. */
  static final String PREAMBLE = "";

  /** The member from the file's keyword to its first part. */
  static final String HEADING = "heading";

  Frame top = new Frame(Open.FILE, null);

  /** The keyword that began the current member. */
  String member = PREAMBLE;

  /** The member's {@code =}, or its opening brace, is still to come. */
  boolean inHead;

  Frame push(Open open) {
    top = new Frame(open, top);
    return top;
  }

  /** The innermost frame that a token of its own will close, or the file. */
  Frame bracket() {
    Frame frame = top;
    while (frame.open.isImplicit()) {
      frame = frame.outer;
    }
    return frame;
  }

  /** The innermost {@code fold} within the current bracket whose body is still to come, or null. */
  Frame fold() {
    return implicit(frame -> frame.open == Open.FOLD);
  }

  /** The innermost frame outside all expressions. */
  Frame structure() {
    Frame frame = top;
    while (frame.open.isInExpression()) {
      frame = frame.outer;
    }
    return frame;
  }

  /** The innermost frame within the current bracket that passes the test, or null. */
  Frame implicit(Predicate<Frame> test) {
    for (Frame frame = top; frame.open.isImplicit(); frame = frame.outer) {
      if (test.test(frame)) {
        return frame;
      }
    }
    return null;
  }
}

package org.frp.lang.parser;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.frp.lang.parser.antlr.internal.InternalFrpParser;
import org.frp.lang.services.FrpGrammarAccess;

/**
 * After an error, skips to the end of the member, so that the rest of a half-typed file is read.
 */
final class RecoveringParser extends InternalFrpParser {
  private final List<Lexeme> lexemes;
  private final List<SyntaxError> errors = new ArrayList<>();

  /** Errors at tokens up to this index only follow from the one before. */
  private int quietThrough = -1;

  private int stopAssumedAt = -1;

  RecoveringParser(XtextTokenStream stream, FrpGrammarAccess grammar) {
    super(stream, grammar);
    lexemes = ((LexemeSource) stream.getTokenSource()).lexemes();
  }

  List<SyntaxError> errors() {
    return errors;
  }

  @Override
  public void reportError(RecognitionException failure) {
    note(failure);
    super.reportError(failure);
  }

  @Override
  public void recover(IntStream stream, RecognitionException failure) {
    note(failure);
    // ANTLR would skip a token when two rules fail at one place, and so pass the member's end.
    state.lastErrorIndex = -1;
    super.recover(stream, failure);
  }

  @Override
  public void consumeUntil(IntStream stream, BitSet ignored) {
    while (!atMemberStart() && !atEnd() && input.LA(1) != RULE_STOP && !atOpeningOfMembers()) {
      input.consume();
    }
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int expected, BitSet follow)
      throws RecognitionException {
    MismatchedTokenException failure = new MismatchedTokenException(expected, stream);
    // A member that fails at its first token must be skipped, or it would be tried for ever.
    boolean stuck = expected == RULE_STOP && stopAssumedAt == input.index();
    if (atMemberStart() && !stuck || atEnd()) {
      stopAssumedAt = expected == RULE_STOP ? input.index() : stopAssumedAt;
      reportError(failure);
      return getMissingSymbol(stream, failure, expected, follow);
    }
    if (expected != RULE_STOP) {
      throw failure;
    }
    reportError(failure);
    int depth = 0;
    for (; !atEnd() && (input.LA(1) != RULE_STOP || depth > 0); input.consume()) {
      depth +=
          atOpeningOfMembers() ? 1 : atMemberStart() && input.LT(1).getText().equals("}") ? -1 : 0;
    }
    Token stop = input.LT(1);
    input.consume();
    return stop;
  }

  private boolean atEnd() {
    return input.LA(1) == Token.EOF;
  }

  private boolean atMemberStart() {
    Token before = input.LT(-1);
    return before != null && before.getType() == RULE_STOP;
  }

  private boolean atOpeningOfMembers() {
    return "{".equals(input.LT(1).getText()) && input.LA(2) == RULE_STOP;
  }

  private void note(RecognitionException failure) {
    int index =
        failure.token.getType() == Token.EOF ? lexemes.size() : failure.token.getTokenIndex();
    if (index <= quietThrough || index == lexemes.size() && !errors.isEmpty()) {
      return;
    }
    String expected =
        failure instanceof MismatchedTokenException mismatch && mismatch.expecting >= 0
            ? tokenNames[mismatch.expecting]
            : currentRule();
    errors.add(SyntaxMessages.at(lexemes, index, expected));
    quietThrough = index;
    while (quietThrough < lexemes.size() && lexemes.get(quietThrough).kind() != Lexeme.Kind.STOP) {
      quietThrough++;
    }
  }

  private String currentRule() {
    EObject element = getCurrentNode().getGrammarElement();
    EObject rule = element instanceof RuleCall call ? call.getRule() : element;
    return rule instanceof AbstractRule named ? named.getName() : "";
  }
}

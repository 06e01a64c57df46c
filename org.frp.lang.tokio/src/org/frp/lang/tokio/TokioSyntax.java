package org.frp.lang.tokio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.tokio.scenario.Scenario;
import org.frp.lang.tokio.syntax.Lexer;
import org.frp.lang.tokio.syntax.Operators;
import org.frp.lang.tokio.syntax.Parser;
import org.frp.lang.tokio.syntax.Sentence;
import org.frp.lang.tokio.syntax.SyntaxError;
import org.frp.lang.tokio.syntax.Token;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/** Colours and syntax errors for an editor. It takes any text, reads no file, and runs no goal. */
public final class TokioSyntax {
  private static final int MOST_PROBLEMS = 100;
  private static final Set<String> KEYWORDS =
      Set.of(
          "if",
          "then",
          "else",
          "while",
          "do",
          "not",
          "is",
          "in",
          "holds",
          "for_all",
          "for_some",
          "given",
          "expect",
          "module",
          "global",
          "static",
          "fields");
  private static final Set<String> TEMPORAL =
      Set.of(
          "&&", "@", "#", "<>", "<-", ":=", "<=", "□", "◇", "○", "◯", "keep", "fin", "next",
          "wnext", "length", "empty", "more", "skip", "halt", "stable", "within", "until", "gets");

  private static final Set<String> QUESTIONS =
      Set.of(
          "any",
          "state",
          "on",
          "off",
          "power",
          "mode",
          "mode_at_least",
          "task",
          "pending",
          "last",
          "time",
          "elapsed");

  private TokioSyntax() {}

  /** The words that scenarios are made of, in order. */
  public static List<String> words() {
    return Stream.of(KEYWORDS, TEMPORAL, QUESTIONS)
        .flatMap(Set::stream)
        .filter(word -> Character.isLetter(word.charAt(0)))
        .sorted()
        .toList();
  }

  /** What a span is. {@code PORT} is a whole {@code *name}; {@code STRING} is anything quoted. */
  public enum Colour {
    COMMENT,
    KEYWORD,
    TEMPORAL,
    VARIABLE,
    PORT,
    STRING,
    NUMBER
  }

  /** Offsets and lengths count UTF-16 units. */
  public record Span(Colour colour, int offset, int length) {}

  /** In order, and without overlap. Plain text has no span. */
  public static List<Span> colours(String text) {
    Lexer lexer = new Lexer(text, new Operators());
    List<Span> spans = new ArrayList<>();
    Token star = null;
    boolean afterOperand = false;
    for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
      boolean isPort =
          star != null && (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.QUOTED);
      Colour colour = isPort ? Colour.PORT : colour(token, text);
      if (colour != null) {
        int start = isPort ? star.offset() : token.offset();
        spans.add(new Span(colour, start, token.end() - start));
      }
      star = token.is("*") && !afterOperand ? token : null;
      if (token.kind() != Token.Kind.COMMENT) {
        afterOperand = isPort || endsOperand(token, colour);
      }
    }
    return spans;
  }

  private static Colour colour(Token token, String text) {
    return switch (token.kind()) {
      case COMMENT -> Colour.COMMENT;
      case VARIABLE -> Colour.VARIABLE;
      case NUMBER -> Colour.NUMBER;
      case QUOTED -> Colour.STRING;
      case WORD, SYMBOL ->
          KEYWORDS.contains(token.text())
              ? Colour.KEYWORD
              : TEMPORAL.contains(token.text()) ? Colour.TEMPORAL : null;
      case ERROR ->
          switch (text.charAt(token.offset())) {
            case '/' -> Colour.COMMENT;
            case '\'', '"' -> Colour.STRING;
            default -> null;
          };
      default -> null;
    };
  }

  private static boolean endsOperand(Token token, Colour colour) {
    return switch (token.kind()) {
      case VARIABLE, NUMBER, QUOTED -> true;
      case WORD -> colour == null && !token.is("mod") && !token.is("rem");
      default -> token.is(")") || token.is("]") || token.is("}");
    };
  }

  /** At most one for each clause. Operators that the text itself declares are known. */
  public static List<Diagnostic> problems(Path file, String text) {
    Operators operators = new Operators();
    Parser parser = new Parser(text, "", operators);
    List<Diagnostic> problems = new ArrayList<>();
    while (problems.size() < MOST_PROBLEMS) {
      try {
        Optional<Sentence> sentence = parser.next();
        if (sentence.isEmpty()) {
          break;
        }
        if (Scenario.in(sentence.get()).isEmpty()) {
          declareOperators(sentence.get(), operators);
        }
      } catch (SyntaxError error) {
        problems.add(error.diagnostic(file, text));
      }
    }
    return problems;
  }

  private static void declareOperators(Sentence sentence, Operators operators) {
    Budget budget = Limits.DEFAULT.budget();
    Term directive = Script.directive(sentence.term()).orElse(Struct.TRUE);
    try {
      for (Term goal : Terms.unchain(",", directive, 0, budget)) {
        if (goal instanceof Struct op
            && op.is("op", 3)
            && op.argument(0) instanceof Int priority
            && op.argument(1) instanceof Struct type) {
          for (Term name : Terms.unchain(Struct.CONS, op.argument(2), 0, budget)) {
            if (name instanceof Struct atom && atom != Struct.NIL) {
              operators.define(priority.value().intValue(), type.name(), atom.name());
            }
          }
        }
      }
    } catch (Fault fault) {
      throw new SyntaxError(sentence.start(), fault.getMessage());
    }
  }
}

package org.frp.lang.tokio.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.parser.Durations;
import org.frp.lang.tokio.syntax.Token.Kind;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/** Reads clauses one at a time, so that each can change the operators of the next. */
public final class Parser {
  /** In {@code keep(a, b)} the brackets hold one goal, not two arguments. */
  private static final Set<String> TAKE_A_GOAL =
      Set.of("#", "<>", "@", "\\+", "~", "not", "keep", "fin", "□", "◇", "○", "◯");

  private final String file;
  private final Operators operators;
  private final Lexer lexer;
  private final Deque<Group> groups = new ArrayDeque<>();
  private Map<String, Var> variables;
  private Token current;
  private Token upcoming;
  private boolean wantsOperand;

  /** An open bracket, or the clause itself. */
  private final class Group {
    private final Token opener;
    private final Token functor;
    private final Expression expression = new Expression(file);
    private final List<Term> items = new ArrayList<>();
    private boolean hasTail;

    Group(Token opener, Token functor) {
      this.opener = opener;
      this.functor = functor;
    }

    boolean isList() {
      return opener != null && opener.is("[");
    }

    boolean splitsAtCommas() {
      return (isList() || functor != null && !TAKE_A_GOAL.contains(functor.text()))
          && !expression.keepsCommas();
    }

    String closer() {
      return isList() ? "]" : opener.is("{") ? "}" : ")";
    }
  }

  public Parser(String text, String file, Operators operators) {
    this.file = file;
    this.operators = operators;
    this.lexer = new Lexer(text, operators);
  }

  /** Reads a text that is one goal, with or without its full stop. */
  public static Sentence goal(String text, String file, Operators operators) {
    Parser parser = new Parser(text, file, operators);
    Sentence goal = parser.sentence(true);
    if (parser.peek().kind() != Kind.END) {
      throw new SyntaxError(parser.peek(), "text after the full stop; join goals with a comma");
    }
    return goal;
  }

  /**
   * Empty at the end of the text.
   *
   * @throws SyntaxError after which reading goes on with the next clause
   */
  public Optional<Sentence> next() {
    if (peek().kind() == Kind.END) {
      return Optional.empty();
    }
    try {
      return Optional.of(sentence(false));
    } catch (SyntaxError error) {
      while (current.kind() != Kind.STOP && current.kind() != Kind.END) {
        advance();
      }
      throw error;
    }
  }

  private Sentence sentence(boolean stopIsOptional) {
    variables = new LinkedHashMap<>();
    groups.clear();
    groups.push(new Group(null, null));
    wantsOperand = true;
    Token start = peek();
    while (true) {
      Token previous = current;
      Token token = advance();
      if (token.kind() == Kind.ERROR) {
        throw new SyntaxError(token, token.text());
      } else if (wantsOperand) {
        operand(token, previous);
      } else if (token.kind() != Kind.STOP && token.kind() != Kind.END) {
        operator(token, previous);
      } else if (group().opener != null) {
        throw new SyntaxError(
            group().opener, "this bracket is not closed with " + group().closer());
      } else if (token.kind() == Kind.END && !stopIsOptional) {
        throw new SyntaxError(previous, "the clause needs a full stop after this");
      } else {
        return new Sentence(expression().finish(), variables, start);
      }
    }
  }

  private void operand(Token token, Token previous) {
    switch (token.kind()) {
      case NUMBER -> complete(withUnit(number(token, "")));
      case VARIABLE -> variable(token);
      case WORD, SYMBOL, QUOTED -> name(token);
      default -> {
        if (token.is("[") && peek().is("]") || token.is("{") && peek().is("}")) {
          complete(Struct.of(token.text() + advance().text()));
        } else if (token.is("(") || token.is("[") || token.is("{")) {
          groups.push(new Group(token, null));
        } else {
          Token place = token.kind() == Kind.END && previous != null ? previous : token;
          throw new SyntaxError(place, "expected a term, but found " + token.describe());
        }
      }
    }
  }

  private void variable(Token token) {
    String name = token.text();
    if (peek().is("(")) {
      throw new SyntaxError(
          token, name + " is a variable, and takes no arguments; for a name, write '" + name + "'");
    }
    complete(name.equals("_") ? new Var(name) : variables.computeIfAbsent(name, Var::new));
  }

  private void name(Token token) {
    boolean touches = peek().offset() == token.end();
    boolean isPrefix = token.isBare() && operators.prefix(token.text()) != null;
    if (token.is("-") && touches && peek().kind() == Kind.NUMBER) {
      complete(withUnit(number(advance(), "-")));
    } else if ((token.is("if") || token.is("while")) && startsTerm(peek())) {
      expression().begin(token);
    } else if (token.is("*") && peek().kind() == Kind.WORD) {
      expression().prefix(token, operators.prefix("*"));
      atomOrCompound(advance());
    } else if (isPrefix && startsTerm(peek()) && !(touches && peek().is("("))) {
      expression().prefix(token, operators.prefix(token.text()));
    } else {
      atomOrCompound(token);
    }
  }

  private void atomOrCompound(Token name) {
    if (peek().is("(")) {
      groups.push(new Group(advance(), name));
    } else {
      complete(expression().struct(name));
    }
  }

  private boolean startsTerm(Token token) {
    return switch (token.kind()) {
      case STOP, END -> false;
      case PUNCTUATION -> "([{".contains(token.text());
      case WORD, SYMBOL ->
          !resumes(token)
              && (operators.infix(token.text()) == null || operators.prefix(token.text()) != null);
      default -> true;
    };
  }

  private static boolean resumes(Token token) {
    return token.is("then") || token.is("else") || token.is("do");
  }

  private static Term number(Token token, String sign) {
    if (token.text().chars().allMatch(Character::isDigit)) {
      return new Int(new BigInteger(sign + token.text()));
    }
    double value = Double.parseDouble(sign + token.text());
    if (Double.isInfinite(value)) {
      throw new SyntaxError(token, "this number is too large");
    }
    return new Real(value);
  }

  /** Reads the unit of a duration such as {@code 3 s}, unless the program made it an operator. */
  private Term withUnit(Term number) {
    Token unit = peek();
    if (!unit.isBare() || !Durations.isUnit(unit.text()) || operators.has(unit.text())) {
      return number;
    }
    advance();
    BigDecimal amount =
        number instanceof Int whole
            ? new BigDecimal(whole.value())
            : BigDecimal.valueOf(((Real) number).value());
    return Durations.whole(amount, unit.text())
        .map(milliseconds -> new Int(milliseconds, Int.Unit.MILLISECONDS))
        .orElseThrow(() -> new SyntaxError(unit, "a duration is a whole number of milliseconds"));
  }

  private void complete(Term operand) {
    expression().operand(operand);
    wantsOperand = false;
  }

  private void operator(Token token, Token previous) {
    Group group = group();
    boolean canBeOperator = token.isBare() || token.is(",");
    wantsOperand = true;
    if (token.is("|") && group.hasTail && peek().is("]")) {
      // The paper prints [Value|_|].
      wantsOperand = false;
    } else if (token.is(",") && group.splitsAtCommas() || token.is("|") && group.isList()) {
      if (group.hasTail) {
        throw new SyntaxError(token, "expected ] after the tail of the list");
      }
      group.items.add(group.expression.finish());
      group.hasTail = token.is("|");
    } else if (token.is(")") || token.is("]") || token.is("}")) {
      close(token);
    } else if (resumes(token)) {
      expression().resume(token);
    } else if (canBeOperator && operators.infix(token.text()) != null) {
      expression().infix(token, operators.infix(token.text()));
    } else if (canBeOperator && operators.postfix(token.text()) != null) {
      expression().postfix(token, operators.postfix(token.text()));
      wantsOperand = false;
    } else if (token.line() > previous.line()) {
      throw new SyntaxError(previous, "expected a comma, an operator or a full stop after this");
    } else {
      throw new SyntaxError(token, "expected a comma or an operator before " + token.describe());
    }
  }

  private void close(Token closer) {
    Group group = group();
    if (group.opener == null) {
      throw new SyntaxError(closer, closer.describe() + " closes no bracket");
    }
    if (!closer.is(group.closer())) {
      throw new SyntaxError(
          closer, "expected " + group.closer() + " for the bracket on line " + group.opener.line());
    }
    groups.pop();
    Term last = group.expression.finish();
    if (group.hasTail) {
      complete(Struct.list(group.items, last));
      return;
    }
    group.items.add(last);
    if (group.functor != null) {
      complete(expression().struct(group.functor, group.items.toArray(Term[]::new)));
    } else if (group.isList()) {
      complete(Struct.list(group.items));
    } else {
      complete(closer.is("}") ? Struct.of("{}", last) : last);
    }
  }

  private Group group() {
    return groups.element();
  }

  private Expression expression() {
    return group().expression;
  }

  private Token peek() {
    while (upcoming == null || upcoming.kind() == Kind.COMMENT) {
      upcoming = lexer.next();
    }
    return upcoming;
  }

  private Token advance() {
    current = peek();
    upcoming = null;
    return current;
  }
}

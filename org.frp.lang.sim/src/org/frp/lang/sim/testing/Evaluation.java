package org.frp.lang.sim.testing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.lower.Fragments;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.sim.Evaluator;
import org.frp.lang.sim.Value;
import org.frp.lang.types.TypeChoice;
import org.frp.lang.util.UserError;
import org.frp.lang.validation.Rules;

/** Reads the expressions and types in a command as the tested file would, and evaluates them. */
final class Evaluation {
  private static final String PREFIX = "material Test data arguments = Unit(\n";

  private final Analysis analysis;
  private final Fragments fragments;

  Evaluation(Analysis analysis) {
    this.analysis = analysis;
    fragments = new Fragments(analysis);
  }

  Fragments fragments() {
    return fragments;
  }

  /** A list of expressions. A lone {@code _} gives null. */
  List<Expression> parse(String list) {
    char[] text = (PREFIX + list + "\n)").toCharArray();
    List<Lexeme> lexemes =
        Tokens.of(new String(text)).stream()
            .filter(lexeme -> !lexeme.isHidden() && !lexeme.isAdded())
            .toList();
    Set<Integer> blanks = new HashSet<>();
    int depth = 0;
    for (int i = 0; i + 1 < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      depth += lexeme.is("(") || lexeme.is("[") ? 1 : lexeme.is(")") || lexeme.is("]") ? -1 : 0;
      if (depth == 1
          && lexeme.is("_")
          && (lexemes.get(i + 1).is(",") || lexemes.get(i + 1).is(")"))) {
        blanks.add(lexeme.offset());
        text[lexeme.offset()] = '0';
      }
    }
    if (!(constant(new String(text)).getValue() instanceof Call call)
        || call.getReceiver() != null) {
      throw new Failure(Codes.SYNTAX, "the parentheses do not match");
    }
    return call.getArguments().stream()
        .map(argument -> blanks.contains(Syntax.span(argument).offset()) ? null : argument)
        .toList();
  }

  Type parseType(String type) {
    return analysis
        .types()
        .closed(constant("material Test data typed : " + type + "\n= 0").getType());
  }

  private ConstantDefinition constant(String text) {
    return load(text).all(ConstantDefinition.class).get(0);
  }

  /** The text of a material, which sees what the tested file sees. */
  LoadedFile load(String text) {
    LoadedFile file = ProgramLoader.loadBeside(analysis.files().top(), text);
    file.syntaxErrors().stream()
        .findFirst()
        .ifPresent(
            error -> {
              throw new Failure(Codes.SYNTAX, error.message());
            });
    // Types are inferred on first need, and only then are their errors known.
    file.all(FunctionDefinition.class).forEach(analysis.types()::describe);
    Rules.checkFragment(analysis, file).stream()
        .filter(Problem::isError)
        .findFirst()
        .ifPresent(
            problem -> {
              throw new Failure(problem.code(), problem.message());
            });
    return file;
  }

  Type typeOf(Expression expression) {
    return infer(List.of(expression), null).typeOf(expression);
  }

  /** An expression that must have a type. */
  Expr lower(Expression expression, Type type) {
    return fragments.lower(expression, infer(List.of(expression), type), type);
  }

  Value evaluate(Expression expression, Type type) {
    return evaluate(lower(expression, type));
  }

  Value evaluate(Expr closed) {
    return Evaluator.evaluate(closed, fragments.constants());
  }

  /** Two expressions, at the type that both have or widen to. */
  List<Value> evaluateAlike(Expression first, Expression second) {
    TypeChoice types = infer(List.of(first, second), null);
    Type common = types.typeOf(first.eContainer());
    return Stream.of(first, second)
        .map(expression -> evaluate(fragments.lower(expression, types, common)))
        .toList();
  }

  private TypeChoice infer(List<Expression> expressions, Type expected) {
    try {
      return analysis.types().chooseAlike(expressions, expected);
    } catch (UserError mismatch) {
      throw new Failure(Codes.TYPE_MISMATCH, mismatch.getMessage());
    }
  }

  /** As the language's {@code ==}, for which zero has no sign. */
  static boolean equal(Value first, Value second) {
    if (first instanceof Value.Real left && second instanceof Value.Real right) {
      return left.value() == right.value();
    }
    if (first instanceof Value.Data left && second instanceof Value.Data right) {
      return left.constructor() == right.constructor()
          && IntStream.range(0, left.fields().size())
              .allMatch(i -> equal(left.fields().get(i), right.fields().get(i)));
    }
    if (first instanceof Value.Array left && second instanceof Value.Array right) {
      return IntStream.range(0, left.elements().size())
          .allMatch(i -> equal(left.elements().get(i), right.elements().get(i)));
    }
    return first.equals(second);
  }
}

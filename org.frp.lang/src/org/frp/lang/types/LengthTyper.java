package org.frp.lang.types;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.Reference;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Precedence;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.types.TypeTerm.Length;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;

/**
 * Reads an expression as a length or a count. A parameter or an input that it meets on the way must
 * be a constant at every use of its function or module.
 */
final class LengthTyper {
  /** The parameters and inputs that are used so. */
  final Map<Named, TypeTerm> constants = new LinkedHashMap<>();

  /** Where each of them is first used so. */
  final Map<Named, Reference> firstUses = new LinkedHashMap<>();

  private final Typing typing;
  private final Map<Expression, TypeTerm> terms = new HashMap<>();

  LengthTyper(Typing typing) {
    this.typing = typing;
  }

  /** The length of an array, or else the count of a loop. */
  TypeTerm written(Expression expression, boolean isArray) {
    if (expression == null) {
      return Special.BROKEN;
    }
    typing.expressions.check(expression, typing.unifier.numbers.freshInteger());
    TypeTerm term = read(expression, isArray ? "the length of an array" : "the count of a loop");
    Optional<String> objection =
        term instanceof Length length
            ? Lengths.objection(length.value(), isArray)
            : Optional.empty();
    objection.ifPresent(
        message -> typing.unifier.report(Problem.error(expression, Codes.LIMIT, message)));
    terms.put(expression, objection.isPresent() ? Special.BROKEN : term);
    return terms.get(expression);
  }

  /** An expression that has its type already; {@code role} says why it must be a constant. */
  TypeTerm read(Expression expression, String role) {
    TypeTerm term = term(expression);
    if (term == null) {
      typing.unifier.error(
          expression,
          role
              + " must be a constant: whole numbers, data and length(…), joined by + - * / % << >>"
              + " min max");
    }
    return term == null ? Special.BROKEN : term;
  }

  /** Of an expression that was {@link #written}. */
  TypeTerm termOf(Expression expression) {
    return terms.get(expression);
  }

  /** Null if it is no constant. Constants that form a ring are reported by a rule. */
  private TypeTerm term(Expression expression) {
    if (!terms.containsKey(expression)) {
      terms.put(expression, Special.BROKEN);
      terms.put(expression, workOut(Syntax.bare(expression)));
    }
    return terms.get(expression);
  }

  private TypeTerm workOut(Expression expression) {
    Named target = Syntax.target(expression);
    if (expression instanceof IntegerLiteral literal) {
      return new Length(
          Literals.integer(literal).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
    } else if (expression instanceof Operation operation) {
      return Precedence.of(operation).fold(this::term, this::combine);
    } else if (expression instanceof Prefix prefix && isStandard(target, "@-")) {
      TypeTerm operand = term(prefix.getOperand());
      return operand == null ? null : Lengths.formula("-", new Length(0), operand);
    } else if (expression instanceof Call call && target != null) {
      List<Expression> arguments = Syntax.arguments(call);
      if (arguments.size() == 1 && isStandard(target, "length")) {
        return lengthOf(arguments.get(0));
      }
      return arguments.size() == 2
          ? combine(call, term(arguments.get(0)), term(arguments.get(1)))
          : null;
    } else if (expression instanceof Reference reference) {
      return target == null ? Special.BROKEN : reference.isLast() ? null : named(reference, target);
    }
    return expression == null || expression instanceof Call ? Special.BROKEN : null;
  }

  private TypeTerm combine(EObject operator, TypeTerm left, TypeTerm right) {
    Named function = Syntax.target(operator);
    if (function == null) {
      return Special.BROKEN;
    }
    String name = function.getName();
    return left != null && right != null && Lengths.isOperation(name) && isStandard(function, name)
        ? Lengths.formula(name, left, right)
        : null;
  }

  private TypeTerm named(Reference use, Named name) {
    if (name instanceof ConstantDefinition constant) {
      return term(constant.getValue());
    }
    if (name.eContainer() instanceof LocalBinding binding) {
      return term(binding.getValue());
    }
    boolean isGiven =
        name.eContainer() == typing.owner
            && (name instanceof Parameter
                || name.eContainmentFeature() == FrpPackage.Literals.SOURCE_FILE__INPUTS);
    if (!isGiven) {
      return null;
    }
    firstUses.putIfAbsent(name, use);
    return constants.computeIfAbsent(name, key -> new Open());
  }

  private TypeTerm lengthOf(Expression array) {
    Named name = Syntax.target(array);
    boolean varies =
        name instanceof Parameter && name.eContainer() == typing.owner || Body.isNode(name);
    if (varies && !typing.terms.containsKey(name)) {
      typing.unifier.error(
          array, "the length of " + name.getName() + " is not known here yet; declare it first");
      return Special.BROKEN;
    }
    TypeTerm term =
        typing.terms.containsKey(array) ? typing.terms.get(array) : typing.expressions.infer(array);
    TypeTerm length = new Open();
    return typing.unifier.tryUnify(term, Lengths.array(new Open(), length), array)
        ? length.known()
        : Special.BROKEN;
  }

  private static boolean isStandard(Named function, String name) {
    return function instanceof FunctionDefinition
        && name.equals(function.getName())
        && ProgramFiles.isStandard(LoadedFile.of(function));
  }
}

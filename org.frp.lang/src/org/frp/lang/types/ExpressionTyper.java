package org.frp.lang.types;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.CharacterLiteral;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Observation;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.frp.RecordUpdate;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.util.FrpSwitch;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Precedence;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;
import org.frp.lang.util.Words;

/** Infers the types of expressions. */
final class ExpressionTyper extends FrpSwitch<TypeTerm> {
  private final Types types;
  private final Typing typing;
  private final Unifier unifier;
  private final PatternTyper patterns;
  private final ArrayTyper arrays;

  /** What {@code Retain} stands for. */
  private TypeTerm retained = Special.BROKEN;

  ExpressionTyper(Types types, Typing typing) {
    this.types = types;
    this.typing = typing;
    unifier = typing.unifier;
    patterns = new PatternTyper(typing);
    arrays = new ArrayTyper(typing);
  }

  /** Checks the value of a node or a {@code switch:}, where {@code Retain} has the same type. */
  void checkRetaining(Expression value, TypeTerm expected) {
    retained = expected;
    check(value, expected);
    retained = Special.BROKEN;
  }

  /** The expected type goes down into branches, so that the branch at fault gets the blame. */
  void check(Expression expression, TypeTerm expected) {
    if (expression instanceof Conditional conditional) {
      check(conditional.getCondition(), typing.core.term("Bool"));
      check(conditional.getWhenTrue(), expected);
      check(conditional.getWhenFalse(), expected);
    } else if (expression instanceof Match match) {
      TypeTerm subject = widenable(match.getSubject());
      for (Arm arm : match.getArms()) {
        patterns.bindAlternatives(arm.getPatterns(), subject);
        check(arm.getValue(), expected);
      }
    } else if (expression instanceof LocalBlock block) {
      block
          .getBindings()
          .forEach(binding -> patterns.bind(binding.getPattern(), widenable(binding.getValue())));
      check(block.getResult(), expected);
    } else if (expression instanceof Parenthesized parentheses
        && parentheses.getElements().size() == 1) {
      check(parentheses.getElements().get(0), expected);
    } else {
      unifier.flow(infer(expression), expected, expression);
      return;
    }
    typing.record(expression, expected);
  }

  TypeTerm infer(Expression expression) {
    if (expression == null) {
      return Special.BROKEN;
    }
    TypeTerm term = doSwitch(expression);
    for (Prefix prefix : Selections.prefixes(expression)) {
      term = typing.record(prefix, applyTo(prefix, term, expression));
    }
    return typing.record(expression, term);
  }

  /** Applies a function of one parameter to what has its type already. */
  private TypeTerm applyTo(EObject use, TypeTerm argument, EObject origin) {
    Signature signature = instantiate(use, 1);
    if (signature.parameters().size() == 1) {
      unifier.flow(argument, signature.parameters().get(0), origin);
    } else {
      reportArity(use, Syntax.spelling(use), signature.parameters().size(), 1);
    }
    checkConstants(use, Collections.singletonList(null));
    return signature.result();
  }

  /** An argument is null where it is no expression of its own. */
  private void checkConstants(EObject use, List<Expression> arguments) {
    typing
        .uses
        .get(use)
        .constants()
        .forEach(
            (i, length) -> {
              Expression argument = i < arguments.size() ? arguments.get(i) : null;
              String role =
                  Syntax.spelling(use) + " uses this argument as a length or a count, so it";
              if (argument == null) {
                unifier.error(use, Syntax.spelling(use) + " needs a constant; call it as f(a, b)");
              } else {
                unifier.unify(typing.lengths.read(argument, role), length, argument);
              }
            });
  }

  /** Checks arguments against parameters, and their number. */
  void checkArguments(
      EObject call, String callee, List<Expression> arguments, List<TypeTerm> parameters) {
    boolean fits = arguments.size() == parameters.size();
    if (!fits) {
      reportArity(call, callee, parameters.size(), arguments.size());
    }
    for (int i = 0; i < arguments.size(); i++) {
      check(arguments.get(i), fits ? parameters.get(i) : Special.BROKEN);
    }
  }

  /** Checks the arguments of an instance or a block, and returns the types of its outputs. */
  List<TypeTerm> checkInstance(EObject use, SourceFile module, List<Expression> arguments) {
    Signature signature = types.instantiatePorts(module, unifier, use);
    typing.uses.put(use, signature);
    List<TypeTerm> ports = signature.parameters();
    int inputs = module.getInputs().size();
    checkArguments(
        use,
        module.getName(),
        arguments,
        IntStream.range(0, inputs)
            .mapToObj(
                i -> Ports.isResource(module.getInputs().get(i)) ? Special.BROKEN : ports.get(i))
            .toList());
    checkConstants(use, arguments);
    return ports.subList(inputs, ports.size());
  }

  /** A pattern's annotation may widen the value, and must not reach back into its arithmetic. */
  TypeTerm widenable(Expression value) {
    TypeTerm term = new Open();
    check(value, term);
    return term;
  }

  /** Those that {@link #check} takes apart, and those of arrays. */
  @Override
  public TypeTerm caseExpression(Expression expression) {
    boolean branches =
        expression instanceof Conditional
            || expression instanceof Match
            || expression instanceof LocalBlock
            || expression instanceof Parenthesized;
    return branches
        ? widenable(expression)
        : Objects.requireNonNullElse(arrays.doSwitch(expression), Special.BROKEN);
  }

  @Override
  public TypeTerm caseParenthesized(Parenthesized tuple) {
    List<Expression> elements = tuple.getElements();
    if (elements.size() == 1) {
      return caseExpression(tuple);
    }
    List<TypeTerm> parts = elements.stream().map(this::widenable).toList();
    TypeDefinition type = typing.core.tuple(parts.size());
    return type == null ? Special.BROKEN : new Applied(type, parts);
  }

  @Override
  public TypeTerm caseIntegerLiteral(IntegerLiteral literal) {
    return unifier.numbers.fresh(NumberKind.LITERAL);
  }

  @Override
  public TypeTerm caseRealLiteral(RealLiteral literal) {
    return unifier.numbers.fresh(NumberKind.REAL);
  }

  @Override
  public TypeTerm caseCharacterLiteral(CharacterLiteral literal) {
    return typing.core.term("Char");
  }

  @Override
  public TypeTerm caseObservation(Observation observation) {
    return typing.core.term("Bool");
  }

  @Override
  public TypeTerm caseRetain(Retain retain) {
    return retained;
  }

  @Override
  public TypeTerm caseReference(Reference reference) {
    Named target = Syntax.target(reference);
    if (target instanceof Parameter parameter
        && parameter.eContainer() instanceof StateDefinition) {
      return Annotations.closed(parameter.getType(), typing.core);
    }
    if (target instanceof ConstantDefinition
        || target instanceof ConstructorDefinition
        || target instanceof StateDefinition) {
      return apply(reference, List.of());
    }
    return typing.terms.getOrDefault(target, Special.BROKEN);
  }

  @Override
  public TypeTerm caseCall(Call call) {
    if (Syntax.target(call) instanceof SourceFile block) {
      List<TypeTerm> outputs = checkInstance(call, block, Syntax.arguments(call));
      TypeDefinition tuple = outputs.size() > 1 ? typing.core.tuple(outputs.size()) : null;
      return outputs.size() == 1
          ? outputs.get(0)
          : tuple == null ? Special.BROKEN : new Applied(tuple, outputs);
    }
    Named callee = Syntax.target(call);
    if (callee instanceof FieldDefinition) {
      return typing.fields.access(call, infer(Selections.subject(call)));
    }
    boolean isBuiltIn = callee != null && LoadedFile.of(callee).isBuiltIn();
    if (isBuiltIn && Scopes.mayReadField(call)) {
      TypeTerm receiver = infer(call.getReceiver());
      return FieldTyper.find(receiver, callee.getName()) == null
          ? applyTo(call, receiver, call.getReceiver())
          : typing.fields.access(call, receiver);
    }
    List<Expression> arguments = Syntax.arguments(call);
    TypeTerm result = apply(call, arguments);
    // The literal in toInt32(100000) is an Int32, though no Int may hold it.
    if (isBuiltIn
        && callee.getName().matches("toU?Int\\d+")
        && arguments.size() == 1
        && Syntax.bare(arguments.get(0)) instanceof IntegerLiteral literal) {
      unifier.flow(typing.terms.get(literal), result, literal);
    }
    return result;
  }

  @Override
  public TypeTerm caseRecordUpdate(RecordUpdate update) {
    TypeTerm record = infer(Selections.subject(update));
    update
        .getChanges()
        .forEach(change -> check(change.getValue(), typing.fields.access(change, record)));
    return record;
  }

  @Override
  public TypeTerm casePrefix(Prefix prefix) {
    return apply(prefix, Collections.singletonList(prefix.getOperand()));
  }

  /** A part of a chain of operators, with the element to blame for its type. */
  private record Operand(TypeTerm term, EObject origin) {}

  @Override
  public TypeTerm caseOperation(Operation operation) {
    return Precedence.of(operation)
        .<Operand>fold(operand -> new Operand(infer(operand), operand), this::applyInfix)
        .term();
  }

  private Operand applyInfix(Infix operator, Operand left, Operand right) {
    Signature signature = instantiate(operator, 2);
    if (signature.parameters().size() == 2) {
      unifier.flow(left.term(), signature.parameters().get(0), left.origin());
      unifier.flow(right.term(), signature.parameters().get(1), right.origin());
    } else {
      reportArity(operator, Syntax.spelling(operator), signature.parameters().size(), 2);
    }
    checkConstants(
        operator,
        Stream.of(left, right)
            .map(operand -> operand.origin() instanceof Expression plain ? plain : null)
            .toList());
    return new Operand(signature.result(), operator);
  }

  private TypeTerm apply(Expression use, List<Expression> arguments) {
    Signature signature = instantiate(use, arguments.size());
    Named callee = Syntax.target(use);
    checkArguments(use, callee == null ? "" : callee.getName(), arguments, signature.parameters());
    if (arguments.size() == signature.parameters().size()) {
      checkConstants(use, arguments);
    }
    return signature.result();
  }

  Signature instantiate(EObject use, int argumentCount) {
    Named callee = Syntax.target(use);
    Signature signature =
        callee == null ? Signature.broken(argumentCount) : types.instantiate(callee, unifier, use);
    typing.uses.put(use, signature);
    return signature;
  }

  private void reportArity(EObject call, String callee, int wanted, int given) {
    unifier.error(call, callee + " takes " + Words.count(wanted, "argument") + ", not " + given);
  }
}

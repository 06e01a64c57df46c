package org.frp.lang.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorPattern;
import org.frp.lang.frp.Element;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Observation;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.util.FrpSwitch;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Precedence;
import org.frp.lang.types.Selections;
import org.frp.lang.types.TypeChoice;

/** Lowers the expressions of one definition, and makes each widening explicit. */
final class ExpressionLowering extends FrpSwitch<Expr> {
  private final Definitions definitions;
  private final TypeChoice types;
  private final Names names;
  private final Map<Named, Supplier<Expr>> locals = new HashMap<>();
  private Supplier<Expr> retained;
  private long work;
  private final NumberChecks numbers;
  private final ArrayLowering arrays;

  ExpressionLowering(Definitions definitions, TypeChoice types, Names names) {
    this.definitions = definitions;
    this.types = types;
    this.names = names;
    numbers = definitions.numbers;
    arrays = new ArrayLowering(this, types, numbers);
  }

  /** The operations that what was lowered takes to evaluate, at most. */
  long work() {
    return work;
  }

  Expr lower(Expression expression, Type type) {
    return branches(expression, type, result -> numbers.widen(lower(result), type, result));
  }

  /** The whole value of a node definition, where {@code Retain} means {@code lastValue}. */
  Expr lowerNode(NodeDefinition node, Supplier<Expr> lastValue) {
    retained = lastValue;
    node.getSources().stream()
        .filter(source -> source.getAlias() != null)
        .forEach(source -> locals.put(source.getAlias(), () -> lower(source.getNode())));
    return lower(node.getValue(), types.typeOf(node));
  }

  Expr lowerSwitch(SwitchClause clause) {
    SourceFile module = Syntax.enclosing(clause, SourceFile.class);
    retained = () -> new Expr.Construct((Type.Data) types.stateType(), 0, List.of());
    return branches(
        clause.getValue(),
        Type.BOOL,
        result -> {
          if (result instanceof Retain) {
            return new Expr.Stay();
          }
          return Syntax.target(result) instanceof StateDefinition state
              ? new Expr.Goto(
                  module.getStates().indexOf(state),
                  arguments(result),
                  Syntax.span(result).offset())
              : Values.follow(lower(result));
        });
  }

  /** An expression at its own type. */
  Expr lower(Expression expression) {
    count(1);
    Expr value = doSwitch(expression);
    for (Prefix prefix : Selections.prefixes(expression)) {
      value =
          apply(prefix, List.of(numbers.widen(value, types.parametersOf(prefix).get(0), prefix)));
    }
    boolean isOnlyIndexed =
        expression.eContainer() instanceof Element element && element.getValue() == null;
    if (!isOnlyIndexed) {
      spend(definitions.copyingWork(value.type()));
    }
    return value;
  }

  /** Lowers what is evaluated that many times. */
  Expr repeated(int times, Supplier<Expr> body) {
    long before = work;
    Expr value = body.get();
    spend((work - before + 1 + definitions.copyingWork(value.type())) * times);
    return value;
  }

  /**
   * Lowers the {@code if}s, matches and blocks around the results, and leaves each result to the
   * caller.
   */
  private Expr branches(Expression expression, Type type, Function<Expression, Expr> results) {
    Expression bare = Syntax.bare(expression);
    if (bare instanceof Conditional conditional) {
      return new Expr.If(
          lower(conditional.getCondition(), Type.BOOL),
          branches(conditional.getWhenTrue(), type, results),
          branches(conditional.getWhenFalse(), type, results));
    }
    if (bare instanceof Match match) {
      Type matched = types.typeOf(match.getArms().get(0).getPatterns().get(0));
      Expr subject = lower(match.getSubject(), matched);
      List<Expr.Arm> arms = new ArrayList<>();
      match
          .getArms()
          .forEach(
              arm ->
                  arms.add(
                      new Expr.Arm(
                          patterns(arm, matched), branches(arm.getValue(), type, results))));
      return new Expr.Match(subject, arms, type);
    }
    if (bare instanceof LocalBlock block) {
      List<Expr.Binding> bindings = new ArrayList<>();
      block.getBindings().forEach(binding -> bind(binding, bindings));
      Expr result = branches(block.getResult(), type, results);
      return bindings.isEmpty() ? result : new Expr.Let(bindings, result);
    }
    return results.apply(bare);
  }

  private List<Pattern> patterns(Arm arm, Type matched) {
    Map<String, Variable> byName = new HashMap<>();
    return arm.getPatterns().stream()
        .map(
            pattern ->
                new ArmPatterns(
                        numbers,
                        this::constant,
                        (name, type) ->
                            byName.computeIfAbsent(name.getName(), key -> declare(name, type)))
                    .lower(pattern, matched))
        .toList();
  }

  private void bind(LocalBinding binding, List<Expr.Binding> bindings) {
    Type type = types.typeOf(binding.getPattern());
    Optional<Supplier<Expr>> node = names.lift(binding, () -> lower(binding.getValue(), type));
    if (node.isPresent()) {
      Patterns.share(binding.getPattern(), node.get(), locals::put);
      return;
    }
    Expr value = lower(binding.getValue(), type);
    List<Expr.Binding> parts = new ArrayList<>();
    bindings.add(new Expr.Binding(declareAll(binding.getPattern(), type, parts), value));
    bindings.addAll(parts);
  }

  /** Gives the value of a pattern that cannot fail a variable, and binds the names of its parts. */
  Variable declareAll(org.frp.lang.frp.Pattern pattern, Type type, List<Expr.Binding> parts) {
    NamePattern wholeName = Patterns.wholeName(pattern);
    Variable whole =
        wholeName == null
            ? new Variable(Patterns.madeUpName(pattern), type)
            : declare(wholeName, type);
    Patterns.project(
        pattern,
        new Expr.Read(whole),
        (name, part) -> {
          if (name != wholeName) {
            parts.add(new Expr.Binding(declare(name, part.type()), part));
          }
        });
    return whole;
  }

  private Expr constant(ConstructorPattern pattern, Type type) {
    return numbers.widen(apply(pattern, List.of()), type, pattern);
  }

  private Variable declare(NamePattern name, Type type) {
    count(1);
    Variable variable = new Variable(name.getName(), type);
    locals.put(name, () -> new Expr.Read(variable));
    return variable;
  }

  /** Those of arrays, and those that {@link #branches} takes apart. */
  @Override
  public Expr caseExpression(Expression expression) {
    Expr value = arrays.doSwitch(expression);
    return value != null ? value : lower(expression, types.typeOf(expression));
  }

  @Override
  public Expr caseParenthesized(Parenthesized tuple) {
    if (tuple.getElements().size() == 1) {
      return caseExpression(tuple);
    }
    Type.Data type = (Type.Data) types.typeOf(tuple);
    return new Expr.Construct(type, 0, lowerAll(tuple.getElements(), type.arguments()));
  }

  @Override
  public Expr caseLiteral(Literal literal) {
    return numbers.literal(literal, false, (Type.Primitive) types.typeOf(literal));
  }

  @Override
  public Expr caseObservation(Observation observation) {
    return names.observe(observation);
  }

  @Override
  public Expr caseRetain(Retain retain) {
    return retained.get();
  }

  @Override
  public Expr caseReference(Reference reference) {
    Named target = reference.getTarget();
    if (locals.containsKey(target)) {
      return locals.get(target).get();
    }
    if (Ports.isDevice(target) && Syntax.isInClaim(reference)) {
      return names.watch(target);
    }
    return Body.isNode(target) || target instanceof Parameter
        ? names.read(target, reference.isLast())
        : apply(reference, List.of());
  }

  @Override
  public Expr caseCall(Call call) {
    int field = types.fieldOf(call);
    if (field >= 0) {
      return new Expr.Select(
          lower(
              call.getCallee() instanceof FieldDefinition
                  ? Selections.subject(call)
                  : call.getReceiver()),
          0,
          field);
    }
    return call.getCallee() instanceof SourceFile
        ? names.block(call, this::lower)
        : apply(call, arguments(call));
  }

  @Override
  public Expr casePrefix(Prefix prefix) {
    return apply(prefix, lowerAll(List.of(prefix.getOperand()), types.signatureOf(prefix)));
  }

  @Override
  public Expr caseOperation(Operation operation) {
    return Precedence.of(operation)
        .<Expr>fold(
            this::lower,
            (operator, left, right) -> {
              List<Type> signature = types.signatureOf(operator);
              return apply(
                  operator,
                  List.of(
                      numbers.widen(left, signature.get(0), operator),
                      numbers.widen(right, signature.get(1), operator)));
            });
  }

  /** Each expression at the type in its place; further types are ignored. */
  List<Expr> lowerAll(List<Expression> expressions, List<Type> wanted) {
    return IntStream.range(0, expressions.size())
        .mapToObj(i -> lower(expressions.get(i), wanted.get(i)))
        .toList();
  }

  private List<Expr> arguments(Expression use) {
    return use instanceof Call call
        ? lowerAll(Syntax.arguments(call), types.parametersOf(call))
        : List.of();
  }

  private Expr apply(EObject use, List<Expr> arguments) {
    Named callee = Syntax.target(use);
    List<Type> signature = types.signatureOf(use);
    Type result = signature.get(arguments.size());
    Expr value;
    if (callee instanceof FunctionDefinition function) {
      value = call(use, function, signature, arguments);
      numbers.applied(use, value, arguments);
    } else if (callee instanceof ConstantDefinition constant) {
      value = constant(use, constant, result);
    } else {
      value = Values.construct(result, callee.getName(), arguments);
    }
    count(definitions.workOf(value));
    return value;
  }

  /** Only the value of {@code data MASK = 256 - 1} need fit a {@code UInt8}, and not its parts. */
  private Expr constant(EObject use, ConstantDefinition constant, Type type) {
    try {
      return definitions.constant(constant, type, names);
    } catch (LoweringError error) {
      if (!Primitives.isInteger(type) || !error.problem().code().equals(Codes.OUT_OF_RANGE)) {
        throw error;
      }
      BigInteger value = numbers.valueOf(definitions.constant(constant, types.int64(), names));
      if (value == null) {
        throw error;
      }
      return NumberChecks.exactly(value, (Type.Primitive) type, use);
    }
  }

  /** What goes wrong within {@code Std} is blamed on its use. */
  private Expr call(
      EObject use, FunctionDefinition function, List<Type> signature, List<Expr> arguments) {
    try {
      return definitions.call(function, signature, types.constantsOf(use), arguments);
    } catch (LoweringError error) {
      throw LoadedFile.of(error.problem().element()).isBuiltIn()
          ? new LoweringError(use, error.problem().code(), error.getMessage())
          : error;
    }
  }

  private void count(long operations) {
    definitions.budget.grow();
    spend(operations);
  }

  private void spend(long operations) {
    work = Budget.requireFeasible(work + operations);
  }
}

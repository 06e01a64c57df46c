package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.types.Types;

/**
 * The functions and constants of a program, each made once for every choice of types that it is
 * used at.
 */
final class Definitions {
  private static final int LONGEST_ORIGIN = 120;

  /** How many numbers are copied in the time of one operation. */
  private static final int COPIED_AT_ONCE = 32;

  private record Key(Named definition, List<Type> signature, Map<Integer, Long> constants) {}

  final Budget budget = new Budget();
  final Types types;
  final Set<Problem> warnings = new LinkedHashSet<>();
  final NumberChecks numbers = new NumberChecks(warnings::add);
  private final Map<Type, Long> copying = new IdentityHashMap<>();
  private final Map<Key, Function> functions = new HashMap<>();
  private final Map<Key, ForeignFunction> foreignFunctions = new HashMap<>();
  private final Map<Key, Variable> constantVariables = new HashMap<>();
  private final List<Step.Define> constants = new ArrayList<>();
  private final Map<Function, Long> work = new HashMap<>();
  private final Map<Named, String> shapes = new HashMap<>();
  private final Map<EObject, Origin> origins = new HashMap<>();

  Definitions(Types types) {
    this.types = types;
  }

  /** Those used so far, each after those that it reads. */
  List<Step.Define> constants() {
    return List.copyOf(constants);
  }

  boolean isConstant(Variable variable) {
    return constantVariables.containsValue(variable);
  }

  /** The operations that a call takes. */
  long workOf(Expr call) {
    return call instanceof Expr.Call known ? work.get(known.function()) : 0;
  }

  /** The operations that a copy of a value takes, where it has arrays. */
  long copyingWork(Type type) {
    return copying.computeIfAbsent(
        type, key -> type.holdsArray() ? type.scalars() / COPIED_AT_ONCE : 0);
  }

  /** {@code lengths} has the values of the arguments that must be constants, by position. */
  Expr call(
      FunctionDefinition definition,
      List<Type> signature,
      Map<Integer, Long> lengths,
      List<Expr> arguments) {
    Key key = new Key(definition, signature, lengths);
    if (!definition.isPrimitive()) {
      return new Expr.Call(
          function(key, definition.getParameters(), signature, definition.getBody()), arguments);
    }
    String body =
        Syntax.cBody(definition.getForeignBodies())
            .filter(text -> !text.isEmpty())
            .orElseThrow(
                () ->
                    new LoweringError(
                        definition,
                        Codes.STRUCTURE,
                        definition.getName() + " is used, so it needs a body in C: c{ … }"));
    Type result = signature.get(arguments.size());
    if (body.equals(Intrinsics.ZERO)) {
      return Intrinsics.zero(result, definition);
    }
    Expr builtIn =
        Primitives.recognise(
            definition,
            shapes.computeIfAbsent(definition, unknown -> Primitives.shape(definition, body)),
            arguments,
            result,
            types.sizes());
    return builtIn != null
        ? builtIn
        : new Expr.ForeignCall(
            foreignFunctions.computeIfAbsent(
                key,
                unknown ->
                    new ForeignFunction(
                        definition.getName(),
                        variables(definition.getParameters(), signature),
                        result,
                        body,
                        origin(definition),
                        types.sizes())),
            arguments);
  }

  /** A constant that reads its state's parameters is a function of them. */
  Expr constant(ConstantDefinition definition, Type type, Names names) {
    Key key = new Key(definition, List.of(type), Map.of());
    if (!constantVariables.containsKey(key) && InitialValues.readsStateParameters(definition)) {
      List<Parameter> parameters = ((StateDefinition) definition.eContainer()).getParameters();
      Function function =
          function(
              key,
              parameters,
              parameters.stream().map(types::declared).toList(),
              definition.getValue());
      return new Expr.Call(
          function, parameters.stream().map(parameter -> names.read(parameter, false)).toList());
    }
    if (!constantVariables.containsKey(key)) {
      Expr value =
          new ExpressionLowering(
                  this, types.choose(definition, key.signature(), Map.of()), Names.NONE)
              .lower(definition.getValue(), type);
      Variable variable = new Variable(definition.getName(), type);
      constantVariables.put(key, variable);
      numbers.define(variable, value);
      constants.add(new Step.Define(variable, value, origin(definition)));
    }
    return new Expr.Read(constantVariables.get(key));
  }

  private Function function(
      Key key, List<Parameter> parameters, List<Type> parameterTypes, Expression body) {
    Function function = functions.get(key);
    if (function == null) {
      List<Variable> variables = variables(parameters, parameterTypes);
      ExpressionLowering lowering =
          new ExpressionLowering(
              this,
              types.choose(key.definition(), key.signature(), key.constants()),
              (parameter, last) -> new Expr.Read(variables.get(parameters.indexOf(parameter))));
      Expr value = lowering.lower(body, key.signature().get(key.signature().size() - 1));
      function =
          new Function(key.definition().getName(), variables, value, origin(key.definition()));
      functions.put(key, function);
      work.put(function, lowering.work());
    }
    return function;
  }

  private static List<Variable> variables(List<Parameter> parameters, List<Type> types) {
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> new Variable(parameters.get(i).getName(), types.get(i)))
        .toList();
  }

  Origin origin(EObject element) {
    return origins.computeIfAbsent(
        element,
        key -> {
          LoadedFile file = LoadedFile.of(element);
          Span span = Syntax.span(element);
          int line = file.lines().lineOf(span.offset());
          int end = Math.min(file.lines().endOf(line), span.end());
          String text =
              file.text()
                  .substring(span.offset(), Math.min(end, span.offset() + LONGEST_ORIGIN))
                  .strip();
          return new Origin(
              file.path().getFileName().toString(),
              line,
              end > span.offset() + LONGEST_ORIGIN ? text + " ..." : text);
        });
  }
}

package org.frp.lang.lower;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Source;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.types.TypeChoice;
import org.frp.lang.util.UserError;

/** Lowers parts of a checked program on their own, for test commands. */
public final class Fragments {
  /** Something that a node reads: a node, its last value, or a parameter of its state. */
  public record Operand(Named symbol, boolean last) {}

  /** A node as a function of what it reads. */
  public record NodeFunction(List<Variable> parameters, Expr body) {}

  private final Definitions definitions;

  public Fragments(Analysis analysis) {
    definitions = new Definitions(analysis.types());
  }

  /** The constants that the fragments so far read. */
  public List<Step.Define> constants() {
    return definitions.constants();
  }

  /** An expression that reads no node, at a type that inference has accepted for it. */
  public Expr lower(Expression expression, TypeChoice types, Type type) {
    return new ExpressionLowering(definitions, types, Names.NONE).lower(expression, type);
  }

  /** A call of a function, with variables for its arguments. */
  public Expr call(FunctionDefinition function, List<Variable> arguments, Type result) {
    return definitions.call(
        function,
        Stream.concat(arguments.stream().map(Variable::type), Stream.of(result)).toList(),
        Map.of(),
        arguments.stream().<Expr>map(Expr.Read::new).toList());
  }

  /** The parameters are in {@code from[…]} order, and otherwise in order of first use. */
  public NodeFunction lower(NamePattern name) {
    NodeDefinition node = Syntax.enclosing(name, NodeDefinition.class);
    Body body = Body.around(node);
    TypeChoice types = definitions.types.choose(body.file());
    Map<Operand, Variable> parameters = new LinkedHashMap<>();
    Names names =
        (symbol, last) ->
            new Expr.Read(
                parameters.computeIfAbsent(
                    new Operand(symbol, last),
                    operand ->
                        new Variable(
                            symbol.getName() + (last ? "@last" : ""),
                            symbol instanceof Parameter parameter
                                ? definitions.types.declared(parameter)
                                : types.typeOf(symbol))));
    node.getSources().stream()
        .map(Source::getNode)
        .filter(source -> Body.isNode(source.getTarget()))
        .forEach(source -> names.read(source.getTarget(), source.isLast()));
    Type type = types.typeOf(node);
    Expr value =
        new ExpressionLowering(definitions, types, names)
            .lowerNode(
                node,
                () ->
                    Optional.ofNullable(
                            Patterns.rebuild(
                                node.getPattern(),
                                type,
                                part -> names.read(body.symbolOf(part), true)))
                        .orElseThrow(
                            () ->
                                new UserError(
                                    "to test a node that retains, give each part of its pattern a"
                                        + " name")));
    Map<Named, Expr> parts = new HashMap<>();
    Patterns.project(node.getPattern(), value, parts::put);
    return new NodeFunction(List.copyOf(parameters.values()), parts.get(name));
  }
}

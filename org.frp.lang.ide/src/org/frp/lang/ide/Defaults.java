package org.frp.lang.ide;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.types.Types;

/** Values that compile, for the definitions that an editor makes up. */
public final class Defaults {
  private static final Pattern WITH_LITERALS = Pattern.compile("U?Int\\d*|Float|Double|Char");

  private Defaults() {}

  /** For an output or a shared node in a new state: its last value if it has one. */
  public static String of(Port port, Types types) {
    return !Ports.isDevice(port) && InitialValues.providerOf(port) != null
        ? "Retain"
        : borrowed(port, types).orElse(zero(port, types));
  }

  /**
   * A program's own {@code primtype} has no literals, so another state must say how to make one.
   */
  private static Optional<String> borrowed(Port port, Types types) {
    if (hasLiterals(types.typeOf(port))) {
      return Optional.empty();
    }
    return LoadedFile.of(port).all(NodeDefinition.class).stream()
        .filter(
            node ->
                node.getPattern() instanceof NamePattern name
                    && port.getName().equals(name.getName()))
        .map(NodeDefinition::getValue)
        .flatMap(value -> Syntax.all(value, Expression.class).stream())
        .filter(value -> types.typeOf(port).equals(types.typeOf(value)) && fitsAnyState(value))
        .map(Syntax::text)
        .findFirst();
  }

  private static boolean hasLiterals(Type type) {
    if (type instanceof Type.Array array) {
      return hasLiterals(array.element());
    }
    if (type instanceof Type.Data data) {
      return data.constructors().stream()
          .anyMatch(
              constructor ->
                  constructor.fields().stream().allMatch(field -> hasLiterals(field.type())));
    }
    return !(type instanceof Type.Primitive primitive)
        || WITH_LITERALS.matcher(primitive.name()).matches();
  }

  private static boolean fitsAnyState(Expression value) {
    return Syntax.all(value, Expression.class).stream()
        .noneMatch(
            part ->
                part instanceof Retain
                    || part instanceof Match
                    || part instanceof LocalBlock
                    || Syntax.enclosing(Syntax.target(part), StateDefinition.class) != null
                    || Syntax.target(part) instanceof Port read && !Ports.isInput(read));
  }

  /** The plainest value of the type of a node, an expression or a state's parameter. */
  public static String zero(EObject element, Types types) {
    return zero(
        element instanceof Parameter parameter
            ? declared(parameter, types)
            : types.typeOf(element));
  }

  private static Type declared(Parameter parameter, Types types) {
    return types.describe(parameter).isPresent() ? types.declared(parameter) : null;
  }

  private static String zero(Type type) {
    if (type instanceof Type.Array array) {
      return "[" + zero(array.element()) + "; " + array.length() + "]";
    }
    if (type instanceof Type.Data data && !data.constructors().isEmpty()) {
      Type.Constructor plainest =
          data.constructors().stream()
              .min(Comparator.comparingInt(constructor -> constructor.fields().size()))
              .orElseThrow();
      String fields =
          plainest.fields().stream()
              .map(field -> zero(field.type()))
              .collect(Collectors.joining(", ", "(", ")"));
      return (data.isTuple() ? "" : plainest.name()) + (plainest.fields().isEmpty() ? "" : fields);
    }
    if (type instanceof Type.Primitive primitive) {
      return primitive.representation().isReal()
          ? "0.0"
          : primitive.name().equals("Char") ? "' '" : "0";
    }
    return type == null ? "0" : "False";
  }
}

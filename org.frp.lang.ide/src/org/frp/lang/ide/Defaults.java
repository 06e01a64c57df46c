package org.frp.lang.ide;

import java.util.Comparator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.ir.Type;
import org.frp.lang.scoping.Ports;
import org.frp.lang.types.Types;

/** Values that compile, for the definitions that an editor makes up. */
public final class Defaults {
  private Defaults() {}

  /** For an output or a shared node in a new state: its last value if it has one. */
  public static String of(Port port, Types types) {
    return !Ports.isDevice(port) && InitialValues.providerOf(port) != null
        ? "Retain"
        : zero(port, types);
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

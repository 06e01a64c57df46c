package org.frp.lang.board.wiring;

import java.util.Optional;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;

/**
 * Which types each peripheral carries. Numbers go by their C type, as programs may define their
 * own.
 */
public final class WireTypes {
  private WireTypes() {}

  public static boolean isReal(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isReal();
  }

  public static boolean isUnsigned(Type type) {
    return isInteger(type) && !holds(type, -1);
  }

  /** What the peripheral needs, if the type is not that. */
  public static Optional<String> unmetNeed(Connection connection, Type type) {
    Terminal terminal = connection.terminal();
    return switch (terminal.peripheral()) {
      case DIGITAL -> unless(type instanceof Type.Bool, "a Bool");
      case ANALOG, PWM ->
          unless(
              isReal(type) || holds(type, terminal.fullScale()),
              isInteger(type) ? "a type that holds " + terminal.fullScale() : "an Int or a Float");
      case MILLIS, OVERRUNS -> unless(holds(type, Integer.MAX_VALUE), "an Int of 32 bits or more");
      case SERIAL ->
          connection.isInput() || terminal.has(Option.RAW)
              ? unless(
                  holds(type, 255) && (holds(type, -1) || !connection.isInput()),
                  "an Int, for a byte or -1")
              : unless(isPrintable(type), "a Bool, a number or an enumeration");
    };
  }

  private static Optional<String> unless(boolean met, String need) {
    return met ? Optional.empty() : Optional.of(need);
  }

  private static boolean isPrintable(Type type) {
    return type instanceof Type.Bool
        || type instanceof Type.Data data && data.isEnumeration()
        || isReal(type)
        || isInteger(type);
  }

  private static boolean isInteger(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isInteger();
  }

  private static boolean holds(Type type, long value) {
    if (!isInteger(type)) {
      return false;
    }
    Representation number = ((Type.Primitive) type).representation();
    return number.wrap(value) == value
        && (value >= 0 || number.kind() == Representation.Kind.SIGNED);
  }
}

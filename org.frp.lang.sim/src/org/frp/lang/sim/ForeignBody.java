package org.frp.lang.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.util.UserError;

/** The C body of a {@code primfunc}. One that cannot be evaluated fails only if it is reached. */
final class ForeignBody {
  private ForeignBody() {}

  /** Why the simulator cannot give the value of some C. */
  static final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unsupported(String reason) {
      super(reason);
    }
  }

  static Computation compile(ForeignFunction function, List<SlotRange> arguments) {
    Computation body = translate(function, arguments);
    return slots -> {
      try {
        return body.run(slots);
      } catch (Unsupported unsupported) {
        throw new UserError(
            "%s:%d: error: the simulator cannot evaluate primfunc %s: %s; run it with --engine c"
                .formatted(
                    function.origin().file(),
                    function.origin().line(),
                    function.name(),
                    unsupported.getMessage()),
            unsupported);
      }
    };
  }

  private static Computation translate(ForeignFunction function, List<SlotRange> arguments) {
    try {
      Map<String, CTerm> parameters = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        SlotRange argument = arguments.get(i);
        parameters.put(
            function.parameters().get(i).name(),
            new CTerm(
                function.sizes(), number(argument.type(), function.sizes()), argument.load()));
      }
      return result(
          CExpressionParser.parse(function.cBody(), parameters, function.sizes()),
          function.result());
    } catch (Unsupported unsupported) {
      return slots -> {
        throw unsupported;
      };
    }
  }

  private static Representation number(Type type, NumberSizes chip) {
    Representation representation =
        type instanceof Type.Primitive number
            ? number.representation()
            : chip.representation("int");
    if (representation.kind() == Representation.Kind.OPAQUE
        || type instanceof Type.Array
        || type instanceof Type.Data data && !data.isEnumeration()) {
      throw new Unsupported("values of " + type + " are not plain numbers");
    }
    return representation;
  }

  private static Computation result(CTerm value, Type type) {
    if (type instanceof Type.Bool) {
      return value.truth().code();
    }
    Computation converted = value.to(number(type, value.chip())).code();
    if (!(type instanceof Type.Data enumeration)) {
      return converted;
    }
    int count = enumeration.constructors().size();
    return slots -> {
      long constructor = converted.run(slots);
      if (count > 1 && (constructor < 0 || constructor >= count)) {
        throw new Unsupported("it gives " + constructor + ", which is no constructor of " + type);
      }
      return count > 1 ? constructor : 0;
    };
  }
}

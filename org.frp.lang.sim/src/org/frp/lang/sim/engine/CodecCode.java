package org.frp.lang.sim.engine;

import java.util.HashMap;
import java.util.Map;
import org.frp.lang.generator.PortTypes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.util.UserError;

/** The C that receives or sends values: the client's end of a {@link Codec}, in one direction. */
final class CodecCode {
  private final PortTypes types;
  private final boolean receives;
  private final Map<Type, String> names = new HashMap<>();
  private final StringBuilder functions = new StringBuilder();

  CodecCode(PortTypes types, boolean receives) {
    this.types = types;
    this.receives = receives;
  }

  /** The functions that the statements made so far call. */
  String functions() {
    return functions.toString();
  }

  /** A statement that moves the value of a C object. */
  String move(Type type, String object) {
    if (PortTypes.isStruct(type)) {
      return function(type) + "(&" + object + ");";
    }
    if (type instanceof Type.Primitive number && number.representation().isReal()) {
      return "frp_replay_%s_real(&%s, sizeof %s);".formatted(verb(), object, object);
    }
    if (type instanceof Type.Primitive other
        && other.representation().kind() == Representation.Kind.OPAQUE) {
      throw new UserError(
          "a trace cannot hold values of %s, which only C knows (%s); use frp gen and a client"
              .formatted(type, types.cType(type)));
    }
    return receives
        ? "%s = (%s)frp_replay_get_word();".formatted(object, types.cType(type))
        : "frp_replay_put_word((unsigned long long)%s);".formatted(object);
  }

  private String verb() {
    return receives ? "get" : "put";
  }

  private String function(Type type) {
    if (!names.containsKey(type)) {
      String body = type instanceof Type.Array array ? body(array) : body((Type.Data) type);
      names.put(type, "frp_replay_" + verb() + names.size());
      functions.append(
          "static void %s(%s) {\n%s}\n\n"
              .formatted(names.get(type), types.declare(type, "*value"), body));
    }
    return names.get(type);
  }

  private String body(Type.Array type) {
    return "    for (long i = 0; i < %d; i++) %s\n"
        .formatted(type.length(), move(type.element(), "value->" + PortTypes.ITEMS + "[i]"));
  }

  private String body(Type.Data type) {
    StringBuilder body = new StringBuilder();
    if (PortTypes.hasTag(type)) {
      body.append("    %s\n".formatted(move(Type.INT, "value->" + PortTypes.TAG)));
    } else {
      body.append(receives ? "    frp_replay_get_word();\n" : "    frp_replay_put_word(0);\n");
    }
    for (int constructor = 0; constructor < type.constructors().size(); constructor++) {
      var fields = type.constructors().get(constructor).fields();
      String guard =
          PortTypes.hasTag(type)
              ? "if (value->%s == %d) ".formatted(PortTypes.TAG, constructor)
              : "";
      for (int field = 0; field < fields.size(); field++) {
        String member = "value->" + PortTypes.member(type, constructor, field);
        body.append("    %s%s\n".formatted(guard, move(fields.get(field).type(), member)));
      }
    }
    return body.toString();
  }
}

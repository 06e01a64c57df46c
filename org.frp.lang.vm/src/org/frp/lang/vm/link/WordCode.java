package org.frp.lang.vm.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.frp.lang.generator.PortTypes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;

/** The C that moves values between their C types and their {@link Words}, in one direction. */
final class WordCode {
  private static final String OPAQUE =
      "memcpy(%s, %s, sizeof(struct { char frp_vm_takes_no_primtype_above_8_bytes[sizeof %s <= 8 ?"
          + " (int)sizeof %3$s : -1]; }));";

  private final Function<Type, String> cTypes;
  private final boolean toWords;
  private final Map<Type, String> names = new HashMap<>();
  private final StringBuilder functions = new StringBuilder();

  WordCode(Function<Type, String> cTypes, boolean toWords) {
    this.cTypes = cTypes;
    this.toWords = toWords;
  }

  /** The functions that the statements made so far call. */
  String functions() {
    return functions.toString();
  }

  /** A statement that moves a C object to or from {@code frp_words + offset}. */
  String move(Type type, String object, Object offset) {
    String words = "frp_words + " + offset;
    if (PortTypes.isStruct(type)) {
      return "%s(%s, &%s);".formatted(function(type), words, object);
    }
    Representation number = Words.representation(type);
    if (number.kind() == Representation.Kind.OPAQUE) {
      return toWords
          ? OPAQUE.formatted(words, "&" + object, object)
          : OPAQUE.formatted("&" + object, words, object);
    }
    if (number.isReal() || number.bits() > Integer.SIZE) {
      String kind = (number.isReal() ? "f" : "i") + number.bits();
      return toWords
          ? "frp_vm_put_%s(%s, %s);".formatted(kind, words, object)
          : "%s = (%s)frp_vm_get_%s(%s);".formatted(object, cTypes.apply(type), kind, words);
    }
    return toWords
        ? "frp_words[%s] = (uint32_t)%s;".formatted(offset, object)
        : "%s = (%s)frp_words[%s];".formatted(object, cTypes.apply(type), offset);
  }

  private String function(Type type) {
    if (!names.containsKey(type)) {
      String body = type instanceof Type.Array array ? body(array) : body((Type.Data) type);
      names.put(type, (toWords ? "frp_vm_pack" : "frp_vm_unpack") + names.size());
      functions.append(
          "static void %s(uint32_t *frp_words, %s *frp_value)\n{\n%s}\n\n"
              .formatted(names.get(type), cTypes.apply(type), body));
    }
    return names.get(type);
  }

  private String body(Type.Array type) {
    String element = "frp_value->" + PortTypes.ITEMS + "[frp_i]";
    return "    for (long frp_i = 0; frp_i < %d; frp_i++) %s\n"
        .formatted(
            type.length(),
            move(type.element(), element, "frp_i * " + Words.ofValue(type.element())));
  }

  private String body(Type.Data type) {
    StringBuilder body = new StringBuilder();
    String tag = "frp_value->" + PortTypes.TAG;
    if (PortTypes.hasTag(type)) {
      body.append("    %s\n".formatted(move(Type.INT, tag, 0)));
    }
    int last = type.constructors().size() - 1;
    for (int i = 0; i <= last; i++) {
      // As in generated C, a tag that is no constructor's stands for the last.
      String test = "if ((unsigned)%s %s %d) ".formatted(tag, i == last ? ">=" : "==", i);
      List<Type.Field> fields = type.constructors().get(i).fields();
      for (int field = 0; field < fields.size(); field++) {
        String member = "frp_value->" + PortTypes.member(type, i, field);
        String move = move(fields.get(field).type(), member, Words.offset(type, i, field));
        body.append("    %s%s\n".formatted(last > 0 ? test : "", move));
      }
    }
    return body.toString();
  }
}

package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.generator.PortTypes;
import org.frp.lang.ir.Type;

/** The C side of a task's {@link Border}: statements that copy values to or from the wire. */
final class ConversionCode {
  private static final String INDENT = "    ";

  private final String wire;
  private final boolean isInbound;
  private final List<String> lines = new ArrayList<>();

  private ConversionCode(String wire, boolean isInbound) {
    this.wire = wire;
    this.isInbound = isInbound;
  }

  static String writeArguments(String wire, List<Type.Field> fields, List<String> variables) {
    return new ConversionCode(wire, true).copyAll(fields, variables);
  }

  static String readResults(String wire, List<Type.Field> fields, List<String> variables) {
    return new ConversionCode(wire, false).copyAll(fields, variables);
  }

  private String copyAll(List<Type.Field> fields, List<String> variables) {
    List<Integer> offsets = Border.offsets(fields, 0);
    for (int i = 0; i < fields.size(); i++) {
      copy(fields.get(i).type(), variables.get(i), offsets.get(i), INDENT + INDENT);
    }
    return String.join("", lines);
  }

  private void copy(Type type, String value, int at, String indent) {
    if (!(type instanceof Type.Data data)) {
      copyWord(type instanceof Type.Primitive number ? number.cType() : "int", value, at, indent);
      return;
    }
    boolean hasChoice = data.constructors().size() > 1;
    String tag = PortTypes.isStruct(data) ? value + "." + PortTypes.TAG : value;
    if (hasChoice) {
      copyWord("int", tag, at, indent);
    }
    for (int i = 0; i < data.constructors().size(); i++) {
      List<Type.Field> fields = data.constructors().get(i).fields();
      if (Border.width(fields) == 0) {
        continue;
      }
      List<Integer> offsets = Border.offsets(fields, Border.afterTag(data, at));
      lines.add(hasChoice ? indent + "if (" + tag + " == " + i + ") {\n" : "");
      for (int j = 0; j < fields.size(); j++) {
        String member = value + "." + PortTypes.member(data, i, j);
        copy(fields.get(j).type(), member, offsets.get(j), hasChoice ? indent + INDENT : indent);
      }
      lines.add(hasChoice ? indent + "}\n" : "");
    }
  }

  private void copyWord(String cType, String value, int at, String indent) {
    String word = wire + "[" + at + "]";
    lines.add(
        indent
            + (isInbound
                ? word + " = (int64_t)" + value
                : value + " = (" + cType.strip() + ")" + word)
            + ";\n");
  }
}

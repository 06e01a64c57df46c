package org.frp.lang.scheme;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A compiled program.
 *
 * @param entries the addresses of the procedures that C starts
 */
record Image(
    String file,
    byte[] code,
    byte[] text,
    List<Assembler.Line> lines,
    int globals,
    int topLevel,
    List<Integer> entries) {
  private static final int NUMBERS_PER_LINE = 20;
  private static final int LAST_LINE = 0xFFFF;

  /** Defines a {@code static const FrpSchemeProgram} of this name. */
  String toC(String name) {
    int[] table =
        lines.stream()
            .flatMapToInt(
                line -> IntStream.of(line.start(), line.number() > LAST_LINE ? 0 : line.number()))
            .toArray();
    return array("uint8_t", name + "_code", unsigned(code))
        + array("uint8_t", name + "_text", unsigned(text))
        + array("uint16_t", name + "_lines", table)
        + """
        static const FrpSchemeProgram %1$s = {
            %2$s, %1$s_code, %1$s_text, %1$s_lines, %3$s, %4$s, %5$s};
        """
            .formatted(name, literal(file), lines.size(), globals, topLevel);
  }

  private static int[] unsigned(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
  }

  private static String array(String type, String name, int[] numbers) {
    StringBuilder array = new StringBuilder("static const " + type + " " + name + "[] = {");
    for (int i = 0; i < numbers.length; i++) {
      array.append(i % NUMBERS_PER_LINE == 0 ? "\n    " : " ").append(numbers[i]).append(',');
    }
    return array.append("\n};\n").toString();
  }

  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int unit : unsigned(text.getBytes(StandardCharsets.UTF_8))) {
      boolean isPlain = unit >= ' ' && unit < 0x7F && "\"\\?".indexOf(unit) < 0;
      literal.append(isPlain ? Character.toString(unit) : "\\%03o".formatted(unit));
    }
    return literal.append('"').toString();
  }
}

package org.frp.lang.validation;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What to write for a name that C or Arduino has, and this language has not. */
final class ForeignNames {
  private static final String PIN =
      "a pin is a port; declare it after in or out, and wire it in a board block";

  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry("map", "write mapRange(x, inLow, inHigh, outLow, outHigh)"),
          Map.entry("constrain", "write clamp(x, low, high)"),
          Map.entry(
              "millis",
              "measure time with after, every and held, or wire an input to millis in a board block"),
          Map.entry("sleep", "nothing waits; stay in a state until after(d)"),
          Map.entry("last", "write n@last for a node, or previous(e, first)"),
          Map.entry("sizeof", "write length(a) for the elements of an array"),
          Map.entry("int", "convert with toInt"),
          Map.entry("float", "convert with toFloat"),
          Map.entry("NULL", "a value that may be missing is Just(x) or Nothing"),
          Map.entry("HIGH", "write True"),
          Map.entry("LOW", "write False"),
          Map.entry("M_PI", "write PI"),
          Map.entry("printf", "make the value an output, and wire it to serial in a board block"),
          Map.entry("digitalRead", PIN),
          Map.entry("digitalWrite", PIN),
          Map.entry("analogRead", PIN),
          Map.entry("analogWrite", PIN));

  private ForeignNames() {}

  /** For a name that is unknown in a text. */
  static Optional<String> advice(String name, String text) {
    if (name.matches("U?Int(8|16|32|64)|Int|Float|Double|Char")) {
      return Optional.of("convert with to" + name);
    }
    boolean isMacro =
        Pattern.compile("#define[ \\t]+" + Pattern.quote(name) + "\\b").matcher(text).find();
    return isMacro
        ? Optional.of("# starts a comment, so write data " + name + " = … for #define")
        : Optional.ofNullable(ADVICE.get(name));
  }
}

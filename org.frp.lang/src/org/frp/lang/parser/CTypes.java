package org.frp.lang.parser;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types that stand for C's. */
public final class CTypes {
  private static final Pattern SIZED = Pattern.compile("(?:u?int|[ui])(8|16|32|64)(?:_t)?");
  private static final Map<String, String> PLAIN =
      Map.of(
          "int",
          "Int",
          "short",
          "Int16",
          "long",
          "Int32",
          "unsigned",
          "UInt32",
          "byte",
          "UInt8",
          "char",
          "Char",
          "float",
          "Float",
          "double",
          "Double",
          "bool",
          "Bool",
          "boolean",
          "Bool");

  private CTypes() {}

  /** {@code UInt16} for {@code uint16_t}, and so on. */
  public static Optional<String> counterpart(String name) {
    Matcher sized = SIZED.matcher(name);
    return sized.matches()
        ? Optional.of((name.startsWith("u") ? "UInt" : "Int") + sized.group(1))
        : Optional.ofNullable(PLAIN.get(name));
  }
}

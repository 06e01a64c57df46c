package org.frp.lang.ir;

import java.util.List;

/** What is known of a C type. Widths are those of a 64-bit host; a board's may be narrower. */
public record Representation(Kind kind, int bits) {
  /** {@code OPAQUE} is a C type that only the C compiler knows. */
  public enum Kind {
    SIGNED,
    UNSIGNED,
    REAL,
    OPAQUE
  }

  private static final List<String> INTEGER_WORDS =
      List.of("signed", "unsigned", "char", "short", "int", "long");

  public static Representation of(String cType) {
    String spelling = cType.strip();
    if (spelling.equals("float") || spelling.equals("double")) {
      return new Representation(Kind.REAL, spelling.equals("float") ? 32 : 64);
    }
    if (spelling.matches("u?int(8|16|32|64)_t")) {
      Kind kind = spelling.startsWith("u") ? Kind.UNSIGNED : Kind.SIGNED;
      return new Representation(kind, Integer.parseInt(spelling.replaceAll("\\D", "")));
    }
    List<String> words = List.of(spelling.split("\\s+"));
    if (!INTEGER_WORDS.containsAll(words)) {
      return new Representation(Kind.OPAQUE, 0);
    }
    return new Representation(
        words.contains("unsigned") ? Kind.UNSIGNED : Kind.SIGNED, width(words));
  }

  private static int width(List<String> words) {
    if (words.contains("char")) {
      return 8;
    }
    if (words.contains("short")) {
      return 16;
    }
    return words.contains("long") ? 64 : 32;
  }

  public boolean isInteger() {
    return kind == Kind.SIGNED || kind == Kind.UNSIGNED;
  }

  public boolean isReal() {
    return kind == Kind.REAL;
  }

  /** The integer that this type holds after {@code value} is stored in it. */
  public long wrap(long value) {
    int spare = Long.SIZE - bits;
    return kind == Kind.UNSIGNED ? value << spare >>> spare : value << spare >> spare;
  }
}

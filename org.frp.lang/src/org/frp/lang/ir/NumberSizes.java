package org.frp.lang.ir;

import java.util.List;
import org.frp.lang.ir.Representation.Kind;

/**
 * The widths, in bits, of the C types that differ from chip to chip. A program is compiled for one
 * such choice, which gives each {@link Type.Primitive} its {@link Representation}.
 *
 * @param intBits 16 or 32
 * @param longBits 32 or 64
 * @param doubleBits 32 or 64
 * @param intIs32 {@code Std}'s {@code Int} is {@code int32_t} instead of {@code int}. A program's
 *     own {@code primtype}s and C bodies still have the chip's {@code int}.
 */
public record NumberSizes(int intBits, int longBits, int doubleBits, boolean intIs32) {
  /** Those of a 64-bit Linux or macOS, and the default. */
  public static final NumberSizes HOST = new NumberSizes(32, 64, 64);

  private static final List<String> INTEGER_WORDS =
      List.of("signed", "unsigned", "char", "short", "int", "long");

  public NumberSizes {
    require("an int", intBits, 16, 32);
    require("a long", longBits, 32, 64);
    require("a double", doubleBits, 32, 64);
  }

  public NumberSizes(int intBits, int longBits, int doubleBits) {
    this(intBits, longBits, doubleBits, false);
  }

  /** The same chip, on which an {@code Int} has 32 bits whatever its {@code int} has. */
  public NumberSizes withInt32() {
    return new NumberSizes(intBits, longBits, doubleBits, true);
  }

  /** {@code Std}'s {@code Int}. */
  public Type.Primitive standardInt() {
    return primitive("Int", intIs32 ? "int32_t" : "int");
  }

  public Type.Primitive primitive(String name, String cType) {
    return new Type.Primitive(name, cType, representation(cType));
  }

  /** What a C type is on this chip. */
  public Representation representation(String cType) {
    String spelling = cType.strip();
    if (spelling.equals("float") || spelling.equals("double")) {
      return new Representation(Kind.REAL, spelling.equals("float") ? Float.SIZE : doubleBits);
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

  private int width(List<String> words) {
    if (words.contains("char")) {
      return Byte.SIZE;
    }
    if (words.contains("short")) {
      return Short.SIZE;
    }
    if (!words.contains("long")) {
      return intBits;
    }
    return words.indexOf("long") == words.lastIndexOf("long") ? longBits : Long.SIZE;
  }

  private static void require(String type, int bits, int narrow, int wide) {
    if (bits != narrow && bits != wide) {
      throw new IllegalArgumentException(
          "%s has %d or %d bits, not %d".formatted(type, narrow, wide, bits));
    }
  }
}

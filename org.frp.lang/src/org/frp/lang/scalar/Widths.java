package org.frp.lang.scalar;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * What the types of scalars hold. Unless the code relies on a size, it must be right for a {@code
 * long} of 32 or 64 bits, and for an {@code int} of 16 or 32.
 */
public final class Widths {
  public static final Type.Primitive UNSIGNED_BYTE = spelled("unsigned char");
  public static final Type.Primitive SIGNED_BYTE = spelled("signed char");
  public static final Type.Primitive UNSIGNED_SHORT = spelled("unsigned short");

  private static final List<Type.Primitive> NARROW =
      List.of(UNSIGNED_BYTE, SIGNED_BYTE, spelled("short"), UNSIGNED_SHORT);

  /**
   * The values of a type.
   *
   * @param guaranteed those that it holds on every target
   * @param possible those that it holds on some target
   */
  public record Limits(int leastBits, Range guaranteed, Range possible) {
    public boolean isSigned() {
      return !possible.isNatural();
    }
  }

  private final Map<Type, Limits> limits = new IdentityHashMap<>();
  private final AssumedSizes assumed;
  private final Set<ChipSize> fixed;

  /** As if the code also relied on the sizes that are given. */
  public Widths(ScalarProgram code, ChipSize... supposed) {
    assumed = code.assumed();
    fixed = new HashSet<>(assumed.reliedOn());
    fixed.addAll(List.of(supposed));
  }

  private static Type.Primitive spelled(String cType) {
    return new Type.Primitive(cType, cType);
  }

  /** The type of byte that holds the values, or null. */
  public static Type.Primitive byteFor(Range values) {
    return values.high().bitLength() <= Byte.SIZE && values.isNatural()
        ? UNSIGNED_BYTE
        : Math.max(values.low().bitLength(), values.high().bitLength()) < Byte.SIZE
            ? SIGNED_BYTE
            : null;
  }

  /** Whether a scalar has a range. A plain {@code char} has none, as its sign is the target's. */
  public static boolean covers(Type type) {
    return type instanceof Type.Primitive primitive
        ? primitive.representation().isInteger() && !primitive.cType().strip().equals("char")
        : !(type instanceof Type.Array);
  }

  public static boolean isInteger(Type type) {
    return type instanceof Type.Primitive && covers(type);
  }

  public static boolean isUnsigned(Type type) {
    return type instanceof Type.Primitive primitive
        && primitive.representation().kind() == Representation.Kind.UNSIGNED;
  }

  /** The C type in which memory holds any value of a scalar, or any element of a flat array. */
  public static Type.Primitive storageOf(Type type) {
    Type scalar = ArrayTypes.elementOf(type);
    return scalar instanceof Type.Primitive primitive
        ? primitive
        : narrowed(Type.INT, tagsOf(scalar));
  }

  /** The narrowest C type that holds the values, if it is narrower than the given one. */
  static Type.Primitive narrowed(Type.Primitive type, Range values) {
    return NARROW.stream()
        .filter(narrow -> narrow.representation().bits() < type.representation().bits())
        .filter(narrow -> declared(narrow).contains(values))
        .findFirst()
        .orElse(type);
  }

  /** What an integer type holds on the chip that the program is compiled for. */
  public static Range declared(Type.Primitive type) {
    return Range.ofWidth(type.representation().bits(), !isUnsigned(type));
  }

  public Limits of(Type type) {
    return limits.computeIfAbsent(type, this::measure);
  }

  /** A constant that some target cannot hold may become anything there. */
  public Range of(Constant constant) {
    Limits type = of(constant.type());
    Range exact = Range.of(constant.integer());
    return type.guaranteed().contains(exact) ? exact : type.possible();
  }

  private Limits measure(Type type) {
    if (!(type instanceof Type.Primitive primitive)) {
      Range all = tagsOf(type);
      return new Limits(all.high().bitLength(), all, all);
    }
    Optional<ChipSize> open = assumed.deciding(type).filter(size -> !fixed.contains(size));
    int least = open.map(size -> size.leastBits).orElse(primitive.representation().bits());
    int most = open.map(size -> size.mostBits).orElse(least);
    boolean signed = !isUnsigned(type);
    return new Limits(least, Range.ofWidth(least, signed), Range.ofWidth(most, signed));
  }

  private static Range tagsOf(Type type) {
    return type instanceof Type.Data data
        ? Range.of(0, data.constructors().size() - 1L)
        : Range.TRUTH;
  }
}

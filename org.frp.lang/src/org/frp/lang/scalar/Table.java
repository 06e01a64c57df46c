package org.frp.lang.scalar;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.ir.Type;

/** An array of constants, which is both a value and the read-only memory that holds it. */
public final class Table implements Scalar, Lvalue {
  /** Null if it has none. It plays no part in equality. */
  public String name;

  private final Type.Array type;
  private final long[] bits;
  private final int hash;
  private final Range range;

  private Table(Type.Array type, long[] bits) {
    this.type = type;
    this.bits = bits.clone();
    hash = Arrays.hashCode(bits);
    range =
        Widths.covers(type.element())
            ? Range.around(entries().map(Constant::integer).toArray(BigInteger[]::new))
            : null;
  }

  /** A table, or a {@link Constant} if the elements are all the same. */
  public static Scalar of(Type.Array type, long[] bits) {
    return Arrays.stream(bits).allMatch(each -> each == bits[0])
        ? new Constant(type, bits[0])
        : new Table(type, bits);
  }

  /** The elements of a table or of a {@link Constant} array, in a new array. */
  public static long[] bitsOf(Scalar array) {
    if (array instanceof Table table) {
      return table.bits.clone();
    }
    long[] bits = new long[ArrayTypes.lengthOf(array.type())];
    Arrays.fill(bits, ((Constant) array).bits());
    return bits;
  }

  /** Whether an atom is known at compile time. */
  public static boolean isKnown(Scalar atom) {
    return atom instanceof Table
        || atom instanceof Constant && !Folding.isOpaque(ArrayTypes.elementOf(atom.type()));
  }

  @Override
  public Type.Array type() {
    return type;
  }

  public Constant entry(int index) {
    return new Constant(type.element(), bits[index]);
  }

  public Stream<Constant> entries() {
    return IntStream.range(0, bits.length).mapToObj(this::entry);
  }

  /** Of the elements; null if their type has no range. */
  public Range range() {
    return range;
  }

  /** The C type of an element in memory. */
  public Type.Primitive stored() {
    Type.Primitive whole = Widths.storageOf(type);
    return range == null ? whole : Widths.narrowed(whole, range);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Table table
        && type.equals(table.type)
        && Arrays.equals(bits, table.bits);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

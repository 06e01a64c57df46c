package org.frp.lang.scalar;

import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;

/** The types of flat arrays, and of their indices. */
public final class ArrayTypes {
  private static final Type.Primitive LONG_INDEX = new Type.Primitive("Int32", "int32_t");

  private ArrayTypes() {}

  public static boolean isArray(Scalar term) {
    return term.type() instanceof Type.Array;
  }

  /** A scalar counts as an array of one element. */
  public static Type elementOf(Type type) {
    return type instanceof Type.Array array ? array.element() : type;
  }

  public static int lengthOf(Type type) {
    return type instanceof Type.Array array ? array.length() : 1;
  }

  /** A type that holds the length on every chip. */
  public static Type.Primitive indexOf(Type array, NumberSizes sizes) {
    return lengthOf(array) <= Short.MAX_VALUE ? sizes.primitive("Int", "int") : LONG_INDEX;
  }
}

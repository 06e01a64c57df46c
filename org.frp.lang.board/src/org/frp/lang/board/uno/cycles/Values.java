package org.frp.lang.board.uno.cycles;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The values that a byte may have. It is immutable. */
final class Values {
  /** Whether it is half of an address on the stack, which can only come from the stack pointer. */
  enum OnStack {
    NO,
    PERHAPS,
    YES
  }

  static final Values ANY = new Values(new long[] {-1, -1, -1, -1}, OnStack.NO);

  private static final Values[] SINGLE =
      IntStream.range(0, 256)
          .mapToObj(value -> new Values(new Builder().add(value).bits, OnStack.NO))
          .toArray(Values[]::new);

  final OnStack onStack;
  private final long[] bits;
  private final int size;
  private final int hash;

  private Values(long[] bits, OnStack onStack) {
    this.onStack = onStack;
    this.bits = bits;
    this.size = count(bits);
    this.hash = Arrays.hashCode(bits) * 31 + size;
  }

  /** Collects values, of which only the low byte counts. */
  static final class Builder {
    private final long[] bits = new long[4];

    Builder add(int value) {
      bits[value >> 6 & 3] |= 1L << value;
      return this;
    }

    Values build() {
      return shared(bits);
    }
  }

  static Values of(int value) {
    return SINGLE[value & 0xFF];
  }

  private static int count(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  private static Values shared(long[] bits) {
    Values values = new Values(bits, OnStack.NO);
    return values.size == ANY.size ? ANY : values.size == 1 ? of(values.least()) : values;
  }

  Values with(OnStack other) {
    return other == onStack ? this : other == OnStack.NO ? shared(bits) : new Values(bits, other);
  }

  int size() {
    return size;
  }

  int least() {
    return from(0);
  }

  /** The least member that is not below {@code start}, or -1. */
  private int from(int start) {
    for (int word = start >> 6; word < bits.length; word++) {
      long rest = word == start >> 6 ? bits[word] & -1L << start : bits[word];
      if (rest != 0) {
        return word << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    return -1;
  }

  /** In rising order. */
  int[] members() {
    int[] members = new int[size];
    for (int i = 0; i < size; i++) {
      members[i] = from(i == 0 ? 0 : members[i - 1] + 1);
    }
    return members;
  }

  Values map(IntUnaryOperator function) {
    Builder mapped = new Builder();
    for (int value : members()) {
      mapped.add(function.applyAsInt(value));
    }
    return mapped.build().with(onStack);
  }

  static Values where(IntPredicate test) {
    Builder kept = new Builder();
    IntStream.range(0, ANY.size).filter(test).forEach(kept::add);
    return kept.build();
  }

  /** Gives this very object if {@code other} adds nothing. */
  Values or(Values other) {
    if (covers(other)) {
      return this;
    }
    if (other.covers(this)) {
      return other;
    }
    long[] union = bits.clone();
    for (int i = 0; i < union.length; i++) {
      union[i] |= other.bits[i];
    }
    return shared(union).with(onStack == other.onStack ? onStack : OnStack.PERHAPS);
  }

  Values and(Values other) {
    if (other.contains(this)) {
      return this;
    }
    if (contains(other)) {
      return other.with(onStack);
    }
    long[] common = bits.clone();
    for (int i = 0; i < common.length; i++) {
      common[i] &= other.bits[i];
    }
    return shared(common).with(onStack);
  }

  boolean covers(Values other) {
    return contains(other) && (onStack == other.onStack || onStack == OnStack.PERHAPS);
  }

  boolean contains(Values other) {
    long[] more = other.bits;
    return this == other
        || (more[0] & ~bits[0] | more[1] & ~bits[1] | more[2] & ~bits[2] | more[3] & ~bits[3]) == 0;
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || other instanceof Values values
            && onStack == values.onStack
            && Arrays.equals(bits, values.bits);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

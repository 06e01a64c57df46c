package org.frp.lang.prove.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The linear equalities that all points shown so far satisfy, after Karr. */
final class AffineSpace {
  /** With larger ones an equality is an accident of the points, and a burden for the solver. */
  private static final long LARGEST_COEFFICIENT = 1 << 20;

  /** Coefficients, and last the constant that makes the sum zero. */
  private final List<long[]> equalities = new ArrayList<>();

  /** The points that span the space. */
  private final List<long[]> corners = new ArrayList<>();

  /** The coordinates have at most 32 bits. */
  void add(long[] point) {
    if (corners.isEmpty()) {
      for (int i = 0; i < point.length; i++) {
        long[] row = new long[point.length + 1];
        row[i] = 1;
        row[point.length] = -point[i];
        equalities.add(row);
      }
      corners.add(point);
    }
    List<long[]> broken = new ArrayList<>();
    equalities.removeIf(row -> error(row, point) != 0 && broken.add(row));
    if (broken.isEmpty()) {
      return;
    }
    corners.add(point);
    long[] pivot = broken.stream().min(Comparator.comparingLong(AffineSpace::size)).orElseThrow();
    broken.remove(pivot);
    for (long[] row : broken) {
      combine(row, error(pivot, point), pivot, -error(row, point));
    }
  }

  private void combine(long[] one, long times, long[] other, long otherTimes) {
    BigInteger[] sum = new BigInteger[one.length];
    BigInteger divisor = BigInteger.ZERO;
    for (int i = 0; i < sum.length; i++) {
      sum[i] = product(one[i], times).add(product(other[i], otherTimes));
      divisor = divisor.gcd(sum[i]);
    }
    long[] row = new long[sum.length];
    for (int i = 0; i < sum.length; i++) {
      BigInteger reduced = sum[i].divide(divisor);
      long limit = i == sum.length - 1 ? LARGEST_COEFFICIENT << 20 : LARGEST_COEFFICIENT;
      if (reduced.abs().compareTo(BigInteger.valueOf(limit)) > 0) {
        return;
      }
      row[i] = reduced.longValue();
    }
    equalities.add(row);
  }

  private static BigInteger product(long one, long other) {
    return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
  }

  List<long[]> equalities() {
    return equalities;
  }

  boolean satisfies(long[] equality) {
    return !corners.isEmpty() && corners.stream().allMatch(point -> error(equality, point) == 0);
  }

  /** How many coordinates an equality names. */
  static long size(long[] equality) {
    return Arrays.stream(equality, 0, equality.length - 1).filter(factor -> factor != 0).count();
  }

  private static long error(long[] equality, long[] point) {
    long sum = equality[point.length];
    for (int i = 0; i < point.length; i++) {
      sum += equality[i] * point[i];
    }
    return sum;
  }
}

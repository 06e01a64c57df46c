package org.frp.lang.types;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.frp.lang.ir.Representation;

/**
 * Which numbers widen to which: those that lose no value, and an {@code Int} to any real. Where
 * {@code Int} has the range of a sized type, it stands above {@code Int16} and below the others.
 */
final class NumberOrder {
  private static final List<NumberKind> TYPES =
      Stream.of(NumberKind.values())
          .filter(kind -> kind != NumberKind.LITERAL && kind != NumberKind.WIDE)
          .toList();

  private final Map<NumberKind, Representation> integers = new EnumMap<>(NumberKind.class);

  NumberOrder(Representation integer) {
    TYPES.stream()
        .filter(NumberKind::isSized)
        .forEach(kind -> integers.put(kind, Representation.of(kind.cType())));
    integers.put(NumberKind.INT, integer);
  }

  boolean widens(NumberKind from, NumberKind to) {
    if (from == to || from == NumberKind.LITERAL || to == NumberKind.LITERAL) {
      return from == to || from == NumberKind.LITERAL;
    }
    if (from.isReal() || from == NumberKind.WIDE) {
      return to.compareTo(from) > 0 || from == NumberKind.WIDE && to == NumberKind.INT64;
    }
    if (to == NumberKind.WIDE) {
      return from != NumberKind.INT64 && from != NumberKind.UINT64;
    }
    Representation narrow = integers.get(from);
    if (to.isReal()) {
      return widens(from, NumberKind.INT)
          || narrow.bits() <= (to == NumberKind.DOUBLE ? Integer.SIZE : Short.SIZE);
    }
    return narrow.equals(integers.get(to))
        ? from == NumberKind.INT16 || from == NumberKind.INT && to != NumberKind.INT16
        : integers.get(to).holds(narrow);
  }

  /** The narrowest kind that both widen to, or null. */
  NumberKind join(NumberKind first, NumberKind second) {
    return nearest(first, second, this::widens);
  }

  /** The widest kind that widens to both, or null. */
  NumberKind meet(NumberKind first, NumberKind second) {
    return nearest(first, second, (from, to) -> widens(to, from));
  }

  private static NumberKind nearest(
      NumberKind first, NumberKind second, BiPredicate<NumberKind, NumberKind> reaches) {
    if (reaches.test(first, second) || reaches.test(second, first)) {
      return reaches.test(first, second) ? second : first;
    }
    return TYPES.stream()
        .filter(kind -> reaches.test(first, kind) && reaches.test(second, kind))
        .reduce((best, kind) -> reaches.test(kind, best) ? kind : best)
        .orElse(null);
  }
}

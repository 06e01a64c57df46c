package org.frp.lang.optimise.flatten;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Table;
import org.frp.lang.scalar.Widths;

/** The operations on arrays, as operations on their flat parts. An index is in range here. */
final class ArrayValues {
  /** A row of a nested array. Its elements are read from the whole, so its copy is mostly dead. */
  private record Row(Scalar whole, Scalar offset) {}

  private final Emitter out;
  private final Splitting scalars;
  private final NumberSizes sizes;
  private final ConstantLoops constantLoops;
  private final Map<Scalar, Row> rows = new IdentityHashMap<>();

  /** The array, the index and the element that a local was made from. */
  private final Map<Scalar, List<Scalar>> replacements = new IdentityHashMap<>();

  ArrayValues(Emitter out, Functions functions) {
    this.out = out;
    scalars = functions.scalars;
    sizes = functions.assumed.sizes;
    constantLoops = functions.constantLoops;
  }

  Scalar clamped(Scalar written, Type.Array type) {
    Scalar index =
        Widths.covers(written.type())
            ? written
            : out.convert(written, ArrayTypes.indexOf(type, sizes));
    BigInteger most = Widths.declared((Type.Primitive) index.type()).high();
    long last = most.min(BigInteger.valueOf(type.length() - 1L)).longValue();
    return out.apply(Special.CLAMP, index.type(), index, new Constant(index.type(), last));
  }

  Local newIndex(Type array) {
    return new Local(ArrayTypes.indexOf(array, sizes), "i");
  }

  List<Scalar> element(List<Scalar> array, Type.Array type, Scalar index) {
    List<Splitting.Part> parts = scalars.of(type.element());
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                parts.get(i).type() instanceof Type.Array row
                    ? row(array.get(i), row, index)
                    : read(array.get(i), index))
        .toList();
  }

  List<Scalar> updated(List<Scalar> array, Scalar index, List<Scalar> element) {
    return IntStream.range(0, array.size())
        .mapToObj(
            i ->
                ArrayTypes.isArray(element.get(i))
                    ? withRow(
                        array.get(i),
                        offset(array.get(i), element.get(i).type(), index),
                        element.get(i))
                    : write(array.get(i), index, element.get(i)))
        .toList();
  }

  /** The known elements come from a table, and the others are set one by one. */
  List<Scalar> listed(Type.Array type, List<List<Scalar>> elements) {
    List<Scalar> array = new ArrayList<>();
    for (Splitting.Part part : scalars.of(type)) {
      int at = array.size();
      array.add(
          listedPart(
              (Type.Array) part.type(), elements.stream().map(each -> each.get(at)).toList()));
    }
    return array;
  }

  /** {@code element} emits the element at the index. */
  List<Scalar> generated(Type.Array type, Local index, Supplier<List<Scalar>> element) {
    List<Local> array = scalars.locals(type, null);
    List<Scalar> each = new ArrayList<>();
    Statement.Loop loop =
        out.loop(
            index,
            type.length(),
            array,
            array.stream().<Scalar>map(part -> new Undefined(part.type())).toList(),
            () -> {
              each.addAll(element.get());
              return updated(List.copyOf(array), index, each);
            });
    List<Scalar> parts =
        new ArrayList<>(
            each.stream().allMatch(Constant.class::isInstance)
                ? array
                : constantLoops.results(loop));
    for (int i = 0; i < parts.size(); i++) {
      if (each.get(i) instanceof Constant constant) {
        parts.set(i, new Constant(array.get(i).type(), constant.bits()));
      }
    }
    return parts;
  }

  /** Of two flat arrays. */
  Scalar equal(Scalar left, Scalar right) {
    Local index = newIndex(left.type());
    return reduced(
        index,
        Constant.TRUE,
        left.type(),
        same -> out.and(same, out.equal(read(left, index), read(right, index))));
  }

  private Scalar listedPart(Type.Array type, List<Scalar> elements) {
    int width = type.length() / elements.size();
    long[] bits = new long[type.length()];
    for (int i = 0; i < elements.size(); i++) {
      if (Table.isKnown(elements.get(i))) {
        System.arraycopy(Table.bitsOf(elements.get(i)), 0, bits, i * width, width);
      }
    }
    // A table pays only if it spares most of the stores.
    boolean tabled = elements.stream().filter(Table::isKnown).count() * 4 > elements.size() * 3L;
    Scalar array = tabled ? Table.of(type, bits) : new Undefined(type);
    for (int i = 0; i < elements.size(); i++) {
      if (!tabled || !Table.isKnown(elements.get(i))) {
        Constant index = new Constant(ArrayTypes.indexOf(type, sizes), i);
        array = updated(List.of(array), index, List.of(elements.get(i))).get(0);
      }
    }
    return array;
  }

  private Scalar read(Scalar array, Scalar index) {
    Row row = rows.get(array);
    return row == null
        ? out.apply(Special.ELEMENT, ArrayTypes.elementOf(array.type()), array, index)
        : read(row.whole(), sum(row.offset(), index));
  }

  private Scalar write(Scalar array, Scalar index, Scalar element) {
    if (Table.isKnown(array) && Table.isKnown(element) && index instanceof Constant at) {
      long[] bits = Table.bitsOf(array);
      bits[(int) at.bits()] = ((Constant) element).bits();
      return Table.of((Type.Array) array.type(), bits);
    }
    Scalar changed = out.apply(Special.REPLACE, array.type(), array, index, element);
    replacements.put(changed, List.of(array, index, element));
    return changed;
  }

  private Scalar row(Scalar whole, Type.Array type, Scalar index) {
    if (whole instanceof Constant filled) {
      return new Constant(type, filled.bits());
    }
    Scalar offset = offset(whole, type, index);
    Local at = newIndex(type);
    Scalar row =
        reduced(
            at, new Undefined(type), type, copy -> write(copy, at, read(whole, sum(offset, at))));
    if (row instanceof Local) {
      rows.put(row, new Row(whole, offset));
    }
    return row;
  }

  /** A row that came from the same place needs only its changes written back. */
  private Scalar withRow(Scalar whole, Scalar offset, Scalar row) {
    Deque<List<Scalar>> changes = new ArrayDeque<>();
    Scalar original = row;
    while (replacements.containsKey(original)) {
      changes.push(replacements.get(original));
      original = changes.peek().get(0);
    }
    if (new Row(whole, offset).equals(rows.get(original))) {
      Scalar changed = whole;
      for (List<Scalar> change : changes) {
        changed = write(changed, sum(offset, change.get(1)), change.get(2));
      }
      return changed;
    }
    Local at = newIndex(row.type());
    return reduced(at, whole, row.type(), array -> write(array, sum(offset, at), read(row, at)));
  }

  private Scalar offset(Scalar whole, Type row, Scalar index) {
    Type type = ArrayTypes.indexOf(whole.type(), sizes);
    return out.apply(
        BinaryOperator.MULTIPLY,
        type,
        out.convert(index, type),
        new Constant(type, ArrayTypes.lengthOf(row)));
  }

  private Scalar sum(Scalar offset, Scalar index) {
    return out.apply(BinaryOperator.ADD, offset.type(), offset, out.convert(index, offset.type()));
  }

  /** A loop over the indices of an array type, which carries one value. */
  private Scalar reduced(Local index, Scalar initial, Type over, Function<Scalar, Scalar> round) {
    Local carried = new Local(initial.type(), null);
    Statement.Loop loop =
        out.loop(
            index,
            ArrayTypes.lengthOf(over),
            List.of(carried),
            List.of(initial),
            () -> List.of(round.apply(carried)));
    return constantLoops.results(loop).get(0);
  }
}

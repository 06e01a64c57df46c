package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.ir.Type;

/**
 * The slots that hold a value. An algebraic value is its constructor's number, followed by the
 * fields of that constructor. An array is a slot that holds 0, so that it is never one slot wide,
 * followed by its elements.
 */
record SlotRange(int index, int width, Type type) {
  Computation load() {
    int at = index;
    return width == 1 ? slots -> slots[at] : slots -> at;
  }

  Action store(Computation value) {
    int at = index;
    int count = width;
    if (count == 1) {
      return slots -> slots[at] = value.run(slots);
    }
    return slots -> System.arraycopy(slots, (int) value.run(slots), slots, at, count);
  }

  Action copyFrom(SlotRange source) {
    return store(source.load());
  }

  Value read(long[] slots, Layout layout) {
    long first = slots[index];
    if (type instanceof Type.Primitive number) {
      return number.representation().isReal()
          ? new Value.Real(Double.longBitsToDouble(first), number)
          : new Value.Int(first, number);
    }
    if (type instanceof Type.Array array) {
      return new Value.Array(
          array,
          IntStream.range(0, array.length())
              .mapToObj(i -> layout.element(this, i).read(slots, layout))
              .toList());
    }
    if (!(type instanceof Type.Data data)) {
      return Value.of(first != 0);
    }
    List<Value> fields = new ArrayList<>();
    for (SlotRange field : layout.fields(data, (int) first)) {
      fields.add(field.within(this).read(slots, layout));
    }
    return new Value.Data(data, (int) first, List.copyOf(fields));
  }

  void write(long[] slots, Value value, Layout layout) {
    if (value.type() != type && !value.type().equals(type)) {
      throw new IllegalArgumentException(value + " is of type " + value.type() + ", not " + type);
    }
    if (value instanceof Value.Bool bool) {
      slots[index] = bool.value() ? 1 : 0;
    } else if (value instanceof Value.Int integer) {
      slots[index] = integer.value();
    } else if (value instanceof Value.Real real) {
      slots[index] = Double.doubleToRawLongBits(real.value());
    } else if (value instanceof Value.Array array) {
      slots[index] = 0;
      for (int i = 0; i < array.elements().size(); i++) {
        layout.element(this, i).write(slots, array.elements().get(i), layout);
      }
    } else if (value instanceof Value.Data data) {
      slots[index] = data.constructor();
      List<SlotRange> fields = layout.fields(data.type(), data.constructor());
      for (int i = 0; i < fields.size(); i++) {
        fields.get(i).within(this).write(slots, data.fields().get(i), layout);
      }
    }
  }

  /** This field, whose index is relative, as a part of {@code whole}. */
  SlotRange within(SlotRange whole) {
    return new SlotRange(whole.index + index, width, type);
  }
}

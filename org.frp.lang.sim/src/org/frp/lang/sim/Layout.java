package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Type;
import org.frp.lang.util.UserError;

/** Hands out slots. Nothing is recursive in the language, so every value has a fixed place. */
final class Layout {
  private static final int SLOT_LIMIT = 1 << 25;

  private final Map<Type.Data, Shape> shapes = new IdentityHashMap<>();
  private int size;

  private record Shape(int width, List<List<SlotRange>> constructors) {}

  int size() {
    return size;
  }

  SlotRange allocate(Type type) {
    int width = width(type);
    return new SlotRange(reserve(width), width, type);
  }

  List<SlotRange> allocateAll(List<Type> types) {
    return types.stream().map(this::allocate).toList();
  }

  int reserve(int count) {
    int first = size;
    size = add(size, count);
    return first;
  }

  int width(Type type) {
    if (type instanceof Type.Array array) {
      return add(1, (int) Math.min(SLOT_LIMIT, (long) array.length() * width(array.element())));
    }
    return type instanceof Type.Data data ? shape(data).width() : 1;
  }

  /** An element of the array in those slots. */
  SlotRange element(SlotRange array, int position) {
    Type element = ((Type.Array) array.type()).element();
    int width = width(element);
    return new SlotRange(array.index() + 1 + position * width, width, element);
  }

  /** Their indices are relative to the value's first slot. */
  List<SlotRange> fields(Type.Data type, int constructor) {
    return shape(type).constructors().get(constructor);
  }

  private Shape shape(Type.Data type) {
    Shape known = shapes.get(type);
    if (known != null) {
      return known;
    }
    int widest = 1;
    List<List<SlotRange>> constructors = new ArrayList<>();
    for (Type.Constructor constructor : type.constructors()) {
      List<SlotRange> fields = new ArrayList<>();
      int end = 1;
      for (Type.Field field : constructor.fields()) {
        int width = width(field.type());
        fields.add(new SlotRange(end, width, field.type()));
        end = add(end, width);
      }
      constructors.add(fields);
      widest = Math.max(widest, end);
    }
    Shape shape = new Shape(widest, constructors);
    shapes.put(type, shape);
    return shape;
  }

  private static int add(int used, int more) {
    if (used + more > SLOT_LIMIT) {
      throw new UserError("the program's values take more than the simulator's 256 MiB");
    }
    return used + more;
  }
}

package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;

/** Random inputs for a program. A column depends only on its name, so it survives shrinking. */
final class RandomTrace {
  private static final List<Double> EXTREME_REALS =
      List.of(
          -0.0,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          3e38,
          -3e38,
          1e-42,
          0x1p31,
          -0x1p31,
          0x1p63,
          Double.MAX_VALUE,
          Double.MIN_VALUE);

  private static final List<Integer> EDGES = List.of(-32768, -128, 127, 255, 32767, 65535);

  private final Dice dice;
  private final boolean extremeReals;

  private RandomTrace(Dice dice, boolean extremeReals) {
    this.dice = dice;
    this.extremeReals = extremeReals;
  }

  static List<Value[]> of(Program program, long seed, int length, boolean extremeReals) {
    List<InputColumn> columns = InputColumn.of(program);
    List<Value[]> rows = new ArrayList<>();
    for (int row = 0; row < length; row++) {
      rows.add(new Value[columns.size()]);
    }
    for (int i = 0; i < columns.size(); i++) {
      InputColumn column = columns.get(i);
      RandomTrace values = new RandomTrace(new Dice(seed + column.name().hashCode()), extremeReals);
      // A steady input lets a state last, and a counter reach its end.
      int steadiness = values.dice.pick(List.of(0, 0, 0, 70, 97));
      Value value = null;
      for (Value[] row : rows) {
        if (value == null || !values.dice.percent(steadiness)) {
          value =
              column instanceof InputColumn.Slices
                  ? new Value.Int(values.dice.between(1, 4), Type.INT)
                  : values.next(column.type());
        }
        row[i] = value;
      }
    }
    return rows;
  }

  private Value next(Type type) {
    if (type instanceof Type.Array array) {
      return new Value.Array(
          array, dice.several(array.length(), array.length(), () -> next(array.element())));
    }
    if (type instanceof Type.Data data) {
      int constructor = dice.below(data.constructors().size());
      List<Type.Field> fields = data.constructors().get(constructor).fields();
      return new Value.Data(data, constructor, fields.stream().map(f -> next(f.type())).toList());
    }
    if (!(type instanceof Type.Primitive number)) {
      return Value.of(dice.percent(50));
    }
    if (number.representation().isReal()) {
      boolean extreme = extremeReals && dice.percent(6);
      return new Value.Real(
          extreme ? dice.pick(EXTREME_REALS) : dice.between(-40, 60) / 10.0, number);
    }
    long least = -1L << number.representation().bits() - 1;
    long integer =
        switch (dice.below(16)) {
          case 0 -> least + dice.between(-2, 1);
          case 1 -> dice.bits() >> dice.below(Long.SIZE);
          case 2 -> dice.pick(EDGES) + dice.between(-1, 1);
          default -> dice.between(-3, 7);
        };
    // C leaves the sign of a char open.
    return new Value.Int(
        number.cType().equals("char") ? integer & Byte.MAX_VALUE : integer, number);
  }
}

package org.frp.lang.sim.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;

/**
 * Writes a trace as a Value Change Dump (IEEE 1364), with one time unit for each iteration. States
 * and algebraic values have the {@code string} type, an extension that comes from GTKWave. Each
 * element of an array is a variable of its own.
 */
public final class VcdWriter {
  private static final char FIRST_CODE = '!';
  private static final int CODES = '~' - FIRST_CODE + 1;

  /** A longer array is one string. */
  private static final int MOST_ELEMENTS = 256;

  private static final int WHOLE = -1;

  /** A column, or one element of it. */
  private record Signal(int position, Column column, int element) {
    Type type() {
      return element == WHOLE ? column.type() : ((Type.Array) column.type()).element();
    }

    String name() {
      return word(column.name()) + (element == WHOLE ? "" : "[" + element + "]");
    }

    Value valueIn(Value[] row) {
      return element != WHOLE && row[position] instanceof Value.Array array
          ? array.elements().get(element)
          : row[position];
    }
  }

  private final Writer out;
  private final List<Signal> signals = new ArrayList<>();
  private final String[] codes;
  private final String[] previous;
  private long time;

  public VcdWriter(Writer out, String module, List<? extends Column> columns) throws IOException {
    this.out = out;
    for (int i = 0; i < columns.size(); i++) {
      addSignals(i, columns.get(i));
    }
    this.codes = new String[signals.size()];
    this.previous = new String[signals.size()];
    out.write("$version frp $end\n$comment One time unit is one iteration. $end\n");
    out.write("$timescale 1 ms $end\n$scope module " + module + " $end\n");
    for (int i = 0; i < codes.length; i++) {
      codes[i] = code(i);
      Signal signal = signals.get(i);
      out.write("$var " + kind(signal) + " " + codes[i] + " " + signal.name() + " $end\n");
    }
    out.write("$upscope $end\n$enddefinitions $end\n");
  }

  private void addSignals(int position, Column column) {
    if (column.type() instanceof Type.Array array && array.length() <= MOST_ELEMENTS) {
      IntStream.range(0, array.length()).forEach(i -> signals.add(new Signal(position, column, i)));
    } else {
      signals.add(new Signal(position, column, WHOLE));
    }
  }

  public void write(Value[] row) throws IOException {
    StringBuilder changes = new StringBuilder();
    for (int i = 0; i < codes.length; i++) {
      String value = spell(signals.get(i), signals.get(i).valueIn(row));
      if (!value.equals(previous[i])) {
        previous[i] = value;
        changes.append(value).append(codes[i]).append('\n');
      }
    }
    if (time == 0) {
      out.write("#0\n$dumpvars\n" + changes + "$end\n");
    } else if (!changes.isEmpty()) {
      out.write("#" + time + "\n" + changes);
    }
    time++;
  }

  /** Gives the last iteration its length. */
  public void finish() throws IOException {
    out.write("#" + time + "\n");
    out.flush();
  }

  private static String code(int number) {
    String last = String.valueOf((char) (FIRST_CODE + number % CODES));
    return number < CODES ? last : code(number / CODES - 1) + last;
  }

  private static String word(String text) {
    return text.replace(" ", "");
  }

  private static boolean isBit(Signal signal) {
    return signal.type() instanceof Type.Bool
        || signal.column() instanceof OutputColumn.DevicePower;
  }

  private static String kind(Signal signal) {
    if (signal.type() instanceof Type.Primitive number) {
      return number.representation().isReal()
          ? "real 64"
          : "integer " + number.representation().bits();
    }
    return isBit(signal) ? "wire 1" : "string 1";
  }

  /** What stands before a variable's code. */
  private static String spell(Signal signal, Value value) {
    if (value instanceof Value.Int integer) {
      int spare = Long.SIZE - integer.type().representation().bits();
      return "b" + Long.toBinaryString(integer.value() << spare >>> spare) + " ";
    }
    if (signal.type() instanceof Type.Primitive number) {
      return number.representation().isReal() ? "r" + (value == null ? "NaN" : value) + " " : "bx ";
    }
    if (!isBit(signal)) {
      return "s" + (value == null ? "-" : word(value.toString())) + " ";
    }
    if (value instanceof Value.Data power) {
      return OutputColumn.DevicePower.power(power).isPowered() ? "1" : "0";
    }
    return value == null ? "x" : value.equals(Value.TRUE) ? "1" : "0";
  }
}

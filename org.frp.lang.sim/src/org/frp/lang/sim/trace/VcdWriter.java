package org.frp.lang.sim.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;

/**
 * Writes a trace as a Value Change Dump (IEEE 1364), with one time unit for each iteration. States
 * and algebraic values have the {@code string} type, an extension that comes from GTKWave.
 */
public final class VcdWriter {
  private static final char FIRST_CODE = '!';
  private static final int CODES = '~' - FIRST_CODE + 1;

  private final Writer out;
  private final List<? extends Column> columns;
  private final String[] codes;
  private final String[] previous;
  private long time;

  public VcdWriter(Writer out, String module, List<? extends Column> columns) throws IOException {
    this.out = out;
    this.columns = columns;
    this.codes = new String[columns.size()];
    this.previous = new String[columns.size()];
    out.write("$version frp $end\n$comment One time unit is one iteration. $end\n");
    out.write("$timescale 1 ms $end\n$scope module " + module + " $end\n");
    for (int i = 0; i < codes.length; i++) {
      codes[i] = code(i);
      Column column = columns.get(i);
      out.write("$var " + kind(column) + " " + codes[i] + " " + word(column.name()) + " $end\n");
    }
    out.write("$upscope $end\n$enddefinitions $end\n");
  }

  public void write(Value[] row) throws IOException {
    StringBuilder changes = new StringBuilder();
    for (int i = 0; i < codes.length; i++) {
      String value = spell(columns.get(i), row[i]);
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

  private static boolean isBit(Column column) {
    return column.type() instanceof Type.Bool || column instanceof OutputColumn.DevicePower;
  }

  private static String kind(Column column) {
    if (column.type() instanceof Type.Primitive number) {
      return number.representation().isReal()
          ? "real 64"
          : "integer " + number.representation().bits();
    }
    return isBit(column) ? "wire 1" : "string 1";
  }

  /** What stands before a variable's code. */
  private static String spell(Column column, Value value) {
    if (value instanceof Value.Int integer) {
      int spare = Long.SIZE - integer.type().representation().bits();
      return "b" + Long.toBinaryString(integer.value() << spare >>> spare) + " ";
    }
    if (column.type() instanceof Type.Primitive number) {
      return number.representation().isReal() ? "r" + (value == null ? "NaN" : value) + " " : "bx ";
    }
    if (!isBit(column)) {
      return "s" + (value == null ? "-" : word(value.toString())) + " ";
    }
    if (value instanceof Value.Data power) {
      return OutputColumn.DevicePower.power(power).isPowered() ? "1" : "0";
    }
    return value == null ? "x" : value.equals(Value.TRUE) ? "1" : "0";
  }
}

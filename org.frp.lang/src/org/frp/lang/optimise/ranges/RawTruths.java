package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/**
 * C gives a truth as any {@code int}. The last value of such an input is kept as it came, since
 * making it 0 or 1 costs more than the test that reads it.
 */
public final class RawTruths {
  private static final Constant ZERO = new Constant(Type.INT, 0);

  /** For a truth that came from C, the number that it came as. */
  private final Map<Scalar, Local> numbers = new HashMap<>();

  private final Map<Cell, Cell> rawCells = new HashMap<>();

  private RawTruths() {}

  public static void keep(ScalarProgram code) {
    // Outside registers, a byte is worth more.
    if (code.memory().cellCount() > Area.CELLS_IN_REGISTERS) {
      return;
    }
    RawTruths pass = new RawTruths();
    pass.storedTruths(code)
        .forEach(
            (cell, values) -> {
              if (values.stream().allMatch(pass.numbers::containsKey)) {
                pass.rawCells.put(cell, cell.area.add(cell.name, Type.INT));
              }
            });
    if (!pass.rawCells.isEmpty()) {
      code.routines().forEach(routine -> routine.body = pass.rebuild(routine.body));
    }
  }

  /** What is stored in each cell of a truth, constants aside. */
  private Map<Cell, List<Scalar>> storedTruths(ScalarProgram code) {
    Map<Cell, List<Scalar>> stored = new LinkedHashMap<>();
    for (Routine routine : code.routines()) {
      routine.body.forEachStatement(
          statement -> {
            if (statement instanceof Statement.Assign assign
                && assign.operands().get(0) instanceof Local number
                && assign.value().equals(truthOf(number))) {
              numbers.put(assign.target(), number);
            } else if (statement instanceof Statement.Store store
                && store.place() instanceof Cell cell
                && cell.type.equals(Type.BOOL)
                && !(store.value() instanceof Constant)) {
              stored.computeIfAbsent(cell, key -> new ArrayList<>()).add(store.value());
            }
          });
    }
    return stored;
  }

  private static Apply truthOf(Local number) {
    return new Apply(BinaryOperator.NOT_EQUAL, List.of(number, ZERO), Type.BOOL);
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Load load && rawCells.containsKey(load.place())) {
        Local number = new Local(Type.INT, null);
        handNameOver(load.target(), number);
        body.add(new Statement.Load(number, rawCells.get(load.place())));
        body.add(new Statement.Assign(load.target(), truthOf(number)));
      } else if (statement instanceof Statement.Store store
          && rawCells.containsKey(store.place())) {
        body.add(new Statement.Store(rawCells.get(store.place()), numberFor(store.value())));
      } else {
        body.add(statement.withArms(this::rebuild));
      }
    }
    return arm.with(body, arm.yields());
  }

  private Scalar numberFor(Scalar truth) {
    if (truth instanceof Constant constant) {
      return new Constant(Type.INT, constant.bits());
    }
    handNameOver((Local) truth, numbers.get(truth));
    return numbers.get(truth);
  }

  /** The test then stands where it is read, as {@code button != 0}. */
  private static void handNameOver(Local truth, Local number) {
    if (number.name == null && truth.name != null) {
      number.name = truth.name;
      truth.hint = truth.name + "_is_true";
      truth.name = null;
    }
  }
}

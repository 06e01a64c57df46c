package org.frp.lang.board.firmware;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.ExpressionWalk;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;

/** Finds the first definition that computes in each primitive type. */
final class PrimitiveUses {
  private final Map<Type.Primitive, Origin> firstUses = new LinkedHashMap<>();
  private final Set<Type> seenTypes = new HashSet<>();

  private PrimitiveUses() {}

  static Map<Type.Primitive, Origin> of(Program program) {
    PrimitiveUses uses = new PrimitiveUses();
    ExpressionWalk.over(program, (expression, origin) -> uses.visit(expression.type(), origin));
    program
        .tasks()
        .forEach(
            slot ->
                slot.task()
                    .results()
                    .forEach(result -> uses.visit(result.type(), program.origin())));
    program.inputs().forEach(port -> uses.visit(port.type(), program.origin()));
    program.devices().forEach(device -> uses.visit(device.variable().type(), program.origin()));
    return uses.firstUses;
  }

  private void visit(Type type, Origin origin) {
    if (type instanceof Type.Primitive primitive) {
      firstUses.putIfAbsent(primitive, origin);
    } else if (type instanceof Type.Array array) {
      visit(array.element(), origin);
    } else if (type instanceof Type.Data data && seenTypes.add(data)) {
      data.constructors().stream()
          .flatMap(constructor -> constructor.fields().stream())
          .forEach(field -> visit(field.type(), origin));
    }
  }
}

package org.frp.lang.generator;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Lvalue.Buffer;
import org.frp.lang.scalar.Reads;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Statement;

/** What a routine does with the buffers of its calls of C, so that no line is spent on them. */
final class CallResults {
  private final Map<Lvalue, Statement.Assign> copies = new IdentityHashMap<>();
  private final Set<Object> hoisted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> pointedTo = Collections.newSetFromMap(new IdentityHashMap<>());

  CallResults(Routine routine, Reads reads) {
    routine.body.forEachStatement(
        statement -> {
          if (statement instanceof Statement.Invoke invoke) {
            pointedTo.addAll(invoke.pointers());
          } else if (statement instanceof Statement.Assign assign
              && withoutTest(assign.value()) instanceof Scalar.Content content
              && content.place() instanceof Buffer buffer
              && reads.of(buffer) == 1) {
            copies.put(buffer, assign);
          }
        });
  }

  /** The operand of {@code != 0}, or else the term itself. */
  private static Scalar withoutTest(Scalar term) {
    return term instanceof Scalar.Apply apply
            && apply.operator() == BinaryOperator.NOT_EQUAL
            && apply.operands().get(1).equals(new Scalar.Constant(Type.INT, 0))
        ? apply.operands().get(0)
        : term;
  }

  /** The only use of a call's result, if it is a copy, which then goes to the call; else null. */
  Statement.Assign hoistCopy(Buffer result) {
    Statement.Assign copy = copies.get(result);
    if (copy != null) {
      hoisted.add(copy);
    }
    return copy;
  }

  boolean isHoisted(Statement.Assign assign) {
    return hoisted.contains(assign);
  }

  /** Whether the stores that follow its declaration set each of its bytes. */
  boolean isSetWhole(Buffer buffer) {
    return !pointedTo.contains(buffer)
        && buffer.variable.type() instanceof Type.Data record
        && !PortTypes.hasTag(record)
        && record.constructors().get(0).fields().stream()
            .allMatch(
                field ->
                    field.type() instanceof Type.Primitive
                        && field
                            .type()
                            .equals(record.constructors().get(0).fields().get(0).type()));
  }
}

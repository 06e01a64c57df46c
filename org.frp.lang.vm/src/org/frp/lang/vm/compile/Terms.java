package org.frp.lang.vm.compile;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.compile.FunctionCode.Label;
import org.frp.lang.vm.link.Words;

/**
 * Brings terms into registers, or branches on them. An integer of fewer than 32 bits lies there
 * with its own value, and a number of 64 bits in two registers.
 */
final class Terms {
  final Map<Scalar.Local, Integer> registers = new IdentityHashMap<>();
  final Places places;
  private final FunctionCode out;
  private final Operations operations;

  Terms(FunctionCode out, Store store, Linker linker) {
    this.out = out;
    places = new Places(out, store, this);
    operations = new Operations(out, this, new LibraryCalls(out, this, linker));
  }

  /** Where the term is: a local's own register, or a new one. */
  int register(Scalar term) {
    if (term instanceof Scalar.Local local) {
      return registers.get(local);
    }
    int to = out.reserve(Words.ofScalar(term.type()));
    into(to, term);
    return to;
  }

  /** As {@link #register}, with a real as its bits. */
  int bits(Scalar term) {
    if (!Constants.isFloat(term.type())) {
      return register(term);
    }
    int to = out.reserve(1);
    out.emit(Opcode.BITS, to, register(term));
    return to;
  }

  int integer(int value) {
    int to = out.reserve(1);
    out.emit(Opcode.INT, to, value);
    return to;
  }

  /** The term may read the target, which is written only after all operands have been read. */
  void into(int to, Scalar term) {
    out.scoped(() -> compute(to, term));
  }

  private void compute(int to, Scalar term) {
    if (term instanceof Scalar.Local local) {
      out.move(to, registers.get(local), Words.ofScalar(term.type()));
    } else if (term instanceof Scalar.Content content) {
      places.load(to, content.place(), content.type());
    } else if (term instanceof Apply apply) {
      apply(to, apply);
    } else {
      // What is undefined may still be stored, so it must be a number of the right kind.
      List<Integer> words =
          Constants.words(term instanceof Constant known ? known : new Constant(term.type(), 0));
      for (int i = 0; i < words.size(); i++) {
        out.emit(Constants.isFloat(term.type()) ? Opcode.REAL : Opcode.INT, to + i, words.get(i));
      }
    }
  }

  private void apply(int to, Apply apply) {
    List<Scalar> operands = apply.operands();
    if (apply.operator() == Special.CHOOSE) {
      choose(to, operands.get(0), operands.get(1), operands.get(2));
    } else if (apply.operator() == Special.AND) {
      choose(to, operands.get(0), operands.get(1), Constant.FALSE);
    } else if (apply.operator() == Special.OR) {
      choose(to, operands.get(0), Constant.TRUE, operands.get(1));
    } else {
      operations.apply(to, apply);
    }
  }

  private void choose(int to, Scalar condition, Scalar whenTrue, Scalar whenFalse) {
    Label otherwise = new Label();
    Label end = new Label();
    jumpIf(condition, false, otherwise);
    into(to, whenTrue);
    out.jump(end, Opcode.JUMP);
    out.place(otherwise);
    into(to, whenFalse);
    out.place(end);
  }

  /** Jumps if the condition has the given truth. */
  void jumpIf(Scalar condition, boolean truth, Label target) {
    Object operator = condition instanceof Apply apply ? apply.operator() : null;
    List<Scalar> operands = condition instanceof Apply apply ? apply.operands() : List.of();
    if (operator == UnaryOperator.NOT) {
      jumpIf(operands.get(0), !truth, target);
    } else if (operator == Special.AND || operator == Special.OR) {
      boolean decisive = operator == Special.OR;
      Label decided = new Label();
      jumpIf(operands.get(0), decisive, truth == decisive ? target : decided);
      jumpIf(operands.get(1), truth, target);
      out.place(decided);
    } else if (operator instanceof BinaryOperator test
        && Comparison.isSigned(test, operands.get(0).type())) {
      Comparison wanted = new Comparison(test, operands.get(0), operands.get(1));
      out.scoped(() -> branch(truth ? wanted : wanted.opposite(), target));
    } else {
      out.scoped(() -> out.jump(target, truth ? Opcode.JNEI : Opcode.JEQI, register(condition), 0));
    }
  }

  private void branch(Comparison written, Label target) {
    Comparison test = written.withConstantLast();
    OptionalInt limit = test.strictLimit();
    if (limit.isPresent()) {
      Opcode opcode = test.pick(Opcode.JEQI, Opcode.JNEI, Opcode.JLTI, Opcode.JGTI);
      out.jump(target, opcode, register(test.left()), limit.getAsInt());
    } else {
      test = test.ascending();
      Opcode opcode = test.pickAscending(Opcode.JEQ, Opcode.JNE, Opcode.JLT, Opcode.JLE);
      out.jump(target, opcode, register(test.left()), register(test.right()));
    }
  }
}

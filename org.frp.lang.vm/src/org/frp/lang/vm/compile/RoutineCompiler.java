package org.frp.lang.vm.compile;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.code.Instruction;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.compile.FunctionCode.Label;
import org.frp.lang.vm.link.HostFunction;
import org.frp.lang.vm.link.Words;

/** One routine as a function. Its window starts with its results, and its parameters follow. */
final class RoutineCompiler {
  /** The verifier's limit. */
  private static final int DEEPEST_LOOP = 32;

  private final FunctionCode out = new FunctionCode();
  private final Store store;
  private final Linker linker;
  private final Terms terms;
  private int openLoops;

  private RoutineCompiler(Store store, Linker linker) {
    this.store = store;
    this.linker = linker;
    terms = new Terms(out, store, linker);
  }

  static List<Instruction> compile(Routine routine, Store store, Linker linker) {
    RoutineCompiler compiler = new RoutineCompiler(store, linker);
    List<Integer> results = compiler.reserve(routine.body.yields());
    routine.parameters.forEach(compiler::define);
    compiler.arm(routine.body, results);
    return compiler.out.finish();
  }

  private List<Integer> reserve(List<? extends Scalar> values) {
    return values.stream().map(value -> out.reserve(Words.ofScalar(value.type()))).toList();
  }

  private int define(Local local) {
    return terms.registers.computeIfAbsent(local, key -> out.reserve(Words.ofScalar(key.type())));
  }

  /** Nothing in the arm reads the targets, so a local that it yields is computed right there. */
  private void arm(Arm arm, List<Integer> targets) {
    for (int i = 0; i < targets.size(); i++) {
      if (arm.yields().get(i) instanceof Local local) {
        terms.registers.putIfAbsent(local, targets.get(i));
      }
    }
    out.scoped(
        () -> {
          arm.body().forEach(this::statement);
          assign(targets, arm.yields());
        });
  }

  private void assign(List<Integer> targets, List<? extends Scalar> values) {
    for (int i = 0; i < targets.size(); i++) {
      terms.into(targets.get(i), values.get(i));
    }
  }

  private void statement(Statement statement) {
    statement.results().forEach(this::define);
    if (statement instanceof Statement.Assign assign) {
      terms.into(define(assign.target()), assign.value());
    } else if (statement instanceof Statement.Load load) {
      terms.into(define(load.target()), new Scalar.Content(load.place(), load.target().type()));
    } else if (statement instanceof Statement.Store write) {
      out.scoped(() -> terms.places.store(write.place(), write.value()));
    } else if (statement instanceof Statement.Branch branch) {
      out.scoped(() -> branch(branch));
    } else if (statement instanceof Statement.Loop loop) {
      out.scoped(() -> loop(loop));
    } else if (statement instanceof Statement.Call call) {
      out.scoped(() -> call(call));
    } else if (statement instanceof Statement.Invoke invoke) {
      out.scoped(() -> invoke(invoke));
    }
  }

  private void branch(Statement.Branch branch) {
    List<Integer> targets = branch.results().stream().map(this::define).toList();
    Scalar subject = branch.subject();
    if (!subject.type().equals(Type.BOOL)) {
      Local held = new Local(subject.type(), null);
      terms.registers.put(held, terms.register(subject));
      subject = held;
    }
    Label end = new Label();
    Arm last = branch.arms().get(branch.arms().size() - 1);
    for (Arm arm : branch.arms().subList(0, branch.arms().size() - 1)) {
      Scalar taken = subject.type().equals(Type.BOOL) ? subject : hasLabel(subject, arm);
      if (arm.body().isEmpty() && targets.isEmpty()) {
        terms.jumpIf(taken, true, end);
        continue;
      }
      Label next = new Label();
      terms.jumpIf(taken, false, next);
      arm(arm, targets);
      if (branch.arms().size() > 2 || !last.body().isEmpty() || !targets.isEmpty()) {
        out.jump(end, Opcode.JUMP);
      }
      out.place(next);
    }
    arm(last, targets);
    out.place(end);
  }

  private static Scalar hasLabel(Scalar subject, Arm arm) {
    return arm.labels().stream()
        .<Scalar>map(
            label -> new Scalar.Apply(BinaryOperator.EQUAL, List.of(subject, label), Type.BOOL))
        .reduce((a, b) -> new Scalar.Apply(Scalar.Special.OR, List.of(a, b), Type.BOOL))
        .orElse(Scalar.Constant.FALSE);
  }

  private void loop(Statement.Loop loop) {
    List<Integer> carried = loop.carried().stream().map(this::define).toList();
    assign(carried, loop.initial());
    int counter = define(loop.index());
    if (Words.ofScalar(loop.index().type()) > 1) {
      out.emit(Opcode.INT, counter + 1, 0);
    }
    Label repeat = new Label();
    out.place(repeat);
    out.emit(Opcode.REPEAT, counter, Math.max(1, loop.count()));
    if (++openLoops > DEEPEST_LOOP) {
      throw new UserError("the virtual machine takes no more than 32 loops within each other");
    }
    loop.body().body().forEach(this::statement);
    openLoops--;
    // The carried locals change all at once, so all values but the last are held first.
    List<Scalar> next = new ArrayList<>(loop.body().yields());
    int last = next.size() - 1;
    for (int i = 0; i < last; i++) {
      Local held = new Local(next.get(i).type(), null);
      terms.into(define(held), next.set(i, held));
    }
    for (int i = last; i >= 0; i--) {
      terms.into(carried.get(i), next.get(i));
    }
    out.jump(repeat, Opcode.NEXT, counter);
  }

  private void call(Statement.Call call) {
    if (out.reserve(0) == 0) {
      out.reserve(1);
    }
    int slide = out.reserve(0);
    List<Integer> results = reserve(call.results());
    assign(reserve(call.callee().parameters), call.arguments());
    out.reserve(Math.max(0, slide + linker.window(call.callee()) - out.reserve(0)));
    out.emit(Opcode.CALL, slide, linker.entry(call.callee()));
    for (int i = 0; i < results.size(); i++) {
      Local result = call.results().get(i);
      out.move(define(result), results.get(i), Words.ofScalar(result.type()));
    }
  }

  private void invoke(Statement.Invoke invoke) {
    HostFunction function = Store.functionOf(invoke);
    int address = store.frame(invoke);
    for (int i = 0; i < invoke.arguments().size(); i++) {
      if (invoke.arguments().get(i) instanceof Scalar value) {
        terms.places.store(address, value);
      }
      address += Words.ofValue(function.arguments().get(i));
    }
    out.emit(Opcode.HOST, linker.host(function.asImport()), store.frame(invoke));
  }
}

package org.frp.lang.vm.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.optimise.Optimiser;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.util.DeepStack;
import org.frp.lang.vm.code.Image;

/** Turns a program into an image. The same program always gives the same bytes. */
public final class VmCompiler {
  private VmCompiler() {}

  public static Image compile(Program program) {
    return DeepStack.call(() -> compile(Optimiser.optimiseStepwise(program)));
  }

  /** Takes optimised code. The first iteration begins with its {@code powerUp}. */
  public static Image compile(ScalarProgram code) {
    return DeepStack.call(
        () -> {
          Linker linker = new Linker();
          Store store = new Store(code);
          Routine step = withPowerUp(code);
          Stream.concat(code.functions().stream(), Stream.of(code.start(), step))
              .forEach(each -> linker.add(each, RoutineCompiler.compile(each, store, linker)));
          return linker.image(store, code.start(), step);
        });
  }

  /** The store starts as zeros, so its flag starts false. */
  private static Routine withPowerUp(ScalarProgram code) {
    if (code.powerUp().body.body().isEmpty()) {
      return code.iterate();
    }
    Lvalue.Cell powered = new Area("").add("powered", Type.BOOL);
    List<Statement> once = new ArrayList<>(code.powerUp().body.body());
    once.add(new Statement.Store(powered, Scalar.Constant.TRUE));
    List<Statement> body = new ArrayList<>(code.iterate().body.body());
    List<Arm> arms = List.of(arm(List.of()), arm(once));
    body.add(0, new Statement.Branch(new Scalar.Content(powered, Type.BOOL), arms, List.of()));
    Routine step = new Routine(code.iterate().name);
    step.body = arm(body);
    return step;
  }

  private static Arm arm(List<Statement> body) {
    return new Arm(List.of(), Origin.NONE, body, List.of());
  }
}

package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/** Sets, reads and writes what blocks keep between iterations, within one routine. */
final class BlockMemory {
  final CellAllocation storage;
  final VirtualStarts virtuals;
  private final PartialEvaluation evaluation;
  private final Emitter out;

  BlockMemory(PartialEvaluation evaluation, CellAllocation storage, VirtualStarts virtuals) {
    this.evaluation = evaluation;
    this.storage = storage;
    this.virtuals = virtuals;
    out = evaluation.out;
  }

  /** Sets a block's memory. At the very start there are no tasks to abandon. */
  void enter(Block block, boolean abandons) {
    block
        .memories()
        .forEach(memory -> store(memory.variable(), evaluation.evaluate(memory.initial())));
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        enter(machine, machine.initial(), body -> enter(body, abandons));
        virtuals.startedWithBlock(machine).ifPresent(body -> enter(body, abandons));
      } else if (step instanceof Step.Issue issue && abandons) {
        TaskIssues.abandon(issue, out);
      }
    }
  }

  /** Sets the machine's state and its parameters, and leaves its body to {@code enterBody}. */
  void enter(Step.Machine machine, Expr.Goto jump, Consumer<Block> enterBody) {
    State state = machine.states().get(jump.state());
    List<List<Scalar>> arguments = evaluation.evaluateAll(jump.arguments());
    storeState(machine, jump.state());
    // The state may be the current one, whose other transitions still read its parameters.
    Map<Variable, List<Scalar>> shadowed = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = state.parameters().get(i);
      shadowed.put(parameter, evaluation.values.put(parameter, arguments.get(i)));
      store(parameter, arguments.get(i));
    }
    enterBody.accept(state.body());
    evaluation.values.putAll(shadowed);
  }

  /**
   * Reads the last values into locals, so the memory may be written as soon as the steps are done.
   */
  void recall(Block block) {
    block
        .memories()
        .forEach(
            memory -> evaluation.lasts.put(memory.variable(), load(memory.variable(), "_last")));
  }

  /** Writes the chosen scalars of a block's nodes to its memory, where they have changed. */
  void remember(Block block, BiPredicate<Variable, Scalar> isChosen) {
    for (Memory memory : block.memories()) {
      Variable node = memory.variable();
      List<Scalar> value = evaluation.values.get(node);
      List<Scalar> present = evaluation.lasts.get(node);
      for (int i = 0; i < value.size(); i++) {
        if (isChosen.test(node, value.get(i)) && present.get(i) != value.get(i)) {
          out.store(storage.cellsOf(node).get(i), value.get(i));
        }
      }
    }
  }

  /** Says that nothing will read the arrays of a block that is left, so they need not be kept. */
  void forgetArrays(Block block) {
    for (Memory memory : block.memories()) {
      for (Cell cell : storage.cellsOf(memory.variable())) {
        Scalar nothing = new Scalar.Undefined(cell.type);
        if (ArrayTypes.isArray(nothing)) {
          out.store(cell, nothing);
        }
      }
    }
  }

  Scalar loadState(Step.Machine machine) {
    Cell tag = storage.tagOf(machine);
    return out.load(tag, tag.type, tag.name);
  }

  void storeState(Step.Machine machine, int state) {
    Cell tag = storage.tagOf(machine);
    out.store(tag, new Constant(tag.type, state));
  }

  List<Scalar> load(Variable variable, String suffix) {
    return storage.cellsOf(variable).stream()
        .<Scalar>map(cell -> out.load(cell, cell.type, cell.name + suffix))
        .toList();
  }

  void store(Variable variable, List<Scalar> value) {
    for (int i = 0; i < value.size(); i++) {
      out.store(storage.cellsOf(variable).get(i), value.get(i));
    }
  }
}

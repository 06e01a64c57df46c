package org.frp.lang.optimise.flatten;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/** Emits what a {@link Handover} says, within one routine. */
final class HandoverSteps {
  private final Handover handover;
  private final PartialEvaluation evaluation;
  private final Emitter out;
  private final Blocks blocks;
  private final CellAllocation storage;

  HandoverSteps(
      Handover handover, PartialEvaluation evaluation, Blocks blocks, CellAllocation storage) {
    this.handover = handover;
    this.evaluation = evaluation;
    this.blocks = blocks;
    this.storage = storage;
    out = evaluation.out;
  }

  /** Enters a block, but for what the program before has left. */
  void resume(Block block) {
    for (Memory memory : block.memories()) {
      either(
          handover.keeps(memory),
          () -> blocks.store(memory.variable(), evaluation.evaluate(handover.kept(memory))),
          () -> blocks.store(memory.variable(), evaluation.evaluate(memory.initial())));
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        resume(machine);
      } else if (step instanceof Step.Issue issue) {
        either(handover.keeps(issue), () -> {}, () -> blocks.abandon(issue));
      }
    }
  }

  private void resume(Step.Machine machine) {
    Consumer<Expr.Goto> outer = evaluation.transition;
    evaluation.transition =
        jump ->
            blocks.enter(
                machine,
                jump,
                jump == machine.initial() ? body -> blocks.enter(body, true) : this::resume);
    evaluation.evaluate(handover.resume(machine));
    evaluation.transition = outer;
  }

  void saveOr(Block top, Runnable iteration) {
    either(handover.isDue(), () -> save(top), iteration);
  }

  private void save(Block block) {
    for (Memory memory : block.memories()) {
      evaluation.lasts.put(memory.variable(), blocks.load(memory.variable(), "_last"));
      evaluation.evaluate(handover.save(memory));
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        Cell tag = storage.tagOf(machine);
        out.branch(
            out.load(tag, tag.type, tag.name),
            IntStream.range(0, machine.states().size())
                .mapToObj(
                    i ->
                        new Emitter.Case(
                            List.of(new Constant(tag.type, i)),
                            Origin.NONE,
                            () -> save(machine, i)))
                .toList());
      } else if (step instanceof Step.Issue issue) {
        evaluation.evaluate(handover.save(issue));
      }
    }
  }

  private List<Scalar> save(Step.Machine machine, int index) {
    State state = machine.states().get(index);
    state.parameters().forEach(each -> evaluation.values.put(each, blocks.load(each, "")));
    evaluation.evaluate(handover.save(machine, index));
    save(state.body());
    return List.of();
  }

  /** What is on outlives a program, so each iteration asks. Devices go off before any comes on. */
  void switchDevices(List<Device> devices, PowerControl power) {
    for (boolean on : List.of(false, true)) {
      for (Device device : devices) {
        Scalar isWanted = power.isOn(device, out);
        out.when(
            on ? isWanted : out.not(isWanted),
            () ->
                out.when(
                    evaluation.scalar(handover.turn(device, on)),
                    () -> PowerControl.call(on ? Kind.INITIALIZE : Kind.TERMINATE, device, out)));
      }
    }
  }

  private void either(Expr condition, Runnable whenTrue, Runnable whenFalse) {
    out.choose(evaluation.scalar(condition), () -> run(whenTrue), () -> run(whenFalse));
  }

  private static List<Scalar> run(Runnable steps) {
    steps.run();
    return List.of();
  }
}

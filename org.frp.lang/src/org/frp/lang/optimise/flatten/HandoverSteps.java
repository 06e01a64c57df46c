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
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/** Emits what a {@link Handover} says, within one routine. */
final class HandoverSteps {
  private final Handover handover;
  private final PartialEvaluation evaluation;
  private final Emitter out;
  private final BlockMemory blocks;

  HandoverSteps(Handover handover, PartialEvaluation evaluation, BlockMemory blocks) {
    this.handover = handover;
    this.evaluation = evaluation;
    this.blocks = blocks;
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
        either(handover.keeps(issue), () -> {}, () -> TaskIssues.abandon(issue, out));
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
        Scalar tag = blocks.loadState(machine);
        out.branch(
            tag,
            IntStream.range(0, machine.states().size())
                .mapToObj(
                    i ->
                        new Emitter.Case(
                            List.of(new Constant(tag.type(), i)),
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

  /** The modes of devices outlive a program, so each iteration asks. */
  void switchDevices(List<Device> devices, ActiveStates active) {
    for (Kind hook : HookCalls.ORDER) {
      for (Device device : devices) {
        if (HookCalls.has(device, hook)) {
          Scalar wanted = active.mode(device);
          for (int mode = 0; mode < device.modes().count(); mode++) {
            Constant each = HookCalls.mode(device, mode);
            if (hook == Kind.SET_MODE) {
              out.when(out.equal(wanted, each), () -> setMode(device, each));
            } else if (mode > 0 == (hook == Kind.INITIALIZE)) {
              out.when(out.equal(wanted, each), () -> turn(device, hook));
            }
          }
        }
      }
    }
  }

  private void turn(Device device, Kind hook) {
    out.when(
        evaluation.scalar(handover.turn(device, hook == Kind.INITIALIZE ? 1 : 0)),
        () -> out.add(HookCalls.call(hook, device)));
  }

  private void setMode(Device device, Constant mode) {
    Scalar old = evaluation.scalar(handover.modeOf(device));
    out.when(
        evaluation.scalar(handover.turn(device, (int) mode.bits())),
        () -> out.add(HookCalls.call(Kind.SET_MODE, device, old, mode)));
  }

  private void either(Expr condition, Runnable whenTrue, Runnable whenFalse) {
    out.choose(evaluation.scalar(condition), () -> run(whenTrue), () -> run(whenFalse));
  }

  private static List<Scalar> run(Runnable steps) {
    steps.run();
    return List.of();
  }
}

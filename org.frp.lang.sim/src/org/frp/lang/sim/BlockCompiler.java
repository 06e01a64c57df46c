package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;

/** Turns a block, with the machines in it, into actions. */
final class BlockCompiler {
  private final Storage storage;
  private final ExpressionCompiler expressions;
  private final Devices devices;
  private final Scheduler scheduler;

  /**
   * What a block or a machine does in each phase.
   *
   * @param enter starts it afresh
   * @param demand asks for the devices that it needs in this iteration
   * @param run computes its nodes
   * @param commit makes current values last values, and changes states
   */
  record Phases(Action enter, Action demand, Action run, Action commit) {}

  BlockCompiler(
      Storage storage, ExpressionCompiler expressions, Devices devices, Scheduler scheduler) {
    this.storage = storage;
    this.expressions = expressions;
    this.devices = devices;
    this.scheduler = scheduler;
  }

  Phases compile(Block block) {
    return compile(block, List.of(), List::of);
  }

  /** {@code finish} is compiled last, while the block's memories are still in sight. */
  private Phases compile(Block block, List<Action> start, Supplier<List<Action>> finish) {
    List<Action> enter = new ArrayList<>(start);
    List<Action> demand = new ArrayList<>(List.of(devices.demand(block)));
    List<Action> run = new ArrayList<>();
    List<Action> commit = new ArrayList<>();
    List<Action> follow = new ArrayList<>();
    Map<Variable, SlotRange> hidden = new IdentityHashMap<>();
    for (Memory memory : block.memories()) {
      SlotRange place = storage.place(memory);
      enter.add(expressions.store(place, memory.initial()));
      Revision revision = storage.revision(memory.variable());
      if (revision == null) {
        commit.add(place.copyFrom(storage.place(memory.variable())));
      } else {
        enter.add(revision.begin());
        commit.add(revision.commit());
      }
      hidden.put(memory.variable(), expressions.memories().put(memory.variable(), place));
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        run.add(define(define));
      } else if (step instanceof Step.Issue issue) {
        enter.add(scheduler.abandon(issue.slot()));
        run.add(scheduler.issue(issue, expressions, storage));
      } else if (step instanceof Step.Machine machine) {
        Phases inner = machine(machine);
        enter.add(inner.enter());
        (machine.isVirtualDevice() ? follow : demand).add(inner.demand());
        run.add(inner.run());
        commit.add(inner.commit());
      }
    }
    // Only the other machines of its block can have a virtual device on.
    demand.addAll(follow);
    run.addAll(finish.get());
    expressions.memories().putAll(hidden);
    return new Phases(
        Action.sequence(enter),
        Action.sequence(demand),
        Action.sequence(run),
        Action.sequence(commit));
  }

  Action define(Step.Define define) {
    Revision revision = storage.revision(define.target());
    return revision == null
        ? expressions.store(storage.place(define.target()), define.value())
        : revision.compile(
            define.value(),
            old -> old instanceof Expr.Last last && last.variable() == define.target(),
            expressions);
  }

  private Phases machine(Step.Machine machine) {
    MachinePlan plan = storage.plan(machine);
    int active = plan.activeSlot();
    int next = plan.nextSlot();
    Phases[] states = new Phases[machine.states().size()];
    for (int i = 0; i < states.length; i++) {
      states[i] = state(machine.states().get(i), i, plan);
    }
    Computation initial = expressions.transition(machine.initial(), plan);
    IntSupplier wanted = machine.device().map(devices::wanted).orElse(null);
    return new Phases(
        slots -> states[(int) initial.run(slots)].enter().run(slots),
        slots -> {
          if (wanted != null && slots[active] != wanted.getAsInt()) {
            states[wanted.getAsInt()].enter().run(slots);
          }
          states[(int) slots[active]].demand().run(slots);
        },
        slots -> states[(int) slots[active]].run().run(slots),
        slots -> {
          if (slots[next] == MachinePlan.STAY) {
            states[(int) slots[active]].commit().run(slots);
          } else {
            states[(int) slots[next]].enter().run(slots);
          }
        });
  }

  private Phases state(State state, int number, MachinePlan plan) {
    int active = plan.activeSlot();
    int next = plan.nextSlot();
    List<Action> start = new ArrayList<>();
    start.add(
        slots -> {
          slots[active] = number;
          slots[next] = MachinePlan.STAY;
        });
    for (int i = 0; i < state.parameters().size(); i++) {
      start.add(storage.place(state.parameters().get(i)).copyFrom(plan.arguments(number).get(i)));
    }
    return compile(
        state.body(),
        start,
        () -> {
          Computation choice = expressions.transition(state.next(), plan);
          return List.of(slots -> slots[next] = choice.run(slots));
        });
  }
}

package org.frp.lang.generator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;

/** Finds the {@code primfunc}s that a program calls. */
final class ForeignFunctions {
  private final Deque<Expr> pending = new ArrayDeque<>();
  private final Deque<Block> blocks = new ArrayDeque<>();

  private ForeignFunctions() {}

  static Set<ForeignFunction> of(Program program) {
    ForeignFunctions search = new ForeignFunctions();
    program.constants().forEach(search::add);
    for (Block block = program.body(); block != null; block = search.blocks.poll()) {
      block.memories().forEach(memory -> search.pending.add(memory.initial()));
      block.steps().forEach(search::add);
    }
    return search.called();
  }

  private void add(Step step) {
    if (step instanceof Step.Define define) {
      pending.add(define.value());
    } else if (step instanceof Step.Issue issue) {
      pending.addAll(issue.arguments());
      pending.add(issue.trigger());
    } else if (step instanceof Step.Machine machine) {
      pending.add(machine.initial());
      for (State state : machine.states()) {
        blocks.add(state.body());
        pending.add(state.next());
      }
    }
  }

  private Set<ForeignFunction> called() {
    Set<ForeignFunction> found = new LinkedHashSet<>();
    Set<Function> entered = new HashSet<>();
    for (Expr next = pending.poll(); next != null; next = pending.poll()) {
      pending.addAll(next.parts());
      if (next instanceof Expr.ForeignCall call) {
        found.add(call.function());
      } else if (next instanceof Expr.Call call && entered.add(call.function())) {
        pending.add(call.function().body());
      }
    }
    return found;
  }
}

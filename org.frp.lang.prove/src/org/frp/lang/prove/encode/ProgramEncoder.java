package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Claims;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.encode.ExpressionEncoder.Jump;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.sim.trace.InputColumn;

/** Runs one iteration on terms. Every state runs, under the guard that it is active. */
final class ProgramEncoder {
  private static final String IMPLIES = "==>";

  private final Encoding out;
  private final Program program;
  private final List<Device> devices;
  private final Terms terms;
  private final Scalars scalars;
  private final ExpressionEncoder expressions;
  private final TaskEncoder tasks;
  private final MemoryEncoder memory;
  private final Set<Variable> claims = new HashSet<>();
  private final Map<Step.Machine, List<Jump>> jumps = new IdentityHashMap<>();

  /** For a device and a mode, whether an active block asks for that mode. */
  private final Map<List<Object>, Term> asked = new HashMap<>();

  ProgramEncoder(Encoding out) {
    this.out = out;
    program = out.program();
    devices = program.allDevices();
    terms = out.terms();
    scalars = out.scalars();
    expressions = new ExpressionEncoder(out);
    tasks = new TaskEncoder(out);
    memory = new MemoryEncoder(out, expressions, tasks);
    program.claims().all().forEach(claim -> claims.add(claim.variable()));
  }

  void encode(Map<String, InputRange> ranges) {
    Term always = terms.truth(true);
    InputColumn.of(program).forEach(column -> declare(column, ranges.get(column.name())));
    program.constants().forEach(memory::defineConstant);
    memory.start(program.body(), out.first());
    for (Device device : devices) {

      expressions.values.putIfAbsent(device.variable(), scalars.zero(device.variable().type()));
    }
    observe(program.body(), always);
    program.claims().modes().forEach(test -> define(test.variable(), List.of(holds(test)), always));
    run(program.body(), always, () -> {});
    tasks.runSlice();
    memory.commit(program.body(), always, terms.truth(false), jumps);
    tasks.commit();
  }

  private void declare(InputColumn column, InputRange range) {
    List<Term> value = scalars.variables(column.name(), column.type());
    if (column instanceof InputColumn.Slices) {
      value =
          List.of(
              terms.variable(
                  column.name(), value.get(0).sort(), Bounds.of(1, TaskEncoder.ENDLESS)));
    } else if (range != null && value.get(0).isReal()) {
      Term real = value.get(0);
      out.inputRanges.add(terms.atMost(terms.real(range.low(), real.sort()), real));
      out.inputRanges.add(terms.atMost(real, terms.real(range.high(), real.sort())));
    } else if (range != null) {
      Bounds bounds = Bounds.of((long) range.low(), (long) range.high());
      value = List.of(terms.variable(column.name(), value.get(0).sort(), bounds));
    }
    out.columns.put(column, value);
    if (column instanceof InputColumn.Port port) {
      define(port.variable(), value, terms.truth(true));
    }
  }

  /** Finds what claims can ask of states and of power, which the iteration's start decides. */
  private void observe(Block block, Term active) {
    block.modes().forEach((device, mode) -> asked.merge(List.of(device, mode), active, terms::or));
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        for (int i = 0; i < machine.states().size(); i++) {
          observe(machine.states().get(i).body(), terms.and(active, memory.isIn(machine, i)));
        }
        program.claims().active().stream()
            .filter(test -> test.machine().equals(machine.name()))
            .forEach(
                test ->
                    define(test.variable(), List.of(memory.isIn(machine, test.state())), active));
      }
    }
  }

  /** The highest mode that is asked for counts, so each overrides those below it. */
  private Term holds(Claims.ModeTest test) {
    Term holds = terms.truth(test.modes().contains(0));
    for (int mode = 1; mode < test.device().modes().count(); mode++) {
      Term isAsked = asked.getOrDefault(List.of(test.device(), mode), terms.truth(false));
      holds =
          test.modes().contains(mode)
              ? terms.or(holds, isAsked)
              : terms.and(holds, terms.not(isAsked));
    }
    return holds;
  }

  /** A variable that several states define has the value of the one that is active. */
  private void define(Variable variable, List<Term> value, Term guard) {
    expressions.values.put(variable, value);
    out.nodes.merge(
        variable,
        new Encoding.Node(guard, value),
        (old, now) ->
            new Encoding.Node(
                terms.or(old.active(), guard), scalars.choose(guard, value, old.value())));
  }

  /** {@code finish} runs while the block's last values are still in sight. */
  private void run(Block block, Term guard, Runnable finish) {
    Map<Variable, List<Term>> hidden = new HashMap<>();
    for (Memory each : block.memories()) {
      hidden.put(each.variable(), expressions.lasts.put(each.variable(), memory.last(each)));
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        run(define, guard);
      } else if (step instanceof Step.Issue issue) {
        run(issue, guard);
      } else if (step instanceof Step.Machine machine) {
        run(machine, guard);
      }
    }
    finish.run();
    expressions.lasts.putAll(hidden);
  }

  private void run(Step.Define define, Term guard) {
    Variable target = define.target();
    expressions.operations.blame(new Hazard.Site(target.qualifiedName(), define.origin(), target));
    define(target, expressions.encode(define.value(), guard), guard);
    if (claims.contains(target)) {
      Term premise = premise(define.value());
      out.premises.merge(target, premise, (old, now) -> terms.choose(guard, now, old));
    }
  }

  /** Of {@code a ==> b}, {@code !a || b} or {@code if a then b else True}; else true. */
  private Term premise(Expr claim) {
    Term never = terms.truth(false);
    if (claim instanceof Expr.Call call
        && call.function().name().equals(IMPLIES)
        && call.arguments().get(0).type().equals(Type.BOOL)) {
      return terms.and(
          expressions.scalar(call.arguments().get(0), never), premise(call.arguments().get(1)));
    }
    if (claim instanceof Expr.If choice) {
      if (isTrue(choice.whenFalse())) {
        return terms.and(expressions.scalar(choice.condition(), never), premise(choice.whenTrue()));
      }
      if (isTrue(choice.whenTrue())
          && choice.condition() instanceof Expr.Unary negation
          && negation.operator() == UnaryOperator.NOT) {
        return expressions.scalar(negation.operand(), never);
      }
    }
    return terms.truth(true);
  }

  private static boolean isTrue(Expr expression) {
    return expression instanceof Expr.BoolLiteral literal && literal.value();
  }

  private void run(Step.Issue issue, Term guard) {
    for (int i = 0; i < issue.results().size(); i++) {
      Variable future = issue.results().get(i);
      define(future, tasks.future(issue.slot(), i, (Type.Data) future.type()), guard);
    }
    expressions.operations.blame(
        new Hazard.Site("the tasknode of " + issue.slot().name(), issue.origin(), null));
    Term idle = terms.and(guard, terms.not(tasks.isPending(issue.slot())));
    Term issued = terms.and(idle, expressions.scalar(issue.trigger(), idle));
    expressions.encodeAll(issue.arguments(), issued);
    tasks.issue(issue.slot(), idle, issued);
  }

  private void run(Step.Machine machine, Term guard) {
    List<Variable> shared = new ArrayList<>(machine.results());
    devices.forEach(device -> shared.add(device.variable()));
    Map<Variable, List<Term>> before = new HashMap<>();
    shared.forEach(variable -> before.put(variable, expressions.values.get(variable)));
    Map<Variable, List<Term>> after = new HashMap<>();
    jumps.put(machine, new ArrayList<>());
    for (int i = 0; i < machine.states().size(); i++) {
      Term chosen = memory.isIn(machine, i);
      expressions.values.putAll(before);
      run(machine, machine.states().get(i), terms.and(guard, chosen));
      for (Variable variable : shared) {
        after.merge(
            variable,
            expressions.values.get(variable),
            (old, now) -> scalars.choose(chosen, now, old));
      }
    }
    expressions.values.putAll(after);
  }

  private void run(Step.Machine machine, State state, Term active) {
    if (!machine.isVirtualDevice()) {
      out.events.add(new Encoding.Event(machine, state, null, active));
    }
    state.parameters().forEach(parameter -> define(parameter, memory.argument(parameter), active));
    run(
        state.body(),
        active,
        () -> {
          expressions.operations.blame(
              new Hazard.Site("the switch of " + state.name(), state.origin(), null));
          for (Jump jump : expressions.jumps(state.next(), active)) {
            jumps.get(machine).add(jump);
            out.events.add(new Encoding.Event(machine, state, jump.target(), jump.taken()));
          }
        });
  }
}

package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.encode.ExpressionEncoder.Jump;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;

/** What outlives an iteration: last values, active states and their parameters. */
final class MemoryEncoder {
  private final Encoding out;
  private final Terms terms;
  private final Scalars scalars;
  private final ExpressionEncoder expressions;
  private final TaskEncoder tasks;
  private final Map<Object, Register> registers = new IdentityHashMap<>();
  private final Map<Step.Machine, Term> nextStates = new IdentityHashMap<>();

  MemoryEncoder(Encoding out, ExpressionEncoder expressions, TaskEncoder tasks) {
    this.out = out;
    this.expressions = expressions;
    this.tasks = tasks;
    terms = out.terms();
    scalars = out.scalars();
  }

  List<Term> last(Memory memory) {
    return registers.get(memory).value();
  }

  List<Term> argument(Variable parameter) {
    return registers.get(parameter).value();
  }

  Term isIn(Step.Machine machine, int state) {
    return terms.equal(registers.get(machine).scalar(), state);
  }

  /** A constant that C gives is asked for once, and kept. */
  void defineConstant(Step.Define constant) {
    Variable target = constant.target();
    expressions.operations.blame(new Hazard.Site(target.name(), constant.origin(), null));
    List<Term> value = expressions.encode(constant.value(), out.first());
    if (!value.stream().allMatch(Term::isConstant)) {
      Register register = declare(target, target, value);
      register.setNext(register.value());
      value = register.value();
    }
    expressions.values.put(target, value);
  }

  /**
   * Declares the registers of a block, which is {@code entered} before the first iteration or not.
   */
  void start(Block block, Term entered) {
    for (Memory memory : block.memories()) {
      blameInitial(memory, block);
      declare(memory, memory.variable(), expressions.encode(memory.initial(), entered));
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        start(machine, initialState(machine, block), entered);
      }
    }
  }

  /**
   * The register of a virtual device holds the state that it is about to run in, as any other does.
   */
  private int initialState(Step.Machine machine, Block block) {
    if (!machine.isVirtualDevice()) {
      return machine.initial().state();
    }
    Term isOn =
        hasOn(
            block, machine.device().get(), (inner, i) -> terms.truth(i == inner.initial().state()));
    return isOn == terms.truth(true) ? Step.Machine.ON : Step.Machine.OFF;
  }

  /** Whether a block has a virtual device on, given which states its machines are in. */
  private Term hasOn(Block block, Device device, BiFunction<Step.Machine, Integer, Term> isIn) {
    Term isOn = terms.truth(block.mode(device) > 0);
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine && !machine.isVirtualDevice()) {
        for (int i = 0; i < machine.states().size(); i++) {
          Term inner = hasOn(machine.states().get(i).body(), device, isIn);
          isOn = terms.or(isOn, terms.and(isIn.apply(machine, i), inner));
        }
      }
    }
    return isOn;
  }

  private void start(Step.Machine machine, int initial, Term entered) {
    registers.put(machine, Register.ofCases(out, machine.name(), machine.states().size(), initial));
    blameInitial(machine);
    List<List<Term>> arguments = expressions.encodeAll(machine.initial().arguments(), entered);
    for (int i = 0; i < machine.states().size(); i++) {
      State state = machine.states().get(i);
      for (int p = 0; p < state.parameters().size(); p++) {
        Variable parameter = state.parameters().get(p);
        List<Term> value = i == initial ? arguments.get(p) : scalars.zero(parameter.type());
        declare(parameter, parameter, value);
        expressions.values.put(parameter, value);
      }
      start(state.body(), i == initial ? entered : terms.truth(false));
    }
  }

  private Register declare(Object owner, Variable variable, List<Term> initial) {
    var register =
        new Register(out, scalars.variables(variable.qualifiedName(), variable.type()), initial);
    registers.put(owner, register);
    return register;
  }

  /**
   * Gives the registers of a block their next values.
   *
   * @param stays it ran, and goes on
   * @param entered it starts afresh in the next iteration
   * @param jumps the transitions of each machine
   */
  void commit(Block block, Term stays, Term entered, Map<Step.Machine, List<Jump>> jumps) {
    for (Memory memory : block.memories()) {
      Register register = registers.get(memory);
      List<Term> otherwise = register.resting();
      if (entered != terms.truth(false)) {
        blameInitial(memory, block);
        otherwise =
            scalars.choose(entered, expressions.encode(memory.initial(), entered), otherwise);
      }
      register.setNext(scalars.choose(stays, out.nodes.get(memory.variable()).value(), otherwise));
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Issue issue) {
        tasks.abandon(issue.slot(), entered);
      } else if (step instanceof Step.Machine machine && !machine.isVirtualDevice()) {
        commit(machine, stays, entered, jumps);
      }
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine && machine.isVirtualDevice()) {
        Term isWanted =
            hasOn(
                block, machine.device().get(), (inner, i) -> terms.equal(nextStates.get(inner), i));
        commitVirtual(machine, stays, terms.and(terms.or(stays, entered), isWanted), jumps);
      }
    }
  }

  private void commitVirtual(
      Step.Machine machine, Term stays, Term willBeOn, Map<Step.Machine, List<Jump>> jumps) {
    Register active = registers.get(machine);
    Representation sort = active.scalar().sort();
    active.setNext(
        List.of(
            terms.choose(
                willBeOn,
                terms.constant(Step.Machine.ON, sort),
                terms.constant(Step.Machine.OFF, sort))));
    Term kept = terms.all(List.of(stays, isIn(machine, Step.Machine.ON), willBeOn));
    commit(
        machine.states().get(Step.Machine.ON).body(),
        kept,
        terms.and(willBeOn, terms.not(kept)),
        jumps);
  }

  private void commit(
      Step.Machine machine, Term stays, Term entered, Map<Step.Machine, List<Jump>> jumps) {
    List<Jump> ways = new ArrayList<>();
    for (Jump jump : jumps.get(machine)) {
      ways.add(new Jump(jump.target(), terms.and(stays, jump.taken()), jump.arguments()));
    }
    Term remains =
        terms.and(
            stays, terms.not(terms.any(jumps.get(machine).stream().map(Jump::taken).toList())));
    blameInitial(machine);
    ways.add(
        new Jump(
            machine.initial(),
            entered,
            expressions.encodeAll(machine.initial().arguments(), entered)));
    Register active = registers.get(machine);
    Term next = terms.choose(remains, active.scalar(), active.resting().get(0));
    for (Jump way : ways) {
      next = terms.choose(way.taken(), terms.constant(way.target().state(), next.sort()), next);
    }
    active.setNext(List.of(next));
    nextStates.put(machine, next);
    for (int i = 0; i < machine.states().size(); i++) {
      int number = i;
      List<Jump> entries = ways.stream().filter(way -> way.target().state() == number).toList();
      Term kept = terms.and(remains, isIn(machine, i));
      State state = machine.states().get(i);
      commitParameters(state, kept, entries);
      commit(state.body(), kept, terms.any(entries.stream().map(Jump::taken).toList()), jumps);
    }
  }

  /** The initial values of the state's memories read the new arguments. */
  private void commitParameters(State state, Term kept, List<Jump> entries) {
    for (int p = 0; p < state.parameters().size(); p++) {
      Register register = registers.get(state.parameters().get(p));
      List<Term> next = scalars.choose(kept, register.value(), register.resting());
      for (Jump entry : entries) {
        next = scalars.choose(entry.taken(), entry.arguments().get(p), next);
      }
      register.setNext(next);
      expressions.values.put(state.parameters().get(p), next);
    }
  }

  private void blameInitial(Memory memory, Block block) {
    if (!memory.initial().parts().isEmpty()) {
      Origin origin =
          block.steps().stream()
              .filter(
                  step ->
                      step instanceof Step.Define define && define.target() == memory.variable())
              .map(Step::origin)
              .findFirst()
              .orElse(out.program().origin());
      expressions.operations.blame(
          new Hazard.Site("the initial value of " + memory.variable(), origin, null));
    }
  }

  private void blameInitial(Step.Machine machine) {
    expressions.operations.blame(
        new Hazard.Site("the initial state of " + machine.name(), machine.origin(), null));
  }
}

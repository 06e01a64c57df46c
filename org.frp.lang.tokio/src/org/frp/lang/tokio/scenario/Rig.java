package org.frp.lang.tokio.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.tokio.engine.Builtin;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.World;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/**
 * Joins a module to a query. An instant's iteration runs when a goal first asks about its outcome,
 * or else when the instant is over; backtracking takes iterations back.
 */
public final class Rig implements World {
  private final Subject subject;
  private final Machine machine;
  private final Runs runs;
  private final Questions questions;
  private final List<Var> inputs;
  private final List<Instant> instants = new ArrayList<>();

  /** For each instant, the inputs that no goal set, and that kept their values. */
  private final List<BitSet> held = new ArrayList<>();

  /**
   * Backtracking leaves these: the inputs of each instant, up to the last that a goal looked at.
   */
  private final List<Value[]> observed = new ArrayList<>();

  private Instant furthest;

  /** How many runs a goal may stand for. */
  public enum Runs {
    ONE,
    FINITELY_MANY,
    ANY
  }

  public Rig(Subject subject, Machine machine, Runs runs) {
    this.subject = subject;
    this.machine = machine;
    this.runs = runs;
    questions = new Questions(subject, this::outcome);
    inputs = subject.inputs().stream().map(input -> new Var(input.name())).toList();
  }

  /** The instants that have run and stand. */
  public Run run() {
    return new Run(subject, instants.isEmpty() ? null : instants.get(instants.size() - 1));
  }

  /** The longest run that was tried. */
  Run longestRun() {
    return new Run(subject, furthest);
  }

  @Override
  public Set<String> variables() {
    return subject.names();
  }

  @Override
  public Term read(String name, int time) {
    if (!subject.names().contains(name)) {
      return null;
    }
    int position = subject.inputPosition(name);
    if (position >= 0) {
      return time < instants.size()
          ? Conversions.term(instants.get(time).inputs[position])
          : inputs.get(position).cell(time, machine.trail()).resolved();
    }
    if (time > machine.now()) {
      if (machine.isLookingBack()) {
        return new Cell();
      }
      throw new Fault(
          "@ *%s is not known yet; ask at that instant, with @(*%1$s = ...)".formatted(name));
    }
    return outcome(time).value(subject.node(name)).map(Conversions::term).orElse(Conversions.OFF);
  }

  private Simulator outcome(int time) {
    leave(time);
    if (runs == Runs.ONE && !machine.isLookingBack()) {
      for (int seen = observed.size(); seen <= time; seen++) {
        observed.add(instants.get(seen).inputs);
      }
    }
    return subject.at(instants.get(time));
  }

  @Override
  public void leave(int time) {
    if (time < instants.size()) {
      return;
    }
    Instant before = time == 0 ? null : instants.get(time - 1);
    Value[] values = new Value[inputs.size()];
    BitSet unset = new BitSet();
    for (int i = 0; i < values.length; i++) {
      Cell cell = inputs.get(i).existingCell(time);
      InputColumn input = subject.inputs().get(i);
      if (cell != null && !(cell.resolved() instanceof Cell)) {
        values[i] = convert(input, cell.resolved());
        continue;
      }
      values[i] = before == null ? input.initial() : before.inputs[i];
      unset.set(i);
      if (cell != null) {
        ((Cell) cell.resolved()).bind(Conversions.term(values[i]), machine.trail());
      }
    }
    if (time < observed.size() && !Arrays.equals(observed.get(time), values)) {
      throw severalRuns("looked at the module and then went back to other inputs");
    }
    record(subject.step(before, values), unset);
  }

  private void record(Instant instant, BitSet unset) {
    instants.add(instant);
    held.add(unset);
    machine
        .trail()
        .record(
            () -> {
              instants.remove(instant.time);
              held.remove(instant.time);
            });
    if (furthest == null || instant.time > furthest.time) {
      furthest = instant;
    }
  }

  private Value convert(InputColumn input, Term term) {
    if (input instanceof InputColumn.Slices
        && term instanceof Int slices
        && slices.value().signum() <= 0) {
      throw new Fault("the task " + input.name() + " needs at least 1 slice");
    }
    return Conversions.value(term, input.type(), false)
        .orElseThrow(() -> misfit(input.name(), term));
  }

  @Override
  public void checkComparison(String name, Term value) {
    if (!subject.names().contains(name)) {
      return;
    }
    Type type = subject.type(name);
    boolean isAbsence =
        subject.inputPosition(name) < 0 && value.is("off", 0) || value.is("none", 0);
    if (!isAbsence && Conversions.value(value, type, true).isEmpty()) {
      throw misfit(name, value);
    }
  }

  private Fault misfit(String name, Term value) {
    return new Fault(
        "%s cannot be %s, for its type is %s"
            .formatted(
                spell(name),
                machine.printer().excerpt(value, 0),
                Conversions.describe(subject.type(name))));
  }

  private String spell(String name) {
    return machine.printer().excerpt(Struct.of("*", Struct.of(name)), 0);
  }

  @Override
  public void setting(String name, Term value) {
    int now = machine.now();
    int position = subject.inputPosition(name);
    if (position >= 0
        && now < instants.size()
        && held.get(now).get(position)
        && !machine.canUnify(read(name, now), value)) {
      throw new Fault(
          spell(name)
              + " is set too late: a goal has already asked what the module does at this instant;"
              + " set inputs first, or react to last(*output)");
    }
  }

  @Override
  public void choosingValue() {
    if (runs == Runs.ONE) {
      throw severalRuns("has a choice here");
    }
  }

  private static Fault severalRuns(String how) {
    return Fault.fatal(
        "holds is about one run, but its given " + how + "; use for_all or for_some");
  }

  @Override
  public void choosingWithoutEnd() {
    if (runs == Runs.FINITELY_MANY) {
      throw Fault.fatal(
          "given allows runs of any length; start it with length(N) or within(N),"
              + " or give each of its parts a length");
    }
  }

  @Override
  public Map<Key, Builtin> predicates() {
    return questions.predicates();
  }

  @Override
  public Optional<String> explain(Struct goal, int time) {
    return time < instants.size() ? questions.explain(goal, time) : Optional.empty();
  }
}

package org.frp.lang.tokio.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.ir.Claim;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.tokio.engine.Builtin;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.World;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.NoSuchInstant;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/**
 * Joins a module to a query. An instant's iteration runs when a goal first asks about its outcome,
 * or else when the instant is over; backtracking takes iterations back.
 */
public final class Rig implements World {
  private final Subject subject;
  private final Machine machine;
  private final Runs runs;
  private final Questions questions;
  private final Inputs inputs;
  private final StrayNames strays;
  private final List<Instant> instants = new ArrayList<>();

  /** For each instant, the inputs that no goal set, and that kept their values. */
  private final List<BitSet> held = new ArrayList<>();

  /**
   * Backtracking leaves these: the inputs of each instant, up to the last that a goal looked at.
   */
  private final List<Value[]> observed = new ArrayList<>();

  private final Set<Claim> unkeptAssumptions = new LinkedHashSet<>();
  private Instant furthest;
  private boolean hasFoundRun;

  /** How many runs a goal may stand for. */
  enum Runs {
    /** One is meant, but any others that it allows are wanted too. */
    ONE,
    ALL,
    /** Finitely many, of which some may be passed over. */
    SOME,
    ANY
  }

  /** For a goal that may search as it likes. */
  public Rig(Subject subject, Machine machine) {
    this(subject, machine, Runs.ANY, new Foresight());
  }

  Rig(Subject subject, Machine machine, Runs runs, Foresight foresight) {
    this.subject = subject;
    this.machine = machine;
    this.runs = runs;
    questions = new Questions(subject, this::outcome);
    inputs = new Inputs(subject, machine, foresight);
    strays = new StrayNames(subject, machine);
  }

  /** The instants that have run and stand. */
  public Run run() {
    return new Run(subject, latest());
  }

  /** Null before t0 has run. */
  Instant latest() {
    return instants.isEmpty() ? null : instants.get(instants.size() - 1);
  }

  /** Whatever goes back to other inputs from now on is looking for further runs. */
  void foundRun() {
    hasFoundRun = true;
    observed.clear();
  }

  Questions questions() {
    return questions;
  }

  StrayNames strays() {
    return strays;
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
    if (time > machine.now() && machine.isJudging()) {
      throw new NoSuchInstant();
    }
    int position = subject.inputPosition(name);
    if (position >= 0) {
      return time < instants.size()
          ? subject.term(instants.get(time).inputs[position])
          : inputs.read(position, time, latest());
    }
    if (time > machine.now()) {
      throw notKnownYet(name);
    }
    return outcome(time).value(subject.node(name)).map(subject::term).orElse(Conversions.OFF);
  }

  static Fault notKnownYet(String name) {
    return Fault.fatal(
        "@ *%s is not known yet; ask at that instant, with @(*%1$s = ...)".formatted(name));
  }

  @Override
  public Term answer(Cell cell) {
    return machine.isAsking() && !machine.isJudging() ? inputs.answer(cell, latest()) : cell;
  }

  @Override
  public void answered() {
    inputs.keepAnswers();
  }

  @Override
  public void compared(Term left, Term right) {
    if (runs != Runs.ANY) {
      strays.compared(left, right);
    }
  }

  private Simulator outcome(int time) {
    leave(time);
    if (runs == Runs.ONE && !hasFoundRun && !machine.isLookingBack()) {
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
    Inputs.Row row = inputs.close(latest());
    if (time < observed.size() && !Arrays.equals(observed.get(time), row.values())) {
      throw severalRuns("looked at the module and then went back to other inputs");
    }
    record(subject.step(latest(), row.values()), row.held());
    for (Claim claim : latest().broken) {
      if (latest().keepsAssumptions) {
        throw Fault.fatal(
            "%s (%s:%d)".formatted(claim.breach(), claim.file().getFileName(), claim.line()));
      }
      if (claim.kind() == Claim.Kind.ASSUMPTION) {
        unkeptAssumptions.add(claim);
      }
    }
  }

  Set<Claim> unkeptAssumptions() {
    return unkeptAssumptions;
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

  @Override
  public void checkComparison(String name, Term value, boolean isLast) {
    // An off or a none that the module gave is no misspelling.
    boolean isAbsence =
        (value.is("off", 0) || value.is("none", 0)) && ((Struct) value).place() == null;
    if (subject.names().contains(name) && !isAbsence) {
      subject.requireFit(name, value, isLast, machine.printer());
    }
  }

  @Override
  public void setting(String name, Term value) {
    int now = machine.now();
    int position = subject.inputPosition(name);
    if (position >= 0
        && now < instants.size()
        && held.get(now).get(position)
        && !machine.canUnify(read(name, now), value)) {
      throw Fault.fatal(
          Subject.spell(name, machine.printer())
              + " is set too late: a goal has already asked what the module does at this instant;"
              + " set inputs first, or react to last(*output)");
    }
  }

  @Override
  public void choosingValue() {
    if (runs == Runs.ONE && !hasFoundRun) {
      throw severalRuns("has a choice here");
    }
  }

  private static Fault severalRuns(String how) {
    return Fault.fatal(
        "holds is about one run, but its given " + how + "; use for_all or for_some");
  }

  @Override
  public void choosingWithoutEnd() {
    if (runs == Runs.ALL || runs == Runs.SOME) {
      throw Fault.fatal(
          "given allows runs of any length; start it with length(N) or within(N),"
              + " or give each of its parts a length");
    }
  }

  @Override
  public void droppingRuns(String how) {
    if (wantsEveryRun()) {
      throw Fault.fatal(
          how
              + " in given drops choices, so some runs would go untested; make the choice outside"
              + " it, and ask questions with if");
    }
  }

  @Override
  public boolean wantsEveryRun() {
    return runs == Runs.ONE || runs == Runs.ALL;
  }

  @Override
  public boolean takesShortest() {
    return runs == Runs.ONE;
  }

  @Override
  public int period() {
    return subject.program().periodMillis().orElseGet(World.super::period);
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

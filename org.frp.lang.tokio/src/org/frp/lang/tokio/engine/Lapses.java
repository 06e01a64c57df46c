package org.frp.lang.tokio.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/**
 * Refuses a claim such as {@code *n = N, fin(*n = N)}. It reads as a comparison, but N has its
 * value at one instant only, so the second goal would match anything. Every use of a variable that
 * has no value comes through here, whatever the goal, and however deep in the user's predicates.
 */
public final class Lapses {
  private final Machine machine;
  private final Set<String> globalsOfGiven = new HashSet<>();
  private final Set<Term> variablesOfGiven = new HashSet<>();

  /** The goals of expectations that gave a variable a later value, and its name. */
  private final Map<SourceLine, String> givers = new IdentityHashMap<>();

  private final Set<SourceLine> usefulGivers = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Var, SourceLine> giverOf = new WeakHashMap<>();
  private boolean excused;

  /** The goals under one temporal operator, or on one side of a chop. */
  private record Scope(Struct operator, boolean isFirstPart) {}

  Lapses(Machine machine) {
    this.machine = machine;
  }

  /** These belong to the run, so an expectation can read them but not give them a value. */
  public void reserve(Iterable<Term> variables, Set<String> globals) {
    variables.forEach(variablesOfGiven::add);
    globalsOfGiven.addAll(globals);
  }

  /** For work that is meant to meet variables without values, such as carrying one forward. */
  <T> T excusing(Supplier<T> work) {
    boolean before = excused;
    excused = true;
    try {
      return work.get();
    } finally {
      excused = before;
    }
  }

  boolean areWatched() {
    return !excused
        && machine.world() != World.NONE
        && !Structures.isProbe(machine.context().site());
  }

  /** The goal that is running uses a variable that has no value at that instant. */
  void check(Var variable, int time) {
    Context context = machine.context();
    Struct site = context.site();
    if (machine.isJudging() && site != null && (time > context.time() || site.is("<-", 2))) {
      givers.put(site.place(), variable.name());
      giverOf.put(variable, site.place());
      if (variable.origin() != null && variable.origin().wasRead()) {
        usefulGivers.add(site.place());
      }
    }
    if (!areWatched() || time != context.time() || context.site() == null) {
      return;
    }
    Var.Origin before = variable.origin();
    Var.Origin here = new Var.Origin(scope(context), context.site(), context.caller(), time, false);
    if (!continues(before, here)
        && hasValueElsewhere(variable, time)
        && matters(variable, before, context)) {
      throw lapsed(variable, time);
    }
    variable.setOrigin(here, machine.trail());
    if (machine.isJudging() && isOfGiven(variable)) {
      throw hasValueElsewhere(variable, time)
          ? lapsed(variable, time)
          : Fault.fatal(
              "given leaves %s without a value here, and expect cannot give it one"
                  .formatted(variable.name()));
    }
  }

  /** The goal that is running uses a variable that has a value. */
  void noteUse(Var variable) {
    if (!giverOf.isEmpty() && giverOf.containsKey(variable)) {
      usefulGivers.add(giverOf.get(variable));
    }
    Var.Origin origin = variable.origin();
    if (origin != null && !origin.wasRead()) {
      variable.setOrigin(
          new Var.Origin(origin.scope(), origin.goal(), origin.caller(), origin.time(), true),
          machine.trail());
    }
  }

  /** With its place, about a goal such as {@code @N = @ *n} that was taken for a comparison. */
  public Optional<String> valueNeverUsed() {
    return givers.entrySet().stream()
        .filter(giver -> !usefulGivers.contains(giver.getKey()))
        .map(
            giver ->
                ("%s: error: this gives %s a new value, which nothing uses, and compares nothing;"
                        + " to compare, keep the old one with stable(%2$s)")
                    .formatted(giver.getKey(), giver.getValue()))
        .min(Comparator.naturalOrder());
  }

  /**
   * One goal may name a new value at each instant. So may the branches of one operator, if they
   * work out a value that is then used.
   */
  private boolean continues(Var.Origin before, Var.Origin here) {
    if (before == null || !before.scope().equals(here.scope())) {
      return false;
    }
    boolean compares = !here.goal().is("is", 2) && mentionsModule(here.goal(), here.time());
    return before.time() == here.time()
        || place(before.goal()) == place(here.goal())
            && place(before.caller()) == place(here.caller())
        || before.wasRead() && !compares;
  }

  private static SourceLine place(Struct goal) {
    return goal == null ? null : goal.place();
  }

  private boolean isOfGiven(Var variable) {
    return variablesOfGiven.contains(variable)
        || globalsOfGiven.contains(variable.name().replaceFirst("\\(.*", ""));
  }

  private static Scope scope(Context context) {
    Context.Moment moment = context.moment();
    return moment == null
        ? new Scope(null, false)
        : new Scope(
            moment.operator(),
            moment.operator().is("&&", 2) && moment.interval() != context.interval());
  }

  private boolean hasValueElsewhere(Var variable, int time) {
    return variable.hadValueBefore(time) || machine.isJudging() && variable.hasValueAfter(time);
  }

  /** A variable may be given one constant after another, as a waveform to compare with. */
  private boolean matters(Var variable, Var.Origin before, Context context) {
    if (!machine.isJudging()) {
      return mentionsModule(context.site(), context.time());
    }
    return !statesConstant(context.site(), variable, context.time())
        || before == null
        || !statesConstant(before.goal(), variable, before.time());
  }

  private boolean statesConstant(Struct goal, Var variable, int time) {
    return goal.is("=", 2)
        && !mentionsModule(goal, time)
        && Terms.unknowns(goal, time, machine.budget()).stream().allMatch(each -> each == variable);
  }

  private boolean mentionsModule(Struct goal, int time) {
    return machine.world().predicates().containsKey(goal.key())
        || !Terms.find(goal, time, machine.budget(), this::isPort).isEmpty();
  }

  private boolean isPort(Term term) {
    return term instanceof Struct reference
        && reference.is("*", 1)
        && reference.argument(0) instanceof Struct name
        && machine.world().variables().contains(name.name());
  }

  private static Fault lapsed(Var variable, int time) {
    return Fault.fatal(
        ("%s %s, but has none now and would match anything; keep it with stable(%1$s), or use"
                + " another name")
            .formatted(
                variable.name(),
                variable.hadValueBefore(time) ? "had a value earlier" : "has a value later"));
  }
}

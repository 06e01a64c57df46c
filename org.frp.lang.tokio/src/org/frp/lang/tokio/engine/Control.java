package org.frp.lang.tokio.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/** Conjunction, disjunction, conditions, negation, cut, and the predicates that call goals. */
final class Control {
  private static final int MOST_CALL_ARGUMENTS = 8;

  private Control() {}

  static void addTo(Builtins table) {
    table.add("true otherwise", 0, call -> true);
    table.add("fail false", 0, call -> false);
    table.addControl("!", 0, Control::cut);
    table.addControl(",", 2, call -> push(call, call.argument(1)) && push(call, call.argument(0)));
    table.addControl("{}", 1, call -> push(call, call.argument(0)));
    table.addControl(";", 2, Control::either);
    table.addControl(
        "->", 2, call -> choose(call, call.argument(0), call.argument(1), Struct.FAIL));
    table.addControl(
        "if", 2, call -> choose(call, call.argument(0), call.argument(1), Struct.TRUE));
    table.addControl(
        "if", 3, call -> choose(call, call.argument(0), call.argument(1), call.argument(2)));
    table.addControl(
        "\\+ not", 1, call -> choose(call, call.argument(0), Struct.FAIL, Struct.TRUE));
    for (int arity = 1; arity <= MOST_CALL_ARGUMENTS; arity++) {
      table.addControl("call", arity, Control::apply);
    }
    table.add("*", 1, Control::isTrue);
    table.addControl("findall", 3, Control::findAll);
    table.add("$witnesses", 4, Control::witnesses);
    table.addControl("catch", 3, Control::guard);
    table.add(
        "throw",
        1,
        call -> {
          throw new Machine.Thrown(call.machine.values().copy(call.argument(0), call.time()));
        });
  }

  private static boolean push(Call call, Term goal) {
    call.machine.push(goal, call.context);
    return true;
  }

  private static boolean cut(Call call) {
    if (call.sets() && call.machine.choices().holdRuns(call.context.cut())) {
      call.machine.world().droppingRuns("a cut");
    }
    return call.machine.cut(call.context.cut());
  }

  private static boolean either(Call call) {
    if (call.argument(0) instanceof Struct guarded && guarded.is("->", 2)) {
      return choose(call, guarded.argument(0), guarded.argument(1), call.argument(1));
    }
    Machine machine = call.machine;
    if (!call.context.interval().isPast) {
      machine.choice(Choices.Kind.PICK, () -> push(call, call.argument(1)));
      return push(call, call.argument(0));
    }
    // In a check, neither branch is at fault by itself.
    Context trial = call.context.onTrial();
    machine.choice(() -> machine.blame().accuse(call.context));
    machine.choice(
        () -> {
          machine.push(call.argument(1), trial);
          return true;
        });
    machine.push(call.argument(0), trial);
    return true;
  }

  /**
   * A condition that is settled within the instant commits, as in Prolog. One that asks something
   * of the future may still fail then; the other branch is then taken, and must refute it.
   */
  private static boolean choose(Call call, Term condition, Term then, Term otherwise) {
    Machine machine = call.machine;
    int choices = machine.choiceCount();
    long commitments = machine.forward().commitments();
    AtomicBoolean undecided = new AtomicBoolean();
    machine.choice(
        Choices.Kind.INCIDENTAL,
        () ->
            answered(call)
                && push(call, otherwise)
                && (!undecided.get() || refute(call, condition)));
    machine.push(
        () -> {
          if (machine.forward().commitments() == commitments) {
            if (call.sets()
                && machine.choices().holdRuns(choices)
                && shares(call, condition, then)) {
              machine.enter(call.context);
              machine.world().droppingRuns("a condition");
            }
            machine.cut(choices);
          } else {
            undecided.set(true);
          }
          return answered(call) && push(call, then);
        });
    return machine.call(condition, call.context.asking());
  }

  /** Always true. */
  private static boolean answered(Call call) {
    if (call.sets()) {
      call.machine.world().answered();
    }
    return true;
  }

  /** Whether two goals have a variable in common. */
  private static boolean shares(Call call, Term first, Term second) {
    return !Collections.disjoint(
        Terms.unknowns(first, call.time(), call.machine.budget()),
        Terms.unknowns(second, call.time(), call.machine.budget()));
  }

  private static boolean refute(Call call, Term condition) {
    if (condition.is("empty", 0)) {
      return call.timeline().more(call.context);
    } else if (condition.is("more", 0)) {
      return call.timeline().length(0, call.context);
    }
    return call.timeline()
        .fin(
            end ->
                call.machine.call(
                    Struct.of("\\+", condition),
                    call.context.in(Interval.past(call.time(), end.time()))),
            call.context);
  }

  private static boolean apply(Call call) {
    if (call.goal.arity() == 1) {
      return call.machine.call(call.argument(0), call.context);
    }
    Struct closure = call.argument(0) instanceof Struct written ? written : call.compound(0);
    List<Term> arguments = new ArrayList<>(closure.arguments());
    arguments.addAll(call.goal.arguments().subList(1, call.goal.arity()));
    return call.machine.call(closure.with(arguments.toArray(Term[]::new)), call.context);
  }

  /** {@code *x} as a goal is {@code *x = true}. */
  private static boolean isTrue(Call call) {
    return Comparisons.equal(call, call.goal, Struct.TRUE);
  }

  private static boolean findAll(Call call) {
    Machine machine = call.machine;
    List<Term> found = new ArrayList<>();
    machine.choice(
        () -> {
          machine.enter(call.context);
          return answered(call) && call.unify(2, Struct.list(found))
              || machine.blame().accuse(call.context);
        });
    machine.push(
        () -> {
          found.add(machine.values().copy(call.argument(0), call.time()));
          machine.budget().visit(found.size());
          return false;
        });
    return machine.call(call.argument(1), call.context.asking());
  }

  /** For {@code bagof}: the goal without its {@code X^}, and the unknowns to group by. */
  private static boolean witnesses(Call call) {
    Machine machine = call.machine;
    List<Term> bound = Terms.unchain("^", call.argument(1), call.time(), machine.budget());
    Term goal = bound.set(bound.size() - 1, call.argument(0));
    List<Term> free = new ArrayList<>(unknowns(call, goal));
    free.removeAll(unknowns(call, Struct.list(bound)));
    return machine.unifier().unifyForAllTime(call.argument(2), goal, call.time())
        && call.unify(3, Struct.list(free));
  }

  private static List<Term> unknowns(Call call, Term term) {
    Term value = call.machine.values().at(term, call.time());
    return Terms.unknowns(value, call.time(), call.machine.budget());
  }

  private static boolean guard(Call call) {
    Machine machine = call.machine;
    int choices = machine.choiceCount();
    machine.choice(Choices.Kind.INCIDENTAL, () -> false);
    machine.push(
        new Machine.Handler(
            choices,
            ball ->
                machine.unifier().canUnify(call.value(1), ball)
                    && call.unify(1, ball)
                    && machine.call(call.argument(2), call.context)));
    return machine.call(call.argument(0), call.context);
  }
}

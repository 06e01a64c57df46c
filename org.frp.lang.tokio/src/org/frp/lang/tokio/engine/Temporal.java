package org.frp.lang.tokio.engine;

import java.util.Set;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** The temporal operators and the assignments, as predicates. */
final class Temporal {
  private static final Set<String> OPERATORS =
      Set.of("&&", "@", "next", "wnext", "#", "<>", "keep", "fin", "halt", "until", "while");

  private Temporal() {}

  /** It runs goals at other instants. */
  static boolean isOperator(Struct goal) {
    return goal.arity() > 0 && OPERATORS.contains(goal.name());
  }

  static void addTo(Builtins table) {
    table.addControl(
        "&&", 2, call -> call.timeline().chop(call.argument(0), call.argument(1), call.context));
    table.addControl(
        "@",
        1,
        call ->
            call.timeline().more(call.context) && call.timeline().next(call.task(0), call.context));
    table.addControl("next wnext", 1, call -> call.timeline().next(call.task(0), call.context));
    table.addControl("#", 1, Temporal::always);
    table.addControl("<>", 1, call -> call.timeline().sometime(call.argument(0), call.context));
    table.addControl("keep", 1, call -> call.timeline().keep(call.task(0), call.context));
    table.addControl("fin", 1, call -> call.timeline().fin(call.task(0), call.context));
    table.add("length", 1, Temporal::length);
    table.add("empty", 0, call -> call.timeline().length(0, call.context));
    table.add("more", 0, call -> call.timeline().more(call.context));
    table.add("time", 1, call -> call.unify(0, Int.of(call.time()).in(Int.Unit.INSTANTS)));
    table.add("elapsed", 1, Temporal::elapsed);
    table.add("$instants", 2, call -> call.unify(1, Int.of(call.instants(0))));
    table.addControl("stable", 1, Temporal::stable);
    table.addControl("<-", 2, Temporal::becomes);
    table.add(":=", 2, call -> store(call, call.argument(0), source(call), call.context));
    table.addControl("<=", 2, Temporal::storeAtEnd);
  }

  private static boolean always(Call call) {
    return call.timeline() instanceof Forward forward
        ? forward.always(call.argument(0), call.context)
        : call.timeline().always(call.task(0), call.context);
  }

  private static boolean elapsed(Call call) {
    long milliseconds = (long) call.time() * call.machine.world().period();
    return call.unify(0, Int.of(milliseconds).in(Int.Unit.MILLISECONDS));
  }

  /** An unknown length is learnt at the end. */
  private static boolean length(Call call) {
    if (call.value(0) instanceof Cell) {
      return call.timeline()
          .fin(
              end -> {
                call.machine.enter(call.context);
                return call.unify(0, Int.of(end.time() - call.time()).in(Int.Unit.INSTANTS));
              },
              call.context);
    }
    return call.timeline().length(call.instants(0), call.context);
  }

  private static boolean stable(Call call) {
    Machine machine = call.machine;
    Term variable = call.argument(0);
    if (!call.context.interval().isPast && machine.store().isStatic(variable, call.time())) {
      return true;
    }
    return call.timeline()
        .keep(
            here -> {
              machine.enter(here);
              Term value =
                  machine.lapses().excusing(() -> machine.values().at(variable, here.time()));
              return unify(call, variable, value, here.at(here.time() + 1));
            },
            call.context);
  }

  private static boolean unify(Call call, Term variable, Term value, Context context) {
    call.machine.enter(context);
    Unifier unifier = call.machine.unifier();
    return call.machine.lapses().excusing(() -> unifier.unifyAt(variable, value, context.time()))
        || call.machine.blame().accuse(context);
  }

  private static Term source(Call call) {
    return call.machine.arithmetic().simplify(call.argument(1), call.time());
  }

  private static boolean becomes(Call call) {
    Term value = source(call);
    Term target = call.argument(0);
    return call.machine.store().isStatic(target, call.time())
        ? storeAtEnd(call)
        : atEnd(call, end -> unify(call, target, value, end));
  }

  private static boolean storeAtEnd(Call call) {
    Term value = source(call);
    Term target = call.machine.store().fixIndices(call.argument(0), call.time());
    return atEnd(call, end -> store(call, target, value, end));
  }

  private static boolean store(Call call, Term target, Term value, Context context) {
    call.machine.enter(context);
    call.machine.store().assign(target, value, context.time());
    return true;
  }

  private static boolean atEnd(Call call, Task assignment) {
    return call.timeline() instanceof Forward forward
        ? forward.assign(assignment, call.context)
        : call.timeline().fin(assignment, call.context);
  }
}

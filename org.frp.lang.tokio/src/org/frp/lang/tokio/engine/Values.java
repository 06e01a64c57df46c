package org.frp.lang.tokio.engine;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Rebuilder;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/** Works out what a term is at an instant. */
public final class Values extends Rebuilder {
  /** What {@code last(*x)} is at t0. */
  private static final Struct NOTHING_YET = Struct.of("none");

  private final Machine machine;

  Values(Machine machine) {
    super(machine.budget());
    this.machine = machine;
  }

  /** A timeless term, which shares the cells of that instant. */
  public Term at(Term term, int time) {
    return term.isTimeless() ? term.resolved() : rebuild(term, time).resolved();
  }

  /** The value with new cells in place of the empty ones, so that it outlives backtracking. */
  Term copy(Term term, int time) {
    Map<Cell, Cell> twins = new IdentityHashMap<>();
    return new Rebuilder(machine.budget()) {
      @Override
      protected Term enter(Term part, int instant) {
        return part.resolved() instanceof Cell cell
            ? twins.computeIfAbsent(cell, original -> new Cell())
            : part.resolved();
      }

      @Override
      protected boolean opens(Struct struct) {
        return !struct.isGround();
      }
    }.rebuild(at(term, time), time);
  }

  @Override
  protected Term enter(Term term, int time) {
    Term known = term.at(time);
    if (known instanceof Var variable) {
      known = variable.cell(time, machine.trail()).resolved();
      if (known instanceof Cell cell) {
        known = machine.world().answer(cell);
      }
      if (known instanceof Cell) {
        machine.lapses().check(variable, time);
      } else {
        machine.lapses().noteUse(variable);
      }
      return known;
    }
    return known instanceof Struct struct && struct.isLast() && time == 0 ? NOTHING_YET : known;
  }

  @Override
  protected boolean opens(Struct struct) {
    return !struct.isTimeless();
  }

  @Override
  protected int timeInside(Struct struct, int time) {
    return struct.is("@", 1) ? time + 1 : struct.isLast() ? time - 1 : time;
  }

  @Override
  protected Term leave(Struct struct, Term[] arguments, int time) {
    if (!struct.isReference()) {
      return struct.with(arguments);
    } else if (struct.is("*", 1)) {
      return machine.store().read(arguments[0].resolved(), time);
    } else if (struct.is("..", 2)) {
      Term field = arguments[1].resolved();
      return required(
          Fields.read(machine, arguments[0].resolved(), field),
          () -> "the field " + machine.printer().excerpt(field, time));
    }
    return arguments[0];
  }

  /** For a value that no goal can give. An expectation would take a missing one for any. */
  Term required(Term value, Supplier<String> name) {
    if (value.resolved() instanceof Cell && machine.isJudging() && machine.lapses().areWatched()) {
      throw Fault.fatal(name.get() + " has no value here, and would match anything");
    }
    return value;
  }
}

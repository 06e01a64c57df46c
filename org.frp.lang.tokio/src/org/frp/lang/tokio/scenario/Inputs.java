package org.frp.lang.tokio.scenario;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/**
 * The inputs of instants that have not run yet. A goal that states a value sets one. A question
 * gets the value that is held or foreseen, and it is an error to end up with another.
 */
final class Inputs {
  private final Subject subject;
  private final Machine machine;
  private final Foresight foresight;
  private final List<Var> variables;

  /** Those whose held value has been asked for at the open instant. Never changed in place. */
  private BitSet asked = new BitSet();

  /** The same for the condition that is running, whose failure takes no answer back. */
  private final BitSet askedInCondition = new BitSet();

  /** The inputs of one instant, and those among them that no goal set. */
  record Row(Value[] values, BitSet held) {}

  Inputs(Subject subject, Machine machine, Foresight foresight) {
    this.foresight = foresight;
    this.subject = subject;
    this.machine = machine;
    variables = subject.inputs().stream().map(input -> new Var(input.name())).toList();
  }

  /** {@code before} is the last instant that has run, or null. */
  Term read(int position, int time, Instant before) {
    Cell cell = variables.get(position).cell(time, machine.trail()).asInput();
    if (!(cell.resolved() instanceof Cell unset && machine.isAsking())) {
      return cell.resolved();
    }
    if (time > machine.now()) {
      throw Rig.notKnownYet(subject.inputs().get(position).name());
    }
    return answer(unset, before);
  }

  /** The held value of the input that an empty cell stands for; else the cell. */
  Term answer(Cell cell, Instant before) {
    int time = before == null ? 0 : before.time + 1;
    for (int position : followersLast(time)) {
      Cell own = variables.get(position).existingCell(time);
      if (own != null && own.resolved() == cell) {
        BitSet question = new BitSet();
        question.set(position);
        remember(question);
        if (machine.isInCondition()) {
          askedInCondition.set(position);
        }
        return subject.term(foresight.answer(time, position, held(position, before)));
      }
    }
    return cell;
  }

  /** A condition is over. */
  void keepAnswers() {
    if (!askedInCondition.isEmpty()) {
      remember(askedInCondition);
      askedInCondition.clear();
    }
  }

  private void remember(BitSet questions) {
    BitSet all = (BitSet) asked.clone();
    all.or(questions);
    setAsked(all);
  }

  private void setAsked(BitSet questions) {
    BitSet earlier = asked;
    asked = questions;
    machine.trail().record(() -> asked = earlier);
  }

  private Value held(int position, Instant before) {
    return before == null ? subject.inputs().get(position).initial() : before.inputs[position];
  }

  /** After {@code *a = *b}, it is b that decides. */
  private int[] followersLast(int time) {
    return IntStream.concat(
            IntStream.range(0, variables.size()).filter(position -> !isBound(position, time)),
            IntStream.range(0, variables.size()).filter(position -> isBound(position, time)))
        .toArray();
  }

  private boolean isBound(int position, int time) {
    Cell cell = variables.get(position).existingCell(time);
    return cell != null && cell.resolved() != cell;
  }

  /** Fixes the inputs of the instant after {@code before}. */
  Row close(Instant before) {
    int time = before == null ? 0 : before.time + 1;
    Row row = new Row(new Value[variables.size()], new BitSet());
    for (int position : followersLast(time)) {
      Cell cell = variables.get(position).existingCell(time);
      Value value = held(position, before);
      Value told = foresight.answer(time, position, value);
      if (cell == null || cell.resolved() instanceof Cell) {
        row.held.set(position);
        if (cell != null) {
          ((Cell) cell.resolved()).hold(subject.term(value), machine.trail());
        }
      } else {
        value = convert(subject.inputs().get(position), cell.resolved());
      }
      if (asked.get(position) && !value.equals(told)) {
        // An answer that suits only some runs could lose the others.
        if (cell != null && machine.isCommonToRuns(cell)) {
          foresight.noteLate(time, position, value);
        }
        throw setAfterQuestion(subject.inputs().get(position).name());
      }
      row.values[position] = value;
    }
    if (!asked.isEmpty()) {
      setAsked(new BitSet());
    }
    askedInCondition.clear();
    return row;
  }

  private Fault setAfterQuestion(String name) {
    return Fault.fatal(
        ("%s is set after a goal has asked for its value at this instant; set it first, or ask"
                + " about last(%1$s)")
            .formatted(Subject.spell(name, machine.printer())));
  }

  private Value convert(InputColumn input, Term term) {
    if (input instanceof InputColumn.Slices
        && term instanceof Int slices
        && slices.value().signum() <= 0) {
      throw new Fault("the task " + input.name() + " needs at least 1 slice");
    }
    Optional<Value> value = Conversions.value(term, input.type(), false);
    return value.orElseThrow(() -> subject.misfit(input.name(), term, machine.printer()));
  }
}

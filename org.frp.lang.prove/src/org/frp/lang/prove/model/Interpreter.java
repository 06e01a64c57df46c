package org.frp.lang.prove.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.TransitionSystem.Latch;
import org.frp.lang.sim.SlotOperations;

/** Runs a system on values, with the simulator's arithmetic. */
public final class Interpreter {
  private final TransitionSystem system;
  private final Map<Term, Integer> places = new HashMap<>();
  private final long[] slots;
  private final Instruction[] instructions;
  private final int[] latches;
  private final int[] nexts;
  private final long[] pending;
  private final int constraint;
  private final int bad;

  private record Instruction(int target, ToLongFunction<long[]> code) {}

  public Interpreter(TransitionSystem system) {
    this(system, List.of());
  }

  /** It also computes {@code extra}, which read only the system's variables. */
  public Interpreter(TransitionSystem system, Collection<Term> extra) {
    this.system = system;
    List<Term> roots = new ArrayList<>(system.parts());
    roots.addAll(extra);
    List<Term> all = Term.closure(roots);
    slots = new long[all.size()];
    List<Instruction> program = new ArrayList<>();
    for (Term term : all) {
      int place = places.size();
      places.put(term, place);
      if (term.operands().isEmpty()) {
        slots[place] = term.value();
      } else {
        program.add(new Instruction(place, code(term, placesOf(term.operands()))));
      }
    }
    instructions = program.toArray(Instruction[]::new);
    latches = placesOf(system.latches().stream().map(Latch::variable).toList());
    nexts = placesOf(system.latches().stream().map(Latch::next).toList());
    pending = new long[latches.length];
    constraint = places.get(system.constraint());
    bad = places.get(system.bad());
    reset();
  }

  public int[] placesOf(List<Term> terms) {
    int[] found = new int[terms.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = places.get(terms.get(i));
    }
    return found;
  }

  /** The operations in one iteration. */
  public int cost() {
    return instructions.length + latches.length + 1;
  }

  public void reset() {
    for (int i = 0; i < latches.length; i++) {
      slots[latches[i]] = system.latches().get(i).initial().value();
    }
  }

  public void set(Term variable, long value) {
    slots[places.get(variable)] = value;
  }

  public void setInputs(Run.Stretch stretch) {
    for (Term input : system.inputs()) {
      set(input, stretch.valueOf(input));
    }
  }

  /** Computes the iteration, and tells whether it keeps the constraint. */
  public boolean evaluate() {
    for (Instruction instruction : instructions) {
      slots[instruction.target] = instruction.code.applyAsLong(slots);
    }
    return slots[constraint] != 0;
  }

  public boolean isBad() {
    return slots[bad] != 0;
  }

  public long value(Term term) {
    return slots[places.get(term)];
  }

  public long valueAt(int place) {
    return slots[place];
  }

  /** Goes on to the next iteration, and tells whether any latch has changed. */
  public boolean advance() {
    for (int i = 0; i < latches.length; i++) {
      pending[i] = slots[nexts[i]];
    }
    boolean changed = false;
    for (int i = 0; i < latches.length; i++) {
      changed |= slots[latches[i]] != pending[i];
      slots[latches[i]] = pending[i];
    }
    return changed;
  }

  /**
   * The first iteration of a run that is bad, from 1; or 0 if none is before the constraint fails.
   */
  public long firstBad(Run run) {
    reset();
    long before = 0;
    for (Run.Stretch stretch : run.stretches()) {
      setInputs(stretch);
      boolean moving = true;
      for (long row = 1; row <= stretch.rows() && moving; row++) {
        if (!evaluate()) {
          return 0;
        }
        if (isBad()) {
          return before + row;
        }
        moving = advance();
      }
      before += stretch.rows();
    }
    return 0;
  }

  /** What computes a term from the values of its operands, which lie in the given slots. */
  static ToLongFunction<long[]> code(Term term, int[] operands) {
    int a = operands[0];
    int b = operands[Math.min(1, operands.length - 1)];
    int c = operands[operands.length - 1];
    Representation sort = term.operand(0).sort();
    return switch (term.kind()) {
      case NOT -> slots -> slots[a] ^ 1;
      case AND -> slots -> slots[a] & slots[b];
      case OR -> slots -> slots[a] | slots[b];
      case IF -> slots -> slots[a] != 0 ? slots[b] : slots[c];
      case BINARY -> SlotOperations.binary(term.operator(), sort, a, b);
      case OVERFLOWS -> overflows(term.operator(), sort, a, b);
      case CONVERT -> SlotOperations.convert(sort, term.sort(), a);
      case MATH ->
          term.name().equals(Term.NEGATE)
              ? slots -> slots[a] ^ Long.MIN_VALUE
              : SlotOperations.math(term.name(), sort, operands).orElseThrow();
      case CONSTANT, VARIABLE -> throw new IllegalArgumentException(term + " is no operation");
    };
  }

  private static ToLongFunction<long[]> overflows(
      BinaryOperator operator, Representation sort, int a, int b) {
    if (sort.bits() < Long.SIZE) {
      ToLongFunction<long[]> wide = SlotOperations.binary(operator, Term.WIDE, a, b);
      return slots -> {
        long exact = wide.applyAsLong(slots);
        return exact == sort.wrap(exact) ? 0 : 1;
      };
    }
    Bounds type = Bounds.of(sort);
    return slots -> {
      BigInteger left = Bounds.number(slots[a], sort);
      BigInteger right = Bounds.number(slots[b], sort);
      Bounds exact = new Bounds(left, left).apply(operator, new Bounds(right, right)).orElseThrow();
      return type.contains(exact) ? 0 : 1;
    };
  }
}

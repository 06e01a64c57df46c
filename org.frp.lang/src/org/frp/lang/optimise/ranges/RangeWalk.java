package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/**
 * One walk over all routines, which works out what follows if each slot stays in a given range. A
 * slot is an integer cell, parameter or carried local: something that gets its values from
 * elsewhere.
 */
final class RangeWalk {
  final Widths widths;

  /** What is put into each slot. */
  final Map<Object, Range> stored = new IdentityHashMap<>();

  final LocalRanges facts;

  private final Map<Object, Range> assumed;
  private final List<StateRanges> machines;
  private final Map<Object, Range> initial = new IdentityHashMap<>();
  private final Map<Scalar, Statement.Assign> definitions = new IdentityHashMap<>();
  private final Map<Statement, List<Range>> operands = new IdentityHashMap<>();
  private final Map<Routine, List<Range>> returned = new IdentityHashMap<>();
  private final Map<Arm, Range> reached = new IdentityHashMap<>();

  /** A slot that is not in the map may hold any value. */
  RangeWalk(ScalarProgram code, Widths widths, Map<Object, Range> assumed) {
    this(code, widths, assumed, List.of());
  }

  RangeWalk(
      ScalarProgram code, Widths widths, Map<Object, Range> assumed, List<StateRanges> machines) {
    this.machines = machines;
    this.widths = widths;
    this.assumed = assumed;
    facts = new LocalRanges(widths);
    for (Routine routine : code.routines()) {
      routine.parameters.forEach(parameter -> facts.define(parameter, assumed.get(parameter)));
      if (routine == code.iterate() && !machines.isEmpty()) {
        initial.putAll(stored);
      }
      returned.put(routine, walk(routine.body));
    }
  }

  boolean reaches(Arm arm) {
    return reached.containsKey(arm);
  }

  /** The values of its branch's subject that lead into an arm; null if the subject has no range. */
  Range leadingTo(Arm arm) {
    return reached.get(arm);
  }

  /** Null unless the atom is the result of an operation, and has a range. */
  Statement.Assign definitionOf(Scalar atom) {
    return definitions.get(atom);
  }

  /** The one value in a range, if every target holds it; else null. */
  Scalar.Constant constant(Type type, Range range) {
    return range != null && range.isSingle() && widths.of(type).guaranteed().contains(range)
        ? new Scalar.Constant(type, range.low().longValue())
        : null;
  }

  /** What a cell may hold before the first iteration. Only a walk with machines notes that. */
  Range initially(Lvalue.Cell cell) {
    return initial.getOrDefault(cell, Range.ZERO);
  }

  /** What a slot is taken to hold; null for any value. */
  Range assumedOf(Object slot) {
    return assumed.get(slot);
  }

  Invariants invariants() {
    return new Invariants(widths, assumed);
  }

  /** Of a local, where it is defined; null if its type has no range. */
  Range of(Local local) {
    return rangeOf(local);
  }

  /** Of each operand, at that statement; null for one whose type has no range. */
  List<Range> operandsOf(Statement.Assign assign) {
    return operands.get(assign);
  }

  private List<Range> walk(Arm arm) {
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Assign assign && Widths.covers(assign.target().type())) {
        operands.put(assign, ranges(assign.operands()));
        definitions.put(assign.target(), assign);
        facts.define(assign.target(), (Scalar.Apply) assign.value());
      } else if (statement instanceof Statement.Load load) {
        walk(load);
      } else if (statement instanceof Statement.Store store
          && store.place() instanceof Lvalue.Cell) {
        put(store.place(), store.value());
      } else if (statement instanceof Statement.Call call) {
        call.forEachArgument(this::put);
        define(call.results(), List.of(returned.get(call.callee())));
      } else if (statement instanceof Statement.Branch branch) {
        walk(branch);
      } else if (statement instanceof Statement.Loop loop) {
        walk(loop);
      }
    }
    return ranges(arm.yields());
  }

  private void walk(Statement.Load load) {
    facts.define(load.target(), assumed.get(load.place()));
    for (StateRanges states : machines) {
      if (load.place() instanceof Lvalue.Cell cell && states.machine.cells.contains(cell)) {
        facts.tie(load.target(), states.machine.state, present -> states.in(cell, present));
      }
    }
  }

  private void walk(Statement.Loop loop) {
    facts.define(loop.index(), Range.of(0, loop.count() - 1L));
    loop.carried().forEach(local -> facts.define(local, assumed.get(local)));
    walk(loop.body());
    loop.forEachValue(this::put);
  }

  private void walk(Statement.Branch branch) {
    Scalar subject = branch.subject();
    List<List<Range>> yielded = new ArrayList<>();
    for (Arm arm : branch.arms()) {
      Range values = facts.leadingTo(arm, branch.arms(), subject);
      if (values == null || !values.isEmpty()) {
        reached.put(arm, values);
        yielded.add(facts.assuming(subject, values, () -> walk(arm)));
      }
    }
    define(branch.results(), yielded);
    for (int i = 0; i < branch.results().size(); i++) {
      if (subject.type().equals(Type.BOOL) && branch.results().get(i).type().equals(Type.BOOL)) {
        facts.defineChoice(
            branch.results().get(i),
            subject,
            branch.arms().get(0).yields().get(i),
            branch.arms().get(1).yields().get(i));
      }
    }
  }

  private void define(List<Local> results, List<List<Range>> alternatives) {
    for (int i = 0; i < results.size(); i++) {
      if (Widths.covers(results.get(i).type())) {
        Range range = alternatives.get(0).get(i);
        for (List<Range> alternative : alternatives) {
          range = range.union(alternative.get(i));
        }
        facts.define(results.get(i), range);
      }
    }
  }

  private void put(Object slot, Scalar value) {
    if (Widths.isInteger(value.type())) {
      stored.merge(slot, facts.range(value), Range::union);
    }
  }

  private List<Range> ranges(List<Scalar> atoms) {
    return atoms.stream().map(this::rangeOf).toList();
  }

  private Range rangeOf(Scalar atom) {
    return Widths.covers(atom.type()) ? facts.range(atom) : null;
  }
}

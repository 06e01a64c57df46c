package org.frp.lang.optimise.arrays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/**
 * Decides which arrays of a routine share a place, as a register allocator coalesces copies
 * (Chaitin, "Register Allocation and Spilling via Graph Coloring", 1982). Two arrays interfere if
 * one is written while the other is still needed. An array is a local or a cell.
 */
final class Coalescing {
  /** Why an array is copied. The earlier kinds are spared first. */
  private enum Reason {
    UPDATE,
    LOAD,
    MERGE,
    STORE
  }

  private record Copy(Group target, Group source, int loops, Reason reason) {}

  /** Arrays that share a place. Each starts in a group of its own. */
  static final class Group {
    /** The cell among them, or else the first with a name. */
    Object leader;

    /** Some arm of a branch leaves it without a value. */
    boolean isPartial;

    private final int number;
    private final BitSet members = new BitSet();
    private final BitSet rivals = new BitSet();
    private Group joined;

    private Group(Object array, int number) {
      leader = array;
      this.number = number;
      members.set(number);
    }

    private Group merged() {
      Group group = this;
      while (group.joined != null) {
        group = group.joined;
      }
      joined = group == this ? null : group;
      return group;
    }
  }

  /** The locals that are read straight from a buffer, and so need no place. */
  final Map<Scalar, Lvalue> borrowed = new IdentityHashMap<>();

  /** For a loop whose arrays change places, the locals that hold them meanwhile. */
  final Map<Statement, List<Local>> interim = new IdentityHashMap<>();

  private final Map<Object, Group> groups = new LinkedHashMap<>();
  private final List<Copy> copies = new ArrayList<>();
  private BitSet live = new BitSet();
  private int loops;

  Coalescing(Arm body) {
    body.forEachStatement(this::survey);
    walk(body, List.of());
    copies.sort(Comparator.comparingInt((Copy copy) -> -copy.loops()).thenComparing(Copy::reason));
    copies.forEach(copy -> merge(copy.target().merged(), copy.source().merged()));
  }

  Group groupOf(Object array) {
    return own(array).merged();
  }

  /** The arrays that are related, by updates and copies, to a copy that could not be spared. */
  Set<Object> contended() {
    Map<Group, List<Group>> related = new HashMap<>();
    Deque<Group> pending = new ArrayDeque<>();
    for (Copy copy : copies) {
      related.computeIfAbsent(copy.target(), key -> new ArrayList<>()).add(copy.source());
      related.computeIfAbsent(copy.source(), key -> new ArrayList<>()).add(copy.target());
      if (copy.target().merged() != copy.source().merged()) {
        pending.add(copy.target());
      }
    }
    Set<Group> found = new HashSet<>();
    while (!pending.isEmpty()) {
      if (found.add(pending.peek())) {
        pending.addAll(related.get(pending.peek()));
      }
      pending.remove();
    }
    return groups.keySet().stream()
        .filter(array -> found.contains(own(array)))
        .collect(Collectors.toSet());
  }

  /** Every cell is needed after the routine. */
  private void survey(Statement statement) {
    if (statement instanceof Statement.Load load && ArrayTypes.isArray(load.target())) {
      if (load.place() instanceof Lvalue.Cell) {
        use(load.place());
      } else {
        borrowed.put(load.target(), load.place());
      }
    } else if (statement instanceof Statement.Store store) {
      use(store.place());
    }
  }

  /** Goes from the end to the start, so {@link #live} is what is needed from here on. */
  private void walk(Arm arm, List<Local> results) {
    copyAll(results, arm.yields());
    for (int i = arm.body().size() - 1; i >= 0; i--) {
      Statement statement = arm.body().get(i);
      if (statement instanceof Statement.Assign assign && ArrayTypes.isArray(assign.target())) {
        write(assign.target(), null);
        relate(assign.target(), assign.operands().get(0), Reason.UPDATE);
      } else if (statement instanceof Statement.Load load) {
        copy(load.target(), load.place(), Reason.LOAD);
      } else if (statement instanceof Statement.Store store) {
        copy(store.place(), store.value(), Reason.STORE);
      } else if (statement instanceof Statement.Branch branch) {
        walk(branch);
      } else if (statement instanceof Statement.Loop loop) {
        walk(loop);
      }
      statement.operands().forEach(this::use);
    }
  }

  private void walk(Statement.Branch branch) {
    BitSet after = live;
    BitSet before = new BitSet();
    for (Arm arm : branch.arms()) {
      live = (BitSet) after.clone();
      walk(arm, branch.results());
      before.or(live);
      IntStream.range(0, arm.yields().size())
          .filter(i -> arm.yields().get(i) instanceof Undefined)
          .forEach(i -> own(branch.results().get(i)).isPartial = true);
    }
    live = before;
  }

  private void walk(Statement.Loop loop) {
    useOuterArrays(loop.body());
    loop.carried().forEach(this::use);
    List<Local> targets = loop.carried();
    loops++;
    if (changesPlaces(loop)) {
      targets = targets.stream().map(local -> new Local(local.type(), null)).toList();
      interim.put(loop, targets);
      copyAll(loop.carried(), List.copyOf(targets));
    }
    walk(loop.body(), targets);
    loops--;
    copyAll(loop.carried(), loop.initial());
  }

  private static boolean changesPlaces(Statement.Loop loop) {
    List<Scalar> yields = loop.body().yields();
    return IntStream.range(0, yields.size())
        .anyMatch(
            i ->
                ArrayTypes.isArray(yields.get(i))
                    && loop.carried().subList(0, i).contains(yields.get(i)));
  }

  /** What one round reads from outside, the next needs too. */
  private void useOuterArrays(Arm body) {
    List<Scalar> read = new ArrayList<>(body.yields());
    Set<Scalar> inner = new HashSet<>();
    body.forEachStatement(
        statement -> {
          read.addAll(statement.operands());
          statement.arms().forEach(arm -> read.addAll(arm.yields()));
          inner.addAll(
              statement instanceof Statement.Load load
                  ? List.of(load.target())
                  : statement.results());
        });
    read.stream().filter(atom -> !inner.contains(atom)).forEach(this::use);
  }

  /** The copies are made in order. */
  private void copyAll(List<Local> targets, List<Scalar> sources) {
    for (int i = targets.size() - 1; i >= 0; i--) {
      copy(targets.get(i), sources.get(i), Reason.MERGE);
    }
  }

  private void copy(Object target, Object source, Reason reason) {
    if (needsPlace(target) && source instanceof Undefined) {
      live.clear(own(target).number);
    } else if (needsPlace(target)) {
      write(target, source);
      relate(target, source, reason);
    }
  }

  /** A copy does not disturb its source. */
  private void write(Object target, Object source) {
    live.clear(own(target).number);
    BitSet others = (BitSet) live.clone();
    if (needsPlace(source)) {
      others.clear(own(source).number);
    }
    own(target).rivals.or(others);
  }

  private void relate(Object target, Object source, Reason reason) {
    use(source);
    if (needsPlace(source) && !isPassage(target) && !isPassage(source)) {
      copies.add(new Copy(own(target), own(source), loops, reason));
    }
  }

  private void use(Object array) {
    if (needsPlace(array)) {
      live.set(own(array).number);
    }
  }

  private boolean needsPlace(Object atom) {
    return atom instanceof Local local && ArrayTypes.isArray(local) && !borrowed.containsKey(local)
        || atom instanceof Lvalue.Cell cell && cell.type instanceof Type.Array;
  }

  private static boolean isPassage(Object array) {
    return array instanceof Lvalue.Cell cell && cell.isPassage;
  }

  private Group own(Object array) {
    return groups.computeIfAbsent(array, key -> new Group(array, groups.size()));
  }

  private static void merge(Group one, Group other) {
    if (one == other
        || one.leader instanceof Lvalue.Cell && other.leader instanceof Lvalue.Cell
        || one.rivals.intersects(other.members)
        || other.rivals.intersects(one.members)) {
      return;
    }
    if (other.leader instanceof Lvalue.Cell
        || one.leader instanceof Local local && local.name == null) {
      one.leader = other.leader;
    }
    one.isPartial |= other.isPartial;
    one.members.or(other.members);
    one.rivals.or(other.rivals);
    other.joined = one;
  }
}

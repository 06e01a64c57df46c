package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Origin;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;
import org.frp.lang.scalar.Statement.Store;

/**
 * Stores the result of a branch in its arms, straight into the cell or the port, so that no local
 * has to carry it out. Most nodes keep their last value until some event, and an arm that keeps it
 * then writes nothing.
 */
public final class StoreSinking {
  /** Each level looks at all that is within it, so this limit keeps the time linear. */
  private static final int DEEPEST = 12;

  private final Area memory;
  private final AccessTimes untouched;
  private final BranchResults results;

  private StoreSinking(Routine routine, Area memory) {
    this.memory = memory;
    untouched = new AccessTimes(memory);
    results = new BranchResults(routine);
  }

  /** No value in the routine may be an array. */
  public static void sink(Routine routine, Area memory) {
    Arm sunk = new StoreSinking(routine, memory).rebuild(routine.body, 0);
    routine.body = withoutIdleStores(sunk, new LoadedValues(sunk, memory));
  }

  private static Arm withoutIdleStores(Arm arm, LoadedValues values) {
    return arm.with(
        arm.body().stream()
            .filter(statement -> !values.isIdle(statement))
            .map(statement -> statement.withArms(inner -> withoutIdleStores(inner, values)))
            .toList(),
        arm.yields());
  }

  private Arm rebuild(Arm arm, int depth) {
    if (depth > DEEPEST) {
      return arm;
    }
    Sequence sequence = new Sequence();
    arm.body().forEach(sequence::add);
    List<Statement> body = new ArrayList<>();
    for (Slot slot : sequence.slots) {
      slot.finish(body, depth);
    }
    return arm.with(body, arm.yields());
  }

  /** The statements of one arm, with what each has taken in from those after it. */
  private final class Sequence {
    final List<Slot> slots = new ArrayList<>();
    private final Map<Scalar, Slot> definitions = new IdentityHashMap<>();
    private final AccessTimes accesses = new AccessTimes(untouched);
    private int lastCall = -1;

    void add(Statement statement) {
      Slot source =
          statement.operands().isEmpty() ? null : definitions.get(statement.operands().get(0));
      boolean moves =
          source != null && source.statement instanceof Branch && movesInto(source, statement);
      note(statement);
      statement.arms().forEach(arm -> arm.forEachStatement(this::note));
      if (moves) {
        source.taken.add(statement);
        return;
      }
      Slot slot = new Slot(statement, slots.size(), accesses.now());
      slots.add(slot);
      statement.results().forEach(result -> definitions.put(result, slot));
      if (statement instanceof Statement.Load load) {
        definitions.put(load.target(), slot);
      }
    }

    private boolean movesInto(Slot source, Statement statement) {
      if (statement instanceof Store store && store.place() instanceof Cell cell) {
        return !accesses.isTouchedAfter(cell, source.time)
            && results.isBestStoredInArms(store.value(), cell)
            && source.reloads.putIfAbsent(store.value(), cell) == null;
      }
      return lastCall <= source.position
          && writesOnlyPorts(statement, source)
          && results.isBestWrittenInArms(statement);
    }

    /** And only with values that the source has, or that come before it. */
    private boolean writesOnlyPorts(Statement statement, Slot source) {
      boolean isWrite =
          statement instanceof Store store
                  && store.place().root() instanceof Lvalue.Buffer buffer
                  && buffer.isPort
              || statement instanceof Branch && statement.results().isEmpty();
      return isWrite
          && statement.operands().stream()
              .allMatch(atom -> definitions.getOrDefault(atom, source).position <= source.position)
          && statement.arms().stream()
              .flatMap(arm -> arm.body().stream())
              .allMatch(inner -> writesOnlyPorts(inner, source));
    }

    private void note(Statement statement) {
      Lvalue place =
          statement instanceof Store store
              ? store.place()
              : statement instanceof Statement.Load load ? load.place() : null;
      if (place instanceof Cell cell) {
        accesses.touch(cell);
      } else if (statement instanceof Statement.Invoke) {
        lastCall = slots.size();
      }
    }
  }

  private final class Slot {
    final Statement statement;
    final int position;
    final int time;
    final List<Statement> taken = new ArrayList<>();

    /** The results that the arms store, and that are then read from their cells. */
    final Map<Scalar, Cell> reloads = new IdentityHashMap<>();

    Slot(Statement statement, int position, int time) {
      this.statement = statement;
      this.position = position;
      this.time = time;
    }

    void finish(List<Statement> body, int depth) {
      if (taken.isEmpty()) {
        body.add(statement.withArms(arm -> rebuild(arm, depth + 1)));
        return;
      }
      Branch branch = (Branch) statement;
      List<Local> stored = branch.results().stream().filter(reloads::containsKey).toList();
      for (Local node : stored) {
        if (node.origin != Origin.NONE) {
          body.add(new Statement.Remark(node.origin));
          node.origin = Origin.NONE;
        }
      }
      body.add(
          new Branch(
              branch.subject(),
              branch.arms().stream().map(arm -> rebuild(extended(arm), depth + 1)).toList(),
              branch.results().stream().filter(each -> !reloads.containsKey(each)).toList()));
      stored.forEach(node -> body.add(new Statement.Load(node, reloads.get(node))));
    }

    private Arm extended(Arm arm) {
      Terms values = new Terms(new IdentityHashMap<>());
      List<Scalar> yields = new ArrayList<>();
      for (int i = 0; i < arm.yields().size(); i++) {
        Local result = statement.results().get(i);
        values.replacements().put(result, arm.yields().get(i));
        if (!reloads.containsKey(result)) {
          yields.add(arm.yields().get(i));
        }
      }
      List<Statement> body = new ArrayList<>(arm.body());
      List<Statement> all = specialised(taken, values);
      List<Statement> writes = all.stream().filter(write -> !isPayload(write)).toList();
      for (int i = writes.size() - 1; i >= 0; i--) {
        body.add(earliestPlace(writes.get(i), body), writes.get(i));
      }
      all.stream().filter(StoreSinking::isPayload).forEach(body::add);
      return arm.with(body, yields);
    }
  }

  /** A field that only some constructors have stays last; GCC's code is smaller that way. */
  private static boolean isPayload(Statement write) {
    return write instanceof Store store
        && store.place() instanceof Lvalue.Field field
        && field.type().constructors().size() > 1;
  }

  /** A value that is stored at once needs no register meanwhile. */
  private int earliestPlace(Statement write, List<Statement> body) {
    Footprint footprint = new Footprint(write, memory);
    int place = body.size();
    while (place > Math.max(0, body.size() - Footprint.NEAR)
        && footprint.commutesWith(body.get(place - 1))) {
      place--;
    }
    return place;
  }

  private static List<Statement> specialised(List<Statement> writes, Terms values) {
    List<Statement> body = new ArrayList<>();
    for (Statement write : writes) {
      Statement own = values.replaceIn(write);
      if (own instanceof Branch branch && branch.subject() instanceof Constant known) {
        body.addAll(specialised(branch.armFor(known).body(), values));
      } else {
        body.add(own.withArms(arm -> arm.with(specialised(arm.body(), values), List.of())));
      }
    }
    return body;
  }
}

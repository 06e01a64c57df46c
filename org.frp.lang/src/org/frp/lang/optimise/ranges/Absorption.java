package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.ir.Type;
import org.frp.lang.optimise.prune.DeadCode;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Computation;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Reads;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;

/**
 * Moves a computation into the earlier branch that it depends on, where it folds away on some paths
 * and so does not grow. A minute's carry then stands in the arm where the seconds wrap, and {@code
 * (h + step) % 24} in the arm where the step is not 0.
 */
public final class Absorption {
  /** The most statements that move at once. */
  private static final int LARGEST_GUEST = 24;

  /** A larger branch takes nothing in. This keeps the time linear and the C shallow. */
  private static final int LARGEST_HOST = 64;

  /** Each statement may be tried on many paths, which is too slow for a larger program. */
  private static final int LARGEST_PROGRAM = 10_000;

  /** A branch that may take computations in. */
  private static final class Host {
    final int position;
    Branch branch;
    int size;

    /** For a local that it gives a value, the result that has that value. */
    final Map<Scalar, Local> results = new HashMap<>();

    Host(Branch branch, int position) {
      this.branch = branch;
      this.position = position;
      size = sizeOf(List.of(branch), LARGEST_HOST);
    }
  }

  private final RangeWalk ranges;
  private final AssumedSizes assumed;
  private final Reads reads;
  private final List<Statement> body = new ArrayList<>();
  private final Map<Scalar, Integer> positions = new HashMap<>();
  private final Map<Scalar, Host> byResult = new HashMap<>();
  private final Map<Scalar, Host> firstBySubject = new HashMap<>();
  private final Map<Scalar, Host> lastBySubject = new HashMap<>();

  /** How many statements the present attempt may still emit. */
  private int allowance;

  private Absorption(RangeWalk ranges, AssumedSizes assumed, Reads reads) {
    this.ranges = ranges;
    this.assumed = assumed;
    this.reads = reads;
  }

  public static void absorb(ScalarProgram code, Invariants invariants) {
    if (code.size() > LARGEST_PROGRAM) {
      return;
    }
    ScalarProgram live = DeadCode.remove(code);
    RangeWalk ranges = invariants.walk(live);
    for (Routine routine : live.routines()) {
      routine.body =
          new Absorption(ranges, code.assumed(), new Reads(routine)).rebuild(routine.body);
    }
  }

  private Arm rebuild(Arm arm) {
    for (Statement statement : arm.body()) {
      add(
          statement instanceof Statement.Assign assign
              ? new Statement.Assign(
                  assign.target(), ranges.facts.withoutStep((Scalar.Apply) assign.value()))
              : statement.withArms(this::rebuildInner));
    }
    return arm.with(body, arm.yields());
  }

  private Arm rebuildInner(Arm arm) {
    return arm.body().isEmpty() ? arm : new Absorption(ranges, assumed, reads).rebuild(arm);
  }

  private void add(Statement statement) {
    for (Host host : hostsFor(statement)) {
      boolean moves = isWorthMoving(statement, host);
      if (absorb(statement, host, moves)) {
        if (moves) {
          return;
        }
        break;
      }
    }
    Stream.concat(statement.results().stream(), otherTargets(statement).stream())
        .forEach(local -> positions.put(local, body.size()));
    if (statement instanceof Branch branch) {
      Host host = new Host(branch, body.size());
      firstBySubject.putIfAbsent(branch.subject(), host);
      lastBySubject.put(branch.subject(), host);
      if (!givesOnlyTruths(branch)) {
        branch.results().forEach(result -> provide(host, result, result));
      }
    }
    body.add(statement);
  }

  private static List<Local> otherTargets(Statement statement) {
    return statement instanceof Statement.Load load
        ? List.of(load.target())
        : statement instanceof Statement.Call call ? call.results() : List.of();
  }

  private Set<Host> hostsFor(Statement statement) {
    Set<Host> hosts = new LinkedHashSet<>();
    boolean tests =
        statement instanceof Branch
            || statement instanceof Statement.Assign assign
                && ((Scalar.Apply) assign.value()).operator() == Scalar.Special.CONVERT
                && assign.operands().get(0).type().equals(Type.BOOL);
    for (Scalar operand : statement.operands()) {
      hosts.add(byResult.get(operand));
      hosts.add(tests ? firstBySubject.get(operand) : null);
      hosts.add(tests ? lastBySubject.get(operand) : null);
    }
    hosts.removeIf(host -> host == null || host.size > LARGEST_HOST);
    return hosts;
  }

  /**
   * A condition stays where it is, as does an operation that would add a result or only fold
   * constants. The host then gets a copy, which is dead code unless something that does move reads
   * it.
   */
  private boolean isWorthMoving(Statement statement, Host host) {
    List<Scalar> operands = statement.operands();
    return !givesOnlyTruths(statement)
        && (statement instanceof Branch
            || operands.size() > 1
                && operands.stream().allMatch(Local.class::isInstance)
                && operands.stream()
                    .anyMatch(each -> host.results.containsKey(each) && reads.of(each) == 1));
  }

  private static boolean givesOnlyTruths(Statement statement) {
    return statement.results().stream().allMatch(result -> result.type().equals(Type.BOOL));
  }

  private boolean absorb(Statement statement, Host host, boolean moves) {
    Computation guest = Computation.of(statement, LARGEST_GUEST).orElse(null);
    if (guest == null || guest.calls()) {
      return false;
    }
    Map<Local, Scalar> inputs = new HashMap<>();
    for (Local input : guest.inputs) {
      boolean isProvided = host.results.containsKey(input) && !ArrayTypes.isArray(input);
      if (!isProvided && positions.getOrDefault(input, -1) >= host.position) {
        return false;
      }
      inputs.put(input, host.results.getOrDefault(input, input));
    }
    int size = sizeOf(List.of(statement), LARGEST_HOST);
    allowance = size;
    List<Local> results = moves ? statement.results() : copies(statement.results());
    Branch grown = into(host.branch, statement, inputs, results);
    if (grown == null) {
      return false;
    }
    host.branch = grown;
    host.size += 1 + size - allowance;
    body.set(host.position, grown);
    for (int i = 0; i < results.size(); i++) {
      provide(host, statement.results().get(i), results.get(i));
      positions.put(results.get(i), host.position);
    }
    return true;
  }

  private void provide(Host host, Local local, Local result) {
    host.results.put(local, result);
    byResult.put(local, host);
  }

  /** The branch with the guest at the end of its arms; null if that takes too much. */
  private Branch into(
      Branch branch, Statement guest, Map<Local, Scalar> inputs, List<Local> results) {
    List<Arm> arms = new ArrayList<>();
    for (Arm arm : branch.arms()) {
      Map<Local, Scalar> here = new HashMap<>(inputs);
      here.replaceAll(
          (input, value) ->
              branch.results().contains(value)
                  ? arm.yields().get(branch.results().indexOf(value))
                  : value);
      Range values = ranges.facts.leadingTo(arm, branch.arms(), branch.subject());
      Arm grown = ranges.facts.assuming(branch.subject(), values, () -> into(arm, guest, here));
      if (grown == null) {
        return null;
      }
      arms.add(grown);
    }
    return new Branch(branch.subject(), arms, join(branch.results(), results));
  }

  private Arm into(Arm arm, Statement guest, Map<Local, Scalar> inputs) {
    Arm copy =
        inputs.values().stream().anyMatch(Scalar.Undefined.class::isInstance)
            ? null
            : new Specialisation(ranges, assumed, new HashMap<>(inputs)).copy(guest);
    if (copy == null) {
      return null;
    }
    int last = arm.body().size() - 1;
    if (!copy.body().isEmpty()
        && last >= 0
        && arm.body().get(last) instanceof Branch inner
        && copy.body().stream().anyMatch(rest -> dependsOn(rest, inner))) {
      List<Local> results = copies(guest.results());
      Branch grown = into(inner, guest, inputs, results);
      return grown == null
          ? null
          : arm.with(
              join(arm.body().subList(0, last), List.of(grown)), join(arm.yields(), results));
    }
    allowance -= sizeOf(copy.body(), allowance);
    return allowance < 0
        ? null
        : arm.with(join(arm.body(), copy.body()), join(arm.yields(), copy.yields()));
  }

  private static boolean dependsOn(Statement statement, Branch branch) {
    return statement.operands().stream()
        .anyMatch(operand -> operand == branch.subject() || branch.results().contains(operand));
  }

  private List<Local> copies(List<Local> locals) {
    List<Local> copies = new ArrayList<>();
    for (Local local : locals) {
      Local copy = new Local(local.type(), null);
      ranges.facts.defineLike(copy, local);
      copies.add(copy);
    }
    return copies;
  }

  private static <T> List<T> join(List<T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /** The number of statements and of arms beyond two, or any that is greater than {@code most}. */
  private static int sizeOf(List<Statement> statements, int most) {
    int size = 0;
    for (int i = 0; i < statements.size() && size <= most; i++) {
      List<Arm> arms = statements.get(i).arms();
      size += Math.max(1, arms.size() - 1);
      for (int arm = 0; arm < arms.size() && size <= most; arm++) {
        size += sizeOf(arms.get(arm).body(), most - size);
      }
    }
    return size;
  }
}

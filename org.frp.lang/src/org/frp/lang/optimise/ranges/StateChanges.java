package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;
import org.frp.lang.scalar.Widths;

/** The ways through an iteration, as far as they differ in one machine's present and next state. */
final class StateChanges {
  private static final int MOST_PATHS = 100;

  /** A turn that a path takes. */
  record Turn(Branch branch, Arm arm) {}

  /** One way, and what it leaves in memory. */
  static final class Path {
    final List<Turn> turns = new ArrayList<>();

    /** What each cell that is stored to may hold at the end. */
    final Map<Cell, List<Scalar>> stored = new HashMap<>();

    /** The cells that are certainly stored to. */
    final Set<Cell> overwritten = new HashSet<>();

    /** What the results of the turns are. */
    private final Map<Scalar, Scalar> chosen = new HashMap<>();

    private Path turning(Turn turn) {
      Path path = new Path();
      path.turns.addAll(turns);
      path.turns.add(turn);
      stored.forEach((cell, values) -> path.stored.put(cell, new ArrayList<>(values)));
      path.overwritten.addAll(overwritten);
      path.chosen.putAll(chosen);
      return path;
    }

    private Scalar valueOf(Scalar atom) {
      return chosen.getOrDefault(atom, atom);
    }

    private void store(Cell cell, Scalar value, boolean isCertain) {
      if (isCertain) {
        stored.remove(cell);
        overwritten.add(cell);
      }
      stored.computeIfAbsent(cell, key -> new ArrayList<>()).add(valueOf(value));
    }
  }

  final Cell tag;

  /** The state in which the iteration begins. */
  final Local state;

  /** The integers that outlive the machine's states, and are read before they are written. */
  final Set<Cell> cells = new LinkedHashSet<>();

  /** Empty if there are too many. */
  final List<Path> paths;

  private StateChanges(ScalarProgram code, Statement.Load load) {
    tag = (Cell) load.place();
    state = load.target();
    code.memory().cells.stream().filter(cell -> Widths.isInteger(cell.type)).forEach(cells::add);
    paths = follow(code.iterate().body.body(), List.of(new Path()));
  }

  /** For each machine at the top of the program. */
  static List<StateChanges> of(ScalarProgram code) {
    List<StateChanges> machines = new ArrayList<>();
    Set<Scalar> subjects = new HashSet<>();
    List<Statement> top = code.iterate().body.body();
    top.stream().filter(Branch.class::isInstance).forEach(each -> subjects.addAll(each.operands()));
    Set<Object> written = new HashSet<>();
    for (Statement statement : top) {
      if (statement instanceof Statement.Load load
          && load.place() instanceof Cell cell
          && cell.type instanceof Type.Data
          && subjects.contains(load.target())
          && !written.contains(cell)) {
        machines.add(new StateChanges(code, load));
      }
      storesIn(statement).forEach(store -> written.add(store.place()));
    }
    machines.removeIf(machine -> machine.paths.isEmpty() || machine.cells.isEmpty());
    return machines;
  }

  private List<Path> follow(List<Statement> body, List<Path> arriving) {
    List<Path> all = arriving;
    for (Statement statement : body) {
      if (statement instanceof Branch branch
          && (branch.subject() == state
              || storesIn(branch).stream().anyMatch(store -> store.place() == tag))) {
        all = fork(branch, all);
      } else {
        for (Statement part : partsOf(statement)) {
          all.forEach(path -> note(part, part == statement, path));
        }
      }
    }
    return all;
  }

  private List<Path> fork(Branch branch, List<Path> arriving) {
    List<Path> leaving = new ArrayList<>();
    for (Arm arm : branch.arms()) {
      Turn turn = new Turn(branch, arm);
      List<Path> through =
          follow(arm.body(), arriving.stream().map(path -> path.turning(turn)).toList());
      for (Path path : through) {
        for (int i = 0; i < branch.results().size(); i++) {
          path.chosen.put(branch.results().get(i), path.valueOf(arm.yields().get(i)));
        }
      }
      leaving.addAll(through);
      if (through.isEmpty() || leaving.size() > MOST_PATHS) {
        return List.of();
      }
    }
    return leaving;
  }

  private void note(Statement statement, boolean isCertain, Path path) {
    if (statement instanceof Statement.Load load && path.stored.containsKey(load.place())) {
      cells.remove(load.place());
    } else if (statement instanceof Statement.Store store
        && store.place() instanceof Cell cell
        && (cell == tag || cells.contains(cell))) {
      path.store(cell, store.value(), isCertain);
    }
  }

  /** The states in which the program may start. */
  List<Scalar> firstStates(ScalarProgram code) {
    List<Scalar> states = new ArrayList<>();
    for (Arm body : List.of(code.start().body, code.powerUp().body)) {
      body.forEachStatement(
          statement -> {
            if (statement instanceof Statement.Store store && store.place() == tag) {
              states.add(store.value());
            }
          });
    }
    return states.isEmpty() ? List.of(new Scalar.Undefined(tag.type)) : states;
  }

  private static List<Statement.Store> storesIn(Statement statement) {
    return partsOf(statement).stream()
        .filter(Statement.Store.class::isInstance)
        .map(Statement.Store.class::cast)
        .toList();
  }

  /** Itself, and all within it. */
  private static List<Statement> partsOf(Statement statement) {
    List<Statement> parts = new ArrayList<>(List.of(statement));
    statement.arms().forEach(arm -> arm.forEachStatement(parts::add));
    return parts;
  }
}

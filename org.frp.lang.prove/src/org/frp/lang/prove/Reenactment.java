package org.frp.lang.prove;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;

/** Runs an engine's run in the simulator, which shares no code with the encoding but arithmetic. */
final class Reenactment {
  private final Encoding encoding;
  private final Goal goal;
  private final TransitionSystem system;
  private final Interpreter model;
  private final Map<String, Deque<Value>> results = new HashMap<>();
  private final Map<String, Value> decisiveResults = new LinkedHashMap<>();
  private Simulator simulator;
  private boolean strayed;

  /** The {@code system} is the one that the run was found in. */
  Reenactment(Encoding encoding, Goal goal, TransitionSystem system) {
    this.encoding = encoding;
    this.goal = goal;
    this.system = system;
    List<Term> watched = new ArrayList<>();
    for (Encoding.Call call : encoding.calls()) {
      watched.add(call.made());
      watched.addAll(call.result());
    }
    for (Variable node : goal.witnessed()) {
      watched.add(encoding.node(node).active());
      watched.addAll(encoding.node(node).value());
    }
    model = new Interpreter(encoding.system(system.constraint(), system.bad(), watched));
  }

  /** Empty if the simulator does not do what the engine said. */
  Optional<Witness> replay(Run run, boolean shortest) {
    List<InputColumn> columns = List.copyOf(encoding.columns().keySet());
    TraceTable table = new TraceTable(encoding, system, goal.shown(), run);
    for (Run.Stretch stretch : run.stretches()) {
      Value[] row = Witness.row(encoding, stretch);

      for (long i = 0; i < stretch.rows(); i++) {
        computeModel(stretch);
        for (int column = 0; i == 0 && column < row.length; column++) {
          columns.get(column).apply(simulator, row[column]);
        }
        simulator.step();
        if (strayed
            || simulator.brokenClaims().stream()
                .anyMatch(claim -> claim.kind() == Claim.Kind.ASSUMPTION)) {
          return Optional.empty();
        }
        table.note(simulator, row, i == 0);
      }
    }
    boolean confirmed =
        model.isBad()
            && goal.confirmation().test(simulator)
            && goal.witnessed().stream().allMatch(this::agrees);
    return confirmed
        ? Optional.of(new Witness(encoding, run, shortest, table.toString()))
        : Optional.empty();
  }

  /** The model goes first, since it says what C returns. */
  private void computeModel(Run.Stretch stretch) {
    if (simulator != null) {
      model.advance();
    }
    model.setInputs(stretch);
    strayed |= !model.evaluate();
    for (Encoding.Call call : encoding.calls()) {
      if (model.value(call.made()) != 0) {
        ForeignFunction function = call.function();
        Value result = encoding.scalars().decode(call.result(), function.result(), model::value);
        results.computeIfAbsent(key(function), key -> new ArrayDeque<>()).add(result);
        if (call.result().stream().anyMatch(system::contains)) {
          decisiveResults.put(function.name(), result);
        }
      }
    }
    if (simulator == null) {
      simulator = new Simulator(encoding.program(), this::nextResult);
    }
  }

  private Value nextResult(ForeignFunction function) {
    Value result = results.getOrDefault(key(function), new ArrayDeque<>()).poll();
    strayed |= result == null;
    return result == null ? Value.zero(function.result()) : result;
  }

  private static String key(ForeignFunction function) {
    return function.name() + " " + function.result();
  }

  private boolean agrees(Variable variable) {
    Encoding.Node node = encoding.node(variable);
    Optional<Value> modelled =
        model.value(node.active()) == 0
            ? Optional.empty()
            : Optional.of(encoding.scalars().decode(node.value(), variable.type(), model::value));
    return modelled.equals(simulator.value(variable));
  }

  /** What the replayed run takes for granted of C and of tasks. */
  List<String> liberties() {
    List<String> notes = new ArrayList<>();
    decisiveResults.forEach(
        (function, value) ->
            notes.add(
                "This rests on C, which may return anything: %s last returns %s. A trace cannot say that, so frp run may not show it."
                    .formatted(function, value)));
    encoding
        .columns()
        .forEach(
            (column, inputs) -> {
              if (column instanceof InputColumn.Slices slices && system.contains(inputs.get(0))) {
                notes.add(
                    "This rests on the task %s, which may take any time and give any result."
                        .formatted(slices.name()));
              }
            });
    return notes;
  }
}

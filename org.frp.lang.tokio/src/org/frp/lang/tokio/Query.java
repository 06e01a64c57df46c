package org.frp.lang.tokio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.Transcript;
import org.frp.lang.tokio.scenario.Rig;
import org.frp.lang.tokio.scenario.Run;
import org.frp.lang.tokio.syntax.Printer.Style;
import org.frp.lang.tokio.syntax.Sentence;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Cell;

/** A goal that a user has asked, and its solutions one by one. */
final class Query {
  private final Budget budget;
  private final Transcript transcript;
  private final Machine machine;
  private final Map<String, Cell> answers = new LinkedHashMap<>();

  /** A search through a module's runs tries too many instants to list them all. */
  Query(Script script, Sentence goal, Limits limits, Consumer<String> out) {
    budget = limits.budget();
    transcript = new Transcript(out, script.subject().isEmpty());
    machine = script.machine(budget, transcript);
    goal.variables()
        .forEach(
            (name, variable) -> {
              if (!name.startsWith("_")) {
                answers.put(name, variable.cell(0, machine.trail()));
              }
            });
    machine.start(goal.term());
    transcript.show(0);
  }

  /** Writes the transcript as it goes. */
  boolean solve() {
    budget.restart();
    try {
      boolean solved = machine.solve();
      if (solved) {
        transcript.show(machine.now());
      }
      return solved;
    } finally {
      transcript.endLine();
    }
  }

  /** What each variable is at t0, as {@code X = 1}. */
  List<String> bindings() {
    return answers.entrySet().stream()
        .map(
            each ->
                each.getKey() + " = " + machine.printer().print(each.getValue(), 0, Style.QUOTED))
        .toList();
  }

  /** The module's run in the latest solution, if there is a module. */
  Optional<Run> run() {
    return machine.world() instanceof Rig rig ? Optional.of(rig.run()) : Optional.empty();
  }
}

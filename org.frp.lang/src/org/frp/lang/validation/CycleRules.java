package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Dependencies;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.util.Words;

/** No node needs its own current value. */
final class CycleRules extends Rule {
  private static final int NOTE_LIMIT = 10;

  CycleRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    Set<EObject> marked = new HashSet<>();
    for (Body body : file.symbols().bodies()) {
      analysis.dependencies().cycles(body).forEach(cycle -> report(body, cycle, marked));
    }
  }

  private void report(Body body, Dependencies.Cycle cycle, Set<EObject> marked) {
    List<String> names = new ArrayList<>(cycle.path().stream().map(this::spell).toList());
    names.add(names.get(0));
    String message =
        "cycle: "
            + Words.arrows(names)
            + (cycle.nodes().size() == 1 && names.size() == 2
                ? "; write " + names.get(0) + "@last"
                : "; read one of them with @last");
    List<Problem.Note> inside =
        cycle.path().stream()
            .filter(node -> LoadedFile.of(node) != file)
            .distinct()
            .limit(NOTE_LIMIT)
            .map(
                node ->
                    new Problem.Note(
                        place(Body.around(node), node), spell(node) + " is on the cycle"))
            .toList();
    for (int i = 0; i < cycle.nodes().size(); i++) {
      Named node = cycle.nodes().get(i);
      Named next = cycle.nodes().get((i + 1) % cycle.nodes().size());
      if (marked.add(place(body, node))) {
        reporter.report(
            Problem.error(place(body, node), Codes.CYCLE, message)
                .withNotes(i == 0 ? inside : List.of())
                .withData(List.of(node.getName(), next.getName())));
      }
    }
  }

  private EObject place(Body body, Named symbol) {
    if (body.home(symbol).binderOf(symbol) != null) {
      return body.home(symbol).binderOf(symbol);
    }
    return symbol instanceof Port port
        ? analysis.devices().of(body).definers(port).stream().findFirst().orElse(port)
        : symbol;
  }

  private String spell(Named node) {
    LoadedFile home = LoadedFile.of(node);
    return home == file ? node.getName() : home.root().getName() + "." + node.getName();
  }
}

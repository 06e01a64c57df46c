package org.frp.lang.tokio.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.tokio.engine.Exercise;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.scenario.Goals.Part;
import org.frp.lang.tokio.term.Struct;

/** The parts of a scenario that passed, but that no run exercised. */
final class Vacuity {
  private static final Set<String> NEED_A_NEXT_INSTANT = Set.of("keep", "next", "wnext", "gets");

  private final Machine machine;
  private final List<Part> idle = new ArrayList<>();

  Vacuity(Scenario scenario, Goals goals, Machine machine) {
    this.machine = machine;
    goals.walk(new Part(scenario.given(), false, null), false, this::wasExercised);
    goals.walk(new Part(scenario.expect(), true, null), true, this::wasExercised);
  }

  private boolean wasExercised(Part part) {
    if (!(part.goal() instanceof Struct goal) || goal.place() == null) {
      return false;
    }
    Exercise exercise = machine.exercise();
    if (part.isClaim() ? exercise.wasProved(goal) : exercise.wasTried(goal)) {
      return true;
    }
    if (exercise.wasTried(goal) && (goal.is("gets", 2) || Exercise.differsFromLast(goal))) {
      idle.add(new Part(goal, true, goal));
      return false;
    }
    boolean isOtherwise =
        part.parent() != null && part.parent().is("if", 3) && part.parent().argument(2) == goal;
    boolean saysNothing =
        goal.is("true", 0) || goal.is("!", 0) || isOtherwise && goal.is("fail", 0);
    // A clause that no call chose may be there for other scenarios.
    if (part.parent() != null && !saysNothing) {
      idle.add(part);
    }
    return false;
  }

  List<String> warnings() {
    return idle.stream()
        .map(part -> place(part) + ": warning: " + describe(part))
        .distinct()
        .toList();
  }

  /** For runs of one instant: the error, if the scenario speaks of more. */
  Optional<String> needOfLength() {
    return idle.stream()
        .filter(part -> NEED_A_NEXT_INSTANT.contains(part.parent().name()))
        .findFirst()
        .map(
            part ->
                "%s: error: %s has nothing to judge in a run of one instant; start given with length(N)"
                    .formatted(place(part), machine.printer().excerpt(part.parent(), 0)));
  }

  private static Object place(Part part) {
    return ((Struct) part.goal()).place();
  }

  private String describe(Part part) {
    Struct parent = part.parent();
    String goal = machine.printer().excerpt(part.goal(), 0);
    String first = machine.printer().excerpt(parent.argument(0), 0);
    boolean isSecond = parent.arity() > 1 && parent.argument(1) == part.goal();
    String cause =
        switch (parent.name()) {
          case "if", "->" -> first + (isSecond ? " never held" : " always held");
          case ",", "while", "forall" -> first + " never held";
          case ";" -> first + " always held";
          case "keep", "next", "wnext", "@", "gets" -> "its interval had no further instant";
          case "\\=", "=/=", "\\==" ->
              "it held at t0, where last(...) is none; ask from t1 on, with @";
          default -> "no run reached it";
        };
    return goal + " was never exercised, since " + cause;
  }
}

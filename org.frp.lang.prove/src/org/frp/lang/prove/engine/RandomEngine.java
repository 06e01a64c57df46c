package org.frp.lang.prove.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.TransitionSystem;

/** Random testing. It reaches what lies behind nested counters, or behind arithmetic on reals. */
final class RandomEngine extends Engine {
  private static final long GLANCE_WORK = 150_000;
  private static final int STRETCHES = 24;

  /** The most work for one stretch, so that the engine stops promptly. */
  private static final long STRETCH_WORK = 100_000_000;

  private final TransitionSystem system;
  private final Consumer<Message> director;

  RandomEngine(TransitionSystem system, Consumer<Message> director) {
    this.system = system;
    this.director = director;
  }

  /** A few short runs, which cost less than starting the solver. */
  static Optional<Run> glance(TransitionSystem system) {
    Interpreter interpreter = new Interpreter(system);
    RandomWalk walk = new RandomWalk(system, interpreter);
    Run found = null;
    for (int round = 0; found == null && walk.work() < GLANCE_WORK; round++) {
      interpreter.reset();
      found =
          round % 4 == 3
              ? walk.walk(STRETCHES, round % 8 == 7 ? 12 : 1, null)
              : walk.walk(STRETCHES / 4, 1, null);
    }
    return Optional.ofNullable(found);
  }

  /** Each kind of run gets the same work, which doubles from round to round. */
  @Override
  void run() {
    Interpreter interpreter = new Interpreter(system);
    RandomWalk walk = new RandomWalk(system, interpreter);
    for (long work = GLANCE_WORK; ; work = Math.min(2 * work, STRETCH_WORK)) {
      long rows = Math.min(work / interpreter.cost() + 1, Run.LONGEST / 4);
      for (int stretches : new int[] {2, STRETCHES, (int) Math.min(rows, 2000)}) {
        long end = walk.work() + work;
        while (walk.work() < end) {
          long begun = System.nanoTime();
          interpreter.reset();
          Run found = walk.walk(stretches, Math.max(1, 2 * rows / stretches), null);
          if (found != null) {
            director.accept(new Message.Candidate(found));
            return;
          }
          rest(System.nanoTime() - begun > 1_000_000 ? System.nanoTime() - begun : 0);
        }
      }
    }
  }
}

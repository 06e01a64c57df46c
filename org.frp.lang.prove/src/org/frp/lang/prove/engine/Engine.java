package org.frp.lang.prove.engine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.LimitExceeded;

/** A method, which works on its own thread until it has no more to say or is stopped. */
abstract class Engine {
  private static final long POLL_MILLIS = 5;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final List<Smt> contexts = new CopyOnWriteArrayList<>();
  private final Thread thread = new Thread(this::work, "frp-" + getClass().getSimpleName());
  private volatile boolean stopped;
  private volatile RuntimeException bug;

  /** May throw {@link Smt.NoAnswer}. */
  abstract void run();

  /** A context that is interrupted and closed with the engine. */
  final Smt open(TransitionSystem system, Smt.Integers integers) {
    requireRunning();
    Smt smt = new Smt(system, integers);
    contexts.add(smt);
    return smt;
  }

  final void requireRunning() {
    if (stopped) {
      throw new Smt.NoAnswer();
    }
  }

  /** Leaves the processor to the others for a while. */
  final void rest(long nanos) {
    long end = System.nanoTime() + nanos;
    while (!stopped && end - System.nanoTime() > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    requireRunning();
  }

  private void work() {
    try {
      DeepStack.call(
          () -> {
            run();
            return null;
          });
    } catch (RuntimeException failure) {
      boolean expected = Smt.gaveUp(failure) || failure instanceof LimitExceeded;
      bug = expected ? null : failure;
    } catch (OutOfMemoryError full) {
      stopped = true;
    } finally {
      contexts.forEach(Smt::close);
    }
  }

  final void start() {
    thread.setDaemon(true);
    thread.start();
  }

  final boolean isRunning() {
    return thread.isAlive();
  }

  /** Does not wait. */
  final void interrupt() {
    stopped = true;
    contexts.forEach(Smt::interrupt);
  }

  /**
   * Waits for the end, since a process that exits under a working solver may crash. Z3 has loops
   * that heed no interrupt; a thread in one of those is left to itself.
   */
  final void stop() {
    Deadline patience = Deadline.after(LONGEST_WAIT);
    while (isRunning() && !patience.hasPassed()) {
      interrupt();
      await();
    }
    if (bug != null) {
      throw bug;
    }
  }

  /** For an engine that works alone. */
  final void runUntil(Deadline deadline) {
    start();
    while (isRunning() && !deadline.hasPassed()) {
      await();
    }
    stop();
  }

  private void await() {
    try {
      thread.join(POLL_MILLIS);
    } catch (InterruptedException request) {
      interrupt();
    }
  }
}

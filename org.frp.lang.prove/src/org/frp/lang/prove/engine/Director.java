package org.frp.lang.prove.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.RealAbstraction;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;

/** Decides one system: starts the engines, passes on what they learn, and stops them. */
public final class Director {
  private static final long POLL_MILLIS = 10;

  /** The processor time that the cheap engines have to themselves. Most questions end in it. */
  private static final Duration HEAD_START = Duration.ofMillis(1000);

  /** With a short timeout, or on a busy machine, they have only this share of the time. */
  private static final double HEAD_START_SHARE = 0.15;

  /** How long a failure waits for a shorter one, unless that is nearly in reach. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private static final int IN_REACH = 20;

  /** What is wanted of a bad run. */
  public enum Wish {
    ANY_RUN,
    /** As short and as plain as can be found, for a person to read. */
    BEST_RUN
  }

  private final TransitionSystem system;
  private final Wish wish;
  private final Deadline limit;
  private final Interpreter interpreter;
  private final BmcEngine bounded;
  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private final List<Engine> all = new ArrayList<>();
  private final List<Engine> provers = new ArrayList<>();
  private Engine enumeration;
  private TransitionSystem abstracted;
  private Deadline deadline;
  private List<Term> facts = List.of();
  private boolean reinforced;
  private Run best;
  private String proof;
  private int cleared;
  private long suspectedAt;

  private Director(TransitionSystem system, Wish wish, Deadline limit, Deadline deadline) {
    this.limit = limit;
    this.system = system;
    this.wish = wish;
    this.deadline = deadline;
    interpreter = new Interpreter(system);
    bounded = new BmcEngine(system, messages::add);
  }

  /**
   * Call it on a deep stack.
   *
   * @param limit for all the work
   * @param search for finding an answer; a run that is found may be improved until the limit
   */
  public static Outcome decide(
      TransitionSystem system, Wish wish, Deadline limit, Deadline search) {
    if (system.bad() == system.terms().truth(false)) {
      return new Outcome.Never("simplification");
    }
    return new Director(system, wish, limit, search).decide();
  }

  private Outcome decide() {
    RandomEngine.glance(system).ifPresent(this::consider);
    if (!isSettled() && !deadline.hasPassed()) {
      Smt.load();
      try {
        direct();
      } finally {
        all.forEach(Engine::interrupt);
        all.forEach(Engine::stop);
      }
    }
    if (best == null) {
      return proof == null ? new Outcome.Open(cleared, suspectedAt) : new Outcome.Never(proof);
    }
    if (wish == Wish.BEST_RUN) {
      best = SmoothingEngine.smooth(system, best, limit.within(PATIENCE.multipliedBy(2)));
    }
    return new Outcome.Reached(best, best.rows() == cleared + 1);
  }

  private boolean isSettled() {
    return best == null ? proof != null : wish == Wish.ANY_RUN || best.rows() <= cleared + 1;
  }

  private void direct() {
    Duration begun = processorTime();
    Deadline latestReinforcement = deadline.share(HEAD_START_SHARE);
    start(bounded);
    if (best == null) {
      abstracted = RealAbstraction.byIntervals(system);
      start(new HoudiniEngine(abstracted, RealAbstraction.likelyBounds(system), messages::add));
      startProvers();
    }
    while (!isSettled() && !deadline.hasPassed()) {

      nextMessage().ifPresent(this::receive);
      if (best != null && best.rows() > IN_REACH / 2 && !isSettled()) {
        enumerate();
      }
      boolean overdue =
          latestReinforcement.hasPassed() || processorTime().minus(begun).compareTo(HEAD_START) > 0;
      if (!reinforced && best == null && overdue) {
        reinforce();
      } else if (all.stream().noneMatch(Engine::isRunning)
          && messages.isEmpty()
          && (reinforced || best != null)) {
        return;
      }
    }
  }

  /** It may also show that a long run is the shortest. */
  private void enumerate() {
    if (enumeration == null) {
      enumeration = start(new EnumerationEngine(system, messages::add));
    }
  }

  private void reinforce() {
    reinforced = true;
    enumerate();
    start(new AccelerationEngine(system, messages::add));
    start(new RandomEngine(system, messages::add));
    startStrongProvers();
  }

  /** Provers start afresh whenever there are more facts. */
  private void startProvers() {
    provers.forEach(Engine::interrupt);
    provers.add(start(new KInductionEngine(abstracted, facts, messages::add)));
    if (reinforced) {
      startStrongProvers();
    }
  }

  private void startStrongProvers() {
    provers.add(start(new PdrEngine(system, facts, messages::add)));
    if (abstracted != system) {
      provers.add(start(new KInductionEngine(system, facts, messages::add)));
    }
  }

  private Engine start(Engine engine) {
    all.add(engine);
    engine.start();
    return engine;
  }

  private Optional<Message> nextMessage() {
    try {
      return Optional.ofNullable(messages.poll(POLL_MILLIS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException request) {
      deadline = Deadline.after(Duration.ZERO);
      return Optional.empty();
    }
  }

  private void receive(Message message) {
    if (message instanceof Message.Candidate candidate) {
      consider(candidate.run());
    } else if (message instanceof Message.Cleared progress) {
      cleared = Math.max(cleared, progress.iterations());
    } else if (message instanceof Message.Proof found) {
      proof = found.method();
    } else if (message instanceof Message.TooLong suspicion && best == null) {
      suspectedAt = suspicion.rows();
      deadline = deadline.within(PATIENCE.multipliedBy(2));
    } else if (message instanceof Message.Facts learnt && best == null) {
      facts = learnt.facts();
      startProvers();
    }
  }

  private void consider(Run candidate) {
    long rows = interpreter.firstBad(candidate);
    if (rows == 0 || best != null && rows >= best.rows()) {
      return;
    }
    best = candidate.prefix(rows);
    all.stream()
        .filter(engine -> engine != bounded && engine != enumeration)
        .forEach(Engine::interrupt);
    bounded.hurry();
    if (wish == Wish.BEST_RUN) {
      best = new RunReduction(system, best).shortened();
      deadline =
          best.rows() <= IN_REACH
              ? limit
              : limit.within(PATIENCE.multipliedBy(cleared < IN_REACH / 2 ? 3 : 1));
    }
  }

  /** The wall clock would start every engine at once on a busy machine. */
  private static Duration processorTime() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .orElseGet(() -> Duration.ofNanos(System.nanoTime()));
  }
}

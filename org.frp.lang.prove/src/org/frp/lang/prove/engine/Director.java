package org.frp.lang.prove.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.frp.lang.prove.engine.Stages.Stage;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.RealAbstraction;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;

/** Decides one system: starts the engines, passes on what they learn, and stops them. */
public final class Director {
  private static final long POLL_MILLIS = 10;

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
  private final boolean isLinear;
  private final BmcEngine bounded;
  private final BmcEngine boundedOnBits;
  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private final List<Engine> all = new ArrayList<>();
  private final List<Engine> provers = new ArrayList<>();
  private Engine enumeration;
  private TransitionSystem abstracted;
  private Deadline deadline;
  private List<Term> facts = List.of();
  private Stages stages;

  /** The engine whose end makes the next stage begin at once. */
  private Engine leader;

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
    isLinear = Smt.isLinear(system);
    bounded = new BmcEngine(system, Smt.Integers.LINEAR_IF_POSSIBLE, messages::add);
    boundedOnBits = new BmcEngine(system, Smt.Integers.BIT_VECTORS, messages::add);
    boundedOnBits.takeHalf();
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
    stages = new Stages(deadline);
    if (best == null) {
      abstracted = RealAbstraction.byIntervals(system);
      leader = startProver(KInductionEngine.shallow(abstracted, messages::add));
    }
    while (!isSettled() && !deadline.hasPassed()) {
      if (best != null) {
        seekShorter();
      }
      boolean complete = best != null || stages.hasReached(Stage.EVERYTHING);
      if (complete && all.stream().noneMatch(Engine::isRunning) && messages.isEmpty()) {
        return;
      }
      if (!complete && (!leader.isRunning() || stages.isOverdue()) && messages.isEmpty()) {
        begin(stages.advance());
      }
      nextMessage().ifPresent(this::receive);
    }
  }

  private void begin(Stage stage) {
    switch (stage) {
      case PLAIN_FACTS -> {
        leader.interrupt();
        start(bounded);
        leader = guess(Vocabulary.Kind.PLAIN);
      }
      case INDUCTION_ON_FACTS -> restartProvers();
      case PDR -> {
        bounded.takeHalf();
        enumerate();
        leader = startProver(new PdrEngine(system, facts, messages::add));
      }
      default -> {
        searchOnBits();
        guess(Vocabulary.Kind.RICH);
        start(new AccelerationEngine(system, messages::add));
        start(new RandomEngine(system, messages::add));
        startExactInduction();
      }
    }
  }

  private Engine guess(Vocabulary.Kind kind) {
    List<Term> hints = RealAbstraction.likelyBounds(system);
    return start(new HoudiniEngine(abstracted, kind, hints, facts, messages::add));
  }

  private void seekShorter() {
    if (!all.contains(bounded)) {
      start(bounded);
    }
    if (best.rows() > IN_REACH / 2) {
      enumerate();
    }
    if (stages.isOverdue()) {
      searchOnBits();
    }
  }

  /** Slower as a rule, but much the quicker where numbers wrap. */
  private void searchOnBits() {
    if (isLinear && !all.contains(boundedOnBits)) {
      start(boundedOnBits);
    }
  }

  /** It may also show that a long run is the shortest. */
  private void enumerate() {
    if (enumeration == null) {
      enumeration = start(new EnumerationEngine(system, messages::add));
    }
  }

  /** Provers start afresh whenever there are more facts. */
  private void restartProvers() {
    provers.forEach(Engine::interrupt);
    leader = startProver(KInductionEngine.deep(abstracted, facts, messages::add));
    if (stages.hasReached(Stage.PDR)) {
      startProver(new PdrEngine(system, facts, messages::add));
    }
    if (stages.hasReached(Stage.EVERYTHING)) {
      startExactInduction();
    }
  }

  private void startExactInduction() {
    if (abstracted != system) {
      startProver(KInductionEngine.deep(system, facts, messages::add));
    }
  }

  private Engine startProver(Engine engine) {
    provers.add(engine);
    return start(engine);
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
      facts = Stream.concat(facts.stream(), learnt.facts().stream()).distinct().toList();
      if (stages.hasReached(Stage.INDUCTION_ON_FACTS)) {
        restartProvers();
      } else {
        begin(stages.advance());
      }
    }
  }

  private void consider(Run candidate) {
    long rows = interpreter.firstBad(candidate);
    if (rows == 0 || best != null && rows >= best.rows()) {
      return;
    }
    best = candidate.prefix(rows);
    all.stream()
        .filter(engine -> !(engine instanceof BmcEngine) && engine != enumeration)
        .forEach(Engine::interrupt);
    bounded.hurry();
    boundedOnBits.hurry();
    if (wish == Wish.BEST_RUN) {
      best = new RunReduction(system, best).shortened();
      deadline =
          best.rows() <= IN_REACH
              ? limit
              : limit.within(PATIENCE.multipliedBy(cleared < IN_REACH / 2 ? 3 : 1));
    }
  }
}

package org.frp.lang.optimise.motion;

import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.Map;
import java.util.Objects;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/** Moves a computation into the one arm that reads it, so that other paths do not pay for it. */
public final class Sinking {
  /** Deeper than this, the C would be hard to read. */
  private static final int DEEPEST = 5;

  /** An arm whose body is filled from its end. */
  private static final class Site {
    final Site outer;
    final int depth;
    final LinkedList<Statement> body = new LinkedList<>();

    /** As they were counted at its start. */
    int outputCalls;

    Site(Site outer) {
      this.outer = outer;
      depth = outer == null ? 0 : outer.depth + 1;
    }
  }

  /** The innermost arm that holds all of a local's uses. */
  private final Map<Scalar, Site> uses = new IdentityHashMap<>();

  private final Map<Statement, Boolean> movable = new IdentityHashMap<>();

  /** The nameless locals that hold an input, and will be read where they are used. */
  private final Map<Scalar, Lvalue.Buffer> inputs = new IdentityHashMap<>();

  /** How many calls that hand over outputs come after the present point of the text. */
  private int outputCalls;

  private Sinking(Arm body) {
    body.forEachStatement(
        statement -> {
          if (statement instanceof Statement.Load load
              && load.target().name == null
              && load.place().root() instanceof Lvalue.Buffer buffer) {
            inputs.put(load.target(), buffer);
          }
        });
  }

  public static Arm sink(Arm body) {
    return new Sinking(body).place(body, new Site(null));
  }

  private Arm place(Arm arm, Site site) {
    arm.yields().forEach(term -> use(term, site));
    for (int i = arm.body().size() - 1; i >= 0; i--) {
      Statement statement = arm.body().get(i);
      Site wanted =
          statement.results().stream()
              .map(uses::get)
              .filter(Objects::nonNull)
              .reduce(Sinking::common)
              .orElse(site);
      while (wanted != site && (wanted.depth > DEEPEST || !mayReach(statement, wanted))) {
        wanted = wanted.outer;
      }
      Site target = wanted != site && isMovable(statement) ? wanted : site;
      statement.operands().forEach(term -> use(term, target));
      target.body.addFirst(placeArms(statement, target));
      outputCalls += callsOutput(statement) ? 1 : 0;
    }
    site.outputCalls = outputCalls;
    return arm.with(site.body, arm.yields());
  }

  private Statement placeArms(Statement statement, Site site) {
    if (statement instanceof Statement.Loop loop) {
      Arm body = place(loop.body(), new Site(site));
      // What comes from outside is used by the loop as a whole, and must not be done in each round.
      body.yields().forEach(term -> use(term, site));
      body.forEachStatement(
          inner -> {
            inner.operands().forEach(term -> use(term, site));
            inner.arms().forEach(arm -> arm.yields().forEach(term -> use(term, site)));
          });
      return loop.with(loop.initial(), body);
    }
    return statement instanceof Statement.Branch branch
        ? new Statement.Branch(
            branch.subject(),
            branch.arms().stream().map(inner -> place(inner, new Site(site))).toList(),
            branch.results())
        : statement;
  }

  private void use(Scalar term, Site site) {
    if (term instanceof Scalar.Local) {
      uses.merge(term, site, Sinking::common);
    }
  }

  private static Site common(Site first, Site second) {
    Site one = first;
    Site other = second;
    while (one != other) {
      if (one.depth > other.depth) {
        one = one.outer;
      } else {
        other = other.outer;
      }
    }
    return one;
  }

  /** A port is read before any output, after which the client may have changed it. */
  private boolean mayReach(Statement statement, Site site) {
    Lvalue.Buffer input =
        statement instanceof Statement.Assign assign && assign.target().name != null
            ? inputs.get(assign.operands().get(0))
            : null;
    return input == null || input.isPort && site.outputCalls == outputCalls;
  }

  private static boolean callsOutput(Statement statement) {
    return statement instanceof Statement.Invoke invoke
        && invoke.callee() instanceof External external
        && (external.kind() == External.Kind.OUTPUT
            || external.kind() == External.Kind.OUTPUT_PORTS);
  }

  private boolean isMovable(Statement statement) {
    if (!statement.arms().isEmpty()) {
      if (!movable.containsKey(statement)) {
        movable.put(
            statement,
            statement.arms().stream()
                .allMatch(arm -> arm.body().stream().allMatch(this::isMovable)));
      }
      return movable.get(statement);
    }
    return statement instanceof Statement.Assign
        || statement instanceof Statement.Call call && !call.callee().hasEffects;
  }
}

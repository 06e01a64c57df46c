package org.frp.lang.optimise.motion;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    Site(Site outer) {
      this.outer = outer;
      depth = outer == null ? 0 : outer.depth + 1;
    }
  }

  /** The innermost arm that holds all of a local's uses. */
  private final Map<Scalar, Site> uses = new IdentityHashMap<>();

  private final Map<Statement, Boolean> movable = new IdentityHashMap<>();

  /** The nameless locals that hold an input, and will be read where they are used. */
  private final Set<Scalar> inputs = new HashSet<>();

  private Sinking(Arm body) {
    body.forEachStatement(
        statement -> {
          if (statement instanceof Statement.Load load
              && load.target().name == null
              && load.place().root() instanceof Lvalue.Buffer) {
            inputs.add(load.target());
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
      while (wanted != site && wanted.depth > DEEPEST) {
        wanted = wanted.outer;
      }
      Site target = wanted != site && isMovable(statement) ? wanted : site;
      statement.operands().forEach(term -> use(term, target));
      target.body.addFirst(placeArms(statement, target));
    }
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

  /** Turning an input into a truth costs nothing, and must not wait until the outputs are done. */
  private boolean readsInput(Statement.Assign assign) {
    return assign.target().name != null && inputs.contains(assign.operands().get(0));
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
    return statement instanceof Statement.Assign assign && !readsInput(assign)
        || statement instanceof Statement.Call call && !call.callee().hasEffects;
  }
}

package org.frp.lang.optimise.arrays;

import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/**
 * Describes each of some arrays as an earlier one with a few elements changed. The description of a
 * branch's result has room for the changes of any arm.
 */
final class UpdateChains {
  /** Each change that is put off costs every read a comparison. */
  private static final int LONGEST = 16;

  /**
   * How an array comes from its base.
   *
   * @param changes the most elements that are changed on any path
   */
  record Chain(Scalar base, int changes) {}

  private final Set<Object> arrays;
  private final Map<Scalar, Chain> chains = new IdentityHashMap<>();

  /** The arrays that are set element by element from nothing. None may be copied half done. */
  private final Set<Scalar> listed = new HashSet<>();

  /** How many arms are around a local's definition. */
  private final Map<Scalar, Integer> depths = new IdentityHashMap<>();

  UpdateChains(Arm body, Set<Object> arrays) {
    this.arrays = arrays;
    survey(body, 0);
  }

  boolean isChained(Scalar atom) {
    return chains.containsKey(atom);
  }

  /** An array that is not chained is its own base. */
  Chain of(Scalar array) {
    return chains.getOrDefault(array, new Chain(array, 0));
  }

  private void survey(Arm arm, int depth) {
    for (Statement statement : arm.body()) {
      statement.results().forEach(result -> depths.put(result, depth));
      statement.arms().forEach(inner -> survey(inner, depth + 1));
      if (statement instanceof Statement.Load load) {
        depths.put(load.target(), depth);
      } else if (statement instanceof Statement.Assign assign && arrays.contains(assign.target())) {
        Chain before = of(assign.operands().get(0));
        if (before.base() instanceof Undefined || listed.contains(before.base())) {
          listed.add(assign.target());
        } else if (before.base() instanceof Local && before.changes() < LONGEST) {
          chains.put(assign.target(), new Chain(before.base(), before.changes() + 1));
        }
      } else if (statement instanceof Statement.Branch branch) {
        IntStream.range(0, branch.results().size())
            .filter(i -> arrays.contains(branch.results().get(i)))
            .forEach(i -> chain(branch, i, depth));
      }
    }
  }

  /** The base must come from before the branch. */
  private void chain(Statement.Branch branch, int result, int depth) {
    branch.arms().stream()
        .map(arm -> of(arm.yields().get(result)))
        .filter(chain -> depths.getOrDefault(chain.base(), Integer.MAX_VALUE) <= depth)
        .max(Comparator.comparingInt(Chain::changes))
        .ifPresent(chain -> chains.put(branch.results().get(result), chain));
  }
}

package org.frp.lang.diagram;

import java.util.HashSet;
import java.util.Set;

/**
 * How much of each state a statechart shows.
 *
 * @param folded the boxes that show their title alone
 * @param unfolded the states that show the statecharts of the switch modules in them
 */
public record Folds(Set<String> folded, Set<String> unfolded) {
  public static final Folds NONE = new Folds(Set.of(), Set.of());

  public Folds withFolded(String box, boolean wanted) {
    return new Folds(with(folded, box, wanted), unfolded);
  }

  public Folds withUnfolded(String state, boolean wanted) {
    return new Folds(with(folded, state, false), with(unfolded, state, wanted));
  }

  private static Set<String> with(Set<String> names, String name, boolean wanted) {
    Set<String> changed = new HashSet<>(names);
    if (wanted) {
      changed.add(name);
    } else {
      changed.remove(name);
    }
    return Set.copyOf(changed);
  }
}

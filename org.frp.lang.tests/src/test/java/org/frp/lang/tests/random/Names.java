package org.frp.lang.tests.random;

import java.util.HashSet;
import java.util.Set;

/** Names that differ from each other, many of them awkward for C, C++ or the generator. */
final class Names {
  private static final String PLAIN = "a b c d e f g h i j k m n p q r s t u v w x y z";
  private static final String AWKWARD =
      "int main exit y1 j0 time index class new this errno double register value self tag signal"
          + " state read write shared next last result tmp memory unix linux bool asm size_t"
          + " x_last int_ input_a sqrtf 温度";

  private final Dice dice;
  private final Set<String> taken;

  Names(Dice dice) {
    this(dice, Set.of());
  }

  private Names(Dice dice, Set<String> taken) {
    this.dice = dice;
    this.taken = new HashSet<>(taken);
  }

  /** For an inner scope, whose names may recur in its siblings. */
  Names fork() {
    return new Names(dice, taken);
  }

  void reserve(String name) {
    taken.add(name);
  }

  Term fresh(Sort sort) {
    String name = dice.word(dice.percent(12) ? AWKWARD : PLAIN);
    while (!taken.add(name)) {
      name += dice.below(10);
    }
    return new Term(name, sort);
  }
}

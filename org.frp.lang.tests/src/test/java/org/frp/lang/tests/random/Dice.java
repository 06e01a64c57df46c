package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The choices of one seed, the same on every machine. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Random's first numbers are alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  long bits() {
    return random.nextLong();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One of the words that spaces separate. */
  String word(String words) {
    return pick(List.of(words.split(" ")));
  }

  <T> List<T> several(int least, int most, Supplier<T> maker) {
    List<T> made = new ArrayList<>();
    for (int count = between(least, most); count > 0; count--) {
      made.add(maker.get());
    }
    return made;
  }

  <T> List<T> subset(List<T> all, int chance) {
    return all.stream().filter(each -> percent(chance)).toList();
  }

  <T> List<T> shuffled(List<T> all) {
    List<T> copy = new ArrayList<>(all);
    Collections.shuffle(copy, random);
    return copy;
  }
}

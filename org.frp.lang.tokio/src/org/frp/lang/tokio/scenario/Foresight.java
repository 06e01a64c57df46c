package org.frp.lang.tokio.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.sim.Value;

/**
 * The values that a {@code given} sets only after it has asked for them. It is run again with these
 * as the answers, and must then set the same.
 */
final class Foresight {
  private final Map<Moment, Value> answers = new HashMap<>();
  private final Map<Moment, Value> late = new HashMap<>();
  private String refusal;
  private boolean hasLearnt;

  private record Moment(int time, int input) {}

  Value answer(int time, int input, Value held) {
    return answers.isEmpty() ? held : answers.getOrDefault(new Moment(time, input), held);
  }

  /** An input has another value than a question was told. */
  void noteLate(int time, int input, Value value) {
    late.put(new Moment(time, input), value);
  }

  /** Takes the late value as an answer, if it has none yet. {@code error} is what it caused. */
  void learn(String error) {
    late.keySet().removeAll(answers.keySet());
    hasLearnt = !late.isEmpty();
    answers.putAll(late);
    late.clear();
    refusal = hasLearnt ? error : refusal;
  }

  /** True once for each thing that is learnt. */
  boolean wantsRerun() {
    boolean wants = hasLearnt;
    hasLearnt = false;
    return wants;
  }

  /** The error that stands if the new answers allow no run. */
  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }
}

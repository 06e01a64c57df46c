package org.frp.lang.prove.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;

/** Runs a system on random inputs near its own constants, and holds them so that timers run out. */
final class RandomWalk {
  private static final int TRIES = 30;
  private static final double[] ODD_REALS = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.MAX_VALUE, Float.MAX_VALUE, Float.MIN_NORMAL
  };

  private final TransitionSystem system;
  private final Interpreter interpreter;
  private final Random random = new Random(1);
  private final List<Term> constants;
  private final List<Term> buttons;
  private long work;

  /** Programs often heed a command only when it comes alone, which chance seldom brings about. */
  private boolean onePressAtATime;

  RandomWalk(TransitionSystem system, Interpreter interpreter) {
    this.system = system;
    this.interpreter = interpreter;
    buttons = system.inputs().stream().filter(Term::isBool).toList();
    constants =
        system.parts().stream().filter(term -> term.isConstant() && !term.isBool()).toList();
  }

  /** The operations done so far. */
  long work() {
    return work;
  }

  /**
   * Goes on from the interpreter's state. It ends early where it finds no inputs that keep the
   * constraint.
   *
   * @param longest the most iterations for which inputs are held
   * @param visitor is told of the first and last state that each stretch leads to; without one, the
   *     walk ends at a bad iteration
   * @return the run if it ended at a bad iteration, else null
   */
  Run walk(int stretches, long longest, Runnable visitor) {
    List<Run.Stretch> taken = new ArrayList<>();
    Map<Term, Long> inputs = Map.of();
    double restlessness = random.nextBoolean() ? 1 : 1.5 / Math.max(1, system.inputs().size());
    onePressAtATime = buttons.size() > 2 && random.nextInt(3) == 0;
    for (int i = 0; i < stretches; i++) {
      inputs = admissible(inputs, i == 0 ? 1 : restlessness);
      if (inputs == null) {
        return null;
      }
      long wanted =
          random.nextInt(3) == 0 ? longest : (long) Math.pow(longest, random.nextDouble());
      long rows = 0;
      boolean moving = true;
      while (moving && (rows == 0 || rows < wanted && evaluate())) {
        rows++;
        if (visitor == null && interpreter.isBad()) {
          taken.add(new Run.Stretch(inputs, rows));
          return new Run(taken);
        }
        moving = interpreter.advance();
        if (visitor != null && (rows == 1 || rows == wanted || !moving)) {
          visitor.run();
        }
      }
      taken.add(new Run.Stretch(inputs, rows));
    }
    return null;
  }

  private boolean evaluate() {
    work += interpreter.cost();
    return interpreter.evaluate();
  }

  /** Inputs that keep the constraint, with which the iteration is then computed; or null. */
  Map<Term, Long> admissible(Map<Term, Long> before, double restlessness) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Map<Term, Long> inputs = new HashMap<>(before);
      Term pressed =
          onePressAtATime && attempt < TRIES / 2
              ? buttons.get(random.nextInt(buttons.size()))
              : null;
      for (Term input : system.inputs()) {
        if (pressed != null && input.isBool()) {
          inputs.put(input, input == pressed ? 1L : 0L);
        } else if (random.nextDouble() < restlessness) {
          inputs.put(input, input.isReal() ? real(input) : integer(input));
        }
        interpreter.set(input, inputs.get(input));
      }
      work += 10L * inputs.size();
      if (evaluate()) {
        return inputs;
      }
    }
    return null;
  }

  private long integer(Term input) {
    if (input.isBool()) {
      return random.nextInt(2);
    }
    Bounds bounds = input.bounds();
    long value =
        switch (random.nextInt(10)) {
          case 0 -> (random.nextBoolean() ? bounds.low() : bounds.high()).longValue();
          case 1 -> random.nextLong() >> random.nextInt(Long.SIZE);
          case 2, 3, 4, 5 -> random.nextInt(7) - 2;
          default -> (long) landmark() + random.nextInt(3) - 1;
        };
    BigInteger size = bounds.high().subtract(bounds.low()).add(BigInteger.ONE);
    return BigInteger.valueOf(value).subtract(bounds.low()).mod(size).add(bounds.low()).longValue();
  }

  private long real(Term input) {
    double value =
        switch (random.nextInt(12)) {
          case 0 -> ODD_REALS[random.nextInt(ODD_REALS.length)] * (random.nextBoolean() ? 1 : -1);
          case 1, 2 -> random.nextInt(5) - 2;
          case 3, 4, 5 -> landmark() * random.nextDouble();
          default -> landmark() + random.nextInt(3) - 1;
        };
    return Double.doubleToLongBits(input.sort().bits() == Float.SIZE ? (float) value : value);
  }

  private double landmark() {
    if (constants.isEmpty()) {
      return 0;
    }
    Term constant = constants.get(random.nextInt(constants.size()));
    return constant.approximate(constant.value());
  }
}

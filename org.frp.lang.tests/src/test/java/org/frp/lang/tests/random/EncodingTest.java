package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.util.DeepStack;
import org.junit.jupiter.api.Test;

/** On random programs, the prover's terms give every node the value that the simulator does. */
class EncodingTest {
  private static final int ITERATIONS = 40;

  @Test
  void termsAndSimulatorAgree() {
    int programs = Integer.getInteger("programs", 40);
    long compared =
        LongStream.range(0, programs).map(seed -> DeepStack.call(() -> compare(seed))).sum();
    assertTrue(compared > 100L * programs, compared + " values");
  }

  private static long compare(long seed) {
    Specimen specimen = Specimen.random(seed, Dialect.forHost(seed));
    Program program = specimen.compile().program();
    Encoding encoding = Encoding.of(program, Map.of());
    List<Term> watched = new ArrayList<>();
    encoding.calls().forEach(call -> watched.addAll(call.result()));
    encoding.columns().values().forEach(watched::addAll);
    Simulator simulator = new Simulator(program, function -> Value.zero(function.result()));
    for (Variable node : simulator.nodes()) {
      Optional.ofNullable(encoding.node(node))
          .ifPresent(
              known ->
                  Stream.concat(Stream.of(known.active()), known.value().stream())
                      .forEach(watched::add));
    }
    Term always = encoding.terms().truth(true);
    TransitionSystem system = encoding.system(always, always, watched);
    Interpreter model = new Interpreter(system);
    Random dice = new Random(seed);
    long compared = 0;
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
      encoding
          .columns()
          .forEach(
              (column, inputs) -> {
                inputs.stream()
                    .filter(input -> dice.nextInt(3) == 0)
                    .forEach(input -> model.set(input, value(input, dice)));
                column.apply(
                    simulator, encoding.scalars().decode(inputs, column.type(), model::value));
              });
      model.evaluate();
      simulator.step();
      for (Variable node : simulator.nodes()) {
        Optional<Value> expected = simulator.value(node);
        if (expected.isPresent()) {
          Encoding.Node known = encoding.node(node);
          String where = node + " in iteration " + iteration + " of seed " + seed;
          assertEquals(1, model.value(known.active()), where);
          assertEquals(
              expected.get(),
              encoding.scalars().decode(known.value(), node.type(), model::value),
              () -> where + "\n" + specimen);
          compared++;
        }
      }
      model.advance();
    }
    return compared;
  }

  private static long value(Term input, Random dice) {
    if (input.isReal()) {
      double number = dice.nextInt(20) == 0 ? Double.NaN : (float) (dice.nextGaussian() * 10);
      return Double.doubleToLongBits(number);
    }
    long number = input.sort().wrap(dice.nextInt(8) == 0 ? dice.nextLong() : dice.nextInt(8) - 2);
    boolean fits = input.bounds().contains(Bounds.number(number, input.sort()));
    return fits ? number : input.value();
  }
}

package org.frp.lang.tests.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Representation.Kind;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Invariant;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;
import org.junit.jupiter.api.Test;

/** The solver's operations give what the simulator's do, at the edges of every type. */
class TheoriesTest {
  private static final List<Representation> SORTS =
      List.of(
          new Representation(Kind.SIGNED, 8),
          new Representation(Kind.UNSIGNED, 8),
          new Representation(Kind.SIGNED, 16),
          new Representation(Kind.SIGNED, 32),
          new Representation(Kind.UNSIGNED, 32),
          new Representation(Kind.SIGNED, 64),
          new Representation(Kind.UNSIGNED, 64),
          new Representation(Kind.REAL, 32),
          new Representation(Kind.REAL, 64));

  private final Terms terms = new Terms();

  private List<Term> edges(Representation sort) {
    if (sort.isReal()) {
      return Stream.of(
              0.0,
              -0.0,
              0.1,
              -2.5,
              255.5,
              1e-42,
              0x1p31,
              -0x1p63,
              0x1p64,
              3e38,
              Double.NaN,
              Double.NEGATIVE_INFINITY)
          .map(value -> terms.real(value, sort))
          .toList();
    }
    long top = 1L << sort.bits() - 1;
    return Stream.of(0L, 1L, -1L, 7L, -7L, 33L, top, top - 1, top / 3)
        .map(value -> terms.constant(value, sort))
        .toList();
  }

  @Test
  void binaryOperations() {
    for (Representation sort : SORTS) {
      Term x = terms.variable("x", sort);
      List<Term> operations = new ArrayList<>();
      for (Term right : edges(sort)) {
        for (BinaryOperator operator : BinaryOperator.values()) {
          boolean arithmetic = operator.compareTo(BinaryOperator.DIVIDE) <= 0;
          if (!sort.isReal() || arithmetic || operator.isComparison()) {
            operations.add(terms.binary(operator, x, right));
            operations.add(terms.binary(operator, right, x));
          }
          if (!sort.isReal() && arithmetic) {
            operations.add(terms.overflows(operator, x, right));
            operations.add(
                terms.plus(
                    terms.binary(BinaryOperator.ADD, terms.binary(operator, x, right), x), -7));
          }
        }
      }
      compare(x, operations);
    }
  }

  @Test
  void conversionsAndExactFunctions() {
    for (Representation sort : SORTS) {
      Term x = terms.variable("x", sort);
      List<Term> operations =
          new ArrayList<>(SORTS.stream().map(to -> terms.convert(x, to)).toList());
      if (sort.isReal()) {
        Stream.of(Term.NEGATE, "fabs", "sqrt", "floor", "ceil", "trunc", "round")
            .forEach(name -> operations.add(terms.math(name, List.of(x))));
      }
      compare(x, operations);
    }
  }

  private void compare(Term x, List<Term> operations) {
    compare(x, operations, Smt.Integers.BIT_VECTORS);
    compare(
        x,
        operations.stream()
            .filter(operation -> Smt.isLinear(system(x, List.of(operation))))
            .toList(),
        Smt.Integers.LINEAR_IF_POSSIBLE);
  }

  private TransitionSystem system(Term x, List<Term> operations) {
    return new TransitionSystem(
        terms,
        List.of(),
        terms.truth(true),
        terms.truth(false),
        Stream.concat(Stream.of(x), operations.stream()).toList());
  }

  private void compare(Term x, List<Term> operations, Smt.Integers integers) {
    TransitionSystem system = system(x, operations);
    Interpreter interpreter = new Interpreter(system);
    Smt.load();
    try (Smt smt = new Smt(system, integers)) {
      Unrolling run = Unrolling.fromStart(smt);
      for (Term edge : edges(x.sort())) {
        assertTrue(run.admits(terms.same(x, edge)));
        interpreter.set(x, run.value(0, x));
        interpreter.evaluate();
        for (Term operation : operations) {
          long expected = interpreter.value(operation);
          String what =
              integers + " " + x.sort() + ": " + operation + operation.operands() + " at " + edge;
          if (operation.isReal()) {
            assertEquals(
                operation.approximate(expected),
                operation.approximate(run.value(0, operation)),
                what);
          } else {
            assertEquals(expected, run.value(0, operation), what);
            assertTrue(
                operation.bounds().contains(Bounds.number(expected, operation.sort())), what);
          }
        }
      }
    }
  }

  @Test
  void aWrongInvariantProvesNothing() {
    Term n = terms.variable("n", SORTS.get(0));
    Term zero = terms.constant(0, n.sort());
    Term next = terms.choose(terms.equal(n, 9), zero, terms.plus(n, 1));
    var system =
        new TransitionSystem(
            terms,
            List.of(new TransitionSystem.Latch(n, zero, next)),
            terms.truth(true),
            terms.equal(n, 50));
    Smt.load();
    try (Smt smt = new Smt(system, Smt.Integers.LINEAR_IF_POSSIBLE)) {
      Term natural = terms.atMost(zero, n);
      assertTrue(
          new Invariant(smt, terms.and(natural, terms.atMost(n, terms.constant(9, n.sort()))))
              .proves(0));
      assertFalse(
          new Invariant(smt, terms.and(natural, terms.atMost(n, terms.constant(8, n.sort()))))
              .proves(0));
      assertFalse(new Invariant(smt, terms.truth(false)).proves(0));
      assertFalse(new Invariant(smt, terms.truth(true)).proves(3));
    }
  }
}

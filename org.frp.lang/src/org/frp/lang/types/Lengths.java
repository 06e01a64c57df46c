package org.frp.lang.types;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.FrpFactory;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Length;
import org.frp.lang.util.LimitExceeded;

/**
 * The terms of arrays and of their lengths. A length is known, open, or a formula over others. An
 * array and a formula are {@link Applied} terms whose definitions stand in no file.
 */
public final class Lengths {
  /** The most elements of an array, and the most rounds of one loop. */
  public static final int LIMIT = 1_000_000;

  static final TypeDefinition ARRAY = definition("array");

  private static final Map<String, LongBinaryOperator> OPERATIONS =
      Map.of(
          "+", Math::addExact,
          "-", Math::subtractExact,
          "*", Math::multiplyExact,
          "/", (a, b) -> b == 0 ? 0 : a / b,
          "%", (a, b) -> b == 0 ? a : a % b,
          "<<", (a, b) -> Math.multiplyExact(a, 1L << shiftCount(b)),
          ">>", (a, b) -> a >> shiftCount(b),
          "min", Math::min,
          "max", Math::max);
  private static final Map<String, TypeDefinition> FORMULAS =
      OPERATIONS.keySet().stream().collect(Collectors.toMap(name -> name, Lengths::definition));

  private Lengths() {}

  /** Whether an element stands in a length or a count, which is worked out at compile time. */
  public static boolean encloses(EObject element) {
    for (EObject part = element; part != null; part = part.eContainer()) {
      EReference role = part.eContainmentFeature();
      if (role == FrpPackage.Literals.ARRAY_TYPE__LENGTH
          || role == FrpPackage.Literals.REPETITION__LENGTH
          || role == FrpPackage.Literals.LOOP__COUNT) {
        return true;
      }
    }
    return false;
  }

  static TypeTerm array(TypeTerm element, TypeTerm length) {
    return new Applied(ARRAY, List.of(element, length));
  }

  static boolean isOperation(String name) {
    return OPERATIONS.containsKey(name);
  }

  static TypeTerm formula(String operation, TypeTerm left, TypeTerm right) {
    if (left.known() == TypeTerm.Special.BROKEN || right.known() == TypeTerm.Special.BROKEN) {
      return TypeTerm.Special.BROKEN;
    }
    return simplest(new Applied(FORMULAS.get(operation), List.of(left, right)));
  }

  static boolean isFormula(TypeTerm term) {
    return term instanceof Applied applied
        && FORMULAS.get(applied.definition.getName()) == applied.definition;
  }

  /** The term as far as it is known, with a formula worked out if it can be. */
  static TypeTerm simplest(TypeTerm term) {
    TypeTerm known = term.known();
    return isFormula(known) && TypeTerms.leaves(known).stream().allMatch(Length.class::isInstance)
        ? new Length(evaluate(known, Map.of()))
        : known;
  }

  /** The value of a length, given those that are open. */
  static long evaluate(TypeTerm term, Map<TypeTerm, Long> open) {
    TypeTerm known = term.known();
    if (known instanceof Applied formula) {
      try {
        return OPERATIONS
            .get(formula.definition.getName())
            .applyAsLong(
                evaluate(formula.arguments.get(0), open), evaluate(formula.arguments.get(1), open));
      } catch (ArithmeticException overflow) {
        throw new LimitExceeded("a length here is past the limit of " + LIMIT);
      }
    }
    if (known instanceof Length length) {
      return length.value();
    }
    if (!open.containsKey(known)) {
      throw new LimitExceeded("nothing gives an array here its length; write it, as in [Int; 8]");
    }
    return open.get(known);
  }

  /** What is wrong with the length of an array, or else with the count of a loop. */
  static Optional<String> objection(long value, boolean isArray) {
    if (value >= (isArray ? 1 : 0) && value <= LIMIT) {
      return Optional.empty();
    }
    return Optional.of(
        (isArray
                ? "an array has from 1 to %d elements, not %d"
                : "a loop has from 0 to %d rounds, not %d")
            .formatted(LIMIT, value));
  }

  static int require(long value, boolean isArray) {
    objection(value, isArray)
        .ifPresent(
            message -> {
              throw new LimitExceeded(message);
            });
    return (int) value;
  }

  private static long shiftCount(long count) {
    if (count < 0 || count >= Long.SIZE - 1) {
      throw new ArithmeticException();
    }
    return count;
  }

  private static TypeDefinition definition(String name) {
    TypeDefinition definition = FrpFactory.eINSTANCE.createTypeDefinition();
    definition.setName(name);
    return definition;
  }
}

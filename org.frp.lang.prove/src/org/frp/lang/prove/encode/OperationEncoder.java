package org.frp.lang.prove.encode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;

/** Operations on numbers and arrays, each with the ways in which it may go wrong. */
final class OperationEncoder {
  private final Encoding out;
  private final Terms terms;
  private final Scalars scalars;
  private Hazard.Site site;
  private Term matters;
  private boolean wrapsAreMeant;

  OperationEncoder(Encoding out) {
    this.out = out;
    terms = out.terms();
    scalars = out.scalars();
    matters = terms.truth(true);
  }

  /** Blames hazards on a definition from now on; on none, if it is null. */
  void blame(Hazard.Site definition) {
    site = definition;
  }

  /** Encodes what cannot overflow, since it is meant to wrap. */
  List<Term> wrapping(Supplier<List<Term>> encoding) {
    boolean before = wrapsAreMeant;
    wrapsAreMeant = true;
    List<Term> value = encoding.get();
    wrapsAreMeant = before;
    return value;
  }

  /** Encodes what is always computed, but can do harm only under a condition. */
  List<Term> usedOnlyIf(Term condition, Supplier<List<Term>> encoding) {
    Term before = matters;
    matters = terms.and(before, condition);
    List<Term> value = encoding.get();
    matters = before;
    return value;
  }

  Term unary(Expr.Unary unary, Term operand, Term guard) {
    return switch (unary.operator()) {
      case NOT -> terms.not(operand);
      case COMPLEMENT ->
          terms.binary(BinaryOperator.SUBTRACT, terms.constant(-1, operand.sort()), operand);
      case NEGATE ->
          operand.isReal()
              ? terms.math(Term.NEGATE, List.of(operand))
              : binary(BinaryOperator.SUBTRACT, terms.constant(0, operand.sort()), operand, guard);
    };
  }

  Term binary(BinaryOperator operator, Term left, Term right, Term guard) {
    Term result = terms.binary(operator, left, right);
    if (left.isReal()) {
      return result.isReal() ? checkFinite(result, List.of(left, right), guard) : result;
    }
    boolean divides = operator == BinaryOperator.DIVIDE;
    if (divides || operator == BinaryOperator.REMAINDER) {
      note(Hazard.Kind.DIVISION_BY_ZERO, guard, terms.equal(right, 0), result);
    }
    if (!wrapsAreMeant && (divides || operator.compareTo(BinaryOperator.MULTIPLY) <= 0)) {
      note(Hazard.Kind.OVERFLOW, guard, terms.overflows(operator, left, right), result);
    }
    return result;
  }

  Term convert(Term operand, Representation sort, Term guard) {
    Term result = terms.convert(operand, sort);
    boolean narrows = operand.isReal() && result.isReal() && sort.bits() < operand.sort().bits();
    return narrows ? checkFinite(result, List.of(operand), guard) : result;
  }

  Term math(String function, List<Term> operands, Term guard) {
    Term a = operands.get(0);
    Term b = operands.get(operands.size() - 1);
    Term onlyA = terms.not(terms.equal(b, b));
    return switch (function) {
      case "fmin" -> terms.choose(terms.or(onlyA, terms.binary(BinaryOperator.LESS, a, b)), a, b);
      case "fmax" -> terms.choose(terms.or(onlyA, terms.binary(BinaryOperator.LESS, b, a)), a, b);
      case "fabs",
          "floor",
          "ceil",
          "trunc",
          "round",
          "copysign",
          "sin",
          "cos",
          "tanh",
          "atan",
          "atan2" ->
          terms.math(function, operands);
      default -> checkFinite(terms.math(function, operands), operands, guard);
    };
  }

  private Term checkFinite(Term result, List<Term> operands, Term guard) {
    Term finiteOperands = terms.all(operands.stream().map(terms::finite).toList());
    note(
        Hazard.Kind.NOT_FINITE,
        guard,
        terms.and(finiteOperands, terms.not(terms.finite(result))),
        result);
    return result;
  }

  List<Term> index(List<Term> array, Type.Array type, Term index, Term guard) {
    List<Term> element = select(array, type, index, 0, type.length() - 1);
    checkIndex(type, index, guard);
    return element;
  }

  /** A balanced tree of choices, which clamps the index as it goes. */
  private List<Term> select(List<Term> array, Type.Array type, Term index, int low, int high) {
    if (low == high) {
      return scalars.element(array, type, low);
    }
    int middle = (low + high) / 2;
    Term inLowerHalf = isAtMost(index, middle);
    if (inLowerHalf.isConstant()) {
      return inLowerHalf.value() != 0
          ? select(array, type, index, low, middle)
          : select(array, type, index, middle + 1, high);
    }
    return scalars.choose(
        inLowerHalf,
        select(array, type, index, low, middle),
        select(array, type, index, middle + 1, high));
  }

  List<Term> update(List<Term> array, Type.Array type, Term index, List<Term> value, Term guard) {
    checkIndex(type, index, guard);
    List<Term> updated = new ArrayList<>();
    for (int i = 0; i < type.length(); i++) {
      Term notBelow = i == 0 ? terms.truth(true) : terms.not(isAtMost(index, i - 1));
      Term notAbove = i == type.length() - 1 ? terms.truth(true) : isAtMost(index, i);
      updated.addAll(
          scalars.choose(terms.and(notBelow, notAbove), value, scalars.element(array, type, i)));
    }
    return updated;
  }

  private void checkIndex(Type.Array type, Term index, Term guard) {
    Term outside = terms.or(isAtMost(index, -1), terms.not(isAtMost(index, type.length() - 1)));
    note(Hazard.Kind.INDEX_OUT_OF_RANGE, guard, outside, index);
  }

  /** The limit may lie outside the index's type. */
  private Term isAtMost(Term index, int limit) {
    return Bounds.of(index.sort()).contains(BigInteger.valueOf(limit))
        ? terms.atMost(index, terms.constant(limit, index.sort()))
        : terms.truth(limit > 0);
  }

  private void note(Hazard.Kind kind, Term guard, Term wrong, Term result) {
    Term happens = terms.and(terms.and(guard, matters), wrong);
    if (site != null && happens != terms.truth(false)) {
      out.hazards.add(new Hazard(kind, site, happens, result));
    }
  }
}

package org.frp.lang.prove.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/** The solver's terms for one iteration. */
final class Frame {
  private final Smt smt;
  private final Map<Term, Expr<?>> translated = new HashMap<>();
  private final List<Expr<?>> state;

  /** With the given values of the latches, and fresh inputs. */
  Frame(Smt smt, List<Expr<?>> state) {
    this.smt = smt;
    this.state = state;
    for (int i = 0; i < state.size(); i++) {
      translated.put(smt.system.latches().get(i).variable(), state.get(i));
    }
    smt.system.inputs().forEach(input -> translated.put(input, smt.fresh(input)));
  }

  static List<Expr<?>> initialState(Smt smt) {
    return smt.system.latches().stream()
        .<Expr<?>>map(latch -> smt.translate(latch.initial(), List.of()))
        .toList();
  }

  static List<Expr<?>> anyState(Smt smt) {
    return smt.system.latches().stream()
        .<Expr<?>>map(latch -> smt.fresh(latch.variable()))
        .toList();
  }

  List<Expr<?>> state() {
    return state;
  }

  List<Expr<?>> nextState() {
    return smt.system.latches().stream().<Expr<?>>map(latch -> value(latch.next())).toList();
  }

  /** That every variable lies within its bounds. */
  BoolExpr isWellTyped() {
    List<BoolExpr> parts = new ArrayList<>();
    smt.system.inputs().forEach(input -> parts.add(smt.isWithin(value(input), input)));
    for (Latch latch : smt.system.latches()) {
      parts.add(smt.isWithin(value(latch.variable()), latch.variable()));
    }
    return smt.all(parts);
  }

  /** That the latches have the given values. */
  BoolExpr stateIs(List<Expr<?>> values) {
    List<BoolExpr> parts = new ArrayList<>();
    for (int i = 0; i < state.size(); i++) {
      parts.add(smt.z3.mkEq(state.get(i), values.get(i)));
    }
    return smt.all(parts);
  }

  BoolExpr holds(Term condition) {
    return (BoolExpr) value(condition);
  }

  Expr<?> value(Term term) {
    Expr<?> result = translated.get(term);
    if (result == null) {
      if (term.kind() == Term.Kind.VARIABLE) {
        throw new IllegalArgumentException(term + " is no variable of the system");
      }
      Term easier = smt.easier(term);
      List<Expr<?>> operands = new ArrayList<>();
      for (Term operand : easier.operands()) {
        operands.add(value(operand));
      }
      result = smt.translate(easier, operands);
      translated.put(term, result);
    }
    return result;
  }
}

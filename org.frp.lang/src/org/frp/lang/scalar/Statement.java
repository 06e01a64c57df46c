package org.frp.lang.scalar;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.frp.lang.ir.Origin;
import org.frp.lang.scalar.Scalar.Local;

/** A part of a routine. It may be thousands of levels deep, so do not hash one. */
public sealed interface Statement {
  /** The locals that it defines, if it is of a kind that can move. */
  default List<Local> results() {
    return this instanceof Assign assign
        ? List.of(assign.target())
        : this instanceof Loop loop ? loop.carried() : List.of();
  }

  /** The arms of a branch, or the body of a loop. */
  default List<Arm> arms() {
    return this instanceof Loop loop ? List.of(loop.body()) : List.of();
  }

  /** The same statement with each of its arms changed. */
  default Statement withArms(UnaryOperator<Arm> change) {
    if (this instanceof Branch branch) {
      return new Branch(branch.subject(), arms().stream().map(change).toList(), results());
    }
    return this instanceof Loop loop ? loop.with(loop.initial(), change.apply(loop.body())) : this;
  }

  /** The terms that it reads itself, leaving out its arms. */
  default List<Scalar> operands() {
    if (this instanceof Assign assign) {
      return assign.value() instanceof Scalar.Apply apply
          ? apply.operands()
          : List.of(assign.value());
    } else if (this instanceof Store store) {
      List<Scalar> indices = store.place().indices();
      return indices.isEmpty()
          ? List.of(store.value())
          : Stream.concat(Stream.of(store.value()), indices.stream()).toList();
    } else if (this instanceof Load load) {
      return load.place().indices();
    } else if (this instanceof Loop loop) {
      return loop.initial();
    } else if (this instanceof Invoke invoke) {
      return invoke.arguments().stream()
          .filter(Scalar.class::isInstance)
          .map(Scalar.class::cast)
          .toList();
    }
    return this instanceof Call call
        ? call.arguments()
        : this instanceof Branch branch ? List.of(branch.subject()) : List.of();
  }

  /** Gives a local its value. */
  record Assign(Local target, Scalar value) implements Statement {}

  /** Gives a local the value that a place has now. */
  record Load(Local target, Lvalue place) implements Statement {}

  /** Writes to a place. */
  record Store(Lvalue place, Scalar value) implements Statement {}

  /** Brings a buffer into scope. */
  record Declare(Lvalue.Buffer buffer) implements Statement {}

  /** Does nothing. It says which node the next statements compute, where no local does. */
  record Remark(Origin origin) implements Statement {}

  /** Does nothing. It starts the path of a state, for a {@link Jump} to that state. */
  record Entry(Scalar.Constant state) implements Statement {}

  /** Ends the iteration, and says at which {@link Entry} the next one will start. */
  record Jump(Scalar.Constant state) implements Statement {}

  /** Brings a scratch array into scope, with no values yet. */
  record Reserve(Lvalue.Scratch array) implements Statement {}

  /** Calls a function of the program, which has effects only if its body has. */
  record Call(Routine callee, List<Scalar> arguments, List<Local> results) implements Statement {
    public void forEachArgument(BiConsumer<Local, Scalar> parameterAndValue) {
      for (int i = 0; i < arguments.size(); i++) {
        parameterAndValue.accept(callee.parameters.get(i), arguments.get(i));
      }
    }
  }

  /**
   * Calls the user's C or the task runtime.
   *
   * @param callee a {@link ForeignFunction}, an {@link External} or a {@link PowerChange}
   * @param arguments each a {@link Scalar}, or a {@link Lvalue.Buffer} that is passed by value
   * @param pointers passed after the arguments
   * @param result null, or a buffer that the call declares
   */
  record Invoke(
      Object callee, List<Object> arguments, List<Lvalue.Buffer> pointers, Lvalue.Buffer result)
      implements Statement {
    public Invoke withTerms(UnaryOperator<Scalar> change) {
      return new Invoke(
          callee,
          arguments.stream()
              .map(argument -> argument instanceof Scalar term ? change.apply(term) : argument)
              .toList(),
          pointers,
          result);
    }
  }

  /**
   * Runs the arm that has the subject's value as a label, or else the last one. On a {@code Bool},
   * the first of two arms is for true. What the arm yields becomes the results.
   */
  record Branch(Scalar subject, List<Arm> arms, List<Local> results) implements Statement {
    public Arm armFor(Scalar.Constant value) {
      return arms.stream()
          .filter(arm -> arm.labels().contains(value))
          .findFirst()
          .orElse(arms.get(arms.size() - 1));
    }
  }

  /**
   * Runs its body with the index at 0, 1, up to {@code count - 1}, and at least once. The carried
   * locals start as {@code initial}, and after each round take what the body yields, all at once.
   * They keep their last values after the loop.
   */
  record Loop(Local index, int count, List<Local> carried, List<Scalar> initial, Arm body)
      implements Statement {
    /** Gives each carried local with its initial value, and with its next. */
    public void forEachValue(BiConsumer<Local, Scalar> carriedAndValue) {
      for (int i = 0; i < carried.size(); i++) {
        carriedAndValue.accept(carried.get(i), initial.get(i));
        carriedAndValue.accept(carried.get(i), body.yields().get(i));
      }
    }

    public Loop with(List<Scalar> newInitial, Arm newBody) {
      return new Loop(index, count, carried, newInitial, newBody);
    }
  }

  /** One way through a branch, or the body of a loop or a routine. */
  record Arm(
      List<Scalar.Constant> labels, Origin origin, List<Statement> body, List<Scalar> yields) {
    public Arm with(List<Statement> newBody, List<Scalar> newYields) {
      return new Arm(labels, origin, newBody, newYields);
    }

    /** Visits its statements in the order of the text, those within others too. */
    public void forEachStatement(Consumer<Statement> action) {
      for (Statement statement : body) {
        action.accept(statement);
        statement.arms().forEach(arm -> arm.forEachStatement(action));
      }
    }
  }
}

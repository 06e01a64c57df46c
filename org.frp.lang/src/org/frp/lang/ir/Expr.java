package org.frp.lang.ir;

import java.util.List;
import java.util.stream.Stream;

/**
 * An expression. Only {@link ForeignCall} can have an effect; operands are evaluated left to right.
 * A tree may be thousands of levels deep: walk it on a {@link org.frp.lang.util.DeepStack}, and do
 * not hash it.
 */
public sealed interface Expr {
  Type type();

  /** The expressions directly inside it, in the order of the text. A callee's body is none. */
  default List<Expr> parts() {
    if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (this instanceof Unary unary) {
      return List.of(unary.operand());
    } else if (this instanceof Convert convert) {
      return List.of(convert.operand());
    } else if (this instanceof Select select) {
      return List.of(select.value());
    } else if (this instanceof If choice) {
      return List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
    } else if (this instanceof Let let) {
      return Stream.concat(let.bindings().stream().map(Binding::value), Stream.of(let.body()))
          .toList();
    } else if (this instanceof Match match) {
      return Stream.concat(Stream.of(match.subject()), match.arms().stream().map(Arm::body))
          .toList();
    } else if (this instanceof Construct construct) {
      return construct.fields();
    } else if (this instanceof Call call) {
      return call.arguments();
    } else if (this instanceof MathCall call) {
      return call.arguments();
    } else if (this instanceof ForeignCall call) {
      return call.arguments();
    } else if (this instanceof ArrayOf array) {
      return array.elements();
    } else if (this instanceof Index index) {
      return List.of(index.array(), index.index());
    } else if (this instanceof Update update) {
      return List.of(update.array(), update.index(), update.value());
    } else if (this instanceof Generate generate) {
      return List.of(generate.element());
    } else if (this instanceof Fold fold) {
      return List.of(fold.initial(), fold.body());
    }
    return this instanceof Goto jump ? jump.arguments() : List.of();
  }

  /** A value of an integer primitive, already within its range. */
  record IntLiteral(long value, Type.Primitive type) implements Expr {}

  /** A value of a real primitive, already rounded to its precision. */
  record RealLiteral(double value, Type.Primitive type) implements Expr {}

  /** {@code True} or {@code False}. */
  record BoolLiteral(boolean value) implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** The current value of a variable. */
  record Read(Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** The value in the {@link Memory} of a variable, held by this block or one around it. */
  record Last(Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A built-in operation on one value. */
  record Unary(UnaryOperator operator, Expr operand, Type type) implements Expr {
    public Unary(UnaryOperator operator, Expr operand) {
      this(operator, operand, operand.type());
    }
  }

  /** A built-in operation on two values of one type. */
  record Binary(BinaryOperator operator, Expr left, Expr right, Type type) implements Expr {
    public Binary(BinaryOperator operator, Expr left, Expr right) {
      this(operator, left, right, operator.isComparison() ? Type.BOOL : left.type());
    }
  }

  /**
   * A number or a {@code Bool} as another kind of number. An integer wraps into one that cannot
   * hold it. A real is truncated towards zero and saturates at an integer's bounds, and NaN becomes
   * 0.
   */
  record Convert(Expr operand, Type.Primitive type) implements Expr {}

  /**
   * A function of {@code math.h} by its {@code double} name. The arguments and the result have one
   * real type; for {@code float} the function's {@code f} twin is meant.
   */
  record MathCall(String function, List<Expr> arguments, Type.Primitive type) implements Expr {}

  /** A call of a function of the program. */
  record Call(Function function, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return function.body().type();
    }
  }

  /** A call of a {@code primfunc} that is not a built-in operation. */
  record ForeignCall(ForeignFunction function, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return function.result();
    }
  }

  /** A value of an algebraic type. */
  record Construct(Type.Data type, int constructor, List<Expr> fields) implements Expr {}

  /** A field of a value that is known to be made by the given constructor. */
  record Select(Expr value, int constructor, int field, Type type) implements Expr {
    public Select(Expr value, int constructor, int field) {
      this(
          value,
          constructor,
          field,
          ((Type.Data) value.type()).constructors().get(constructor).fields().get(field).type());
    }
  }

  /** An array of the listed elements, as many as its type says. */
  record ArrayOf(List<Expr> elements, Type.Array type) implements Expr {}

  /**
   * An element. The index has any integer type, and is clamped: below 0 it means the first element,
   * and past the end the last.
   */
  record Index(Expr array, Expr index, Type type) implements Expr {
    public Index(Expr array, Expr index) {
      this(array, index, ((Type.Array) array.type()).element());
    }
  }

  /**
   * A copy of an array with one element replaced. The index is clamped as that of {@link Index}.
   */
  record Update(Expr array, Expr index, Expr value, Type.Array type) implements Expr {
    public Update(Expr array, Expr index, Expr value) {
      this(array, index, value, (Type.Array) array.type());
    }
  }

  /**
   * An array built from its indices: evaluates {@code element} with {@code index} at 0, 1 and so
   * on. The index has an integer type that holds the length.
   */
  record Generate(Variable index, Expr element, Type.Array type) implements Expr {}

  /**
   * A counted loop. The accumulator starts as {@code initial}, and takes the value of {@code body}
   * with {@code index} at 0, 1, up to {@code count - 1}; its last value is the result. The body
   * sees the accumulator of the round before throughout, and {@code initial} sees neither variable.
   *
   * @param index has an integer type that holds the count
   * @param count may be 0
   */
  record Fold(Variable accumulator, Expr initial, Variable index, int count, Expr body)
      implements Expr {
    @Override
    public Type type() {
      return accumulator.type();
    }
  }

  /** Evaluates the condition and one branch. */
  record If(Expr condition, Expr whenTrue, Expr whenFalse, Type type) implements Expr {
    public If(Expr condition, Expr whenTrue, Expr whenFalse) {
      this(condition, whenTrue, whenFalse, whenTrue.type());
    }
  }

  /** Evaluates the bindings in order, then the body. */
  record Let(List<Binding> bindings, Expr body) implements Expr {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** Takes the first arm that matches. The arms cover every value. */
  record Match(Expr subject, List<Arm> arms, Type type) implements Expr {}

  /**
   * Enters a state of the innermost {@link Step.Machine} afresh. This and {@link Stay} are the
   * results of {@link State#next}, through any {@code If}, {@code Let} and {@code Match}, and occur
   * nowhere else. Their type means nothing.
   *
   * @param offset where the module's text names the state; -1 if no one place does
   */
  record Goto(int state, List<Expr> arguments, int offset) implements Expr {
    public Goto(int state, List<Expr> arguments) {
      this(state, arguments, -1);
    }

    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** Remains in the state. */
  record Stay() implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** A variable with its value. */
  record Binding(Variable variable, Expr value) {}

  /** Taken when any of its patterns matches; they all bind the same variables. */
  record Arm(List<Pattern> patterns, Expr body) {}
}

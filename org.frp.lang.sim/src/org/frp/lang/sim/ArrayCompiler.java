package org.frp.lang.sim;

import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;

/** Compiles the expressions of arrays, and folds. */
final class ArrayCompiler {
  private final Layout layout;
  private final ExpressionCompiler expressions;

  ArrayCompiler(Layout layout, ExpressionCompiler expressions) {
    this.layout = layout;
    this.expressions = expressions;
  }

  /** Null for any other expression. */
  Computation compile(Expr expression) {
    if (expression instanceof Expr.ArrayOf array) {
      SlotRange whole = layout.allocate(array.type());
      List<SlotRange> elements =
          IntStream.range(0, array.elements().size())
              .mapToObj(i -> layout.element(whole, i))
              .toList();
      return ExpressionCompiler.after(
          expressions.storeAll(elements, array.elements()), whole.load());
    } else if (expression instanceof Expr.Index index) {
      Computation array = expressions.compile(index.array());
      Computation offset = offset((Type.Array) index.array().type(), index.index());
      return layout.width(index.type()) == 1
          ? slots -> slots[(int) (array.run(slots) + offset.run(slots))]
          : slots -> array.run(slots) + offset.run(slots);
    } else if (expression instanceof Expr.Update update) {
      SlotRange copy = layout.allocate(update.type());
      Action original = expressions.store(copy, update.array());
      return ExpressionCompiler.after(
          Action.sequence(List.of(original, replace(copy, update, null))), copy.load());
    } else if (expression instanceof Expr.Generate generate) {
      return generate(generate);
    }
    return expression instanceof Expr.Fold fold ? fold(fold) : null;
  }

  /**
   * Writes the new element of an update into an array, and tells {@code revision} if there is one.
   */
  Action replace(SlotRange array, Expr.Update update, Revision revision) {
    Computation offset = offset(update.type(), update.index());
    Computation value = expressions.compile(update.value());
    int width = layout.width(update.type().element());
    return slots -> {
      int at = array.index() + (int) offset.run(slots);
      put(slots, at, width, value.run(slots));
      if (revision != null) {
        revision.note(slots, at, width);
      }
    };
  }

  /** How far the element at an index, once clamped, is from its array's first slot. */
  private Computation offset(Type.Array array, Expr index) {
    Computation position = expressions.compile(index);
    int last = array.length() - 1;
    long width = layout.width(array.element());
    // A UInt64 that looks negative is huge.
    int whenNegative = Arithmetic.isUnsigned(Arithmetic.representation(index.type())) ? last : 0;
    return slots -> {
      long wanted = position.run(slots);
      return 1 + width * (wanted < 0 ? whenNegative : Math.min(wanted, last));
    };
  }

  private static void put(long[] slots, int at, int width, long value) {
    if (width == 1) {
      slots[at] = value;
    } else {
      System.arraycopy(slots, (int) value, slots, at, width);
    }
  }

  private Computation generate(Expr.Generate generate) {
    int at = layout.allocate(generate.type()).index();
    int index = expressions.declare(generate.index()).index();
    Computation element = expressions.compile(generate.element());
    int width = layout.width(generate.type().element());
    int length = generate.type().length();
    return slots -> {
      for (int i = 0; i < length; i++) {
        slots[index] = i;
        put(slots, at + 1 + i * width, width, element.run(slots));
      }
      return at;
    };
  }

  private Computation fold(Expr.Fold fold) {
    Computation initial = expressions.compile(fold.initial());
    SlotRange accumulator = expressions.declare(fold.accumulator());
    int index = expressions.declare(fold.index()).index();
    Action start = accumulator.store(initial);
    Action round;
    if (fold.type().holdsArray()) {
      Revision revision = new Revision(accumulator, layout.allocate(fold.type()), layout);
      start = Action.sequence(List.of(start, revision.begin()));
      Action revise =
          revision.compile(
              fold.body(),
              old -> old instanceof Expr.Read read && read.variable() == fold.accumulator(),
              expressions);
      round = Action.sequence(List.of(revise, revision.commit()));
    } else {
      round = expressions.store(accumulator, fold.body());
    }
    int count = fold.count();
    Action loop =
        slots -> {
          for (int i = 0; i < count; i++) {
            slots[index] = i;
            round.run(slots);
          }
        };
    return ExpressionCompiler.after(Action.sequence(List.of(start, loop)), accumulator.load());
  }
}

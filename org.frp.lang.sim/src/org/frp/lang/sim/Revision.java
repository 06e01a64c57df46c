package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.frp.lang.ir.Expr;

/**
 * A large value that is computed from its own older version, as a node is from its {@code @last}.
 * Both versions have slots and start out equal, so only what changes is written, and then copied
 * back.
 */
final class Revision {
  /** With more changes than this, the whole value is copied back. */
  private static final int NOTED = 16;

  private final SlotRange older;
  private final SlotRange newer;
  private final Layout layout;

  /** The slot that counts the changes. The first slot and the width of each follow it. */
  private final int log;

  Revision(SlotRange older, SlotRange newer, Layout layout) {
    this.older = older;
    this.newer = newer;
    this.layout = layout;
    log = layout.reserve(1 + 2 * NOTED);
  }

  /** To run once the older version has its first value. */
  Action begin() {
    return Action.sequence(List.of(newer.copyFrom(older), slots -> slots[log] = 0));
  }

  /** Makes the newer version the older. */
  Action commit() {
    Action whole = older.copyFrom(newer);
    int distance = older.index() - newer.index();
    return slots -> {
      if (slots[log] > NOTED) {
        whole.run(slots);
      } else {
        for (int i = 0; i < slots[log]; i++) {
          int at = (int) slots[log + 1 + 2 * i];
          System.arraycopy(slots, at, slots, at + distance, (int) slots[log + 2 + 2 * i]);
        }
      }
      slots[log] = 0;
    };
  }

  void note(long[] slots, int at, int width) {
    int change = (int) slots[log];
    slots[log] = Math.min(change, NOTED) + 1;
    if (change < NOTED) {
      slots[log + 1 + 2 * change] = at;
      slots[log + 2 + 2 * change] = width;
    }
  }

  /**
   * Gives the newer version a value; {@code isOlder} tells an expression that is just the older.
   */
  Action compile(Expr value, Predicate<Expr> isOlder, ExpressionCompiler expressions) {
    return compile(value, newer, isOlder, expressions);
  }

  private Action compile(
      Expr value, SlotRange part, Predicate<Expr> isOlder, ExpressionCompiler expressions) {
    if (isOlder.test(value)) {
      return slots -> {};
    } else if (value instanceof Expr.Update update) {
      return Action.sequence(
          List.of(
              compile(update.array(), part, isOlder, expressions),
              expressions.arrays.replace(part, update, this)));
    } else if (value instanceof Expr.Construct made && made.type().constructors().size() == 1) {
      List<Action> fields = new ArrayList<>();
      for (SlotRange field : layout.fields(made.type(), 0)) {
        int position = fields.size();
        Predicate<Expr> isOlderField =
            old ->
                old instanceof Expr.Select select
                    && select.field() == position
                    && isOlder.test(select.value());
        fields.add(
            compile(made.fields().get(position), field.within(part), isOlderField, expressions));
      }
      return Action.sequence(fields);
    }
    Computation branches =
        expressions.branches(
            value,
            result ->
                ExpressionCompiler.after(
                    compile(result, part, isOlder, expressions), Arithmetic.constant(0)));
    return branches != null
        ? branches::run
        : Action.sequence(
            List.of(
                expressions.store(part, value), slots -> note(slots, part.index(), part.width())));
  }
}

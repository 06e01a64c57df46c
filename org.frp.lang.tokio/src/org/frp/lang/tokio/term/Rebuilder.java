package org.frp.lang.tokio.term;

/** Builds one term from another, children first, with its stack on the heap. */
public abstract class Rebuilder {
  private final Budget budget;

  protected Rebuilder(Budget budget) {
    this.budget = budget;
  }

  /** What stands for a term at an instant, before its arguments are looked at. */
  protected abstract Term enter(Term term, int time);

  /** Whether the arguments of a compound term that {@link #enter} gave are rebuilt too. */
  protected abstract boolean opens(Struct struct);

  protected int timeInside(Struct struct, int time) {
    return time;
  }

  protected Term leave(Struct struct, Term[] arguments, int time) {
    return struct.with(arguments);
  }

  public final Term rebuild(Term root, int rootTime) {
    Open open = null;
    Term term = root;
    int time = rootTime;
    for (long parts = 1; ; parts++) {
      budget.visit(parts);
      Term done = enter(term, time);
      if (done instanceof Struct struct && struct.arity() > 0 && opens(struct)) {
        open = new Open(struct, timeInside(struct, time), open);
      } else {
        while (open != null && open.completeWith(done)) {
          done = leave(open.struct, open.arguments, open.time);
          open = open.outer;
        }
        if (open == null) {
          return done;
        }
      }
      term = open.struct.argument(open.filled);
      time = open.time;
    }
  }

  private static final class Open {
    private final Struct struct;
    private final Term[] arguments;
    private final int time;
    private final Open outer;
    private int filled;

    Open(Struct struct, int time, Open outer) {
      this.struct = struct;
      this.arguments = new Term[struct.arity()];
      this.time = time;
      this.outer = outer;
    }

    boolean completeWith(Term argument) {
      arguments[filled++] = argument;
      return filled == arguments.length;
    }
  }
}

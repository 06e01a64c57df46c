package org.frp.lang.tokio.engine;

import org.frp.lang.tokio.term.Term;

/** The temporal operators. Each returns false if it already cannot hold. */
interface Timeline {
  boolean length(int length, Context context);

  /** The interval is not empty. */
  boolean more(Context context);

  /** At the next instant, if the interval has one. */
  boolean next(Task task, Context context);

  boolean always(Task task, Context context);

  boolean keep(Task task, Context context);

  boolean fin(Task task, Context context);

  boolean sometime(Term goal, Context context);

  boolean chop(Term first, Term second, Context context);
}

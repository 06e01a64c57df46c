package org.frp.lang.tokio.engine;

/** A predicate written in Java. */
@FunctionalInterface
public interface Builtin {
  boolean run(Call call);
}

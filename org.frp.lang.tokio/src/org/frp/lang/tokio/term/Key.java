package org.frp.lang.tokio.term;

/** The name and arity that identify a predicate or a function. */
public record Key(String name, int arity) {
  @Override
  public String toString() {
    return name + "/" + arity;
  }
}

package org.frp.lang.tokio.term;

/** Where a term was written. */
public record Place(String file, int line) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}

package org.frp.lang.tokio.term;

/** Where a term was written. */
public record SourceLine(String file, int line) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}

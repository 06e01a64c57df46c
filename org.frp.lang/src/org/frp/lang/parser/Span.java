package org.frp.lang.parser;

/** A range of a source text. */
public record Span(int offset, int length) {
  public int end() {
    return offset + length;
  }
}

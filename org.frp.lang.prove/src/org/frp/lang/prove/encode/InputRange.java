package org.frp.lang.prove.encode;

/** The values that an input can have, both ends included. */
public record InputRange(double low, double high) {
  @Override
  public String toString() {
    return ("from " + (float) low + " to " + (float) high).replaceAll("\\.0\\b", "");
  }
}

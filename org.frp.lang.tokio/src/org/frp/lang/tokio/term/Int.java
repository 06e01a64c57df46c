package org.frp.lang.tokio.term;

import java.math.BigInteger;

/** An integer. */
public record Int(BigInteger value) implements Term {
  public static Int of(long value) {
    return new Int(BigInteger.valueOf(value));
  }
}

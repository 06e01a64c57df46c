package org.frp.lang.sim.trace;

import org.frp.lang.ir.Type;

/** A column of a trace. */
public interface Column {
  String name();

  Type type();
}

package org.frp.lang.vm.live;

import org.frp.lang.util.UserError;

/** No live firmware answers on a port. */
public final class SilentBoard extends UserError {
  private static final long serialVersionUID = 1L;

  SilentBoard(String message) {
    super(message);
  }
}

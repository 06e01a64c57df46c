package org.frp.lang.board.firmware;

import org.frp.lang.util.UserError;

/** The RX compiler or QEMU is not installed. The message says how to get it. */
public final class MissingTool extends UserError {
  private static final long serialVersionUID = 1L;

  MissingTool(String message) {
    super(message);
  }
}

package org.frp.lang.board.tools;

import org.frp.lang.util.UserError;

/** A cross compiler or an emulator is not installed. The message says how to get it. */
public final class MissingTool extends UserError {
  private static final long serialVersionUID = 1L;

  public MissingTool(String message) {
    super(message);
  }
}

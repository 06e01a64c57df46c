package org.frp.lang.board.wiring;

import java.util.Optional;
import org.frp.lang.frp.Wire;

/**
 * A line of a board block that makes sense.
 *
 * @param power the pin after {@code powered by}
 */
public record Connection(
    Wire wire, String port, boolean isInput, Terminal terminal, Optional<Terminal> power) {
  public Peripheral peripheral() {
    return terminal.peripheral();
  }
}

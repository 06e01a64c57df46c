package org.frp.lang.board.wiring;

import java.util.List;
import java.util.Optional;
import org.frp.lang.frp.Wire;

/**
 * A line of a board block that makes sense.
 *
 * @param power the pin after {@code powered by}
 * @param modes those that the line names
 */
public record Connection(
    Wire wire,
    String port,
    boolean isInput,
    Terminal terminal,
    Optional<Terminal> power,
    List<ModePins> modes) {
  /** The pins that follow the mode. */
  public List<Pin> modePins() {
    return modes.stream().flatMap(each -> each.high().stream()).distinct().toList();
  }

  public List<Pin> highIn(int mode) {
    return inMode(mode).map(ModePins::high).orElse(List.of());
  }

  public Optional<ModePins> inMode(int mode) {
    return modes.stream().filter(each -> each.mode() == mode).findFirst();
  }

  public Peripheral peripheral() {
    return terminal.peripheral();
  }
}

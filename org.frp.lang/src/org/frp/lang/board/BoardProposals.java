package org.frp.lang.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.board.Pin.Ability;
import org.frp.lang.frp.Board;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Wire;

/**
 * What an editor may propose in a board block, and what its words mean. The block may be
 * unfinished.
 */
public final class BoardProposals {
  private final Board board;
  private final Port port;
  private final Role role;

  /** Text to insert, and one line about it. */
  public record Proposal(String text, String description) {}

  private BoardProposals(Board board, Port port, Role role) {
    this.board = board;
    this.port = port;
    this.role = role;
  }

  /** After {@code board}. */
  public static List<Proposal> boards() {
    return List.of(new Proposal(Wiring.BOARD_NAME, "The GR-SAKURA, with a Renesas RX63N."));
  }

  /** At the start of a line: the ports and devices that are not wired yet. */
  public static List<Port> unwiredPorts(Board board) {
    SourceFile file = (SourceFile) board.eContainer();
    Set<Port> wired = board.getWires().stream().map(Wire::getPort).collect(Collectors.toSet());
    return Stream.of(
            file.getInputDevices(), file.getOutputDevices(), file.getInputs(), file.getOutputs())
        .flatMap(List::stream)
        .filter(each -> Role.of(each).isPresent() && !wired.contains(each))
        .toList();
  }

  /**
   * For the line that wires a port.
   *
   * @param power the cursor is after {@code powered by}
   */
  public static BoardProposals of(Board board, Port port, boolean power) {
    return new BoardProposals(board, port, power ? Role.POWER : Role.of(port).orElse(Role.INPUT));
  }

  /** What a pin, peripheral or option is, for a hover. */
  public static Optional<String> describe(String word) {
    return Pins.named(word)
        .map(Pin::description)
        .or(() -> Peripheral.named(word).map(Peripheral::description))
        .or(
            () ->
                Stream.of(Option.values())
                    .filter(option -> option.toString().equals(word))
                    .map(Option::description)
                    .findFirst());
  }

  /** After {@code =} or {@code powered by}: peripherals, and pins that stand on their own. */
  public List<Proposal> signals() {
    if (role == Role.POWER) {
      return freePins(Ability.OUTPUT).map(BoardProposals::propose).toList();
    }
    List<Proposal> proposals = new ArrayList<>();
    for (Peripheral peripheral : Peripheral.values()) {
      if (peripheral.serves(role)) {
        proposals.add(new Proposal(peripheral.toString(), peripheral.description()));
      }
    }
    freePins(Peripheral.DIGITAL.needs(role).orElseThrow())
        .filter(Pin::isOnBoard)
        .forEach(pin -> proposals.add(propose(pin)));
    return proposals;
  }

  /**
   * In the parentheses of a signal: free pins that have its function, or else its options.
   *
   * @param signal the word before the parentheses
   * @param earlier the first word of each argument before the cursor
   */
  public List<Proposal> arguments(String signal, List<String> earlier) {
    Optional<Peripheral> named = Peripheral.named(signal);
    Peripheral peripheral = named.orElse(Peripheral.DIGITAL);
    if (!peripheral.serves(role) || named.isEmpty() && Pins.named(signal).isEmpty()) {
      return List.of();
    }
    if (named.isPresent() && earlier.isEmpty() && peripheral.needs(role).isPresent()) {
      return freePins(peripheral.needs(role).get()).map(BoardProposals::propose).toList();
    }
    boolean hasAmount = earlier.stream().anyMatch(word -> word.matches("[0-9].*"));
    return peripheral.options(role).stream()
        .filter(option -> !earlier.contains(option.toString()) && !(option.isBare() && hasAmount))
        .map(option -> new Proposal(option.example(), option.description()))
        .toList();
  }

  private Stream<Pin> freePins(Ability ability) {
    Wiring wiring = Wiring.of(board);
    List<Pin> taken = new ArrayList<>();
    for (Connection each : wiring.connections()) {
      boolean isThisLine = each.wire().getPort() == port;
      if (!isThisLine || role == Role.POWER) {
        each.terminal().pin().ifPresent(taken::add);
      }
      if (!isThisLine || role != Role.POWER) {
        each.power().flatMap(Terminal::pin).ifPresent(taken::add);
      }
    }
    boolean usesSerial = wiring.uses(Peripheral.SERIAL);
    return Pins.with(ability).stream()
        .filter(pin -> !taken.contains(pin) && !(usesSerial && pin.isSerial()));
  }

  private static Proposal propose(Pin pin) {
    return new Proposal(pin.name(), pin.description());
  }
}

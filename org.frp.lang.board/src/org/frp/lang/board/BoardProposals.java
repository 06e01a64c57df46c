package org.frp.lang.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.Option;
import org.frp.lang.board.wiring.Peripheral;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.board.wiring.Pin.Ability;
import org.frp.lang.board.wiring.Role;
import org.frp.lang.board.wiring.Terminal;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Wire;

/**
 * What an editor may propose in a board block, and what its words mean. The block may be
 * unfinished.
 */
public final class BoardProposals {
  private final BoardBlock block;
  private final Hardware hardware;
  private final Port port;
  private final Role role;

  /** Text to insert, and one line about it. */
  public record Proposal(String text, String description) {}

  private BoardProposals(BoardBlock block, Port port, Role role) {
    this.block = block;
    this.hardware = Boards.named(block.getName()).orElse(Boards.standard()).hardware();
    this.port = port;
    this.role = role;
  }

  /** After {@code board}. */
  public static List<Proposal> boards() {
    return Boards.all().stream()
        .map(Board::hardware)
        .map(
            each ->
                new Proposal(
                    each.name(), "The %s, with a %s.".formatted(each.title(), each.chip())))
        .toList();
  }

  /** At the start of a line: the ports and devices that are not wired yet. */
  public static List<Port> unwiredPorts(BoardBlock block) {
    SourceFile file = (SourceFile) block.eContainer();
    Set<Port> wired = block.getWires().stream().map(Wire::getPort).collect(Collectors.toSet());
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
  public static BoardProposals of(BoardBlock block, Port port, boolean power) {
    return new BoardProposals(block, port, power ? Role.POWER : Role.of(port).orElse(Role.INPUT));
  }

  /** What a pin, peripheral or option is, for a hover. */
  public static Optional<String> describe(Hardware hardware, String word) {
    return hardware
        .pin(word)
        .map(Pin::description)
        .or(() -> Peripheral.named(word).map(peripheral -> peripheral.description(hardware)))
        .or(
            () ->
                Stream.of(Option.values())
                    .filter(option -> option.toString().equals(word))
                    .map(option -> option.description(hardware))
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
        proposals.add(new Proposal(peripheral.toString(), peripheral.description(hardware)));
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
    if (!peripheral.serves(role) || named.isEmpty() && hardware.pin(signal).isEmpty()) {
      return List.of();
    }
    if (named.isPresent() && earlier.isEmpty() && peripheral.needs(role).isPresent()) {
      return freePins(peripheral.needs(role).get()).map(BoardProposals::propose).toList();
    }
    boolean hasAmount = earlier.stream().anyMatch(word -> word.matches("[0-9].*"));
    return peripheral.options(role).stream()
        .filter(option -> !earlier.contains(option.toString()) && !(option.isBare() && hasAmount))
        .map(option -> new Proposal(option.example(), option.description(hardware)))
        .toList();
  }

  /**
   * In the parentheses after {@code mode NAME}: free pins, those of the line's other modes, and the
   * time to settle.
   *
   * @param earlier the first word of each argument before the cursor
   */
  public static List<Proposal> inMode(BoardBlock block, Port port, List<String> earlier) {
    BoardProposals line = new BoardProposals(block, port, Role.MODE);
    Stream<Proposal> settle =
        Stream.of(Option.SETTLE)
            .filter(option -> !earlier.contains(option.toString()))
            .map(option -> new Proposal(option.example(), option.description(line.hardware)));
    return Stream.concat(
            line.freePins(Ability.OUTPUT)
                .filter(pin -> !earlier.contains(pin.name()))
                .map(BoardProposals::propose),
            settle)
        .toList();
  }

  private Stream<Pin> freePins(Ability ability) {
    Wiring wiring = Wiring.of(block, hardware);
    List<Pin> taken = new ArrayList<>();
    for (Connection each : wiring.connections()) {
      boolean isThisLine = each.wire().getPort() == port;
      if (!isThisLine || role != Role.MODE) {
        taken.addAll(each.modePins());
      }
      if (!isThisLine || role == Role.POWER || role == Role.MODE) {
        each.terminal().pin().ifPresent(taken::add);
      }
      if (!isThisLine || role != Role.POWER) {
        each.power().flatMap(Terminal::pin).ifPresent(taken::add);
      }
    }
    boolean usesSerial = wiring.uses(Peripheral.SERIAL);
    return hardware.pinsWith(ability).stream()
        .filter(pin -> !taken.contains(pin) && !(usesSerial && pin.isSerial()));
  }

  private static Proposal propose(Pin pin) {
    return new Proposal(pin.name(), pin.description());
  }
}

package org.frp.lang.board.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeWiring;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Wire;
import org.frp.lang.problem.Reporter;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/** Reads a board block line by line, and reports what is wrong within a line. */
public final class WiringReader {
  private final Hardware hardware;
  private final Reporter reporter;
  private final Set<Port> wired = new HashSet<>();

  public WiringReader(Hardware hardware, Reporter reporter) {
    this.hardware = hardware;
    this.reporter = reporter;
  }

  public Wiring read(BoardBlock board) {
    OptionalInt period =
        board.getPeriod() == null
            ? OptionalInt.empty()
            : Quantity.PERIOD.read(board.getPeriod(), hardware, reporter);
    List<Connection> connections = new ArrayList<>();
    for (Wire wire : board.getWires()) {
      roleOf(wire).flatMap(role -> read(wire, role)).ifPresent(connections::add);
    }
    return new Wiring(period, List.copyOf(connections));
  }

  private Optional<Role> roleOf(Wire wire) {
    Port port = wire.getPort();
    if (port == null || port.eIsProxy()) {
      return Optional.empty();
    }
    if (!wired.add(port)) {
      reporter.error(wire, "duplicate-wire", port.getName() + " is wired twice; remove one line");
      return Optional.empty();
    }
    Optional<Role> role = Role.of(port);
    if (Ports.isVirtual(port)) {
      String real =
          VirtualDevices.beneath(port).stream()
              .filter(under -> !Ports.isVirtual(under))
              .map(Port::getName)
              .collect(Collectors.joining(" and "));
      reporter.error(
          wire,
          "wire-direction",
          "%s is a virtual device, which the program computes, so it has no pins; %s"
              .formatted(
                  port.getName(),
                  real.isEmpty() ? "remove this line" : "wire " + real + " instead"));
    } else if (role.isEmpty()) {
      String kind = port.eIsSet(FrpPackage.Literals.PORT__RESOURCE) ? "resource" : "shared node";
      reporter.error(
          wire,
          "wire-direction",
          port.getName() + " is a " + kind + "; only inputs, outputs and devices can be wired");
    }
    return role;
  }

  private Optional<Connection> read(Wire wire, Role role) {
    String port = wire.getPort().getName();
    Optional<Terminal> terminal =
        new SignalReader(hardware, port, role, reporter).read(wire.getSignal());
    Optional<Terminal> power =
        wire.getPower() != null && canBePowered(wire, terminal)
            ? new SignalReader(hardware, port, Role.POWER, reporter).read(wire.getPower())
            : Optional.empty();
    List<ModePins> modes = readModes(wire);
    Optional<Connection> connection =
        terminal.map(end -> new Connection(wire, port, role == Role.INPUT, end, power, modes));
    if (modes.size() == wire.getModes().size() && power.isPresent() == (wire.getPower() != null)) {
      connection.ifPresent(this::checkModesDiffer);
    }
    return connection;
  }

  /** A mode that the device lacks has its own error. */
  private List<ModePins> readModes(Wire wire) {
    SignalReader reader = new SignalReader(hardware, wire.getPort().getName(), Role.MODE, reporter);
    List<ModePins> modes = new ArrayList<>();
    Set<Mode> seen = new HashSet<>();
    for (ModeWiring written : wire.getModes()) {
      Mode mode = ModeSets.named(written.getMode()).orElse(null);
      if (mode != null && seen.add(mode)) {
        reader.read(written, ModeSets.number(mode)).ifPresent(modes::add);
      } else if (mode != null) {
        reporter.error(
            written.getMode(),
            "duplicate-wire",
            "the mode " + mode.getName() + " is wired twice; list all its pins in one place");
      }
    }
    return List.copyOf(modes);
  }

  /** The wire is all that a change of mode does, so modes that it cannot tell apart are one. */
  private void checkModesDiffer(Connection connection) {
    Map<List<Object>, Mode> byEffect = new HashMap<>();
    for (Mode mode : ModeSets.modesOf(connection.wire().getPort())) {
      int number = ModeSets.number(mode);
      boolean cutsPower = connection.power().isPresent() && number == 0 && !mode.isUsable();
      Mode twin =
          byEffect.putIfAbsent(
              List.of(cutsPower, mode.isUsable(), Set.copyOf(connection.highIn(number))), mode);
      if (twin != null) {
        reporter.warning(
            connection.wire(),
            "wire-mode",
            ("the board does the same for %s in %s and in %s; add the pins that are high in one of them,"
                    + " as in \"mode %3$s(%s)\", or remove the line and write set_mode_%1$s in C")
                .formatted(
                    connection.port(), twin.getName(), mode.getName(), hardware.pins().get(6)));
        return;
      }
    }
  }

  private boolean canBePowered(Wire wire, Optional<Terminal> terminal) {
    Peripheral peripheral = terminal.map(Terminal::peripheral).orElse(Peripheral.DIGITAL);
    if (peripheral == Peripheral.MILLIS || peripheral == Peripheral.OVERRUNS) {
      reporter.error(
          wire.getPower(),
          "wire-power",
          peripheral + " is inside the chip and needs no power; remove \"powered by\"");
      return false;
    }
    if (!Role.isDevice(wire.getPort())) {
      reporter.error(
          wire.getPower(),
          "wire-power",
          "%s is an ordinary port, which is never turned off; declare it as a device, after \"with\""
              .formatted(wire.getPort().getName()));
      return false;
    }
    return true;
  }
}

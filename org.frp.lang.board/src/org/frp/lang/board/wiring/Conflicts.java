package org.frp.lang.board.wiring;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Signal;
import org.frp.lang.problem.Reporter;

/** Finds the lines of a board block that cannot all hold: on a pin, a timer or the serial port. */
public final class Conflicts {
  private final Wiring wiring;
  private final Reporter reporter;
  private final Optional<Connection> serialUser;
  private final Map<Pin, String> pinUses = new HashMap<>();
  private final Map<String, Connection> timerUsers = new HashMap<>();
  private final Map<String, Pin> outputUsers = new HashMap<>();
  private Connection serialReader;

  public Conflicts(Wiring wiring, Reporter reporter) {
    this.wiring = wiring;
    this.reporter = reporter;
    this.serialUser =
        wiring.connections().stream()
            .filter(each -> each.peripheral() == Peripheral.SERIAL)
            .findFirst();
  }

  public void report() {
    for (Connection each : wiring.connections()) {
      Signal signal = each.wire().getSignal();
      boolean isFree =
          each.terminal()
              .pin()
              .map(pin -> claim(pin, signal, "is already wired to " + each.port(), !each.isInput()))
              .orElse(true);
      each.power()
          .flatMap(Terminal::pin)
          .ifPresent(
              pin -> claim(pin, each.wire().getPower(), "already powers " + each.port(), true));
      claimModePins(each);
      if (isFree && each.peripheral() == Peripheral.PWM) {
        shareTimer(each);
      }
      if (each.peripheral() == Peripheral.SERIAL) {
        shareSerialPort(each);
      }
    }
  }

  private void claimModePins(Connection wire) {
    Set<Pin> claimed = new HashSet<>();
    for (ModePins mode : wire.modes()) {
      mode.high().stream()
          .filter(claimed::add)
          .forEach(
              pin ->
                  claim(pin, mode.written(), "already follows the mode of " + wire.port(), true));
    }
  }

  private boolean claim(Pin pin, EObject at, String use, boolean drives) {
    if (pin.isSerial() && serialUser.isPresent()) {
      reporter.error(
          at,
          "pin-conflict",
          "%s belongs to the serial port, which %s uses; choose another pin"
              .formatted(pin, serialUser.get().port()));
      return false;
    }
    String earlier = pinUses.putIfAbsent(pin, use);
    if (earlier != null) {
      reporter.error(at, "pin-conflict", pin + " " + earlier + "; choose another pin");
      return false;
    }
    if (drives && pin.sharedWith().isPresent()) {
      reporter.warning(
          at, "pin-shared", "driving " + pin + " also drives " + pin.sharedWith().get());
    }
    return true;
  }

  private void shareTimer(Connection later) {
    Pin pin = later.terminal().pin().orElseThrow();
    String timer = pin.timer().orElseThrow();
    Connection earlier = timerUsers.putIfAbsent(timer, later);
    Pin twin = outputUsers.putIfAbsent(pin.timerOutput().orElseThrow(), pin);
    if (twin != null) {
      reporter.error(
          later.wire().getSignal(),
          "timer-conflict",
          "%s and %s show the same output of the timer %s; choose another pin"
              .formatted(pin, twin, timer));
    } else if (earlier != null && earlier.terminal().hertz() != later.terminal().hertz()) {
      reporter.error(
          later.wire().getSignal(),
          "timer-conflict",
          ("%s shares the timer %s with %s, where %s runs at %s Hz, not %s Hz;"
                  + " give both one frequency, or choose another pin")
              .formatted(
                  pin,
                  timer,
                  earlier.terminal().pin().orElseThrow(),
                  earlier.port(),
                  earlier.terminal().hertz(),
                  later.terminal().hertz()));
    }
  }

  private void shareSerialPort(Connection later) {
    Signal at = later.wire().getSignal();
    int baud = later.terminal().amount(Option.BAUD, wiring.baud());
    if (baud != wiring.baud()) {
      reporter.error(
          at,
          "serial-conflict",
          "the serial port already runs at %s baud, not %s; give one rate"
              .formatted(wiring.baud(), baud));
    } else if (later.isInput() && serialReader != null) {
      reporter.error(
          at,
          "serial-conflict",
          "%s already reads the serial port, and a byte can be read only once; define %s from it"
              .formatted(serialReader.port(), later.port()));
    } else if (later.isInput()) {
      serialReader = later;
    }
  }
}

package org.frp.lang.diagram.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Option;
import org.frp.lang.board.wiring.Peripheral;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.board.wiring.Terminal;
import org.frp.lang.board.wiring.WireTypes;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.diagram.watch.Gadget.Kind;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.Type;

/**
 * The board on the desk: a gadget for each port, chosen by its wire or else by its type.
 *
 * @param title the board's name; empty without a board block
 */
public record Panel(String title, List<Gadget> gadgets) {

  static Panel of(SourceFile module, List<Signal> signals) {
    return of(module, Boards.of(module), signals);
  }

  static Panel of(SourceFile module, Board board, List<Signal> signals) {
    Wiring wiring = Wiring.of(module, board.hardware());
    List<Gadget> gadgets = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      Signal signal = signals.get(i);
      if (signal.role() == Signal.Role.INPUT || signal.role() == Signal.Role.OUTPUT) {
        Optional<Terminal> end =
            wiring
                .find(signal.name(), signal.role() == Signal.Role.INPUT)
                .map(Connection::terminal);
        gadgets.add(
            new Gadget(
                signal.name(),
                end.map(wired -> kind(wired, signal)).orElse(kind(signal)),
                end.map(Panel::label).orElse(module.getBoards().isEmpty() ? "" : "not wired"),
                i,
                Signal.indexOf(signals, signal.name() + ".power"),
                Signal.indexOf(signals, signal.name() + ".mode"),
                end.map(wired -> fullScale(wired, signal.type(), board)).orElse(0.0)));
      } else if (signal.role() == Signal.Role.VIRTUAL) {
        gadgets.add(
            new Gadget(
                signal.name(),
                kind(signal),
                "virtual",
                i,
                Signal.indexOf(signals, signal.name() + ".power"),
                -1,
                0));
      }
    }
    return new Panel(
        module.getBoards().isEmpty() ? "" : board.hardware().title(), List.copyOf(gadgets));
  }

  public List<Gadget> all(Kind... kinds) {
    return gadgets.stream().filter(gadget -> List.of(kinds).contains(gadget.kind())).toList();
  }

  private static Kind kind(Terminal terminal, Signal signal) {
    return switch (terminal.peripheral()) {
      case DIGITAL -> kind(signal);
      case ANALOG -> Kind.SLIDER;
      case PWM -> Kind.DIMMER;
      case MILLIS -> Kind.CLOCK;
      case OVERRUNS -> Kind.READOUT;
      case SERIAL ->
          signal.role() == Signal.Role.INPUT
              ? Kind.SERIAL_IN
              : terminal.has(Option.RAW) ? Kind.SERIAL_BYTES : Kind.SERIAL_TEXT;
    };
  }

  private static Kind kind(Signal signal) {
    boolean isLevel = signal.type() instanceof Type.Bool;
    if (signal.role() != Signal.Role.INPUT) {
      return isLevel ? Kind.LED : Kind.READOUT;
    }
    if (signal.type() instanceof Type.Data data && data.isEnumeration()) {
      return Kind.DIAL;
    }
    return isLevel ? Kind.BUTTON : Kind.FIELD;
  }

  private static String label(Terminal terminal) {
    return terminal.pin().map(Pin::name).orElse(terminal.peripheral().toString());
  }

  private static double fullScale(Terminal terminal, Type type, Board board) {
    if (terminal.has(Option.MAX) || !WireTypes.isReal(type)) {
      return terminal.fullScale();
    }
    return terminal.peripheral() == Peripheral.ANALOG ? board.hardware().converter().volts() : 1;
  }
}

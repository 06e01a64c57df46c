package org.frp.lang.board.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.board.wiring.Pin.Ability;
import org.frp.lang.frp.ModeWiring;
import org.frp.lang.frp.Signal;
import org.frp.lang.frp.SignalOption;
import org.frp.lang.problem.Reporter;
import org.frp.lang.util.Spelling;

/**
 * Reads {@code digital(D2, pullup)} and its like. A pin on its own is short for {@code digital}.
 */
final class SignalReader {
  private final Hardware hardware;
  private final String port;
  private final Role role;
  private final Reporter reporter;

  SignalReader(Hardware hardware, String port, Role role, Reporter reporter) {
    this.hardware = hardware;
    this.port = port;
    this.role = role;
    this.reporter = reporter;
  }

  /** Empty after an error, which has been reported unless it is one of syntax. */
  Optional<Terminal> read(Signal signal) {
    if (signal == null || signal.getName() == null) {
      return Optional.empty();
    }
    List<SignalOption> options = signal.getOptions();
    Peripheral peripheral = Peripheral.named(signal.getName()).orElse(null);
    if (peripheral == null) {
      return Character.isUpperCase(signal.getName().charAt(0))
          ? onPin(Peripheral.DIGITAL, signal, signal.getName(), options)
          : unknownPeripheral(signal);
    }
    if (!peripheral.serves(role)) {
      return wrongDirection(signal, peripheral);
    }
    if (peripheral.needs(role).isEmpty()) {
      return withOptions(peripheral, Optional.empty(), options);
    }
    if (!startsWithPin(options)) {
      Pin example = hardware.pinsWith(peripheral.needs(role).orElseThrow()).get(2);
      return fail(
          signal,
          "board-option",
          "%s needs a pin first, as in %s(%s)".formatted(peripheral, peripheral, example));
    }
    SignalOption first = options.get(0);
    return onPin(peripheral, first, first.getName(), options.subList(1, options.size()));
  }

  /** Words with a capital are pins, and the rest options. Empty after an error. */
  Optional<ModePins> read(ModeWiring written, int mode) {
    List<Pin> high = new ArrayList<>();
    List<SignalOption> options = new ArrayList<>();
    for (SignalOption each : written.getOptions()) {
      String name = each.getName();
      if (name == null || each.getAmount() != null || !Character.isUpperCase(name.charAt(0))) {
        options.add(each);
        continue;
      }
      Optional<Pin> pin = onPin(Peripheral.DIGITAL, each, name, List.of()).flatMap(Terminal::pin);
      if (pin.isEmpty()) {
        return Optional.empty();
      } else if (high.contains(pin.get())) {
        return fail(each, "board-option", pin.get() + " is given twice");
      }
      high.add(pin.get());
    }
    return withOptions(Peripheral.DIGITAL, Optional.empty(), options)
        .map(rest -> new ModePins(written, mode, List.copyOf(high), rest.amount(Option.SETTLE, 0)));
  }

  private static boolean startsWithPin(List<SignalOption> options) {
    return !options.isEmpty()
        && options.get(0).getName() != null
        && options.get(0).getAmount() == null
        && Arrays.stream(Option.values())
            .noneMatch(option -> option.toString().equals(options.get(0).getName()));
  }

  private Optional<Terminal> onPin(
      Peripheral peripheral, EObject at, String name, List<SignalOption> options) {
    Pin pin = hardware.pin(name).orElse(null);
    if (pin == null) {
      return fail(
          at,
          "unknown-pin",
          "the " + hardware.title() + " has no pin " + name + "; " + pinAdvice(name));
    }
    Ability needed = peripheral.needs(role).orElseThrow();
    if (pin.has(needed)) {
      return withOptions(peripheral, Optional.of(pin), options)
          .flatMap(terminal -> withFrequency(terminal, at));
    }
    if (peripheral == Peripheral.DIGITAL) {
      String limit = role == Role.INPUT ? "driven" : "read";
      return fail(at, "wire-direction", "%s can only be %s, but %s".formatted(pin, limit, need()));
    }
    return fail(
        at,
        "pin-function",
        "%s has no %s; the pins that do are %s"
            .formatted(pin, needed, list(hardware.pinsWith(needed))));
  }

  private Optional<Terminal> withOptions(
      Peripheral peripheral, Optional<Pin> pin, List<SignalOption> written) {
    Map<Option, Integer> options = new EnumMap<>(Option.class);
    for (SignalOption each : written) {
      Optional<Option> option = identify(peripheral, each);
      if (option.isEmpty()) {
        return Optional.empty();
      }
      if (options.containsKey(option.get())) {
        return fail(each, "board-option", option.get() + " is given twice");
      }
      if (option.get() == Option.PULLUP && !pin.orElseThrow().has(Ability.PULL_UP)) {
        return fail(each, "pin-function", pin.get() + " has no pull-up; fit a resistor instead");
      }
      OptionalInt amount = amountOf(option.get(), each);
      if (amount.isEmpty()) {
        return Optional.empty();
      }
      options.put(option.get(), amount.getAsInt());
    }
    return Optional.of(new Terminal(peripheral, pin, Map.copyOf(options), hardware.converter()));
  }

  private Optional<Terminal> withFrequency(Terminal terminal, EObject at) {
    Pin pin = terminal.pin().orElseThrow();
    if (terminal.peripheral() != Peripheral.PWM || pin.makes(terminal.hertz())) {
      return Optional.of(terminal);
    }
    List<Pin> able =
        hardware.pinsWith(Ability.PWM).stream()
            .filter(each -> each.makes(terminal.hertz()))
            .toList();
    return fail(
        at,
        "pin-function",
        "%s makes PWM at %s, not at %s Hz; the pins that do are %s"
            .formatted(pin, pin.frequencies().orElseThrow(), terminal.hertz(), list(able)));
  }

  private Optional<Option> identify(Peripheral peripheral, SignalOption written) {
    List<Option> allowed = peripheral.options(role);
    String name = written.getName();
    for (Option option : allowed) {
      if (name == null ? option.isBare() : option.toString().equals(name)) {
        return Optional.of(option);
      }
    }
    String subject = role == Role.MODE ? role.toString() : peripheral + " on " + role;
    if (allowed.isEmpty()) {
      return fail(written, "board-option", peripheral + " takes no options");
    }
    String advice =
        Optional.ofNullable(name)
            .flatMap(
                word -> Spelling.nearest(word, allowed.stream().map(Option::toString).toList()))
            .map(nearest -> "did you mean " + nearest + "?")
            .orElse(
                "its options look like " + list(allowed.stream().map(Option::example).toList()));
    String what = name == null ? "takes no amount without a name" : "has no option " + name;
    return fail(written, "board-option", subject + " " + what + "; " + advice);
  }

  private OptionalInt amountOf(Option option, SignalOption written) {
    if (option.quantity().isPresent() != (written.getAmount() != null)) {
      String problem = written.getAmount() == null ? "needs an amount" : "takes no amount";
      reporter.error(
          written,
          "board-option",
          "%s %s; write \"%s\"".formatted(option, problem, option.example()));
      return OptionalInt.empty();
    }
    return option
        .quantity()
        .map(quantity -> quantity.read(written.getAmount(), hardware, reporter))
        .orElse(OptionalInt.of(1));
  }

  private Optional<Terminal> wrongDirection(Signal signal, Peripheral peripheral) {
    if (role == Role.POWER) {
      return fail(
          signal,
          "wire-power",
          "\"powered by\" takes a pin, such as %s, not %s"
              .formatted(hardware.pins().get(5), peripheral));
    }
    String limit = role == Role.INPUT ? "written" : "read";
    return fail(
        signal, "wire-direction", "%s can only be %s, but %s".formatted(peripheral, limit, need()));
  }

  private String need() {
    return switch (role) {
      case POWER -> "it is to power " + port;
      case MODE -> "it is to follow the mode of " + port;
      case INPUT, OUTPUT -> port + " is " + role;
    };
  }

  private Optional<Terminal> unknownPeripheral(Signal signal) {
    List<String> peripherals =
        Arrays.stream(Peripheral.values())
            .filter(each -> each.serves(role))
            .map(Peripheral::toString)
            .toList();
    List<String> names =
        Stream.concat(peripherals.stream(), hardware.pins().stream().map(Pin::name)).toList();
    String advice =
        Spelling.nearest(signal.getName(), names)
            .map(nearest -> "did you mean " + nearest + "?")
            .orElse("%s takes a pin or one of %s".formatted(role, list(peripherals)));
    return fail(
        signal,
        "unknown-peripheral",
        "the " + hardware.title() + " has no " + signal.getName() + "; " + advice);
  }

  private String pinAdvice(String name) {
    Stream<String> pins =
        hardware.pins().stream()
            .filter(pin -> name.equalsIgnoreCase(pin.name()) || name.equals(pin.chipName()))
            .map(Pin::name);
    Stream<String> peripherals =
        Arrays.stream(Peripheral.values()).map(Peripheral::toString).filter(name::equalsIgnoreCase);
    return Stream.concat(pins, peripherals)
        .findFirst()
        .map(meant -> "did you mean " + meant + "?")
        .orElse("its pins are " + hardware.pinSummary());
  }

  private static String list(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private <T> Optional<T> fail(EObject at, String code, String message) {
    reporter.error(at, code, message);
    return Optional.empty();
  }
}

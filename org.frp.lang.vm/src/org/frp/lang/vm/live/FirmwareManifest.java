package org.frp.lang.vm.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Terminal;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Variable;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.live.code.ValueWords;
import org.frp.lang.vm.live.link.Frames;

/**
 * What live firmware has built in, as it tells a computer that has never seen it.
 *
 * @param parts a checksum of each thing that only new firmware can change, by its name in a message
 */
record FirmwareManifest(Board board, String module, FirmwareRoom room, Map<String, Integer> parts) {
  private static final String ORDER = "the order of the ports";
  private static final int HEX = 16;

  static FirmwareManifest of(Board board, Compilation compilation, FirmwareRoom room) {
    Program program = compilation.program();
    Wiring wiring = Wiring.of(compilation.root(), board.hardware());
    Map<String, String> parts = new LinkedHashMap<>();
    program.inputs().forEach(port -> parts.put(port.name(), describe(port, true, wiring)));
    program.outputs().forEach(port -> parts.put(port.name(), describe(port, false, wiring)));
    program
        .devices()
        .forEach(
            each ->
                parts.put(
                    each.name(),
                    "device " + describe(each.variable(), each.isInput(), wiring) + modes(each)));
    parts.put(ORDER, parts.keySet().toString());
    parts.put("the period", wiring.period().toString());
    for (ResourceInstance instance : program.resources()) {
      parts.put(instance.name(), describe(instance));
      instance
          .type()
          .implementation()
          .ifPresent(file -> parts.put(file.getFileName() + " of " + instance.name(), text(file)));
    }
    Map<String, Integer> sums = new LinkedHashMap<>();
    parts.forEach(
        (name, text) ->
            sums.put(
                name.replaceAll("\\s", " "),
                Frames.checksum(text.getBytes(StandardCharsets.UTF_8))));
    return new FirmwareManifest(board, program.name(), room, sums);
  }

  private static String describe(Variable port, boolean isInput, Wiring wiring) {
    return (isInput ? "in " : "out ")
        + ValueWords.signature(port.type())
        + wiring.find(port.name(), isInput).map(FirmwareManifest::describe).orElse("");
  }

  private static String describe(Connection wire) {
    return describe(wire.terminal())
        + wire.power().map(FirmwareManifest::describe).orElse("")
        + wire.modes().stream()
            .map(each -> " " + each.mode() + each.high() + each.settle())
            .sorted()
            .collect(Collectors.joining());
  }

  /** The firmware's hook knows the modes by their numbers, and its wires which are usable. */
  private static String modes(Device device) {
    Modes modes = device.modes();
    return device.hasModes() ? " " + modes.type().constructors() + modes.usable() : "";
  }

  private static String describe(Terminal terminal) {
    return " "
        + terminal.peripheral()
        + terminal.pin().map(pin -> " " + pin.number()).orElse("")
        + new TreeMap<>(terminal.options());
  }

  private static String describe(ResourceInstance instance) {
    return instance.type().tasks().stream()
        .map(
            task ->
                task.name()
                    + ValueWords.signature(task.parameters())
                    + ValueWords.signature(task.results())
                    + task.writes())
        .sorted()
        .collect(Collectors.joining(" ", instance.type().name() + " ", ""));
  }

  private static String text(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException failure) {
      throw new UserError(file + ": cannot read: " + AtomicFiles.reason(failure), failure);
    }
  }

  /** The names of the parts that differ. */
  List<String> changesTo(FirmwareManifest other) {
    List<String> changed = new ArrayList<>();
    Stream.concat(other.parts.keySet().stream(), parts.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(parts.get(name), other.parts.get(name)))
        .forEach(changed::add);
    if (changed.size() > 1) {
      changed.remove(ORDER);
    }
    return changed;
  }

  /** A line of words for the whole, and then one for each part. */
  byte[] bytes() {
    StringBuilder text = new StringBuilder(board.target() + " " + module);
    List.of(room.imageBytes(), room.machineBytes(), room.keptWords(), room.steps())
        .forEach(amount -> text.append(' ').append(amount));
    parts.forEach(
        (name, sum) ->
            text.append('\n').append(Integer.toUnsignedString(sum, HEX)).append(' ').append(name));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  static FirmwareManifest read(byte[] bytes) {
    List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
    try {
      String[] words = lines.get(0).split(" ");
      long[] amounts = Stream.of(words).skip(2).mapToLong(Long::parseLong).toArray();
      Map<String, Integer> parts = new LinkedHashMap<>();
      lines.stream()
          .skip(1)
          .map(line -> line.split(" ", 2))
          .forEach(part -> parts.put(part[1], Integer.parseUnsignedInt(part[0], HEX)));
      Board board =
          Boards.forTarget(words[0])
              .orElseThrow(
                  () -> new UserError("the board is of a kind that this frp does not know"));
      return new FirmwareManifest(
          board, words[1], new FirmwareRoom(amounts[0], amounts[1], amounts[2], amounts[3]), parts);
    } catch (IndexOutOfBoundsException | NumberFormatException senseless) {
      throw new UserError(
          "the board's account of its firmware makes no sense; flash it again", senseless);
    }
  }
}

package org.frp.lang.vm.live;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.util.Spelling;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.live.code.LiveProgram;
import org.frp.lang.vm.live.link.BoardLink;
import org.frp.lang.vm.live.link.BoardLink.Subject;
import org.frp.lang.vm.live.link.BoardStatus;
import org.frp.lang.vm.live.link.Frames;
import org.frp.lang.vm.live.link.Transfer;

/** One version of the program, checked against a board's firmware and ready to be sent. */
final class Update {
  private static final String REMEDY = "new firmware (frp flash --live)";

  final Compilation compilation;
  final LiveProgram program;
  final boolean keepsValues;
  private final FirmwareManifest firmware;
  private final Transfer transfer;

  /** Throws a {@link UserError} if the firmware cannot run it. */
  Update(
      Compilation compilation,
      FirmwareManifest firmware,
      Collection<String> watched,
      boolean keepsValues) {
    this.compilation = compilation;
    this.firmware = firmware;
    this.keepsValues = keepsValues;
    String module = compilation.program().name();
    if (!module.equals(firmware.module())) {
      throw refusal(
          "the board has firmware for %s; %s needs %s"
              .formatted(firmware.module(), module, REMEDY));
    }
    LiveFirmware.check(firmware.board(), compilation);
    List<String> changes =
        firmware.changesTo(FirmwareManifest.of(firmware.board(), compilation, firmware.room()));
    if (!changes.isEmpty()) {
      throw refusal(
          "the wiring has changed (%s), which needs %s"
              .formatted(String.join(", ", changes), REMEDY));
    }
    program = LiveProgram.watching(compilation.updatableProgram(), watched);
    Optional<String> lack = firmware.room().lackFor(FirmwareRoom.neededBy(program));
    if (lack.isPresent()) {
      throw refusal(lack.get() + "; it needs " + REMEDY);
    }
    transfer =
        new Transfer(Frames.checksum(firmware.bytes()), program.image().bytes(), keepsValues);
  }

  int ticket() {
    return transfer.ticket();
  }

  /**
   * Sends it, or goes on sending it.
   *
   * @return whether the board has confirmed that it runs
   * @throws UserError if the board refuses it
   */
  boolean deliver(BoardLink link, long patience) {
    Optional<BoardStatus> end = transfer.complete(link, patience);
    if (end.isEmpty() || end.get().running() == ticket()) {
      return end.isPresent();
    }
    if (end.get().phase() == BoardStatus.Phase.TAKEN_OVER) {
      throw refusal("the program has stopped with the machine's error " + end.get().fault());
    }
    Optional<byte[]> missing =
        end.get().refusal() == BoardStatus.MISSING_FUNCTION
            ? link.read(Subject.MISSING_FUNCTION, patience)
            : Optional.empty();
    throw refusal(
        missing
            .map(name -> new String(name, StandardCharsets.UTF_8))
            .map(
                name ->
                    "the firmware lacks %s, or has it with other types or other C; that needs %s"
                        .formatted(name, REMEDY))
            .orElse("the board has refused the program: " + end.get().reason()));
  }

  /** Says that it runs, and what the board has not kept. */
  String confirmation(BoardLink link, long patience) {
    String runs =
        "%s runs on the %s".formatted(firmware.module(), firmware.board().hardware().title());
    return runs
        + (keepsValues
            ? link.read(Subject.MISSED_VALUES, patience)
                .filter(bytes -> bytes.length >= Integer.BYTES)
                .map(this::missed)
                .orElse(". The board fell silent before it told which values start afresh.")
            : ", from its start.");
  }

  private String missed(byte[] bytes) {
    IntBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int count = words.get();
    List<String> names = new ArrayList<>();
    while (words.hasRemaining()) {
      program.nameOf(words.get()).ifPresent(names::add);
    }
    String more = count > names.size() ? ", " + (count - names.size()) + " more" : "";
    return count == 0
        ? ", and has kept its values."
        : ". Started afresh: " + String.join(", ", new LinkedHashSet<>(names)) + more + ".";
  }

  /** About what was asked for, and will not be reported. */
  List<String> warnings(Collection<String> watched) {
    List<String> warnings = new ArrayList<>();
    List<String> columns =
        OutputColumn.of(compilation.program(), true).stream().map(OutputColumn::name).toList();
    for (String name : watched) {
      if (!program.reporting().nodes().contains(name) && !columns.contains(name)) {
        Optional<String> meant =
            program.reporting().nodes().stream()
                .filter(node -> node.endsWith("." + name))
                .findFirst()
                .or(() -> Spelling.nearest(name, program.reporting().nodes()));
        warnings.add(
            "There is no node "
                + name
                + " to watch"
                + meant.map(node -> "; did you mean " + node + "?").orElse("."));
      }
    }
    if (!program.reporting().leftOut().isEmpty()) {
      warnings.add(
          "Not reported, as too large or of a type that only C knows: "
              + String.join(", ", program.reporting().leftOut())
              + ".");
    }
    return warnings;
  }

  private UserError refusal(String reason) {
    return new UserError(compilation.files().top().path() + ": " + reason);
  }
}

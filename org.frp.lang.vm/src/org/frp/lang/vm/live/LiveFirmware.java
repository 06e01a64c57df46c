package org.frp.lang.vm.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.Program;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.MachineFiles;
import org.frp.lang.vm.link.HostCode;
import org.frp.lang.vm.live.code.LiveCall;
import org.frp.lang.vm.live.code.LiveProgram;

/**
 * Writes a firmware project in which the machine stands in for the module's C. The wiring, the
 * tasks and the user's files are those of ordinary firmware.
 */
public final class LiveFirmware {
  /** To be said wherever such firmware is made. */
  public static final String CAUTION =
      "This is live firmware: whoever reaches its serial port can change the program.";

  private static final String HEADER = "frp_live.h";
  private static final List<String> RUNTIME =
      List.of(
          HEADER,
          "frp_live_parts.h",
          "frp_live.c",
          "frp_live_frames.c",
          "frp_live_kept.c",
          "frp_live_reports.c");

  /** Each is replaced by a file that includes it. */
  private static final List<String> WRAPPED_DRIVERS = List.of("frp_serial", "frp_time");

  private LiveFirmware() {}

  /**
   * Refuses a program that cannot become this board's live firmware.
   *
   * @throws UserError with the reason
   */
  public static void check(Board board, Compilation compilation) {
    Optional<String> problem =
        board
            .refusalOfInterpreter("live firmware")
            .or(
                () ->
                    Wiring.of(compilation.root(), board.hardware()).connections().stream()
                        .flatMap(LiveFirmware::clashes)
                        .findFirst());
    if (problem.isPresent()) {
      throw new UserError(compilation.files().top().path() + ": " + problem.get());
    }
    FirmwareGenerator.check(board, compilation, false);
  }

  private static Stream<String> clashes(Connection wire) {
    Stream<Pin> pins =
        Stream.concat(Stream.of(wire.terminal()), wire.power().stream())
            .flatMap(terminal -> terminal.pin().stream());
    return Stream.concat(pins, wire.modePins().stream())
        .filter(Pin::isSerial)
        .map(
            pin ->
                "%s is wired to %s, which belongs to the serial port, and live firmware needs that; choose another pin"
                    .formatted(wire.port(), pin));
  }

  /**
   * As {@link FirmwareGenerator#generate}, but never for a sketch.
   *
   * @throws UserError if {@link #check} fails, or the folder cannot be written
   */
  public static FirmwareProject generate(
      Board board, Compilation compilation, Path folder, FirmwareOptions options) {
    check(board, compilation);
    List<GeneratedFile> own = new ArrayList<>(module(board, compilation, options));
    own.addAll(MachineFiles.all());
    own.addAll(RuntimeFiles.read(LiveFirmware.class, "c", RUNTIME, GeneratorOptions.DEFAULT));
    for (String driver : WRAPPED_DRIVERS) {
      own.add(
          new GeneratedFile(
              driver + ".c", RuntimeFiles.text(LiveFirmware.class, "c/" + driver + ".c"), false));
      own.add(
          new GeneratedFile(
              driver + "_driver.h", board.drivers(false).text().apply(driver + ".c"), false));
    }
    Set<String> replaced = own.stream().map(GeneratedFile::name).collect(Collectors.toSet());
    return FirmwareGenerator.generate(
        board,
        compilation,
        folder,
        options,
        ordinary ->
            Stream.concat(
                    own.stream(), ordinary.stream().filter(file -> !replaced.contains(file.name())))
                .toList());
  }

  private static List<GeneratedFile> module(
      Board board, Compilation compilation, FirmwareOptions options) {
    Wiring wiring = Wiring.of(compilation.root(), board.hardware());
    Program program = compilation.updatableProgram().withPeriod(wiring.period());
    List<String> headers = Stream.concat(options.headers().stream(), Stream.of(HEADER)).toList();
    HostCode host =
        new HostCode(
            program,
            new GeneratorOptions(false, true, headers),
            LiveCall.functions(program.sizes()));
    FirmwareRoom room = FirmwareRoom.neededBy(LiveProgram.watching(program, List.of())).ample();
    byte[] first = LiveProgram.silent(program).image().bytes();
    byte[] manifest = FirmwareManifest.of(board, compilation, room).bytes();
    return host.files(
        new EntryCode(host, room, program.devices().size(), wiring.baud()).text(first, manifest));
  }
}

package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.frp.lang.board.Board;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.generator.CGenerator;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.sim.engine.Run;
import org.frp.lang.tasks.RuntimeFiles;

/** The bounds of an Uno's firmware, beside what simavr has measured of it. */
public record Bounds(
    IterationTime time, int shortest, int longest, long countedStack, int usedStack) {
  private static final Pattern MARK =
      Pattern.compile("(?m)^([0-9a-f]+) .* frp_mark_(iteration|settle|waited)_\\w+$");

  /** Long enough for any trace: the firmware halts at its end. */
  private static final int PATIENCE_MILLIS = 600_000;

  /** Of a wired program, in a run whose script has its {@link #marks}. */
  public static Bounds of(FirmwareImage image, PinRun run) {
    return of(image, image.timing().time(), run);
  }

  /** Of a program without wires, in a loop like the wiring's that replays these rows. */
  public static Bounds of(Run run, List<Value[]> rows, Path folder) {
    Board uno = Chip.UNO.board();
    Replay.Backend stepwise = (each, any) -> CGenerator.generate(each, GeneratorOptions.STEPWISE);
    Replay replay = new Replay(run, Replay.Options.DEFAULT.with(stepwise));
    List<GeneratedFile> files = new ArrayList<>(replay.files());
    files.replaceAll(file -> new GeneratedFile(file.name(), timed(file, run.program()), false));
    FirmwareProject project = FirmwareGenerator.generate(uno, Path.of("Fed"), files, folder);
    FirmwareImage image = FirmwareBuild.run(project, Chip.UNO.require(), line -> {});
    assertEquals(List.of(), image.warnings());
    IterationTime time =
        uno.timeIteration(
            new Board.Linked(
                image.file(), () -> symbols(image).lines().toList(), Wiring.NONE.baud()));
    StringBuilder script = new StringBuilder();
    for (String word : replay.script(rows).strip().split("\\s+")) {
      long bits = Long.parseUnsignedLong(word, 16);
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        script.append("0 feed 0 ").append(bits >>> shift & 0xFF).append('\n');
      }
    }
    return of(image, time, Chip.UNO.run(image.file(), PATIENCE_MILLIS, marks(image) + script));
  }

  private static String timed(GeneratedFile file, Program program) {
    CInterface api = new CInterface(program);
    String loop = "static %s state; %s(&state); for (;;) { FRP_MARK(iteration); %s(&state); }";
    return switch (file.name()) {
      case "frp_replay.c" -> RuntimeFiles.text(Bounds.class, "/board/pins/fed_replay.c");
      case "frp_replay_client.c" ->
          "#include \"frp_board.h\"\n"
              + file.text()
                  .replace(
                      api.activate() + "();",
                      loop.formatted(api.stateType(), api.init(), api.step()));
      default -> file.text();
    };
  }

  static String symbols(FirmwareImage image) {
    String elf = image.file().toAbsolutePath().toString().replaceFirst("hex$", "elf");
    String objdump = Chip.UNO.require().tool("objdump").toString();
    return Shell.run(image.file().getParent(), "", List.of(objdump, "-t", elf));
  }

  /** The lines of a script that have simavr time iterations. */
  public static String marks(FirmwareImage image) {
    return MARK.matcher(symbols(image))
        .results()
        .map(mark -> "0 %s %s 0\n".formatted(mark.group(2), Integer.parseInt(mark.group(1), 16)))
        .collect(Collectors.joining());
  }

  private static Bounds of(FirmwareImage image, IterationTime time, PinRun run) {
    return new Bounds(
        time,
        run.cycles("shortest"),
        run.cycles("longest"),
        image.stackBytes().orElseThrow(),
        run.stackBytes());
  }

  public Optional<IterationTime.Bounded> bound() {
    return time instanceof IterationTime.Bounded bound ? Optional.of(bound) : Optional.empty();
  }

  /** Whether something was measured, and nothing beyond a bound. */
  public boolean hold() {
    return longest > 0
        && usedStack <= countedStack
        && bound().map(bound -> bound.least() <= shortest && longest <= bound.total()).orElse(true);
  }

  /** The bound on an iteration, over the longest that was measured. */
  public double looseness() {
    return (double) bound().orElseThrow().total() / longest;
  }
}

package org.frp.lang.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.HostEngine;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.sim.engine.SimulatorEngine;
import org.frp.lang.vm.VmBackend;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code frp run} that say what runs the program. */
final class EngineOptions {
  private static final String SIMULATOR = "sim";
  private static final String HOST = "c";
  private static final String MACHINE = "vm";

  /** What {@code --engine} takes. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              Stream.of(SIMULATOR, HOST, MACHINE), Boards.all().stream().map(Board::engineName))
          .iterator();
    }
  }

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      completionCandidates = Names.class,
      description =
          "${COMPLETION-CANDIDATES}: the simulator, the host's C compiler, the virtual machine,"
              + " or a board's emulator."
              + " The default is sim, or c with --with or with tasks in Scheme.")
  String name;

  @Option(
      names = "--with",
      paramLabel = "FILE.c",
      description = "Build FILE.c in: resources with their tasks, or what primfuncs call.")
  List<Path> sources = new ArrayList<>();

  @Mixin CompilationOptions c;

  /** Those of the emulated chip; for the simulator and the host, of the module's board. */
  NumberSizes sizes(SourceFile module) {
    return board().map(board -> board.sizes(false)).orElseGet(() -> BoardSizes.of(module));
  }

  private Optional<Board> board() {
    return Boards.all().stream()
        .filter(board -> board.engineName().equalsIgnoreCase(name))
        .findFirst();
  }

  Engine engine(Program program, Path file, PrintWriter err) {
    sources.forEach(WrongCall::requireFile);
    c.check();
    boolean bringsC = !sources.isEmpty() || !c.headers.isEmpty();
    if (SIMULATOR.equalsIgnoreCase(name) && bringsC) {
      throw new WrongCall("frp run: the simulator runs no C file or header; use --engine c");
    }
    boolean needsC =
        bringsC
            || program.tasks().stream()
                .anyMatch(task -> task.instance().type().implementation().isPresent());
    List<Path> folders = List.of(file.toAbsolutePath().getParent(), Path.of(""));
    Replay.Options options = new Replay.Options(sources, c.headers, folders, c.sliceMicros);
    String chosen = name != null ? name.toLowerCase(Locale.ROOT) : needsC ? HOST : SIMULATOR;
    return switch (chosen) {
      case SIMULATOR -> new SimulatorEngine();
      case HOST -> new HostEngine(options, err::println);
      case MACHINE -> new HostEngine(options.with(VmBackend::generate), err::println);
      default ->
          board()
              .orElseThrow(
                  () ->
                      new WrongCall(
                          "frp run: --engine is one of %s, not %s"
                              .formatted(String.join(", ", new Names()), name)))
              .engine(options, err::println);
    };
  }

  /** Whether tasks run their own code, so that no simulator can follow the run. */
  boolean runsRealTasks(Program program) {
    return !SIMULATOR.equalsIgnoreCase(name)
        && program.tasks().stream()
            .anyMatch(
                task -> !sources.isEmpty() || task.instance().type().implementation().isPresent());
  }
}

package org.frp.lang.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.firmware.RxEngine;
import org.frp.lang.engine.Engine;
import org.frp.lang.engine.HostEngine;
import org.frp.lang.engine.Replay;
import org.frp.lang.engine.SimulatorEngine;
import org.frp.lang.ir.Program;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code frp run} that say what runs the program. */
final class EngineOptions {
  enum Kind {
    SIM,
    C,
    RX
  }

  @Option(
      names = "--engine",
      paramLabel = "sim|c|rx",
      description =
          "The simulator, the host's C compiler, or RX code in QEMU. The default is sim,"
              + " or c with --with or with tasks in Scheme.")
  Kind kind;

  @Option(
      names = "--with",
      paramLabel = "FILE.c",
      description = "Build FILE.c in: resources with their tasks, or what primfuncs call.")
  List<Path> sources = new ArrayList<>();

  @Mixin CompilationOptions c;

  Engine engine(Program program, Path file, PrintWriter err) {
    sources.forEach(WrongCall::requireFile);
    c.check();
    boolean bringsC = !sources.isEmpty() || !c.headers.isEmpty();
    if (kind == Kind.SIM && bringsC) {
      throw new WrongCall("frp run: the simulator runs no C file or header; use --engine c");
    }
    boolean needsC =
        bringsC
            || program.tasks().stream()
                .anyMatch(task -> task.instance().type().implementation().isPresent());
    List<Path> folders = List.of(file.toAbsolutePath().getParent(), Path.of(""));
    Replay.Options options = new Replay.Options(sources, c.headers, folders, c.sliceMicros);
    return switch (kind != null ? kind : needsC ? Kind.C : Kind.SIM) {
      case SIM -> new SimulatorEngine();
      case C -> new HostEngine(options, err::println);
      case RX -> new RxEngine(options, err::println);
    };
  }
}

package org.frp.lang.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.vm.live.LiveFirmware;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin of the commands that write C into a folder. */
final class CodeOptions {
  static final String HOST = "host";

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      completionCandidates = Targets.class,
      description =
          "A board: ${COMPLETION-CANDIDATES}. For frp gen, the default is host, which is portable C; otherwise it is the module's one board.")
  String target;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write; the current folder by default.")
  Path folder = Path.of("");

  @Option(names = "--nomain", description = "Leave out every file that you would fill in.")
  boolean noMain;

  @Mixin CompilationOptions c;

  /** Set by a command that takes no default among a module's boards. */
  boolean needsChoice;

  /** What a project for a board is. */
  enum Firmware {
    ORDINARY,
    SKETCH,
    LIVE
  }

  /** The boards, as {@code --target} spells them. */
  static final class Targets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Boards.all().stream().map(Board::target).iterator();
    }

    @Override
    public String toString() {
      return String.join(" or ", this);
    }
  }

  /** The board that {@code --target} names, if it names one. */
  Optional<Board> board() {
    return Boards.forTarget(target);
  }

  /** A folder that cannot be written is the call's fault. */
  FirmwareProject write(Function<Path, FirmwareProject> generator) {
    List<FirmwareProject> written = new ArrayList<>();
    WrongCall.writing(() -> written.add(generator.apply(folder)));
    return written.get(0);
  }

  /** Compiles a module with the sizes of its board, and writes the project. */
  FirmwareProject writeFirmware(SourceOptions sources, Path file, Firmware kind, PrintWriter err) {
    boolean sketch = kind == Firmware.SKETCH;
    Compilation compilation =
        sources.compile(file, err, top -> board().orElse(preferred(top)).sizes(sketch));
    Board board = board().orElseGet(() -> defaultBoard(compilation.root(), file, err));
    var options = new FirmwareOptions(sketch, noMain, c.sliceMicros, c.headers);
    // These are the program's faults, so they are refused outside of write.
    if (kind == Firmware.LIVE) {
      LiveFirmware.check(board, compilation);
      return write(place -> LiveFirmware.generate(board, compilation, place, options));
    }
    FirmwareGenerator.check(board, compilation, sketch);
    return write(place -> FirmwareGenerator.generate(board, compilation, place, options));
  }

  /** Of several, the standard board stays the default, unless a mistake would reach a board. */
  private Board defaultBoard(SourceFile module, Path file, PrintWriter err) {
    List<Board> boards = Boards.choices(module);
    if (boards.size() > 1) {
      String several =
          "%s has blocks for several boards; choose one with --target %s"
              .formatted(
                  module.getName(),
                  boards.stream().map(Board::target).collect(Collectors.joining(" or ")));
      if (needsChoice || !boards.contains(Boards.standard())) {
        throw new WrongCall(several);
      }
      err.println(
          BuildNotice.note(
              file,
              "default-target",
              several + "; this is for the " + Boards.standard().hardware().title()));
    }
    return preferred(module);
  }

  private static Board preferred(SourceFile module) {
    return Boards.choices(module).contains(Boards.standard())
        ? Boards.standard()
        : Boards.of(module);
  }
}

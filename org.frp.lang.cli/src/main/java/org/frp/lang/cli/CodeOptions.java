package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.compiler.Compilation;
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
          "A board: ${COMPLETION-CANDIDATES}. For frp gen, the default is host, which is portable C.")
  String target;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write; the current folder by default.")
  Path folder = Path.of("");

  @Option(names = "--nomain", description = "Leave out every file that you would fill in.")
  boolean noMain;

  @Mixin CompilationOptions c;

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

  FirmwareProject writeFirmware(Compilation compilation, boolean sketch) {
    // A material is the program's fault, so it is refused outside of write.
    compilation.program();
    Board board = board().orElse(Boards.of(compilation.root()));
    var options = new FirmwareOptions(sketch, noMain, c.sliceMicros, c.headers);
    return write(place -> FirmwareGenerator.generate(board, compilation, place, options));
  }
}

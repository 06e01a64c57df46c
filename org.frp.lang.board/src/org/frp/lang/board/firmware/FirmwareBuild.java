package org.frp.lang.board.firmware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.board.tools.ImageFormat;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.board.tools.ToolRun;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.util.UserError;

/** Compiles a project to an image, with the flags of its Makefile but without needing make. */
public final class FirmwareBuild {
  private static final Pattern SYSTEM_CALL =
      Pattern.compile("undefined reference to ._*(sbrk|write|read|exit|kill|fstat|open)\\b");

  private final FirmwareProject project;
  private final Board board;
  private final Toolchain toolchain;
  private final BuildMonitor monitor;
  private final List<String> extraFlags;

  private FirmwareBuild(
      FirmwareProject project, Toolchain toolchain, BuildMonitor monitor, List<String> extraFlags) {
    this.extraFlags = extraFlags;
    this.project = project;
    this.board = project.board();
    this.toolchain = toolchain;
    this.monitor = monitor;
  }

  /**
   * Writes the image and {@code NAME.elf} into the project's folder. A build that fails or is
   * cancelled leaves neither, not even from an earlier build.
   *
   * @throws UserError if the C does not compile, or the program does not fit
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static FirmwareImage run(
      FirmwareProject project, Toolchain toolchain, BuildMonitor monitor) {
    return run(project, toolchain, monitor, List.of());
  }

  public static FirmwareImage run(
      FirmwareProject project, Toolchain toolchain, BuildMonitor monitor, List<String> extraFlags) {
    OldImages.discardNamed(project.folder(), project.name());
    try (ScratchFolder scratch = new ScratchFolder()) {
      return new FirmwareBuild(project, toolchain, monitor, extraFlags).buildIn(scratch.path());
    }
  }

  private FirmwareImage buildIn(Path scratch) {
    int stages = project.sources().size() + 1;
    List<String> objects = new ArrayList<>();
    for (String source : project.sources()) {
      monitor.progress("Compiling " + source, objects.size(), stages);
      objects.add(compile(source, scratch.resolve(source + ".o")));
    }
    monitor.progress("Linking", objects.size(), stages);
    Path elf = scratch.resolve("image.elf");
    link(objects, elf);
    ImageFormat format = board.compiler().format();
    Path published = project.folder().resolve(project.name() + format.extension());
    FirmwareImage.Memory memory =
        new Footprint(project)
            .measure(
                published,
                (tool, option) -> runTool(List.of(tool, option, elf.toString()), scratch));
    format
        .commands(elf.toString(), "image", project.folder().toAbsolutePath().toString())
        .forEach(command -> runTool(command, scratch));
    TimeReport timing = new TimeReport(time(scratch, elf), project.pace());
    publish(elf, project.folder().resolve(project.name() + ".elf"));
    publish(scratch.resolve("image"), published);
    return new FirmwareImage(published, board.limits(), memory, timing);
  }

  private IterationTime time(Path scratch, Path elf) {
    Pace pace = project.pace();
    if (pace.whyUncounted().isPresent()) {
      return new IterationTime.Unknown(pace.whyUncounted().get());
    }
    return board.timeIteration(
        new Board.Linked(
            scratch.resolve("image"),
            () -> runTool(List.of("objdump", "-t", elf.toString()), scratch),
            pace.baud()));
  }

  private String compile(String source, Path object) {
    // A user's file may be named like an option.
    String file = Character.isLetter(source.charAt(0)) ? source : "./" + source;
    if (!gcc(List.of("-c", file, "-o", object.toString())).succeeded()) {
      throw new UserError(
          project.folder().resolve(source) + ": does not compile; see the compiler's messages");
    }
    return object.toString();
  }

  private void link(List<String> objects, Path elf) {
    ToolRun run =
        gcc(
            Stream.of(
                    board.compiler().flags().link(),
                    // They tell the count of the stack which functions have their address taken.
                    board.compiler().instructions().stream()
                        .map(any -> "-Wl,--emit-relocs")
                        .toList(),
                    objects,
                    board.compiler().flags().libraries(),
                    List.of("-o", elf.toString()))
                .flatMap(List::stream)
                .toList());
    if (!run.succeeded()) {
      throw new UserError(project.name() + " " + linkProblem(String.join("\n", run.lines())));
    }
  }

  private String linkProblem(String messages) {
    Optional<String> overflow = new Footprint(project).overflow(messages);
    if (overflow.isPresent()) {
      return overflow.get();
    }
    return SYSTEM_CALL.matcher(messages).find()
        ? "does not link: the board has no heap, files or console for such functions as malloc,"
            + " printf and exit; see frp_print_text and frp_halt in frp_board.h"
        : "does not link; see the linker's messages";
  }

  private ToolRun gcc(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(toolchain.gcc().toString()));
    command.addAll(board.compiler().flags().compile());
    command.addAll(extraFlags);
    command.addAll(arguments);
    return ToolRun.of(command, project.folder(), monitor::output, monitor::isCancelled);
  }

  /** The first word names a program of the toolchain. */
  private List<String> runTool(List<String> words, Path folder) {
    List<String> command = new ArrayList<>(words);
    command.set(0, toolchain.tool(words.get(0)).toString());
    ToolRun run = ToolRun.of(command, folder, line -> {}, monitor::isCancelled);
    if (!run.succeeded()) {
      throw new UserError(command.get(0) + " failed: " + String.join("\n", run.lines()));
    }
    return run.lines();
  }

  private static void publish(Path built, Path target) {
    AtomicFiles.write(target, scratch -> Files.copy(built, scratch));
  }
}

package org.frp.lang.board.firmware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.board.tools.ToolRun;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.util.UserError;

/** Compiles a project to an image, with the flags of its Makefile but without needing make. */
public final class FirmwareBuild {
  private static final Pattern OVERFLOW =
      Pattern.compile("region .(RAM|FLASH). overflowed by ([0-9]{1,18}) bytes?");
  private static final Pattern SYSTEM_CALL =
      Pattern.compile("undefined reference to ._*(sbrk|write|read|exit|kill|fstat|open)\\b");
  private static final Pattern STATIC_DATA = Pattern.compile("\\.(?:data|bss) +([0-9]+) .*");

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
   * Writes {@code NAME.bin} and {@code NAME.elf} into the project's folder. A build that fails or
   * is cancelled leaves neither, not even from an earlier build.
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
    Path bin = scratch.resolve("image.bin");
    link(objects, elf);
    inspect(toolchain.objcopy(), "-O", "binary", elf.toString(), bin.toString());
    long ramBytes =
        inspect(toolchain.size(), "-A", elf.toString()).stream()
            .map(STATIC_DATA::matcher)
            .filter(Matcher::matches)
            .mapToLong(section -> Long.parseLong(section.group(1)))
            .sum();
    publish(elf, ".elf");
    return new FirmwareImage(
        publish(bin, ".bin"), bin.toFile().length(), ramBytes, board.capacity());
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
                    board.compiler().linkFlags(),
                    objects,
                    board.compiler().libraries(),
                    List.of("-o", elf.toString()))
                .flatMap(List::stream)
                .toList());
    if (!run.succeeded()) {
      throw new UserError(project.name() + " " + linkProblem(String.join("\n", run.lines())));
    }
  }

  private String linkProblem(String messages) {
    String title = board.hardware().title();
    Matcher overflow = OVERFLOW.matcher(messages);
    if (overflow.find()) {
      boolean isRam = overflow.group(1).equals("RAM");
      long limit = isRam ? board.capacity().ramBytes() : board.capacity().flashBytes();
      return "does not fit the %s: it needs %s bytes of %s, and the board has %s; %s"
          .formatted(
              title,
              limit + Long.parseLong(overflow.group(2)),
              isRam ? "RAM" : "flash",
              limit,
              isRam ? "shrink the tasks' stacks and static data" : "shrink its code and constants");
    }
    if (messages.matches("(?s).*(wraps around address space|is not within region .FLASH).*")) {
      return "does not fit the %s: it needs more than the board's %s bytes of flash"
          .formatted(title, board.capacity().flashBytes());
    }
    return SYSTEM_CALL.matcher(messages).find()
        ? "does not link: the board has no heap, files or console for such functions as malloc,"
            + " printf and exit; see frp_print_text and frp_halt in frp_board.h"
        : "does not link; see the linker's messages";
  }

  private ToolRun gcc(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(toolchain.gcc().toString()));
    command.addAll(board.compiler().compileFlags());
    command.addAll(extraFlags);
    command.addAll(arguments);
    return ToolRun.of(command, project.folder(), monitor::output, monitor::isCancelled);
  }

  private List<String> inspect(Path tool, String... arguments) {
    List<String> command = Stream.concat(Stream.of(tool.toString()), Stream.of(arguments)).toList();
    ToolRun run = ToolRun.of(command, project.folder(), line -> {}, monitor::isCancelled);
    if (!run.succeeded()) {
      throw new UserError(tool + " failed: " + String.join("\n", run.lines()));
    }
    return run.lines();
  }

  private Path publish(Path built, String extension) {
    Path target = project.folder().resolve(project.name() + extension);
    AtomicFiles.write(target, scratch -> Files.copy(built, scratch));
    return target;
  }
}

package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.board.Board;
import org.frp.lang.board.tools.InstructionSet;
import org.frp.lang.board.tools.StackUse;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.util.UserError;

/** What a linked program takes of a board's memory, and why one does not fit. */
final class Footprint {
  private static final Pattern OVERFLOW =
      Pattern.compile("region .(RAM|FLASH|text). overflowed by ([0-9]{1,18}) bytes?");
  private static final Pattern SECTION = Pattern.compile("\\.(\\w+) +([0-9]+) .*");
  private static final Pattern TASK_STACK =
      Pattern.compile(".*\\t([0-9a-f]+) +(?:\\.hidden )?((frp_[0-9]+_(\\w+))_memory)(?:\\..*)?");

  /** {@code FRP_STACK_GUARD}. */
  private static final int GUARD = 32;

  private final FirmwareProject project;
  private final Board.Limits limits;

  Footprint(FirmwareProject project) {
    this.project = project;
    this.limits = project.board().limits();
  }

  /**
   * Measures a program.
   *
   * @param inspect gives what a tool of the toolchain prints about it, for an option
   * @throws UserError if it does not fit
   */
  FirmwareImage.Memory measure(Path image, BiFunction<String, String, List<String>> inspect) {
    List<String> sections = inspect.apply("size", "-A");
    long flash = sum(sections, "boot2|text|rodata|data");
    long ram = sum(sections, "data|bss|noinit");
    OptionalLong stack = OptionalLong.empty();
    String aboutStack = "  no bound: frp does not count it for the " + title();
    List<BuildNotice> warnings = new ArrayList<>();
    Optional<InstructionSet> chip = project.board().compiler().instructions();
    if (chip.isPresent()) {
      StackUse use =
          new StackUse(chip.get(), inspect.apply("objdump", "-d"), inspect.apply("objdump", "-r"));
      stack = OptionalLong.of(use.ofLoop());
      aboutStack =
          use.unbounded().isEmpty()
              ? "%7s bytes at most: %s".formatted(stack.getAsLong(), use.deepestChain())
              : "  no bound: " + whyUnbounded(use);
      inspect.apply("objdump", "-t").stream()
          .map(TASK_STACK::matcher)
          .filter(Matcher::matches)
          .forEach(symbol -> checkTask(symbol, use, chip.get()));
      if (!use.unbounded().isEmpty()) {
        String message = "the stack has no bound, so it may need more than is counted: ";
        warnings.add(warning(image, message + whyUnbounded(use)));
      }
    }
    if (flash > limits.flashBytes()) {
      throw new UserError(project.name() + " " + lacksFlash(flash));
    }
    if (ram + stack.orElse(0) > limits.ramBytes()) {
      String parts = " (%s of data and %s of stack)".formatted(ram, stack.orElse(0));
      throw new UserError(project.name() + " " + lacksRam(ram + stack.orElse(0), parts));
    }
    return new FirmwareImage.Memory(flash, ram, stack, aboutStack, List.copyOf(warnings));
  }

  private static String whyUnbounded(StackUse use) {
    return String.join(", ", use.unbounded());
  }

  /**
   * The runtime finds an overflow only once it has happened, and none that leaps over the guard.
   */
  private void checkTask(Matcher symbol, StackUse use, InstructionSet chip) {
    long size = Long.parseLong(symbol.group(1), 16) - GUARD - chip.overhead().task();
    long need = use.ofTask(symbol.group(3) + "_call").orElse(0L);
    if (need > size) {
      throw new UserError(
          "%s does not fit the %s: the task %s may need %s bytes of stack, and has %s; raise its STACKSIZE"
              .formatted(project.name(), title(), symbol.group(4), need, size));
    }
  }

  private static BuildNotice warning(Path image, String message) {
    return BuildNotice.warning(image, 0, "stack-size", message);
  }

  private static long sum(List<String> sections, String names) {
    return sections.stream()
        .map(SECTION::matcher)
        .filter(section -> section.matches() && section.group(1).matches(names))
        .mapToLong(section -> Long.parseLong(section.group(2)))
        .sum();
  }

  /** Why the linker has failed, if it is for lack of room. */
  Optional<String> overflow(String messages) {
    Matcher overflow = OVERFLOW.matcher(messages);
    if (overflow.find()) {
      long excess = Long.parseLong(overflow.group(2));
      return Optional.of(
          overflow.group(1).equals("RAM")
              ? lacksRam(limits.ramBytes() + excess, "")
              : lacksFlash(limits.flashBytes() + excess));
    }
    String tooLarge =
        "does not fit the " + title() + ": it needs more than the board's %s bytes of %s";
    if (messages.matches("(?s).*is not within region .(data|RAM).*")) {
      return Optional.of(tooLarge.formatted(limits.ramBytes(), "RAM"));
    }
    return messages.matches(
            "(?s).*(wraps around address space|(is not within|will not fit in) region .(FLASH|text)).*")
        ? Optional.of(tooLarge.formatted(limits.flashBytes(), "flash"))
        : Optional.empty();
  }

  private String lacksFlash(long bytes) {
    return "does not fit the %s: it needs %s bytes of flash, and the board has %s; shrink its code and constants"
        .formatted(title(), bytes, limits.flashBytes());
  }

  private String lacksRam(long bytes, String parts) {
    return "does not fit the %s: it needs %s bytes of RAM%s, and the board has %s; shrink the tasks' stacks and static data"
        .formatted(title(), bytes, parts, limits.ramBytes());
  }

  private String title() {
    return project.board().hardware().title();
  }
}

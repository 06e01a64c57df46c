package org.frp.lang.board;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.frp.lang.tasks.RuntimeFiles;

/**
 * A board's C files.
 *
 * @param always what every project has: headers and start-up code
 * @param onDemand what a project has only if its code calls it
 * @param text gives a file by its name
 * @param sketch present if they are for a sketch
 */
public record Drivers(
    List<String> always,
    List<Driver> onDemand,
    UnaryOperator<String> text,
    Optional<Sketch> sketch) {
  /** What a project calls if it has tasks. */
  public static final String TASK_SWITCH = "frp_port_run";

  /** Those that every board has, of which only the first differs from board to board. */
  private static final List<Driver> COMMON =
      List.of(
          new Driver("frp_idle.c", "frp_idle", "frp_halt", "_frp_halt"),
          new Driver("frp_print.c", "frp_print_"),
          new Driver("frp_time.c", "frp_wait_", "frp_overruns", "frp_debounce"),
          new Driver("frp_port_hold.c", "frp_port_held"));

  private static final List<String> HEADERS = List.of("frp_board.h", "frp_pinout.h", "frp_io.h");

  /** A driver is needed where an identifier starts with one of its prefixes. */
  public record Driver(List<String> files, List<String> prefixes) {
    public Driver(String file, String... prefixes) {
      this(List.of(file), List.of(prefixes));
    }
  }

  /**
   * How a sketch is built.
   *
   * @param isArduino the folder needs an {@code .ino} file of its own name
   * @param instructions in Markdown
   */
  public record Sketch(boolean isArduino, String instructions) {}

  /** Adds to a board's own files the headers and drivers that all have. */
  public Drivers {
    always = Stream.concat(HEADERS.stream(), always.stream()).distinct().toList();
    onDemand = Stream.concat(COMMON.stream(), onDemand.stream()).distinct().toList();
  }

  /** Reads from the folder {@code c} beside a board's class, or else from the one beside this. */
  public static UnaryOperator<String> filesOf(Class<?> board) {
    return name ->
        RuntimeFiles.text(
            board.getResource("c/" + name) != null ? board : Drivers.class, "c/" + name);
  }

  public boolean runsTasks() {
    return onDemand.stream().anyMatch(driver -> driver.prefixes().contains(TASK_SWITCH));
  }
}

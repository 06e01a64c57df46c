package org.frp.lang.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.frp.lang.board.Board;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.vm.live.LiveListener;
import org.frp.lang.vm.live.code.Report;

/** Prints what changes on a board. Standard output has only what its program writes. */
final class LivePrinter implements LiveListener {
  private final Console console;
  private final List<String> watched;
  private final List<String> names = new ArrayList<>();
  private Map<String, Value> before = Map.of();
  private long iteration;
  private long passed;
  private boolean isRunning;

  LivePrinter(Console console, List<String> watched) {
    this.console = console;
    this.watched = watched;
  }

  /** How many iterations, of all programs, reported or dropped. */
  long passed() {
    return passed;
  }

  /** Whether the latest program has been heard from all along. */
  boolean isRunning() {
    return isRunning;
  }

  @Override
  public void inform(String message) {
    console.err().println(message);
  }

  @Override
  public void warn(String message) {
    inform(message);
  }

  @Override
  public void started(Compilation compilation, Board board) {
    names.clear();
    OutputColumn.of(compilation.program(), true).stream()
        .filter(column -> !(column instanceof OutputColumn.Port))
        .forEach(column -> names.add(column.name()));
    names.addAll(watched);
    before = Map.of();
    iteration = 0;
    isRunning = true;
  }

  @Override
  public void stopped() {
    isRunning = false;
  }

  @Override
  public void silent() {
    isRunning = false;
  }

  @Override
  public void reported(Report report, int count) {
    Map<String, Value> now = report.values();
    String changes =
        names.stream()
            .distinct()
            .filter(
                name -> now.containsKey(name) && !Objects.equals(now.get(name), before.get(name)))
            .map(name -> name + " = " + now.get(name))
            .collect(Collectors.joining(", "));
    if (!changes.isEmpty()) {
      inform("[" + (iteration + 1) + "] " + changes);
    }
    before = now;
    iteration += count;
    passed += count;
  }

  @Override
  public void dropped(int count) {
    iteration += count;
    passed += count;
  }

  @Override
  public void wrote(byte[] bytes) {
    try {
      console.rawOut().write(bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

package org.frp.lang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.frp.lang.board.flash.Computer;
import org.frp.lang.vm.live.LiveSession;
import org.frp.lang.vm.live.link.SerialLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp live}. */
@Command(
    description =
        "Sends the program to a board with firmware from frp build --live, and again on each save, until Ctrl-C. Standard input and output stand for the program's own serial port.")
final class LiveCommand extends FrpCommand {
  private static final int SECONDS_TO_FINISH = 30;
  private static final int BYTES_AT_A_TIME = 64;

  @Parameters(paramLabel = "FILE", description = "The top module.")
  Path file;

  @Option(
      names = "--port",
      paramLabel = "DEVICE",
      description = "The serial port, such as /dev/ttyUSB0 or COM3.")
  String port;

  @Option(
      names = "--baud",
      paramLabel = "N",
      description = "The firmware's rate; by default, that of the board block.")
  Integer baud;

  @Option(
      names = "--watch",
      paramLabel = "NODE",
      split = ",",
      description = "Print these nodes or ports as they change, beside the states and devices.")
  List<String> watched = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "At the end, save the latest program's run as a trace.")
  Path trace;

  @Option(
      names = "--restart",
      description = "Keep no value the first time, so that a trace replays exactly.")
  boolean restarts;

  @Option(names = "--once", description = "Send the program, and end once the board runs it.")
  boolean isOnce;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "End after N iterations, or fail if the board is lost before.")
  Long steps;

  @Mixin IncludeOptions includes;

  private final Queue<byte[]> typed = new ConcurrentLinkedQueue<>();
  private volatile boolean isInterrupted;

  @Override
  int call() {
    check();
    LivePrinter printer = new LivePrinter(console(), watched);
    SerialLine line = new SerialLine(port, baud != null ? baud : baudOfModule());
    CompletableFuture<Void> done = new CompletableFuture<>();
    SerialLine.beforeExit(
        () -> {
          isInterrupted = true;
          done.completeOnTimeout(null, SECONDS_TO_FINISH, TimeUnit.SECONDS).join();
        });
    try (LiveSession session = new LiveSession(line, file, includes.includePath(), printer)) {
      session.attach();
      session.watch(watched);
      if (!session.update(!restarts) && (isOnce || steps != null)) {
        return FAILED;
      }
      return isOnce ? OK : follow(session, printer);
    } finally {
      done.complete(null);
    }
  }

  private int follow(LiveSession session, LivePrinter printer) {
    Thread keyboard = new Thread(this::readInput, "frp live input");
    keyboard.setDaemon(true);
    keyboard.start();
    while (!isInterrupted && (steps == null || printer.passed() < steps && printer.isRunning())) {
      byte[] bytes = typed.poll();
      if (bytes != null) {
        session.type(bytes);
      }
      session.poll();
    }
    if (trace != null) {
      printer.inform(session.saveTrace(trace));
    }
    return steps == null || printer.passed() >= steps ? OK : FAILED;
  }

  private void readInput() {
    byte[] bytes = new byte[BYTES_AT_A_TIME];
    try {
      for (int count; (count = console().in().read(bytes)) > 0; ) {
        typed.add(Arrays.copyOf(bytes, count));
      }
    } catch (IOException failure) {
      err().println("standard input: cannot read: " + failure.getMessage());
    }
  }

  private void check() {
    WrongCall.requireFile(file);
    if (port == null) {
      List<String> found = Computer.current().serialPorts().stream().map(Path::toString).toList();
      throw new WrongCall(
          "frp live: name the board's serial port with --port"
              + (found.isEmpty() ? "" : "; this computer has " + String.join(", ", found)));
    }
    if (baud != null && baud < 1 || steps != null && steps < 1) {
      throw new WrongCall("frp live: --baud and --steps need a number above 0");
    }
    if (isOnce && (trace != null || steps != null || !watched.isEmpty())) {
      throw new WrongCall(
          "frp live: --once watches nothing, so it takes no --trace, --steps or --watch");
    }
    // Found out only at the end, this would lose the run.
    if (trace != null && (Files.isDirectory(trace) || trace.toString().endsWith(".mfrp"))) {
      throw new WrongCall("frp live: --trace takes the name of a CSV file, not " + trace);
    }
  }

  private int baudOfModule() {
    List<Integer> rates = LiveSession.baudRates(file, includes.includePath());
    if (rates.size() > 1) {
      throw new WrongCall(
          "frp live: the board blocks have the rates " + rates + "; choose one with --baud");
    }
    return rates.get(0);
  }
}

package org.frp.lang.board.emulation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.board.Board;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.firmware.TargetWarnings;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.sim.engine.Run;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.util.UserError;

/** Runs a program as a board's code in an emulator. The trace takes the place of the wiring. */
public final class EmulatorEngine implements Engine {
  private final Board board;
  private final Emulation emulation;
  private final Replay.Options options;
  private final Consumer<String> log;

  public EmulatorEngine(
      Board board, Emulation emulation, Replay.Options options, Consumer<String> log) {
    this.board = board;
    this.emulation = emulation;
    this.options = options;
    this.log = log;
  }

  @Override
  public void run(Run run) {
    if (run.program().resources().stream()
        .anyMatch(each -> each.type().implementation().isPresent())) {
      board
          .refusalOfInterpreter("Scheme")
          .ifPresent(
              reason -> {
                throw new UserError(reason);
              });
    }
    Toolchain toolchain = Toolchain.find(board.compiler(), "");
    emulation.require();
    TargetWarnings.ofNumbers(board, run.program()).forEach(each -> log.accept(each.toString()));
    Replay replay = new Replay(run, options);
    List<GeneratedFile> files = new ArrayList<>(replay.files());
    // The transport sleeps and halts in its own way, so it takes the place of that driver.
    files.add(new GeneratedFile("frp_idle.c", emulation.transport(), false));
    String name = run.program().name();
    try (ScratchFolder folder = new ScratchFolder()) {
      FirmwareProject project =
          FirmwareGenerator.generate(board, Path.of(name), files, folder.path());
      FirmwareImage image = FirmwareBuild.run(project, toolchain, log::accept, replay.flags());
      image.warnings().forEach(each -> log.accept(name + ": warning: " + each.message()));
      try (Emulation.Running emulator = emulation.start(image, log);
          TraceStream trace = new TraceStream(emulator.fromBoard())) {
        replay.exchange(trace, emulator.toBoard());
      } catch (Replay.Stopped stopped) {
        throw new UserError(name + ": " + stopped.getMessage(), stopped);
      }
    }
  }

  /** The trace without the reports that the transport mixes in. A halt ends it. */
  private final class TraceStream extends InputStream {
    private static final int START_OF_REPORT = 2;
    private static final int HALTED = 4;

    private final InputStream serial;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean hasHalted;

    TraceStream(InputStream serial) {
      this.serial = serial;
    }

    @Override
    public int read() throws IOException {
      int next = hasHalted ? HALTED : serial.read();
      while (next == START_OF_REPORT) {
        readReport();
        next = serial.read();
      }
      hasHalted = next == HALTED;
      return hasHalted ? -1 : next;
    }

    /** One byte at a time, as the inherited method would wait until the buffer is full. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return super.read(buffer, offset, Math.min(length, 1));
    }

    /** Text without a line end is shown too. */
    @Override
    public void close() {
      if (line.size() > 0) {
        endLine();
      }
    }

    private void endLine() {
      log.accept(line.toString(StandardCharsets.UTF_8));
      line.reset();
    }

    private void readReport() throws IOException {
      for (int next = serial.read(); next > 0; next = serial.read()) {
        if (next == '\n') {
          endLine();
        } else {
          line.write(next);
        }
      }
    }
  }
}

package org.frp.lang.board.emulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.SearchPath;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.util.UserError;

/**
 * An emulator from npm, which the script {@code emulator.cjs} beside a board's class drives.
 *
 * @param library the package's name, like {@code version}
 * @param port the C type and address of the register that the script connects to its streams
 */
public record NodeEmulation(Class<?> board, String library, String version, String port)
    implements Emulation {
  private static final SearchPath SEARCH = new SearchPath(System.getenv());

  /** Where the packages are installed. */
  public static Path home() {
    return SEARCH.cache().resolve("emulators");
  }

  private Path installed() {
    return home().resolve("node_modules").resolve(library);
  }

  @Override
  public void require() {
    if (SEARCH.onPath("node").isEmpty() || !Files.isDirectory(installed())) {
      throw new MissingTool(
          """
          no emulator: this engine needs Node.js on PATH, and %s in %s
          With Node.js installed, run npm install --prefix "%2$s" %1$s@%s\
          """
              .formatted(library, home(), version));
    }
  }

  @Override
  public String transport() {
    return Drivers.filesOf(board).apply("frp_replay_port.c").replace("@port@", port);
  }

  @Override
  public Running start(FirmwareImage image, Consumer<String> log) {
    Path script = image.file().resolveSibling("emulator.cjs");
    AtomicFiles.write(script, RuntimeFiles.text(board, "emulator.cjs"));
    AtomicFiles.write(
        script.resolveSibling("streams.cjs"),
        RuntimeFiles.text(NodeEmulation.class, "streams.cjs"));
    String node = SEARCH.onPath("node").orElseThrow().toString();
    try {
      return new Node(
          new Child(
              List.of(node, script.toString(), installed().toString(), image.file().toString()),
              log));
    } catch (IOException failure) {
      throw new UserError("cannot start " + node + ": " + failure.getMessage(), failure);
    }
  }

  private record Node(Child process) implements Running {
    @Override
    public InputStream fromBoard() {
      return process.output();
    }

    @Override
    public OutputStream toBoard() {
      return process.input();
    }

    @Override
    public void close() {
      process.close();
    }
  }
}

package org.frp.lang.sim.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.util.UserError;

/** Runs a program as C, built by the {@link HostCompiler}. */
public final class HostEngine implements Engine {
  private static final String TRANSPORT = "frp_replay_host.c";

  /** A status above this is the number of a signal. */
  private static final int SIGNALLED = 128;

  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4,
          "an illegal instruction",
          6,
          "an abort",
          8,
          "an arithmetic fault",
          11,
          "a segmentation fault");

  private final Replay.Options options;
  private final Consumer<String> log;

  /** {@code log} is given each line that the C compiler or the user's C prints, on any thread. */
  public HostEngine(Replay.Options options, Consumer<String> log) {
    this.options = options;
    this.log = log;
  }

  @Override
  public void run(Run run) {
    Replay replay = new Replay(run, options, NumberSizes.HOST);
    List<GeneratedFile> files = new ArrayList<>(replay.files());
    files.add(
        new GeneratedFile(
            TRANSPORT, RuntimeFiles.text(HostEngine.class, "replay/" + TRANSPORT), false));
    try (ScratchFolder folder = new ScratchFolder()) {
      Path executable = HostCompiler.build(folder, files, replay.flags(), log);
      execute(replay, executable, run.program().name());
    }
  }

  private void execute(Replay replay, Path executable, String name) {
    try (Child program = new Child(List.of(executable.toString()), log)) {
      try {
        replay.exchange(program.output(), program.input());
      } catch (Replay.Stopped stopped) {
        String ending = describe(program.finish());
        throw new UserError(name + ": " + stopped.getMessage() + ", with " + ending, stopped);
      }
      int status = program.finish();
      if (status != 0) {
        throw new UserError(name + ": the program ended with " + describe(status));
      }
    } catch (IOException failure) {
      throw new UserError(name + ": cannot start the program: " + failure.getMessage(), failure);
    }
  }

  private static String describe(int status) {
    return SIGNALS.getOrDefault(status - SIGNALLED, "exit status " + status);
  }
}

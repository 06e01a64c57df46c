package org.frp.lang.vm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.sim.engine.HostCompiler;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.util.UserError;

/** The machine, built for this computer, for images that call no C but its library. */
public final class ImageRunner implements AutoCloseable {
  private final ScratchFolder folder = new ScratchFolder();
  private final Consumer<String> log;
  private Path executable;

  /** {@code log} is given what the C compiler prints. */
  public ImageRunner(Consumer<String> log) {
    this.log = log;
  }

  /**
   * Starts the image, runs its step once with the arguments in its first registers, and returns its
   * result as text.
   *
   * @throws UserError if the image is refused, or stops with an error
   */
  public String run(byte[] image, List<Integer> arguments) {
    if (executable == null) {
      executable = HostCompiler.build(folder, MachineFiles.withMain(), List.of(), log);
    }
    Path file = folder.path().resolve("image");
    AtomicFiles.write(file, image);
    List<String> command = new ArrayList<>(List.of(executable.toString(), file.toString()));
    arguments.forEach(argument -> command.add(argument.toString()));
    List<String> errors = Collections.synchronizedList(new ArrayList<>());
    try (Child machine = new Child(command, errors::add)) {
      String result = new String(machine.output().readAllBytes(), StandardCharsets.UTF_8);
      int status = machine.finish();
      if (status != 0) {
        throw new UserError(errors.isEmpty() ? "ended with status " + status : errors.get(0));
      }
      return result.strip();
    } catch (IOException failure) {
      throw new UserError("cannot run: " + AtomicFiles.reason(failure), failure);
    }
  }

  @Override
  public void close() {
    folder.close();
  }
}

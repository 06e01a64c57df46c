package org.frp.lang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code frp ide}: builds the workbench of a source folder if need be, and runs it. */
@Command(description = "Builds it first if need be. A new workspace starts with an example.")
final class IdeCommand extends FrpCommand {
  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Where the workbench keeps its projects (default: ~/frp-workspace).")
  Path workspace = Path.of(System.getProperty("user.home"), "frp-workspace");

  @Override
  int call() {
    String home = System.getProperty("frp.home");
    if (home == null) {
      throw new WrongCall(
          "frp ide: this is the command line alone; unpack the frp-workbench archive for your"
              + " system and start frp-workbench in it");
    }
    requireDisplay();
    createWorkspace();
    if (run(Path.of(home, "releng", "build").toString(), "workbench") != 0) {
      return FAILED;
    }
    Path start = Path.of(home, ".build", "workbench", "frp-workbench");
    return run(start.toString(), "-data", workspace.toAbsolutePath().toString()) == 0 ? OK : FAILED;
  }

  private static void requireDisplay() {
    if (System.getProperty("os.name").equals("Linux")
        && isUnset("DISPLAY")
        && isUnset("WAYLAND_DISPLAY")) {
      throw new WrongCall("frp ide: there is no display; start it on a desktop, or set DISPLAY");
    }
  }

  private static boolean isUnset(String variable) {
    return System.getenv().getOrDefault(variable, "").isEmpty();
  }

  private void createWorkspace() {
    try {
      if (!Files.isDirectory(workspace)) {
        Files.createDirectories(workspace);
      }
    } catch (IOException failure) {
      throw new WrongCall(workspace + ": cannot write: " + AtomicFiles.reason(failure));
    }
  }

  private static int run(String... command) {
    try {
      Process process = new ProcessBuilder(command).inheritIO().start();
      // Ending frp must not leave a workbench that holds the workspace's lock.
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> process.descendants().forEach(ProcessHandle::destroy)));
      return process.onExit().join().exitValue();
    } catch (IOException failure) {
      throw new UserError("frp ide: " + failure.getMessage(), failure);
    }
  }
}

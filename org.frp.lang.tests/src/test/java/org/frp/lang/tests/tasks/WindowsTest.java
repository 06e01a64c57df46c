package org.frp.lang.tests.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.sim.engine.HostEngine;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The C that frp writes builds for 64-bit Windows, and runs under Wine. */
class WindowsTest {
  private static final String COMPILER = "x86_64-w64-mingw32-gcc";

  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void requireTools() {
    String probe = "command -v " + COMPILER + " && command -v wine";
    assumeTrue(
        "true".equals(System.getenv("CI")) || Native.run(home, "sh", "-c", probe).status() == 0,
        "releng/verify --board installs MinGW-w64 and Wine");
  }

  /** Wine's folder is full of links, which JUnit would warn of one by one. */
  @AfterAll
  static void removeWineFolder() {
    Native.run(home, "env", prefix(), "wineserver", "-w");
    Native.run(home, "rm", "-rf", "wine");
  }

  private static String prefix() {
    return "WINEPREFIX=" + home.resolve("wine");
  }

  private String run(Path program, Object argument) {
    String executable = program + ".exe";
    return Native.run(folder, "env", "-u", "DISPLAY", prefix(), "wine", executable, argument)
        .output()
        .replace("\r\n", "\n");
  }

  private Path build(String flags, Path... more) {
    return Native.link(COMPILER + " -std=c99", ".c", folder, flags, more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void tasksYield(String flags) {
    Native.generate(Native.resource("tasks/Stress.mfrp"), folder, "--nomain");
    Path program =
        build(flags + " -DFRP_PORT_COOPERATIVE", Native.resource("tasks/StressClient.c"));
    assertEquals("ok\n", run(program, 20_000));
  }

  @Test
  void schemeRunsAndSleeps() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("t.scm"),
            "(define t (millis)) (sleep 20) (display (list (>= (- (millis) t) 20) (expt 2 40)))");
    assertEquals(0, Cli.run("scheme", source, "-o", folder).status());
    assertEquals("(#t 1099511627776)", run(build(""), ""));
  }

  @Test
  void replayKeepsItsBytesAndStacksAreAHosts() throws IOException {
    for (String name : List.of("frp_replay.h", "frp_replay_host.c")) {
      Files.writeString(
          folder.resolve(name), RuntimeFiles.text(HostEngine.class, "replay/" + name));
    }
    Files.writeString(
        folder.resolve("frp_port.h"), RuntimeFiles.text(RuntimeFiles.class, "runtime/frp_port.h"));
    Files.writeString(
        folder.resolve("probe.c"),
        """
        #include "frp_port.h"
        #include "frp_replay.h"
        void frp_replay(void) {
            frp_replay_put(FRP_DEFAULT_STACKSIZE >= 65536 ? 'y' : 'n');
            frp_replay_put('\\n');
        }
        """);
    run(build(""), "");
    assertEquals("y\n", Files.readString(folder.resolve("stdout")));
  }
}

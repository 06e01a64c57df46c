package org.frp.lang.tests.live;

import static org.frp.lang.tests.live.ModelBoardCase.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.board.Boards;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.Value;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.board.Rx;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.vm.live.LiveSession;
import org.frp.lang.vm.live.SilentBoard;
import org.frp.lang.vm.live.link.SerialLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The images that would be flashed, in their emulators, through a real serial library. */
class LiveOnChipsTest {
  private static final Path STOPWATCH = Programs.example("stopwatch/Stopwatch.mfrp");
  private static final int ATTEMPTS = 20;

  @TempDir Path folder;

  /** In both emulators the button reads as pressed, so the stopwatch starts by itself. */
  @ParameterizedTest
  @ValueSource(strings = {"gr-sakura", "pico"})
  void theStopwatchIsChangedWhileItRunsAndKeepsItsCount(String target) throws IOException {
    String source = Files.readString(STOPWATCH);
    Path file = Programs.write(folder, source);
    try (EmulatedBoard board = new EmulatedBoard(Boards.forTarget(target).orElseThrow(), file)) {
      Heard heard = new Heard();
      try (LiveSession session =
          new LiveSession(
              new SerialLine(board.port.toString(), LiveBoards.BAUD), file, List.of(), heard)) {
        attach(session);
        session.update(true);
        heard.awaitRows(session, 20);
        assertHas("and has kept its values.", heard.news());
        assertEquals("Running", heard.first("Stopwatch.state"));

        AtomicFiles.write(
            file,
            source
                .replace("elapsed@last + (now", "elapsed@last + pace * (now")
                .replace("  node pressed", "  node init[2] pace = pace@last\n  node pressed"));
        heard.await(session, () -> heard.starts == 2);
        heard.awaitRows(session, 20);
        assertHas("Started afresh: pace.", heard.news());
        Map<String, Value> before = heard.earlier.get(heard.earlier.size() - 1);
        Map<String, Value> after = heard.rows.get(0);
        assertTrue(
            number(before, "elapsed") >= 190
                && number(after, "elapsed") > number(before, "elapsed"));
        assertEquals(
            2 * (Long.parseLong(heard.latest("now")) - number(after, "now")),
            Long.parseLong(heard.latest("elapsed")) - number(after, "elapsed"));
        assertHas("elapsed=" + number(after, "elapsed") + "\r\n", heard.serial.toString());
      }

      Path trace = folder.resolve("run.csv");
      Cli live =
          Cli.run(
              "live",
              file,
              "--port",
              board.port,
              "--restart",
              "--steps",
              10,
              "--trace",
              trace,
              "--watch",
              "pressed");
      assertEquals(0, live.status(), live.err());
      assertHas(
          "[1] Stopwatch.state = Cleared, pressed = True\n[2] Stopwatch.state = Running",
          live.err());
      assertHas("replay gives the same outputs and states.", live.err());
      assertHas("elapsed=0\r\n", live.out());
      Cli replay = Cli.run("run", file, "--input", trace);
      assertEquals("", replay.err());
      assertHas("elapsed,running\n0,False\n", replay.out());

      AtomicFiles.write(file, source.replace("every 10 ms", "every 20 ms"));
      Cli rewired = Cli.run("live", file, "--port", board.port, "--once");
      assertEquals(1, rewired.status());
      assertHas("the wiring has changed (the period)", rewired.err());
    }
  }

  /** An emulator on a loaded machine may take long to boot. */
  private static void attach(LiveSession session) {
    for (int attempt = 1; ; attempt++) {
      try {
        session.attach();
        return;
      } catch (SilentBoard notYet) {
        assertTrue(attempt < ATTEMPTS, notYet.getMessage());
      }
    }
  }

  private static long number(Map<String, Value> row, String name) {
    return ((Value.Int) row.get(name)).value();
  }

  @Test
  void wrongCallsSayWhatIsWrong() {
    Cli uno = Cli.run("build", "--live", STOPWATCH, "--target", "arduino-uno", "-o", folder);
    assertEquals(1, uno.status());
    assertHas("live firmware cannot run on the Arduino Uno: ", uno.err());
    assertHas("--port", Cli.run("live", STOPWATCH).err());
    assertHas("no such port", Cli.run("live", STOPWATCH, "--port", folder.resolve("tty")).err());
    assertHas("no serial port", Cli.run("live", STOPWATCH, "--port", STOPWATCH).err());
  }

  @Test
  void ordinaryFirmwareHasNoneOfItEvenWhereLiveFirmwareWas() throws IOException {
    Rx.require();
    Cli live = Cli.run("build", "--live", STOPWATCH, "--target", "gr-sakura", "-o", folder);
    assertHas("whoever reaches its serial port", live.out());
    assertTrue(mentionsLink(folder.resolve("Stopwatch.elf")));
    Cli ordinary = Cli.run("build", STOPWATCH, "--target", "gr-sakura", "-o", folder);
    assertEquals("", ordinary.err());
    assertTrue(Files.exists(folder.resolve("Stopwatch.elf")));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        assertFalse(mentionsLink(file), file.toString());
      }
    }
  }

  private static boolean mentionsLink(Path file) throws IOException {
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    return text.contains("frp_live") || text.contains("frp_vm");
  }
}

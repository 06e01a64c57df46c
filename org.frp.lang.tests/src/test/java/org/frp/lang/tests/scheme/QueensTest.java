package org.frp.lang.tests.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.scheme.SchemeLanguage;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.board.Projects;
import org.frp.lang.tests.board.Rx;
import org.frp.lang.tests.tasks.Native;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demonstrations as RX code in QEMU, in the default heap of 16 KB, judged by their pins. */
class QueensTest {
  /** The column of each row's queen, counted from 1. */
  private static final List<String> SOLUTIONS =
      List.of(
          "13524", "14253", "24135", "25314", "31425", "35241", "41352", "42531", "52413", "53142");

  private static final String LAST_LINE = "longest stay ";

  @TempDir Path folder;

  @BeforeEach
  void requireToolsAndAddProbe() throws IOException {
    Rx.require();
    Files.copy(Native.resource("scheme/matrix_probe.c"), folder.resolve("matrix_probe.c"));
  }

  /** A collection may put a sleeper off to the next tick. */
  @Test
  void threeThreadsShowAllSolutionsAtPace() throws IOException {
    Path source = Programs.example("queens/threads.scm");
    var files = new SchemeLanguage().standalone(source, OptionalInt.empty());
    assertShowsAllSolutions(
        FirmwareGenerator.generate(Boards.standard(), source, files, folder), 3);
  }

  @Test
  void theReactiveModuleShowsAllSolutionsAtPace() throws IOException {
    var module = Programs.example("queens/Queens.mfrp");
    assertShowsAllSolutions(
        Projects.generate(Boards.standard(), module, folder, FirmwareOptions.DEFAULT), 2);
  }

  @Test
  void theMachineFitsSixteenKilobytesOfFlash() {
    long bytes = MachineSize.flashBytes(folder.resolve("bare"), false);
    assertTrue(bytes <= 16 << 10, bytes + " bytes");
  }

  private void assertShowsAllSolutions(FirmwareProject project, int longestStayMillis)
      throws IOException {
    // The probe takes the place of the pin driver.
    Files.writeString(folder.resolve("frp_pins.c"), "");
    List<String> lines = Rx.runUntil(Rx.build(project), LAST_LINE);
    assertEquals(
        SOLUTIONS,
        lines.stream()
            .filter(line -> line.startsWith("picture "))
            .map(line -> line.substring("picture ".length()))
            .toList());
    int stay = Integer.parseInt(lines.get(lines.size() - 1).substring(LAST_LINE.length()));
    assertTrue(stay <= longestStayMillis, "a row stayed lit for " + stay + " ms");
  }
}

package org.frp.lang.tests.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The task runtime on the host, under generated modules. */
class RuntimeTest {
  private static final String COOPERATIVE = "-DFRP_PORT_COOPERATIVE";

  @TempDir Path folder;

  @Test
  void keepsItsRulesOverAHundredThousandIssuesUnderPreemption() {
    Path program = build("Stress", "-O2 -DFRP_SLICE_US=50");
    assertEquals("ok\n", Native.run(folder, program, 100_000).output());
  }

  @Test
  void preemptsUnderSanitizers() {
    Path program = build("Stress", Native.SANITIZERS + " -DFRP_SLICE_US=50");
    assertEquals("ok\n", Native.run(folder, program, 2000).output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2 -D_FORTIFY_SOURCE=2"})
  void keepsItsRulesOnTheCooperativePort(String flags) {
    Path program = build("Stress", COOPERATIVE + " " + flags);
    assertEquals("ok\n", Native.run(folder, program, 100_000).output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", Native.SANITIZERS, COOPERATIVE})
  void guardsAndMeasuresStacks(String flags) {
    Path program = build("Probe", flags + " -DSTACKSIZE_Work=4096");
    assertEquals(
        """
        shallow: ready, mark within its stack
        endless: box.Work: stack overflow; raise its STACKSIZE
        endless: not started
        shallow: ready, mark within its stack
        """,
        Native.run(folder, program, "handled").output());
    Native unhandled = Native.run(folder, program, "unhandled");
    assertNotEquals(0, unhandled.status());
    assertTrue(unhandled.err().contains("task box.Work failed: stack overflow"), unhandled.err());
  }

  @Test
  void holdsTheLoopOnlyInsideACriticalSection() {
    Path program = build("Probe", "-DFRP_SLICE_US=100");
    assertEquals("0 iterations inside\n", Native.run(folder, program, "critical").output());
  }

  @Test
  void givesBackTheRestOfASlice() {
    Path program = build("Probe", "-DFRP_SLICE_US=3600000000UL");
    assertEquals("ready in iteration 2\n", Native.run(folder, program, "quick").output());
  }

  @Test
  void finishesAnAbandonedTaskAndDropsItsResult() {
    Path program = build("Reentry", COOPERATIVE);
    assertEquals(
        "idle away pending (1 done) idle pending pending (4 done) ready 4\n",
        Native.run(folder, program).output());
  }

  @Test
  void templatesBuildAsCAndCppAndAreNeverOverwritten() throws IOException {
    Path source = Native.resource("tasks/Stress.mfrp");
    Native.buildAsCpp(Native.generate(source, folder.resolve("cpp"), "--cpp"));
    Path c = Native.generate(source, folder.resolve("c"));
    Native.build(c, "");
    for (String name : List.of("TableTasks.h", "TableTasks.c")) {
      Files.writeString(c.resolve(name), "/* mine */");
      Native.generate(source, c);
      assertEquals("/* mine */", Files.readString(c.resolve(name)));
    }
  }

  @Test
  void aProgramLinksOnlyTheRuntimeThatItNeeds() {
    Path plain = Programs.write(folder, "module Plain in a : Int out b : Int\nnode b = a\n");
    assertEquals(
        List.of(folder.resolve("plain/Plain.c")),
        Native.files(Native.generate(plain, folder.resolve("plain"), "--nomain"), ".c"));
    Path inC = Native.generate(Native.resource("tasks/Probe.mfrp"), folder.resolve("c"));
    assertTrue(
        Native.files(inC, "").stream()
            .noneMatch(f -> f.getFileName().toString().contains("scheme")));
  }

  private Path build(String module, String flags) {
    Native.generate(Native.resource("tasks/" + module + ".mfrp"), folder, "--nomain");
    return Native.build(folder, flags, Native.resource("tasks/" + module + "Client.c"));
  }
}

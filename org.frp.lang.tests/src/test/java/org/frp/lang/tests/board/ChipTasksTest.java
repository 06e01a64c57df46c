package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tasks in C on the Uno and the Pico, and Scheme on the Pico. */
class ChipTasksTest {
  private static final String ONE_TASK =
      """
      module M in box : resource Box out o
      resource Box { Work : (n : Int) -> (m : Int) / write }
      node init[0] count = count@last + 1
      tasknode t = box.Work(count) trigger count == 1
      node init[-1] o = t of Ready(m) -> m * 100 + count, _ -> o@last
      board BOARD every 5 ms { o = serial }
      """;

  @TempDir Path folder;

  static Path writeBusy(Path folder) {
    for (String name : List.of("Busy.mfrp", "WorkerTasks.h", "WorkerTasks.c")) {
      AtomicFiles.write(
          folder.resolve(name), RuntimeFiles.text(ChipTasksTest.class, "/board/pins/" + name));
    }
    return folder.resolve("Busy.mfrp");
  }

  @ParameterizedTest
  @CsvSource({"UNO, 1000, 14000", "PICO, 30, 1000"})
  void aTaskThatNeverYieldsIsPreemptedTenThousandTimes(Chip chip, int slice, int millis) {
    var options = new FirmwareOptions(false, false, slice, List.of());
    FirmwareImage image =
        chip.build(
            Projects.generate(chip.board(), writeBusy(folder), folder.resolve("out"), options));
    assertEquals(List.of(), image.warnings());
    assertBothSidesIntact(chip.run(image.file(), millis, ""));
  }

  static void assertBothSidesIntact(PinRun run) {
    List<String> lines = run.sent().lines().toList();
    assertEquals(7, lines.size(), run.sent());
    int iterations = Integer.parseInt(lines.get(1).replace("iterations=", ""));
    int mixed = 1;
    float sum = 0.25f;
    int hash = 0;
    for (int i = 0; i < iterations; i++) {
      mixed = mixed * 1103515245 + 12345;
      sum = sum * 0.5f + 0.75f;
      hash = hash * 31 + mixed + (int) (sum * 1024);
    }
    assertEquals(
        List.of(
            "hash=" + Integer.toUnsignedString(hash),
            "task-finished-rounds=1",
            "wrong-in-task=0",
            "broken-sections=0",
            "end"),
        lines.subList(2, 7));
  }

  /** The same C serves both chips. */
  private void writeTask(String body, String more) {
    AtomicFiles.write(
        folder.resolve("out/BoxTasks.c"),
        "#include \"BoxTasks.h\"\nvoid Work(struct Box *box, int32_t n, int32_t *m) { (void)box; %s }\n%s"
            .formatted(body, more));
  }

  private FirmwareImage withTask(Chip chip, String body) {
    writeTask(body, "");
    return chip.build(folder, ONE_TASK);
  }

  @ParameterizedTest
  @EnumSource
  void aTaskYieldsAndEndsWithItsResult(Chip chip) {
    FirmwareImage image = withTask(chip, "frp_yield(); frp_yield(); *m = n + 6;");
    assertEquals("o=-1\r\no=704\r\n", chip.run(image.file(), 50, "").sent());
  }

  @ParameterizedTest
  @CsvSource({"UNO, 512, 1", "UNO, 200, 100", "PICO, 1140, 1"})
  void aStackThatIsTooSmallIsAnError(Chip chip, int ofTask, int ofHandler) {
    chip.require();
    String frame = "volatile char a[%s]; a[0] = 1; a[1] = a[0];";
    String handler =
        chip == Chip.UNO ? "#include <avr/interrupt.h>\nISR(INT0_vect)" : "void frp_irq_5(void)";
    writeTask(
        frame.formatted(ofTask) + " *m = n;", handler + "{" + frame.formatted(ofHandler + 1) + "}");
    Path module = Programs.write(folder, ONE_TASK.replace("BOARD", chip.board().hardware().name()));
    Cli call = Cli.run("build", module, "-o", folder.resolve("out"));
    assertEquals(1, call.status(), call::toString);
    assertTrue(call.err().contains("the task box_Work may need"), call.err());
  }

  @ParameterizedTest
  @CsvSource({"UNO, 320", "PICO, 1140"})
  void aStackWithoutABoundIsForetoldAndItsOverflowReported(Chip chip, int bytes) {
    String body =
        "volatile char a[%s + n]; for (unsigned i = 0; i < sizeof a; i++) a[i] = 1; *m = a[n];";
    FirmwareImage image = withTask(chip, body.formatted(bytes));
    assertTrue(image.warnings().toString().contains("the stack has no bound"), image::toString);
    PinRun run = chip.run(image.file(), 50, "");
    assertTrue(run.sent().contains("task box.Work failed: stack overflow"), run.sent());
    assertEquals("high", run.state("LED", 49));
  }

  @Test
  void schemeRunsOnItsOwnOnThePico() {
    Chip.PICO.require();
    Path program = folder.resolve("hello.scm");
    AtomicFiles.write(
        program,
        "(define (f n) (if (< n 2) 1 (* n (f (- n 1))))) (display (f 10)) (newline)"
            + " (pin-mode LED0 'output) (pin-mode SW 'input) (digital-write LED0 (digital-read SW)) (display (analog-read A1))");
    Cli call = Cli.run("build", program, "--target", "pico", "-o", folder.resolve("out"));
    assertEquals(0, call.status(), call.err());
    PinRun run = Chip.PICO.run(folder.resolve("out/hello.uf2"), 50, "0 millivolts A1 3300");
    assertEquals("3628800\n4095", run.sent());
    assertEquals("high", run.state("LED", 49));
  }

  @Test
  void theUnoRefusesSchemeWithTheReason() {
    AtomicFiles.write(folder.resolve("work.scm"), "(define (Work n) n)");
    String source = ONE_TASK.replace("resource Box {", "resource Box from \"work.scm\" {");
    Path wired = Programs.write(folder, source.replace("BOARD", "ArduinoUno"));
    Path bare =
        Programs.write(folder, source.replace("module M", "module N").replaceAll("board .*", ""));
    for (Cli call :
        List.of(
            Cli.run("check", wired),
            Cli.run("build", bare, "--target", "arduino-uno", "-o", folder),
            Cli.run("run", bare, "--engine", "avr", "--steps", 1),
            Cli.run(
                "build", folder.resolve("work.scm"), "--target", "arduino-uno", "-o", folder))) {
      assertEquals(1, call.status());
      assertTrue(
          (call.out() + call.err()).contains("cannot run on the Arduino Uno: its 2 KiB"),
          call::toString);
    }
  }
}

package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.grsakura.Emulator;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Images as they would be flashed, in QEMU at the board's load address. */
class EmulatedFirmwareTest {
  private static final int ITERATIONS = 50;
  private static final int PREEMPTIONS = 10_000;

  @TempDir Path folder;

  private Toolchain toolchain;

  @BeforeEach
  void findTools() {
    toolchain = Rx.require();
  }

  /** The modules that no neighbour uses. What they do not wire is left to stubs. */
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Programs.example(""))) {
      List<Path> all = files.filter(file -> file.toString().endsWith(".mfrp")).sorted().toList();
      List<Path> tops = new ArrayList<>(all);
      for (Path file : all) {
        Programs.compile(file).files().probedPaths().stream()
            .filter(used -> !used.equals(file))
            .forEach(tops::remove);
      }
      return tops;
    }
  }

  /** QEMU logs each pass of the CPU through the function that runs an iteration. */
  @ParameterizedTest
  @MethodSource("examples")
  void bootsAndIterates(Path example) throws InterruptedException {
    var compilation = Programs.compile(example);
    FirmwareProject project =
        Projects.generate(Boards.standard(), example, folder, FirmwareOptions.DEFAULT);
    assertTrue(compilation.root().getBoards().isEmpty() || project.warnings().isEmpty());
    FirmwareImage image = Rx.build(project);
    String nm = toolchain.gcc().resolveSibling("rx-elf-nm").toString();
    String address =
        Shell.run(folder, "", List.of(nm, project.name() + ".elf"))
            .lines()
            .filter(line -> line.endsWith(" _" + project.name() + "_step"))
            .findFirst()
            .orElseThrow()
            .split(" ")[0];
    CountDownLatch iterations = new CountDownLatch(ITERATIONS);
    List<String> options = List.of("-d", "exec,nochain", "-dfilter", "0x" + address + "+1");
    Emulator emulator =
        Emulator.start(
            image,
            options,
            line -> {
              if (line.startsWith("Trace") && line.contains(address)) {
                iterations.countDown();
              }
            });
    try (emulator) {
      assertTrue(iterations.await(Rx.PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }
  }

  @Test
  void periodsFollowTheTimer() {
    String source =
        """
        module M
        in time : Int, late : Int
        out gap : Int, missed : Int, done : Bool
        node init[0] count = count@last + 1
        node init[0] before = time
        node gap = if count > 2 then time - before@last else 0
        node missed = late
        node done = count == 40
        board GrSakura every 25 ms {
          time = millis, late = overruns, gap = serial, missed = serial, done = serial
        }
        """;
    assertEquals(
        List.of("gap=0", "missed=0", "done=False", "gap=25", "done=True"),
        Rx.runUntil(Rx.build(Projects.generate(folder, source)), "done=True"));
  }

  @Test
  void startUpAndTheSerialInterruptsWork() {
    try (Emulator emulator =
        Emulator.start(Rx.build(folder, Rx.resources("echo.c")), List.of(), line -> {})) {
      assertTimeoutPreemptively(
          Rx.PATIENCE,
          () -> {
            assertEquals(
                "42\n", new String(emulator.fromBoard().readNBytes(3), StandardCharsets.UTF_8));
            for (int sent = 0; sent < 600; sent++) {
              emulator.toBoard().write(sent);
              emulator.toBoard().flush();
              assertEquals((sent + 1) % 256, emulator.fromBoard().read());
            }
          });
    }
  }

  @Test
  void aSwitchKeepsEveryRegisterTheAccumulatorAndTheRoundingMode() {
    var files = Rx.withTaskRuntime(Rx.resources("context.c", "registers.S"), "frp_port.h");
    assertEquals(
        List.of(
            "both-ran=1",
            "losses=0",
            "yielded-at=1",
            "resumed-to=2",
            "held-until=3",
            "ms-in-2500us=2",
            "ms-in-50500us=50",
            "overflow=1",
            "end"),
        Rx.runUntil(Rx.build(folder, files), "end"));
  }

  @Test
  void aTaskThatNeverYieldsIsPreemptedTenThousandTimes() {
    assertRealsSurvive(Rx.build(preempted(false)));
  }

  /** The library is not at hand, so the board's own drivers and a stand-in play its part. */
  @Test
  void soIsOneInASketch() {
    FirmwareProject sketch = preempted(true);
    List<GeneratedFile> files = new ArrayList<>(Rx.resources("sketch_library.c"));
    Stream.concat(sketch.files().generated().stream(), sketch.files().kept().stream())
        .filter(file -> file.toString().matches(".*\\.[chS]"))
        .forEach(
            file ->
                files.add(
                    new GeneratedFile(file.getFileName().toString(), Projects.read(file), false)));
    assertRealsSurvive(Rx.build(folder.resolve("library"), files));
  }

  private FirmwareProject preempted(boolean sketch) {
    for (GeneratedFile file : Rx.resources("WorkerTasks.h", "WorkerTasks.c")) {
      AtomicFiles.write(folder.resolve("out").resolve(file.name()), file.text());
    }
    String source = Rx.resources("Preempted.mfrp").get(0).text();
    return Projects.generate(folder, source, new FirmwareOptions(sketch, false, 37, List.of()));
  }

  private static void assertRealsSurvive(FirmwareImage image) {
    float sum = 0.25f;
    int hash = 0;
    for (int i = 0; i <= PREEMPTIONS; i++) {
      sum = sum * 0.999f + 0.75f / (sum * sum + 1.0f);
      hash = hash * 31 + Float.floatToIntBits(sum);
    }
    assertEquals(
        List.of(
            "done=False",
            "preemptions=" + PREEMPTIONS,
            "task-finished-rounds=1",
            "wrong-in-task=0",
            "hash=" + Integer.toUnsignedString(hash),
            "end"),
        Rx.runUntil(image, "end"));
  }
}

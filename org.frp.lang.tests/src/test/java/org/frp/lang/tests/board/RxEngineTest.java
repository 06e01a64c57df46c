package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code frp run --engine rx} against the simulator. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RxEngineTest {
  private static final int ROWS = 200;

  private static final String WITH_TASK =
      """
      module M
      in go : Bool, n : Int, r : resource R
      out twice : Int
      resource R { Twice : (a : Int) -> (b : Int) / read }
      tasknode b : Future[Int] = r.Twice(n) trigger go
      node twice = b of Ready(x) -> x, Pending -> -1, NotStarted -> -2
      """;

  @TempDir Path folder;

  @BeforeEach
  void findTools() {
    Rx.require();
  }

  private void assertSameTrace(Path program, String header, Function<Random, String> row) {
    Random random = new Random(5);
    Path input = folder.resolve("input.csv");
    AtomicFiles.write(
        input,
        Stream.generate(() -> row.apply(random))
            .limit(ROWS)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
    Cli simulated = Cli.run("run", program, "--input", input, "--show-state");
    assertEquals(ROWS + 1, simulated.out().lines().count(), simulated.err());
    assertTrue(simulated.out().lines().distinct().count() > 3, "the trace hardly varies");
    assertEquals(
        simulated, Cli.run("run", program, "--input", input, "--show-state", "--engine", "rx"));
  }

  @Test
  void statesDevicesAndComparisonsOfReals() {
    assertSameTrace(
        Programs.example("fan/FanController.mfrp"),
        "human,tmp",
        random -> (random.nextInt(8) > 0) + "," + (24 + random.nextInt(64) / 10.0));
  }

  @Test
  void arithmeticAndData() {
    String source =
        """
        module M
        in x : Float, n : Int
        out mean : Float, root : Float, mixed : (Int, Maybe[Float])
        node init[0.0] mean = mean@last * 0.9 + x / 10.0
        node root = sqrt(abs(x))
        node init[1] product = product@last * 1103515245 + n / (n % 5)
        node mixed = (product + floatToInt(x), if x < mean then Just(x - intToFloat(n)) else Nothing)
        """;
    assertSameTrace(
        Programs.write(folder, source),
        "x,n",
        random -> (random.nextInt(2_000_000) - 1_000_000) / 64.0 + "," + random.nextInt());
  }

  @Test
  void tasksThatFollowTheTrace() {
    assertSameTrace(
        Programs.write(folder, WITH_TASK),
        "go,n,r.Twice,r.Twice.b",
        random ->
            random.nextBoolean() + ",0," + (1 + random.nextInt(4)) + "," + random.nextInt(99));
  }

  @Test
  void aTaskThatOverflowsItsStackEndsTheRunWithItsName() {
    Path tasks = folder.resolve("tasks.c");
    AtomicFiles.write(
        tasks,
        """
        struct R { int unused; };
        void Twice(const struct R *r, int a, int *b) {
            volatile char frame[1160];
            for (unsigned i = 0; a > 9 && i < sizeof frame; i++) frame[i] = 0;
            *b = a * 2 + (r == 0);
        }
        """);
    Path input = folder.resolve("input.csv");
    AtomicFiles.write(input, "go,n\nTrue,4\nFalse,4\nTrue,10\nFalse,0\n");
    Cli call =
        Cli.run(
            "run",
            Programs.write(folder, WITH_TASK),
            "--input",
            input,
            "--engine",
            "rx",
            "--with",
            tasks);
    assertEquals(1, call.status());
    assertTrue(call.out().contains("\n8\n"), call.out());
    assertTrue(call.err().contains("r.Twice failed: stack overflow"), call.err());
  }
}

package org.frp.lang.tests.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MazeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"MazeRunner", "BlockingRunner"})
  void reachesTheGoalInSeededMazes(String robot) {
    Native.generate(example(robot + ".mfrp"), folder, "--nomain", "--slice-us", 200);
    Path program =
        Native.build(
            folder,
            "-O2",
            example(robot + "Main.c"),
            example("MazeGraphTasks.c"),
            example("world.c"));
    for (int seed = 1; seed <= 5; seed++) {
      String report = Native.run(folder, program, seed, "--steady-clock").output();
      assertTrue(report.contains("reached the goal"), report);
    }
  }

  /** The two mistakes of the paper's listing, made in the example. */
  @Test
  void findsTheCycleAndThePatternOfTheWrongWidth() throws IOException {
    String misprinted =
        read("MazeRunner")
            .replace("CalcNextSection(u@last, v@last,", "CalcNextSection(u, v,")
            .replace("(True, Ready(toU), Ready(toV), _)", "(True, Ready(toU), Ready(toV), _, _)");
    List<String> codes =
        Programs.compile(folder, misprinted, read("Maze"), read("Drive"), read("Pid"))
            .diagnostics()
            .stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::code)
            .distinct()
            .sorted()
            .toList();
    assertEquals(List.of("cycle", "type-mismatch"), codes);
  }

  private static String read(String module) throws IOException {
    return Files.readString(example(module + ".mfrp"));
  }

  private static Path example(String file) {
    return Programs.example("maze/" + file);
  }
}

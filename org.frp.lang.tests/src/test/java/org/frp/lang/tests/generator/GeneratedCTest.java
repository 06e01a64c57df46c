package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs what {@code frp gen} writes. Random programs cover its arithmetic and control
 * flow.
 */
class GeneratedCTest {
  private static final String COUNTER =
      """
      module Counter in step : (Int, Bool) out total, seen   # a comment with */ and a backslash \\
      primfunc once(x : Int) : Int = c{ x + x }
      node init[0] total = total@last + once(step.fst) # */ \\
      node seen = if step.snd then Just(total) else Nothing
      """;

  @TempDir Path folder;

  private String shell(String command) throws Exception {
    return new GeneratedFolder(folder).shell(command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gcc -std=c99", "g++ -x c++"})
  void clientOwnsTwoStatesAndStepsThem(String compiler) throws Exception {
    assertEquals(
        0,
        Cli.run("gen", Programs.write(folder, COUNTER), "-o", folder, "--nomain", "--step")
            .status());
    Files.writeString(
        folder.resolve("client.c"),
        """
        #include "Counter.h"
        #include <stdio.h>
        void Input(Counter_Tuple2_Int_Bool *step) { step->_0 = 3; step->_1 = !step->_1; }
        void Output(int *total, Counter_Maybe_Int *seen) {
            printf("%d:%d ", *total, seen->tag == Counter_Maybe_Just ? seen->as.Just._0 : -1);
        }
        int main(void) {
            Counter_state first, second;
            Counter_init(&first);
            Counter_init(&second);
            Counter_step(&first);
            Counter_step(&first);
            Counter_step(&second);
            return 0;
        }
        """);
    assertEquals(
        "6:6 12:-1 6:6 ", shell(compiler + " -pedantic -Wall -Wextra -Werror -O2 *.c && ./a.out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"logger/Logger.mfrp", "watch/Watch.mfrp"})
  void templateCompilesAndIsNeverOverwritten(String example) throws Exception {
    Path source = Programs.example(example);
    assertEquals(0, Cli.run("gen", source, "-o", folder).status());
    assertEquals(
        "",
        shell(
            "gcc -std=c99 -pedantic -Wall -Wextra -Werror -O2 *.c && g++ -x c++ -pedantic -Wall"
                + " -Wextra -Werror *.c"));
    String name = source.getFileName().toString().replace(".mfrp", "");
    String first = Files.readString(folder.resolve(name + ".c"));
    Files.writeString(folder.resolve(name + "Main.c"), "mine");
    assertEquals(0, Cli.run("gen", source, "-o", folder).status());
    assertEquals("mine", Files.readString(folder.resolve(name + "Main.c")));
    assertEquals(first, Files.readString(folder.resolve(name + ".c")));
  }

  @Test
  void onlyWhatIsUsedIsEmitted() throws Exception {
    Cli.run(
        "gen",
        Programs.write(
            folder,
            """
            module Lean in x : Int out y
            data K = 6 * 7
            node init[0.0] _idle = _idle@last + sin(1.0)
            node init[0] y = x / 4 + K
            """),
        "-o",
        folder);
    String code = Files.readString(folder.resolve("Lean.c"));
    assertTrue(code.contains("(int)(x / 4 + 42u)"), code);
    assertFalse(code.contains("idle") || code.contains("math.h") || code.contains("memory"), code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gen", "build", "run --steps 1"})
  void everyCommandChecksHeadersAndSlicesAlike(String command) {
    Path source = Programs.write(folder, "module M out o node o = 1");
    for (String option : List.of("--header=a\"b.h", "--slice-us=0")) {
      List<Object> call = new ArrayList<>(List.of(command.split(" ")));
      call.addAll(List.of(source, option));
      Cli refused = Cli.run(call.toArray());
      assertEquals(2, refused.status());
      assertTrue(refused.err().contains(option.replaceAll("=.*", " ")), refused.err());
    }
  }

  @Test
  void comparisonOfEqualSidesDrawsNoWarning() throws Exception {
    String source =
        """
        module Same in t : Bool, x : Int, y : Int out a, b, c
        node a = t != (if t then t else False)
        node b = x % 5 + y % 7 == y % 7 + x % 5
        node c = (if t then x else y) < (if t then x else y)
        """;
    assertEquals(0, Cli.run("gen", Programs.write(folder, source), "-o", folder).status());
    assertEquals("", shell("gcc -Wall -Wextra -Werror -c Same.c"));
  }

  @Test
  void deeplyNestedMachinesKeepTheirLinesShortAndTheirMeaning() throws Exception {
    String level =
        """
        switchmodule M%d in x : Int out y : Int init A
        state A { newnode y = M%d(x + 1) switch: if x %% 50 == 0 then B else Retain }
        state B { node init[0] n = n@last + 1
          node y = n switch: if n > 1 then A else Retain }
        """;
    String[] inner =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                i -> i < 40 ? level.formatted(i, i + 1) : "module M40 in x : Int out y node y = x")
            .toArray(String[]::new);
    Path top = Programs.write(folder, level.formatted(0, 1), inner);
    Cli.run("gen", top, "-o", folder);
    assertTrue(
        Files.readAllLines(folder.resolve("M0.c")).stream().allMatch(line -> line.length() < 400));
    Path trace =
        Files.writeString(folder.resolve("in.csv"), "x\n1\n15\n1\n30\n1\n1\n48\n1\n1\n1\n");
    Cli simulated = Cli.run("run", top, "--input", trace);
    assertEquals(0, simulated.status(), simulated.err());
    assertEquals(simulated, Cli.run("run", top, "--input", trace, "--engine", "c"));
  }

  @Test
  void checkPrintsDevicesAndJson() {
    assertTrue(
        Cli.run("check", "--devices", Programs.example("logger"))
            .out()
            .contains("Warming    warm  off"));
    var refused =
        Cli.run(
            "check", "--format", "json", Programs.write(folder, "module M out o node o = nope"));
    assertEquals(1, refused.status());
    assertTrue(refused.out().contains("\"code\": \"undefined-name\""), refused.out());
  }
}

package org.frp.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private static final String ECHO = "module Echo\nin a : Int\nout b\nnode b = a\n";
  private static final String LAMP =
      """
      switchmodule Lamp with in light : Float out level : Int {
        in go : Bool
        init Off
        state Off with _ { switch: if go then Warming else Retain }
        state Warming with light { switch: Lit }
        state Lit {
          newnode dim = Blink()
          node level = if dim then -1 else floatToInt(light)
          switch: if go then Off else Retain
        }
      }
      """;
  private static final String BLINK =
      """
      switchmodule Blink
      out dim : Bool
      init Bright
      state Bright {
        node dim = False
        switch: Dim
      }
      state Dim {
        node dim = True
        switch: Bright
      }
      """;
  private static final String LAMP_TRACE = "go,light\n1,\n0,\n0,5.5\n1,\n0,\n";
  private static final String JOB =
      """
      module Job
      in box : resource Box, go : Bool
      out answer
      resource Box { Work : (seed : Int) -> (result : (Int, Bool)) / write }
      tasknode work : Future[(Int, Bool)] = box.Work(20) trigger go
      node answer = work
      """;

  @TempDir Path folder;

  @Test
  void portsOfAnyTypePassThroughBothEngines() throws IOException {
    Path program =
        Programs.write(
            folder,
            """
            module Shapes
            in shape : Shape, pair : (Float, Maybe[Char])
            out same, swapped
            type Shape = Dot | Circle(radius : Double) | Box(Int, Heading)
            type Heading = North | South
            node same = shape
            node swapped = (snd(pair), fst(pair))
            """);
    assertBothPrint(
        """
        same,swapped
        Dot,"(Just(97), 0.1)"
        Circle(1.0e-9),"(Nothing, -0.0)"
        "Box(-2147483648, South)","(Nothing, NaN)"
        """,
        program,
        "shape;pair\n"
            + "Dot;(0.1,Just('a'))\n"
            + "Circle(1e-9);(-0,Nothing)\n"
            + "Box(-2147483648, south);(nan, Nothing)");
  }

  @Test
  void showsStatesAndPower() throws IOException {
    assertBothPrint(
        """
        level,Lamp.state,Lit.Blink.state,light.power,level.power
        ,Off,,Off,Off
        ,Warming,,Warm,Off
        5,Lit,Bright,On,On
        -1,Lit,Dim,On,On
        ,Off,,Off,Off
        """,
        Programs.write(folder, LAMP, BLINK),
        LAMP_TRACE,
        "--show-state");
  }

  @Test
  void writesWaveformsOfWhatChanges() throws IOException {
    Path vcd = folder.resolve("lamp.vcd");
    Cli result = run(Programs.write(folder, LAMP, BLINK), LAMP_TRACE, "--vcd", vcd);
    assertEquals("level\n\"\"\n\"\"\n5\n-1\n\"\"\n", result.out());
    String waves = Files.readString(vcd);
    assertTrue(
        waves.contains("$var integer 32 # level $end\n$var string 1 $ Lamp.state $end"), waves);
    assertTrue(waves.contains("#2\nr5.5 !\nb101 #\nsLit $\nsBright %\n1'\n#3\n"), waves);
    assertTrue(waves.endsWith("#5\n"), waves);
  }

  @Test
  void tasksFollowTheRowThatIssuesThem() throws IOException {
    assertBothPrint(
        "answer\nNotStarted\nPending\nPending\n\"Ready((7, True))\"\n\"Ready((9, False))\"\n",
        Programs.write(folder, JOB),
        "go;box.Work;box.Work.result\n1;3;(7,1)\n0;1;(9,0)\n0;;\n1;;\n0;;\n");
  }

  @Test
  void runsRealTasksFromAWholeClient() throws IOException {
    Path client =
        Files.writeString(
            folder.resolve("my tasks.c"),
            """
            #include <stdio.h>
            struct Box { int calls; };
            void Work(struct Box *box, int seed, Job_Tuple2_Int_Bool *result) {
                puts("working");
                result->_0 = seed + ++box->calls;
                result->_1 = 1;
            }
            int main(void) { return 1; }
            """);
    String trace = "go\n1\n" + "0\n".repeat(50);
    Cli result = run(Programs.write(folder, JOB), trace, "--with", client, "--slice-us", 900_000);
    assertEquals("working\n", result.err());
    assertEquals(1, result.out().lines().filter("\"Ready((21, True))\""::equals).count());
  }

  @Test
  void saysInWhichIterationTheUsersCStopped() throws IOException {
    Path program =
        Programs.write(
            folder,
            "module M\n"
                + "in a : Int\n"
                + "out b\n"
                + "primfunc f(n : Int) : Double = c{ half(n) }\n"
                + "node b = f(a)\n");
    Path helper =
        Files.writeString(
            folder.resolve("half.c"),
            "#include <stdlib.h>\ndouble half(int n) { if (n < 0) abort(); return n / 2.0; }\n");
    assertEquals(
        new Cli(1, "b\n1.5\n", "M: the program stopped in iteration 2, with an abort\n"),
        run(program, "a\n3\n-1\n4\n", "--with", helper));
  }

  @Test
  void streamsALongTraceFromStandardInput() {
    String rows = "-123456789\n".repeat(30_000);
    for (String engine : List.of("sim", "c")) {
      Path program = Programs.write(folder, ECHO);
      Cli result =
          Cli.runWithInput("a\n" + rows, "run", program, "--input", "-", "--engine", engine);
      assertEquals(new Cli(0, "b\n" + rows, ""), result);
    }
  }

  @Test
  void aBadTraceLeavesNoOutput() throws IOException {
    Path program = Programs.write(folder, ECHO);
    Cli result = run(program, "a\n1\nx\n");
    assertEquals(List.of(1, ""), List.of(result.status(), result.out()));
    assertTrue(result.err().contains("in.csv:3: error: column a: 'x'"), result.err());

    Path old = Files.writeString(folder.resolve("old.csv"), "kept");
    Path vcd = folder.resolve("new.vcd");
    assertEquals(
        1,
        Cli.runWithInput("a\n1\nx\n", "run", program, "--input", "-", "-o", old, "--vcd", vcd)
            .status());
    assertEquals("kept", Files.readString(old));
    assertFalse(Files.exists(vcd));
  }

  @Test
  void aDeviceNeedsAValueOnceItIsRead() throws IOException {
    Cli result = run(Programs.write(folder, LAMP, BLINK), "go,light\n1,\n0,\n0,\n");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("column light: the device is read in iteration 3"));
  }

  @Test
  void aMissingOrUnwritableFileIsAWrongCall() throws IOException {
    Path program = Programs.write(folder, ECHO);
    for (Cli result :
        List.of(
            Cli.run("run", folder.resolve("None.mfrp"), "--steps", 1),
            Cli.run("run", program, "--input", folder.resolve("none.csv")),
            Cli.run("run", program),
            run(program, "a\n1\n", "--vcd", program.resolve("under a file.vcd")),
            run(program, "a\n1\n", "-o", folder.resolve("in.csv")))) {
      assertEquals(new Cli(2, "", result.err()), result);
      assertEquals(1, result.err().lines().count(), result.err());
    }
  }

  private void assertBothPrint(String wanted, Path program, String trace, Object... options)
      throws IOException {
    for (String engine : List.of("sim", "c")) {
      Object[] all = Stream.concat(Stream.of(options), Stream.of("--engine", engine)).toArray();
      assertEquals(new Cli(0, wanted, ""), run(program, trace, all), engine);
    }
  }

  private Cli run(Path program, String trace, Object... options) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), trace);
    return Cli.run(
        Stream.concat(Stream.of("run", program, "--input", input), Stream.of(options)).toArray());
  }
}

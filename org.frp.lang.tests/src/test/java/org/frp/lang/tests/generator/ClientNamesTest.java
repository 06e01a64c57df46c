package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No name of the user's may break generated C, or change what it does. */
class ClientNamesTest {
  private static final String STRICT = " -pedantic -Wall -Wextra -Werror ";

  private static final String PROGRAM =
      """
      switchmodule M in a : Int, job : resource Job out led : Int, where : Point init Idle
      type Point = Point(px : Int, py : Maybe[Int])
      resource Job { Work : (amount : Int) -> (done : Int) / read }
      primfunc scaled(gain : Int) : Int = c{ gain * FACTOR }
      state Idle {
        tasknode (result : Future[Int]) = job.Work(a) trigger False
        node init[0] count = count@last + a / (a + 1) + floatToInt(a * 1.5)
        node led = scaled(count)
        node where = Point(count, Just(a))
        switch: if count > 100 then Busy else Retain
      }
      state Busy { node led = 0 node where = Point(0, Nothing) switch: Idle }
      """;

  private static final List<String> NAMES =
      List.of(
          "a b x led where px py count count_last memory ports state states Idle tag as Just _0 value most least gain amount done job resource result test"
              .split(" "));

  @TempDir Path path;

  @ParameterizedTest
  @ValueSource(strings = {"gcc -std=c99", "g++ -x c++ -DM_STEP"})
  void macrosOfEveryNameChangeNothingAndSurvive(String compiler) throws Exception {
    GeneratedFolder folder = new GeneratedFolder(path);
    folder.generate(PROGRAM, "--header", "pins.h");
    String macros =
        NAMES.stream().map(name -> "#define " + name + " 13\n").collect(Collectors.joining());
    folder.write("pins.h", macros + "#define FACTOR (led - 11)\n");
    folder.write(
        "JobTasks.h", "#include \"pins.h\"\n#include \"M.h\"\nstruct Job { int unused; };\n");
    folder.write(
        "client.c",
        """
        #include <stdio.h>
        #include <stdlib.h>
        #include "JobTasks.h"
        #include "M.c"
        void Work(const struct Job *j, int n, int *out) { *out = j->unused + n; }
        void Input(int *in) { *in = 4; }
        void Output(int *out, M_Point *p) { (void)p; printf("%d %d", *out, count); exit(0); }
        int main(void) { static struct Job j; ActivateM(&j); }
        """);
    assertEquals(
        "12 13",
        folder.shell(compiler + STRICT + "-pthread client.c M_tasks.c frp_*.c && ./a.out"));
  }

  @Test
  void functionsOfTheUsersKeepTheirNames() throws Exception {
    GeneratedFolder folder = new GeneratedFolder(path);
    folder.write(
        "motor.h",
        """
        typedef int level;
        struct M_memory { int n; };
        enum { M_state_On = 100 };
        static int M_speed(int n) { return n + 1; }
        static int M_start(int n) { return n + 10; }
        static int M_iterate(struct M_memory m) { return m.n + M_state_On; }
        static int M_step(int n) { return n + 1000; }
        """);
    folder.generate(
        """
        switchmodule M in level : Level, other : Level out y init On
        primtype Level = c{ level }
        primfunc speed(n : Level) : Int = c{ M_step(M_start(M_speed(M_iterate((struct M_memory){ .n = n })))) }
        state On { node y = speed(level) + speed(other) switch: Off }
        state Off { node y = 0 switch: On }
        """,
        "--header",
        "motor.h",
        "--step");
    folder.write("motor.h", "#pragma once\n" + folder.read("motor.h"));
    folder.write(
        "client.c",
        """
        #include <stdio.h>
        #include "M.c"
        void Input(level *a, level *b) { *a = 1; *b = 2; }
        void Output(int *y) { printf("%d", *y); }
        int main(void) { M_state state; M_init(&state); M_step_(&state); }
        """);
    assertEquals("2225", folder.shell("gcc" + STRICT + "client.c && ./a.out"));
  }

  @Test
  void clientMayDeclareItsPortsOtherwise() throws Exception {
    GeneratedFolder folder = new GeneratedFolder(path);
    folder.generate("module M in a : Int out y every 25 ms node y = a + 1", "--no-prototypes");
    folder.write(
        "client.c",
        """
        #include <stdio.h>
        #include <stdlib.h>
        #include "M.h"
        void Input(int *a) { *a = M_PERIOD_MS; }
        void Output(const int *y) { printf("%d", *y); exit(0); }
        int main(void) { ActivateM(); }
        """);
    assertEquals("26", folder.shell("gcc" + STRICT + "M.c client.c && ./a.out"));
  }
}

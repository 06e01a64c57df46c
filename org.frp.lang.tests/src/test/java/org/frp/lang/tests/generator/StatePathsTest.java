package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The control structure of generated C. Random programs check that it computes the same. */
class StatePathsTest {
  private static final String RELAY =
      """
      switchmodule M with in sensor : Float out radio : Float {
        in go : Bool, n : Int out shown : Int every 1 s init Rest
        state Rest with _ { node shown = 0 switch: if go || after(3 s) then Read else Retain }
        state Read with sensor { node shown = 1 switch: if go then Send(sensor, n) else Retain }
        state Send(kept : Float, m : Int) with radio { node radio = kept node shown = m switch: Rest }
      }
      """;

  /** It keeps the pointers that it is given, and spoils every port when it has the outputs. */
  private static final String CLIENT =
      """
      #include "M.h"
      #include <stdio.h>
      #include <stdlib.h>
      static int *go, *n, steps;
      void initialize_sensor(void) { printf("+s "); }
      void terminate_sensor(void) { printf("-s "); }
      void initialize_radio(void) { printf("+r "); }
      void terminate_radio(void) { printf("-r "); }
      float input_sensor(void) { printf("s "); return 1.5f; }
      void output_radio(float value) { printf("r%g ", value); }
      void Input(int *a, int *b) { printf("I "); *(go = a) = steps > 0; *(n = b) = 7; }
      void Output(int *shown) {
          printf("O%d ", *shown);
          *shown = *n = 99;
          *go = !*go;
          if (++steps == 5) exit(0);
      }
      int main(void) {
      #ifdef STEPS
          M_state state;
          for (M_init(&state);; printf("| ")) M_step(&state);
      #endif
          ActivateM();
      }
      """;

  @TempDir Path folder;

  /** The function of an iteration, on one line and without the generated names' prefixes. */
  private String iteration(String program) throws IOException {
    String code = new GeneratedFolder(folder).generate(program);
    int start = code.indexOf("_iterate(");
    return code.substring(code.indexOf('{', start), code.indexOf("\n}", start))
        .replaceAll("frp_M_(state_|power_)?", "")
        .replaceAll("\\s+", " ");
  }

  private static long count(String part, String code) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(code).results().count();
  }

  private static void assertHas(String part, String code) {
    assertTrue(code.contains(part), code);
  }

  @Test
  void eachStateHasAStraightPathWithHooksOnItsTransitions() throws IOException {
    String code = iteration(RELAY);
    assertTrue(code.startsWith("{ switch (memory->state) {"), code);
    assertEquals(1, count("switch", code), code);
    assertFalse(code.contains("state ==") || code.contains("0.0f"), code);
    assertEquals(3, count("Input(", code), code);
    assertEquals(1, count("input_sensor(", code), code);
    assertHas("terminate_sensor(); initialize_radio()); FRP_NEXT(Send);", code);
  }

  @Test
  void hooksStayInTheirStepAndPortsAreTheClients() throws Exception {
    GeneratedFolder files = new GeneratedFolder(folder);
    files.generate(RELAY);
    files.write("client.c", CLIENT);
    String steps = "I O0 | I O0 | +s I s O1 | -s +r I r1.5 O7 | -r I O0 ";
    String build = "gcc -std=c99 -pedantic -Wall -Wextra -Werror %s *.c && ./a.out";
    assertEquals(steps, files.shell(build.formatted("-DM_STEP -DSTEPS")));
    assertEquals(steps.replace("| ", ""), files.shell(build.formatted("-DM_STEP")));
    assertEquals(steps.replace("| ", ""), files.shell(build.formatted("")));
  }

  @Test
  void noInputIsReadOnceTheClientHasHadControlAgain() throws IOException {
    String code =
        iteration(
            RELAY
                .replace(", n : Int", ", n : Maybe[Int]")
                .replace("Send(sensor, n)", "(n of Just(_) -> Send(sensor, 1), _ -> Rest)"));
    String read = code.substring(code.indexOf("case Read"), code.indexOf("case Send"));
    assertHas("FRP_HOOKS", read);
    assertHas("ports->n.tag", read);
    assertTrue(read.lastIndexOf("ports->n") < read.indexOf("Output("), read);
  }

  @Test
  void aTimerThatEndsItsStateIsOneAdditionAndOneTest() throws IOException {
    String code = iteration(RELAY);
    assertEquals(1, count(" + 1", code), code);
    assertEquals(1, count(" >= ", code), code);
    assertFalse(code.contains(" ? ") || code.contains(" <= "), code);
  }

  @Test
  void aTransitionThatCallsCComesBeforeTheOutputs() throws IOException {
    String code =
        iteration(
            RELAY
                .replace("init Rest", "init Rest primfunc ask(x : Int) : Int = c{ rand() + x }")
                .replace("sensor, n)", "sensor, ask(n))"));
    assertTrue(code.indexOf("ask(") < code.indexOf("Output("), code);
    assertFalse(code.contains("FRP_HOOKS") || code.contains("0.0f"), code);
  }

  @Test
  void largeNeighboursAreNotCopiedIntoTheStates() throws IOException {
    String ports =
        IntStream.range(0, 30).mapToObj(i -> ", p" + i + " : Int").collect(Collectors.joining());
    String nodes =
        IntStream.range(0, 30)
            .mapToObj(i -> " node p" + i + " = n * n + " + i)
            .collect(Collectors.joining());
    String code =
        iteration(
            RELAY
                .replace("shown : Int", "shown : Int" + ports)
                .replace("init Rest", "init Rest" + nodes));
    assertEquals(1, count("Input(", code), code);
    assertEquals(1, count("Output(", code), code);
    assertEquals(1, count("n * n", code), code);
  }

  @Test
  void nodesThatChangeAtOneEventAreUpdatedInPlaceUnderOneTest() throws IOException {
    String code =
        iteration(
            """
            module M in due : Bool, x : Int out led, at
            node init[0] at = if due then x else at@last
            node init[True] led = if due then !led@last else led@last
            """);
    assertEquals(1, count("if (", code), code);
    assertHas("memory->at = x;", code);
    assertHas("memory->led = !memory->led;", code);
    assertFalse(code.contains("else") || code.contains("_last"), code);
  }

  @Test
  void anInputIsReadWhereItIsNeededButNeverAfterAnOutput() throws IOException {
    String rare =
        iteration(
            "module M in p : Bool, q : Bool out y node init[False] y = if p then q != y@last else y@last");
    assertTrue(rare.indexOf("ports->q !=") > rare.indexOf("if ("), rare);
    String late =
        iteration(
            RELAY.replace("if go then Send", "if sensor > 0.0 then Rest else if go then Send"));
    String read = late.substring(late.indexOf("input_sensor("));
    assertTrue(read.indexOf("ports->go") < read.indexOf("Output("), late);
  }

  @Test
  void statesWriteTheirPortsThemselves() throws IOException {
    String code =
        iteration(
            """
            switchmodule M in go : Bool, x : Int out y : Maybe[Int] init A
            state A { node y = Nothing switch: if go then B else Retain }
            state B { node y = Just(x) switch: A }
            """);
    assertEquals(1, count("switch", code), code);
    String second = code.substring(code.indexOf("case B"), code.lastIndexOf("break"));
    assertHas("ports->y.tag = M_Maybe_Just;", second);
    assertHas("ports->y.as.Just._0 = x;", second);
    assertFalse(code.contains("y_tag") || code.contains(".tag =="), code);
  }

  @Test
  void aModeIsSetOnTheTransitionAndASteadyOneIsNeverTested() throws IOException {
    String program =
        """
        switchmodule M with in gps : Int modes Gps {
          modes Gps = Off < Standby < usable Tracking
          in go : Bool out y : Int init A
          state A with gps(%s) { node y = 0 switch: if go then B else Retain }
          state B with gps(Tracking) { node y = gps switch: A }
        }
        """;
    assertHas(
        "set_mode_gps(M_Gps_Standby, M_Gps_Tracking)", iteration(program.formatted("Standby")));
    assertFalse(iteration(program.formatted("Tracking")).contains("Gps"));
  }

  @Test
  void aVirtualDeviceStartsOnTheTransitionAndCostsNothingWhileOff() throws IOException {
    String code =
        iteration(
            """
            switchmodule M with in raw : Int {
              virtual in smooth : Int = previous(raw, 77)
              in go : Bool out y : Int init A
              state A with _ { node y = 0 switch: if go then B else Retain }
              state B with smooth { node y = smooth switch: if go then A else Retain }
            }
            """);
    String off = code.substring(code.indexOf("case A"), code.indexOf("case B"));
    assertTrue(off.indexOf("Nothing") > off.indexOf("memory->state = B;"), code);
    assertFalse(off.substring(0, off.indexOf("if (go)")).contains("memory->"), code);
    assertFalse(code.replace("raw_Off", "").contains("_Off"), code);
  }

  @Test
  void aVirtualDeviceThatInstancesShareStartsWhereModesAreCompared() throws IOException {
    assertEquals(
        0, Cli.run("gen", Programs.example("tracker/Tracker.mfrp"), "-o", folder).status());
    String code = new GeneratedFolder(folder).read("Tracker.c");
    assertHas("smooth_on", code);
    assertFalse(code.contains("smooth_state"), code);
  }
}

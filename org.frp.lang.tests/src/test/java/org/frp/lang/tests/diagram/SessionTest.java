package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Session;
import org.frp.lang.diagram.watch.Signal;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private static final String COUNTER =
      "module Counter in step : Int out sum\nnode init[0] sum = sum@last + step";

  private static String value(Session session, String name) {
    Moment moment = session.moment();
    return String.valueOf(
        moment.value(moment.signals().stream().map(Signal::name).toList().indexOf(name)));
  }

  private static Session counting(int iterations) {
    Session session = new Session(Programs.inMemory(COUNTER));
    session.set("step", "2");
    session.seek(iterations);
    return session;
  }

  @Test
  void goesBackAndTakesANewCourse() {
    Session session = counting(1000);
    session.seek(511);
    assertEquals("1022", value(session, "sum"));
    assertEquals(1000, session.moment().planned());
    session.set("step", "-1");
    session.seek(1000);
    session.seek(900);
    assertEquals("633", value(session, "sum"));
    assertEquals("634", session.moment().history().get(898).get(1).toString());
    session.seek(0);
    assertEquals("null", value(session, "sum"));
  }

  @Test
  void anEditedProgramReplaysTheSameInputs() {
    Session edited =
        counting(5)
            .replayedOn(
                Programs.inMemory(
                    COUNTER
                        .replace("in step", "in extra : Int, step")
                        .replace("+ step", "+ 10 * step + extra")));
    assertEquals("100", value(edited, "sum"));
  }

  @Test
  void aWrongValueNamesItsInput() {
    assertTrue(
        assertThrows(UserError.class, () -> counting(0).set("step", "many"))
            .getMessage()
            .startsWith("step: "));
  }

  @Test
  void tellsWhichOfTwoTransitionsToOneStateWasTaken() {
    Compilation compilation =
        Programs.inMemory(
            """
            switchmodule M in n : Int out o : Int init A
            state A { node o = 0 switch: if n == 1 then A else if n == 2 then A else Retain }
            """);
    Session session = new Session(compilation);
    List<List<Integer>> taken = new ArrayList<>();
    for (String n : List.of("2", "1", "0", "0")) {
      session.set("n", n);
      session.seek(session.iterations() + 1);
      taken.add(
          Chart.of(compilation).arrows().stream()
              .filter(session.moment().activities().values().iterator().next()::took)
              .map(Chart.Arrow::index)
              .toList());
    }
    assertEquals(List.of(List.of(), List.of(1), List.of(0), List.of()), taken);
  }

  @Test
  void aSavedRunIsATraceForTheCommandLine(@TempDir Path folder) throws IOException {
    Path fan = Programs.example("fan/FanController.mfrp");
    Session session = new Session(Programs.compile(fan));
    session.load(Files.writeString(folder.resolve("in.csv"), "tmp;human\n;TRUE\n30,5;\n;1\n"));
    session.seek(1);
    assertEquals(
        Set.of("human", "fan"),
        session.moment().activities().get(fan.toAbsolutePath().normalize()).powered());
    assertEquals("Idle", session.moment().entering());
    session.seek(3);
    session.save(folder.resolve("out.csv"));
    assertEquals(
        "human,tmp,fan\nTrue,0.0,False\nTrue,30.5,False\nTrue,30.5,True\n",
        Files.readString(folder.resolve("out.csv")));
    assertEquals(
        "fan\nFalse\nFalse\nTrue\n",
        Cli.run("run", fan, "--input", folder.resolve("out.csv")).out());
  }

  @Test
  void aFaultyTraceLeavesTheRunAlone(@TempDir Path folder) throws IOException {
    Session session = counting(3);
    Path trace = Files.writeString(folder.resolve("bad.csv"), "step\n1\nx\n");
    assertTrue(
        assertThrows(UserError.class, () -> session.load(trace))
            .getMessage()
            .startsWith("bad.csv:3"));
    assertEquals("6", value(session, "sum"));
  }
}

package org.frp.lang.tests.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.TaskStatus;
import org.frp.lang.sim.Value;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorTest {
  private static final String RESOURCE =
      """
      resource Store {
        Put : (n : Int) -> (done : Int) / write
        Sum : (n : Int) -> (total : Int) / read
        Find : (n : Int) -> (place : Int) / read
      }
      """;

  @TempDir Path folder;
  private Simulator simulator;

  @Test
  void computesAsCDoes() {
    load(
        """
        module M
        in a : Int, x : Float
        out results
        node results = (a + 1, a / 0, a % 0, (a + 1) / -1, 1 << 33, x + 1, floatToInt(x * x))
        """);
    step("2147483647", "16777216");
    assertEquals(
        "(-2147483648, 0, 2147483647, -2147483648, 2, 16777216.0, 2147483647)", value("results"));
  }

  @Test
  void aCallInAnArgumentLeavesTheOuterCallAlone() {
    load(
        """
        module M
        in a : Int
        out x
        func join(p : (Int, Int), q : (Int, Int)) = (fst(p) * 10 + snd(p), fst(q) * 10 + snd(q))
        node x = join(join((0, a), (0, 2)), join((0, 3), (0, 4)))
        """);
    step("1");
    assertEquals("(12, 34)", value("x"));
  }

  @Test
  void showsTheLatestIterationAndGoesBack() {
    load(
        """
        switchmodule M with in sensor : Int {
          in go : Bool
          out n(0) : Int
          init Idle
          state Idle with _ {
            node n = Retain
            switch: if go then Count(2) else Retain
          }
          state Count(by : Int) {
            node n = n@last + by + sensor
            switch: if go then Count(by * 10) else Retain
          }
        }
        """);
    List<String> calls = new ArrayList<>();
    simulator.observe((hook, device) -> calls.add(hook.name()));
    Step.Machine machine = simulator.machines().get(0);
    step("True");
    assertEquals("Idle", simulator.activeState(machine).orElseThrow().name());
    assertEquals("Count", simulator.nextState(machine).orElseThrow().name());
    assertEquals(List.of("", ""), List.of(value("by"), value("sensor")));
    Simulator.Snapshot before = simulator.snapshot();
    step("True");
    assertEquals("2", value("by"));
    step("False");
    assertEquals("22", value("n"));
    assertEquals(Optional.empty(), simulator.nextState(machine));
    assertEquals(List.of("INITIALIZE", "INPUT", "INPUT"), calls);

    simulator.restore(before);
    step("False");
    step("False");
    assertEquals("4", value("n"));
    assertEquals(3, simulator.iterations());
    simulator.reset();
    assertEquals("", value("n"));
  }

  @Test
  void aReaderWaitsBehindAWaitingWriter() {
    load(
        "module M\nin s : resource Store, tick : Int\nout x : Int\nnode x = tick\n"
            + RESOURCE
            + """
            tasknode sum : Future[Int] = s.Sum(tick) trigger tick == 1
            tasknode put : Future[Int] = s.Put(tick) trigger tick == 2
            tasknode find : Future[Int] = s.Find(tick) trigger tick == 3
            """);
    simulator.scriptSlices(task("s.Sum"), 4);
    List<String> seen = new ArrayList<>();
    for (int tick = 1; tick <= 7; tick++) {
      step(Integer.toString(tick));
      seen.add("" + value("sum").charAt(0) + value("put").charAt(0) + value("find").charAt(0));
    }
    assertEquals(List.of("NNN", "PNN", "PPN", "PPP", "RPP", "NRP", "NNR"), seen);
    assertEquals("[2]", simulator.arguments(task("s.Put")).toString());
  }

  @Test
  void aTaskOfAStateThatIsLeftRunsOnAndIsDropped() {
    load(
        "switchmodule M\nin s : resource Store, go : Bool, again : Bool\nout x : Int\ninit A\n"
            + RESOURCE
            + """
            state A {
              tasknode sum : Future[Int] = s.Sum(0) trigger go
              node x = sum of Ready(n) -> n, Pending -> -1, NotStarted -> 0
              switch: if again then A else Retain
            }
            """);
    simulator.scriptSlices(task("s.Sum"), 2);
    simulator.scriptResult(task("s.Sum"), 0, new Value.Int(7, Type.INT));
    step("True", "True");
    step("False", "False");
    assertEquals("-1", value("x"));
    assertEquals(TaskStatus.NOT_STARTED, simulator.status(task("s.Sum")));
    step("True", "False");
    assertEquals("0", value("x"));
    simulator.scriptResult(task("s.Sum"), 0, new Value.Int(8, Type.INT));
    step("False", "False");
    step("False", "False");
    assertEquals("7", value("x"));
  }

  @Test
  void pointsToTheCEngineForCThatItCannotEvaluate() {
    load(
        "module M\nin a : Int\nout x\nprimfunc adc(n : Int) : Int = c{ analogRead(n) }\n"
            + "node x = if a > 0 then adc(a) else 0\n");
    step("0");
    String message = assertThrows(UserError.class, () -> step("1")).getMessage();
    assertTrue(message.matches("M.mfrp:4: error: .*adc.*analogRead.*--engine c"), message);
  }

  private void load(String source) {
    simulator = new Simulator(Programs.lower(folder, source));
  }

  private void step(String... inputs) {
    for (int i = 0; i < inputs.length; i++) {
      Variable input = simulator.program().inputs().get(i);
      simulator.set(input, Value.parse(inputs[i], input.type()));
    }
    simulator.step();
  }

  private String value(String name) {
    Variable node =
        simulator.nodes().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    return simulator.value(node).map(Value::toString).orElse("");
  }

  private TaskSlot task(String name) {
    return simulator.program().tasks().stream()
        .filter(slot -> slot.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}

package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.DeviceObserver.Hook;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.SimulatorEngine;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;
import org.junit.jupiter.api.Test;

/** The rules of devices, on random switch modules. {@link Trial} holds generated C to them too. */
class DevicePropertyTest {
  private static final int PROGRAMS = 120;
  private static final int ITERATIONS = 100;

  private final Map<Hook, Integer> calls = new EnumMap<>(Hook.class);

  @Test
  void hooksAlternateAndNoDeviceIsTouchedWhileItIsOff() {
    for (long seed = 0; seed < PROGRAMS; seed++) {
      Specimen specimen =
          new Specimen(RandomProgram.switchModuleWithDevices(seed), RandomProgram.TOP, seed);
      Trial.guarded(() -> check(Trial.accepted(specimen.compile()), specimen.seed()))
          .ifPresent(
              finding -> {
                throw new AssertionError("seed " + specimen.seed() + "\n" + specimen, finding);
              });
    }
    for (Hook hook : Hook.values()) {
      assertTrue(calls.getOrDefault(hook, 0) > PROGRAMS, hook + " was hardly called: " + calls);
    }
  }

  /** What a device would give while it is not sampled must change nothing. */
  private void check(Program program, long seed) {
    List<Value[]> inputs = RandomTrace.of(program, seed, ITERATIONS, true);
    List<Value[]> noise = RandomTrace.of(program, ~seed, ITERATIONS, true);
    List<InputColumn> columns = InputColumn.of(program);
    Simulator simulator = new Simulator(program);
    simulator.observe(
        new HookRules(call -> calls.merge(Hook.valueOf(call.split(" ")[0]), 1, Integer::sum)));
    for (int row = 0; row < ITERATIONS; row++) {
      for (int i = 0; i < columns.size(); i++) {
        columns.get(i).apply(simulator, inputs.get(row)[i]);
      }
      simulator.step();
      for (int i = 0; i < columns.size(); i++) {
        boolean unread =
            columns.get(i) instanceof InputColumn.Port port
                && port.isDevice()
                && simulator.value(port.variable()).isEmpty();
        if (!unread) {
          noise.get(row)[i] = inputs.get(row)[i];
        }
      }
    }
    List<OutputColumn> outputs = OutputColumn.of(program, true);
    assertEquals(
        new Transcript(program, inputs, outputs).on(new SimulatorEngine()),
        new Transcript(program, noise, outputs).on(new SimulatorEngine()));
  }
}

package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Power modes and virtual devices on random programs. Every run passes through {@link HookRules}:
 * no device is used in a mode that forbids it, and each hook starts from the mode that the last one
 * ended in.
 */
class ModePropertyTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 80);
  private static final int ITERATIONS = 80;

  private final Map<String, Integer> counts = new TreeMap<>();
  private final Map<String, Integer> virtualEvents = new TreeMap<>();

  private static Specimen specimen(long seed) {
    return new Specimen(new RandomDeviceProgram(seed).files, RandomProgram.TOP, seed);
  }

  @Test
  void theSimulatorMakesTheCallsThatTheManualPromises() {
    for (long seed = 0; seed < PROGRAMS; seed++) {
      Specimen specimen = specimen(seed);
      Trial.guarded(() -> compareWithModel(specimen))
          .ifPresent(
              finding -> {
                throw new AssertionError("seed " + specimen.seed() + "\n" + specimen, finding);
              });
    }
    assertEquals(5, counts.size(), counts::toString);
    assertTrue(counts.values().stream().allMatch(count -> count > PROGRAMS), counts::toString);
    assertEquals(7, virtualEvents.size(), virtualEvents::toString);
    assertTrue(
        virtualEvents.values().stream().allMatch(count -> count > PROGRAMS / 2),
        virtualEvents::toString);
  }

  @ParameterizedTest
  @CsvSource({"HOST, 0, 30", "VM, 30, 8", "LIVE, 38, 8"})
  void generatedCodeMakesTheSameCalls(Mode mode, long first, int count) {
    List<Specimen> batch =
        LongStream.range(first, first + count).mapToObj(ModePropertyTest::specimen).toList();
    assertEquals(count, DifferentialTest.agreeing(mode, Build.O0, batch));
  }

  private void compareWithModel(Specimen specimen) {
    Program program = Trial.accepted(specimen.compile());
    Simulator simulator = new Simulator(program);
    List<String> calls = new ArrayList<>();
    simulator.observe(new HookRules(calls::add));
    var source = new RandomDeviceProgram(specimen.seed());
    DeviceModel model = new DeviceModel(source);
    var virtualDevices = new VirtualDeviceModel(source, simulator);
    Dice dice = new Dice(~specimen.seed());
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
      List<String> high = dice.subset(RandomDeviceProgram.INPUTS, 30);
      program
          .inputs()
          .forEach(input -> simulator.set(input, Value.of(high.contains(input.name()))));
      for (Device device : program.devices()) {
        if (device.isInput()) {
          simulator.set(device.variable(), new Value.Int(dice.below(100), Type.INT));
        }
      }
      calls.clear();
      simulator.step();
      assertEquals(model.step(high::contains), calls, "iteration " + iteration);
      virtualDevices.check(model);
      calls.forEach(call -> counts.merge(call.split(" ")[0], 1, Integer::sum));
    }
    virtualDevices.events.forEach(
        (event, count) -> virtualEvents.merge(event, count, Integer::sum));
  }
}

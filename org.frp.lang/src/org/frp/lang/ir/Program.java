package org.frp.lang.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A top module with everything it uses. An iteration calls the device hooks, reads the inputs, runs
 * the body, writes the outputs, gives one task a slice, and then updates memories and states.
 * Ports, devices and resources are in declared order.
 *
 * @param inputs set before the body runs; the body holds their memories
 * @param outputs defined by the body
 * @param devices the real ones, which have hooks
 * @param tasks every slot that a step issues, in any state
 * @param constants evaluated once, in order, before the body is entered
 * @param body a switch module's body is one {@link Step.Machine}
 * @param sizes those of the chip that it is compiled for
 * @param claims none in a program that code is generated from
 * @param periodMillis the time that an iteration stands for, if the program says
 */
public record Program(
    String name,
    List<Variable> inputs,
    List<Variable> outputs,
    List<Device> devices,
    List<ResourceInstance> resources,
    List<TaskSlot> tasks,
    List<Step.Define> constants,
    Block body,
    Origin origin,
    NumberSizes sizes,
    OptionalInt periodMillis,
    Claims claims) {
  /** For a board with a period of its own, which only a program without timers may have. */
  public Program withPeriod(OptionalInt millis) {
    return new Program(
        name, inputs, outputs, devices, resources, tasks, constants, body, origin, sizes, millis,
        claims);
  }

  /** Those of every instance, each as its {@link Step.Machine#device}. It walks the whole body. */
  public List<Device> virtualDevices() {
    List<Device> found = new ArrayList<>();
    addVirtualDevices(body, found);
    return List.copyOf(found);
  }

  /** The real devices, and then the virtual ones. */
  public List<Device> allDevices() {
    return Stream.concat(devices.stream(), virtualDevices().stream()).toList();
  }

  private static void addVirtualDevices(Block block, List<Device> found) {
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        machine.device().ifPresent(found::add);
        machine.states().forEach(state -> addVirtualDevices(state.body(), found));
      }
    }
  }
}

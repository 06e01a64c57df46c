package org.frp.lang.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.optimise.External.Kind;
import org.frp.lang.optimise.Place.Cell;
import org.frp.lang.optimise.Term.Constant;

/**
 * Calls the devices' hooks. A device that is always on is never tested; the others only after a
 * transition.
 */
final class PowerControl {
  private final Program program;
  private final Storage storage;
  private final List<Device> alwaysOn = new ArrayList<>();
  private final Map<Device, Cell> isOn = new LinkedHashMap<>();
  private final Cell moved;

  PowerControl(Program program, Storage storage) {
    this.program = program;
    this.storage = storage;
    moved = storage.root.add("moved", Type.BOOL);
    for (Device device : program.devices()) {
      Term powered = powered(device, new Emitter());
      if (powered.equals(Constant.TRUE)) {
        alwaysOn.add(device);
      } else if (!powered.equals(Constant.FALSE)) {
        isOn.put(device, storage.root.add(device.name() + "_on", Type.BOOL));
      }
    }
  }

  /** Before the first iteration, all are off. */
  void powerUp(Emitter out) {
    out.store(moved, Constant.FALSE);
    for (Device device : program.devices()) {
      boolean on = isInitiallyOn(program.body(), device);
      if (on) {
        call(Kind.INITIALIZE, device, out);
      }
      if (isOn.containsKey(device)) {
        out.store(isOn.get(device), on ? Constant.TRUE : Constant.FALSE);
      }
    }
  }

  void noteTransition(Emitter out) {
    out.store(moved, Constant.TRUE);
  }

  /** What goes off does so before anything comes on. */
  void followTransitions(Emitter out) {
    if (isOn.isEmpty()) {
      return;
    }
    out.when(
        out.load(moved, Type.BOOL, "moved"),
        () -> {
          out.store(moved, Constant.FALSE);
          Map<Device, Term> was = new HashMap<>();
          Map<Device, Term> wanted = new HashMap<>();
          isOn.forEach(
              (device, cell) -> {
                was.put(device, out.load(cell, Type.BOOL, device.name() + "_was_on"));
                wanted.put(device, powered(device, out));
                out.store(cell, wanted.get(device));
              });
          isOn.keySet()
              .forEach(
                  device ->
                      out.when(
                          out.and(was.get(device), out.not(wanted.get(device))),
                          () -> call(Kind.TERMINATE, device, out)));
          isOn.keySet()
              .forEach(
                  device ->
                      out.when(
                          out.and(out.not(was.get(device)), wanted.get(device)),
                          () -> call(Kind.INITIALIZE, device, out)));
        });
  }

  Term isOn(Device device, Emitter out) {
    return isOn.containsKey(device)
        ? out.load(isOn.get(device), Type.BOOL, device.name() + "_on")
        : alwaysOn.contains(device) ? Constant.TRUE : Constant.FALSE;
  }

  Term isSampled(Device device, Emitter out) {
    return anyActive(program.body(), block -> block.sampled().contains(device), out);
  }

  private Term powered(Device device, Emitter out) {
    return anyActive(program.body(), block -> block.powered().contains(device), out);
  }

  /**
   * Whether some active block passes a test. Of the states that do and those that do not, the fewer
   * are listed.
   */
  private Term anyActive(Block block, Predicate<Block> test, Emitter out) {
    Term any = test.test(block) ? Constant.TRUE : Constant.FALSE;
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine && !any.equals(Constant.TRUE)) {
        Cell cell = storage.tagOf(machine);
        Term tag = out.load(cell, cell.type, cell.name);
        List<Term> inner =
            machine.states().stream().map(state -> anyActive(state.body(), test, out)).toList();
        boolean inverted =
            Collections.frequency(inner, Constant.TRUE)
                > Collections.frequency(inner, Constant.FALSE);
        Term listed =
            IntStream.range(0, inner.size())
                .mapToObj(
                    i ->
                        out.and(
                            out.equal(tag, new Constant(cell.type, i)),
                            inverted ? out.not(inner.get(i)) : inner.get(i)))
                .reduce(Constant.FALSE, out::or);
        any = out.or(any, inverted ? out.not(listed) : listed);
      }
    }
    return any;
  }

  private static boolean isInitiallyOn(Block block, Device device) {
    return block.powered().contains(device)
        || block.steps().stream()
            .anyMatch(
                step ->
                    step instanceof Step.Machine machine
                        && isInitiallyOn(
                            machine.states().get(machine.initial().state()).body(), device));
  }

  private static void call(Kind hook, Device device, Emitter out) {
    out.add(new Statement.Invoke(new External(hook, device), List.of(), List.of(), null));
  }
}

package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * After a transition that may matter, compares each device's mode with what the active states ask
 * for. It always works.
 */
final class ComparedChanges implements PowerChanges {
  private final Block top;
  private final List<Device> devices;

  /** Of the virtual devices among them, which have no hooks, and start afresh instead. */
  private final Map<Device, Block> bodies;

  private final CellAllocation storage;
  private final Map<Device, Cell> modes = new LinkedHashMap<>();
  private final Map<State, Optional<List<Integer>>> asked = new IdentityHashMap<>();
  private final Cell moved;

  ComparedChanges(Block top, List<Device> real, VirtualStarts virtuals, CellAllocation storage) {
    this.top = top;
    bodies = virtuals.leaveToComparison(top);
    devices = Stream.concat(real.stream(), bodies.keySet().stream()).toList();
    this.storage = storage;
    moved = storage.root.add("moved", Type.BOOL);
    for (Device device : devices) {
      String name = device.name() + (device.hasModes() ? "_mode" : "_on");
      modes.put(device, storage.root.add(name, HookCalls.mode(device, 0).type()));
    }
  }

  @Override
  public void start(Emitter out) {
    out.store(moved, Constant.FALSE);
    modes.forEach(
        (device, cell) ->
            out.store(cell, HookCalls.mode(device, ActiveStates.initialMode(top, device))));
  }

  @Override
  public void note(Emitter out, Step.Machine machine, int from, int to) {
    Optional<List<Integer>> before = askedBy(machine.states().get(from));
    if (before.isEmpty() || !before.equals(askedBy(machine.states().get(to)))) {
      out.store(moved, Constant.TRUE);
    }
  }

  @Override
  public void follow(Emitter out, ActiveStates active, BlockMemory memory) {
    out.when(out.load(moved, Type.BOOL, moved.name), () -> compare(out, active, memory));
  }

  private Optional<List<Integer>> askedBy(State state) {
    return asked.computeIfAbsent(
        state, key -> ActiveStates.probe(state.body(), storage).constantModes(devices));
  }

  private void compare(Emitter out, ActiveStates active, BlockMemory memory) {
    out.store(moved, Constant.FALSE);
    Map<Device, Scalar> old = new HashMap<>();
    Map<Device, Scalar> wanted = new HashMap<>();
    modes.forEach(
        (device, cell) -> {
          old.put(device, out.load(cell, cell.type, cell.name + "_last"));
          wanted.put(device, active.mode(device));
          if (wanted.get(device) instanceof Scalar.Local local && local.name == null) {
            local.name = cell.name;
          }
        });
    for (Kind hook : HookCalls.ORDER) {
      for (Device device : devices) {
        if (HookCalls.has(device, hook) && !bodies.containsKey(device)) {
          out.when(
              HookCalls.isDue(hook, old.get(device), wanted.get(device), out),
              () -> out.add(HookCalls.call(hook, device, old.get(device), wanted.get(device))));
        }
      }
    }
    bodies.forEach(
        (device, body) ->
            out.when(
                HookCalls.isDue(Kind.INITIALIZE, old.get(device), wanted.get(device), out),
                () -> memory.enter(body, true)));
    modes.forEach((device, cell) -> out.store(cell, wanted.get(device)));
  }
}

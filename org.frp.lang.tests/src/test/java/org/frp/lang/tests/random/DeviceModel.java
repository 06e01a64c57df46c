package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.frp.lang.sim.Power;
import org.frp.lang.tests.random.RandomDevice.Kind;
import org.frp.lang.tests.random.RandomDeviceProgram.Module;
import org.frp.lang.tests.random.RandomDeviceProgram.State;

/** The calls that the manual promises for a {@link RandomDeviceProgram}. It uses no compiler. */
final class DeviceModel {
  private final List<RandomDevice> devices;
  private final Instance top;
  private final Set<RandomDevice> sampled = new HashSet<>();
  private Map<RandomDevice, Integer> modes = new HashMap<>();

  DeviceModel(RandomDeviceProgram program) {
    devices = program.devices;
    top = new Instance(program.top);
  }

  /** Those of the next iteration, as {@link HookRules} spells them. */
  List<String> step(Predicate<String> inputs) {
    final Map<RandomDevice, Integer> before = modes;
    modes = new HashMap<>();
    sampled.clear();
    top.step(inputs);
    List<String> calls = new ArrayList<>();
    for (String hook : List.of("TERMINATE", "SET_MODE", "INITIALIZE")) {
      for (RandomDevice device : devices) {
        int from = before.getOrDefault(device, 0);
        int to = modes.getOrDefault(device, 0);
        String due =
            device.kind() != Kind.PLAIN ? "SET_MODE" : to == 0 ? "TERMINATE" : "INITIALIZE";
        if (from != to && hook.equals(due)) {
          calls.add(hook + " " + device.name() + " from " + from + " to " + to);
        }
      }
    }
    for (RandomDevice device : devices) {
      if (device.isInput()
          ? sampled.contains(device)
          : device.usable().get(modes.getOrDefault(device, 0))) {
        calls.add((device.isInput() ? "INPUT " : "OUTPUT ") + device.name());
      }
    }
    return calls;
  }

  /** In the latest iteration. */
  Power ofVirtual(RandomDevice device) {
    if (modes.getOrDefault(device, 0) == 0) {
      return Power.OFF;
    }
    return device.isInput() && !sampled.contains(device) ? Power.WARM : Power.ON;
  }

  /** A virtual device that is on reads or writes all that it stands on. */
  private void ask(RandomDevice device, int mode) {
    modes.merge(device, mode, Math::max);
    device.beneath().forEach(this::ask);
    sampled.addAll(device.beneath().keySet());
  }

  private final class Instance {
    private final Module module;
    private State state;
    private List<Instance> instances;

    Instance(Module module) {
      this.module = module;
      enter(0);
    }

    private void enter(int number) {
      state = module.states().get(number);
      instances = state.instances().stream().map(Instance::new).toList();
    }

    void step(Predicate<String> inputs) {
      state.use().asked.forEach(DeviceModel.this::ask);
      sampled.addAll(state.use().read);
      instances.forEach(instance -> instance.step(inputs));
      int taken = state.tests().stream().map(inputs::test).toList().indexOf(true);
      if (taken >= 0 && state.targets().get(taken) != RandomDeviceProgram.RETAIN) {
        enter(state.targets().get(taken));
      }
    }
  }
}

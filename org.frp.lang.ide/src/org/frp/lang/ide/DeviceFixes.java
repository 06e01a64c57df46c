package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.VirtualDevices;

/** The ways to let a state use a device, or to decide its mode. */
final class DeviceFixes {
  private final Port device;
  private final Body body;
  private final DeviceUsage devices;
  private final Annotation annotation;
  private final String inState;

  DeviceFixes(Compilation compilation, StateDefinition state, Port device) {
    this.device = device;
    body = Body.around(state);
    devices = compilation.analysis().devices();
    annotation = new Annotation(compilation, state);
    inState = " in state " + state.getName();
  }

  /** {@code forInstance} if it is an instance that lacks the device, and not the state itself. */
  List<Fix> outOfScope(boolean forInstance) {
    ModeSet set = ModeSets.of(device).orElse(null);
    if (set == null || !ModeSets.isOrdered(set) && isDecidedByAnother()) {
      return List.of(fix("Switch " + device.getName() + " on", null));
    }
    List<Fix> fixes = new ArrayList<>();
    ModeSets.off(set)
        .filter(off -> forInstance && ModeSets.isOrdered(set))
        .ifPresent(
            off -> fixes.add(fix("Leave the mode of " + device.getName() + " to instances", off)));
    set.getModes().stream().filter(Mode::isUsable).map(this::choice).forEach(fixes::add);
    return fixes;
  }

  /** Usable modes come first, and alone if anything uses the device. */
  List<Fix> undecided() {
    DeviceUsage.Use use = devices.of(body);
    boolean isUsed =
        use.read().contains(device)
            || !use.definers(device).isEmpty()
            || !use.carriers(device).isEmpty()
            || DeviceSetting.standIns(body, device).anyMatch(devices::isEverOn);
    return ModeSets.modesOf(device).stream()
        .filter(mode -> mode.isUsable() || !isUsed)
        .sorted(Comparator.comparing(mode -> !mode.isUsable()))
        .map(this::choice)
        .toList();
  }

  private boolean isDecidedByAnother() {
    return DeviceSetting.standIns(body, device).anyMatch(inner -> inner.getModes() != null)
        || devices.of(body).carriers(device).stream()
            .anyMatch(carrier -> VirtualDevices.modeAsked(carrier, device).isPresent());
  }

  private Fix choice(Mode mode) {
    return fix("Put " + device.getName() + " in mode " + mode.getName(), mode);
  }

  private Fix fix(String title, Mode mode) {
    return new Fix(title + inState, List.of(annotation.ask(device, mode)));
  }
}

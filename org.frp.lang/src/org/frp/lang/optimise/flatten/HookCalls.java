package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement;

/** Which hooks take devices from some modes to others, and in which order. */
final class HookCalls {
  static final List<Kind> ORDER = List.of(Kind.TERMINATE, Kind.SET_MODE, Kind.INITIALIZE);

  private HookCalls() {}

  /** A mode as {@link ActiveStates#mode} gives it. */
  static Constant mode(Device device, int mode) {
    return new Constant(device.hasModes() ? device.modes().type() : Type.BOOL, mode);
  }

  static boolean has(Device device, Kind hook) {
    return device.hasModes() == (hook == Kind.SET_MODE);
  }

  /** For modes that are known now. */
  static List<Statement.Invoke> between(
      List<Device> devices, List<Integer> from, List<Integer> to) {
    Emitter folding = new Emitter();
    List<Statement.Invoke> calls = new ArrayList<>();
    for (Kind hook : ORDER) {
      for (int i = 0; i < devices.size(); i++) {
        Device device = devices.get(i);
        Constant old = mode(device, from.get(i));
        Constant wanted = mode(device, to.get(i));
        if (has(device, hook) && isDue(hook, old, wanted, folding).equals(Constant.TRUE)) {
          calls.add(call(hook, device, old, wanted));
        }
      }
    }
    return calls;
  }

  static Scalar isDue(Kind hook, Scalar old, Scalar wanted, Emitter out) {
    return switch (hook) {
      case TERMINATE -> out.and(old, out.not(wanted));
      case INITIALIZE -> out.and(out.not(old), wanted);
      default -> out.not(out.equal(old, wanted));
    };
  }

  /** Only the hook of a device with modes is told the old mode and the new. */
  static Statement.Invoke call(Kind hook, Device device, Scalar... modes) {
    List<Object> arguments = device.hasModes() ? List.of((Object[]) modes) : List.of();
    return new Statement.Invoke(new External(hook, device), arguments, List.of(), null);
  }
}

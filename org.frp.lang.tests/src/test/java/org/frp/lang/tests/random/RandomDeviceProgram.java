package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.tests.random.RandomDevice.Kind;
import org.frp.lang.tests.random.RandomDeviceState.Grant;
import org.frp.lang.tests.random.RandomDeviceState.Style;

/**
 * A program that does little but switch devices, in nested and parallel instances. Its transitions
 * depend only on three inputs, so that a {@link DeviceModel} can follow it.
 */
final class RandomDeviceProgram {
  static final List<String> INPUTS = List.of("a", "b", "c");
  static final int RETAIN = -1;

  private static final int MOST_MODULES = 9;

  /** A plain module has one state, which it never leaves. */
  record Module(String name, List<State> states) {}

  /** It goes to the first target if the one input is True, else to the second if the other is. */
  record State(
      RandomDeviceState use, List<Module> instances, List<String> tests, List<Integer> targets) {}

  /** The real ones, in declared order. */
  final List<RandomDevice> devices = new ArrayList<>();

  final Module top;
  final Map<String, String> files = new LinkedHashMap<>();

  private final List<RandomDevice> virtualDevices = new ArrayList<>();
  private final Dice dice;
  private int modules;

  RandomDeviceProgram(long seed) {
    dice = new Dice(seed);
    for (int i = dice.between(1, 3); i > 0; i--) {
      devices.add(RandomDevice.real(dice, "in" + i, true));
    }
    for (int i = dice.below(3); i > 0; i--) {
      devices.add(RandomDevice.real(dice, "out" + i, false));
    }
    List<RandomDevice> withModes = devices.stream().filter(d -> d.kind() != Kind.PLAIN).toList();
    files.put(
        "Lib",
        withModes.stream()
            .map(RandomDevice::modeSet)
            .collect(Collectors.joining("", "material Lib\n", "")));
    files.put("Total", "module Total in x : Int out y : Int node init[1] y = (y@last + x) % 7\n");
    addVirtualDevices();
    List<Grant> grants =
        Stream.concat(devices.stream(), virtualDevices.stream())
            .filter(each -> each.isInput() || !isDriven(each))
            .map(each -> new Grant(each, withModes.contains(each), each.isAlwaysWritten()))
            .toList();
    top = module(RandomProgram.TOP, grants, dice.between(0, 3));
  }

  /** Inputs, which may stand on each other; and an output, which alone defines what it drives. */
  private void addVirtualDevices() {
    for (int i = dice.below(4); i > 0; i--) {
      boolean isInput = i > 1 || dice.percent(50);
      Map<RandomDevice, Integer> beneath = new LinkedHashMap<>();
      Stream.concat(devices.stream(), virtualDevices.stream())
          .filter(each -> each.isInput() == isInput && each.kind() != Kind.UNORDERED)
          .filter(each -> !each.isAlwaysWritten() && dice.percent(60))
          .forEach(each -> beneath.put(each, dice.pick(each.modes(true))));
      if (!beneath.isEmpty()) {
        virtualDevices.add(RandomDevice.virtual("made" + i, isInput, beneath));
      }
    }
  }

  private boolean isDriven(RandomDevice output) {
    return virtualDevices.stream().anyMatch(each -> each.beneath().containsKey(output));
  }

  private Module module(String name, List<Grant> grants, int depth) {
    boolean decides = grants.stream().anyMatch(Grant::decides);
    boolean isTop = name.equals(RandomProgram.TOP);
    boolean switches = decides || isTop || dice.percent(80);
    int count = switches && dice.percent(93) ? dice.between(2, 4) : 1;
    List<Grant> ports =
        isTop
            ? devices.stream()
                .map(each -> new Grant(each, each.kind() != Kind.PLAIN, false))
                .toList()
            : grants;
    List<String> names = ports.stream().map(grant -> grant.device().name()).toList();
    List<State> states = new ArrayList<>();
    StringBuilder text = new StringBuilder(heading(switches, name, ports));
    if (isTop) {
      virtualDevices.forEach(each -> text.append(each.definition()));
    }
    for (int i = 0; i < count; i++) {
      Style style =
          !switches || !decides && dice.percent(10)
              ? Style.BARE
              : dice.pick(List.of(Style.LISTED, Style.INFERRED));
      var use =
          new RandomDeviceState(dice, grants, style, depth > 0 && modules < MOST_MODULES ? 2 : 0);
      List<Module> instances =
          use.instances.stream().map(given -> module("Sub" + ++modules, given, depth - 1)).toList();
      List<String> tests = dice.several(2, 2, () -> dice.pick(INPUTS));
      List<Integer> targets =
          switches
              ? List.of((i + 1) % count, dice.percent(50) ? dice.below(count) : RETAIN)
              : List.of(RETAIN, RETAIN);
      states.add(new State(use, instances, tests, targets));
      String body = use.definitions(instances.stream().map(Module::name).toList());
      text.append(
          switches
              ? "state S%d%s {\n%s  switch: if %s then %s else if %s then %s else Retain\n}\n"
                  .formatted(
                      i,
                      use.annotation(names),
                      body,
                      tests.get(0),
                      target(targets.get(0)),
                      tests.get(1),
                      target(targets.get(1)))
              : body);
    }
    files.put(name, text + "}\n");
    return new Module(name, states);
  }

  private static String heading(boolean switches, String name, List<Grant> grants) {
    String ports = ports("in", true, grants) + ports("out", false, grants);
    return "%s %s%s {\nin a : Bool, b : Bool, c : Bool\nout y : Int\nuse Lib\n%s"
        .formatted(
            switches ? "switchmodule" : "module",
            name,
            ports.isEmpty() ? "" : " with" + ports,
            switches ? "init S0\n" : "");
  }

  private static String ports(String keyword, boolean inputs, List<Grant> grants) {
    String list =
        grants.stream()
            .filter(grant -> grant.device().isInput() == inputs)
            .map(grant -> grant.device().port(grant.seesModes()))
            .collect(Collectors.joining(", "));
    return list.isEmpty() ? "" : "\n" + keyword + " " + list;
  }

  private static String target(int state) {
    return state == RETAIN ? "Retain" : "S" + state;
  }
}

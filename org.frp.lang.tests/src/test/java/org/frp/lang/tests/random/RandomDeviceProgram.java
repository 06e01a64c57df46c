package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  record Module(List<State> states) {}

  /** It goes to the first target if the one input is True, else to the second if the other is. */
  record State(
      RandomDeviceState use, List<Module> instances, List<String> tests, List<Integer> targets) {}

  /** The real ones, in declared order. */
  final List<RandomDevice> devices = new ArrayList<>();

  /** Those of the top module, each after those that it stands on. */
  final List<RandomDevice> virtualDevices = new ArrayList<>();

  final Module top;
  final Map<String, String> files = new LinkedHashMap<>();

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
            .map(each -> new Grant(each, withModes.contains(each), each.isAlwaysWritten()))
            .toList();
    top = module(RandomProgram.TOP, "", grants, dice.between(0, 3));
  }

  /** They may stand on each other, and two may stand on one. */
  private void addVirtualDevices() {
    for (int i = dice.below(6); i > 0; i--) {
      boolean isInput = dice.percent(50);
      Map<RandomDevice, Integer> beneath = new LinkedHashMap<>();
      Stream.concat(devices.stream(), virtualDevices.stream())
          .filter(each -> each.isInput() == isInput && each.kind() != Kind.UNORDERED)
          .filter(each -> !each.isAlwaysWritten() && dice.percent(60))
          .forEach(each -> beneath.put(each, dice.pick(each.modes(true))));
      if (!beneath.isEmpty() && (isInput || !drivesTwice(beneath.keySet()))) {
        virtualDevices.add(RandomDevice.virtual("made" + i, isInput, beneath));
      }
    }
  }

  private static boolean drivesTwice(Collection<RandomDevice> outputs) {
    List<RandomDevice> all = outputs.stream().flatMap(RandomDevice::withAllBeneath).toList();
    return Set.copyOf(all).size() < all.size();
  }

  /** For one state of the top module: of the outputs that lead to the same one, a single one. */
  private List<Grant> withoutRivals(List<Grant> grants) {
    List<RandomDevice> outputs = new ArrayList<>();
    for (Grant grant : dice.shuffled(grants)) {
      outputs.add(grant.device());
      if (grant.device().isInput() || drivesTwice(outputs)) {
        outputs.remove(grant.device());
      }
    }
    return grants.stream()
        .filter(grant -> grant.device().isInput() || outputs.contains(grant.device()))
        .toList();
  }

  /** An instance of a new module, which may have names of its own for the devices. */
  private Module instance(List<Grant> given, String suffix, int depth, List<String> calls) {
    String name = "Sub" + ++modules;
    String own = given.isEmpty() || dice.percent(60) ? suffix : "_" + modules;
    String handed =
        given.stream()
            .map(grant -> grant.device().name() + " as " + grant.device().name() + own)
            .collect(Collectors.joining(", ", " with ", ""));
    calls.add(name + "(a, b, c)" + (own.equals(suffix) ? "" : handed));
    return module(name, own, given, depth);
  }

  /** In its text, the name of each device ends in {@code suffix}. */
  private Module module(String name, String suffix, List<Grant> grants, int depth) {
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
      List<Grant> usable = isTop ? withoutRivals(grants) : grants;
      Style style =
          !switches || !decides && usable.equals(grants) && dice.percent(10)
              ? Style.BARE
              : dice.pick(List.of(Style.LISTED, Style.INFERRED));
      var use =
          new RandomDeviceState(dice, usable, style, depth > 0 && modules < MOST_MODULES ? 2 : 0);
      List<String> calls = new ArrayList<>();
      List<Module> instances =
          use.instances.stream().map(given -> instance(given, suffix, depth - 1, calls)).toList();
      List<String> tests = dice.several(2, 2, () -> dice.pick(INPUTS));
      List<Integer> targets =
          switches
              ? List.of((i + 1) % count, dice.percent(50) ? dice.below(count) : RETAIN)
              : List.of(RETAIN, RETAIN);
      states.add(new State(use, instances, tests, targets));
      String body = use.definitions(calls);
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
    files.put(name, (text + "}\n").replaceAll("\\b(in|out|made)\\d\\b", "$0" + suffix));
    return new Module(states);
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

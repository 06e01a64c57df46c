package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.tests.random.RandomDevice.Kind;

/**
 * A state of a {@link RandomDeviceProgram}, or the body of a plain module: its text, and what that
 * text is meant to ask of each device.
 */
final class RandomDeviceState {
  /**
   * A device as a module is given it.
   *
   * @param seesModes whether the module declares them; if they have no order, it then decides
   * @param isNeeded whether an output must be defined in all the module's states
   */
  record Grant(RandomDevice device, boolean seesModes, boolean isNeeded) {
    boolean decides() {
      return seesModes && device.kind() == Kind.UNORDERED;
    }
  }

  /** How a state is annotated. */
  enum Style {
    BARE,
    LISTED,
    INFERRED
  }

  final Map<RandomDevice, Integer> asked = new HashMap<>();
  final Set<RandomDevice> read = new HashSet<>();

  /** What each of its instances is given. */
  final List<List<Grant>> instances;

  private final Dice dice;
  private final Style style;
  private final List<String> entries = new ArrayList<>();
  private final List<String> terms = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();

  RandomDeviceState(Dice dice, List<Grant> grants, Style style, int mostInstances) {
    this.dice = dice;
    this.style = style;
    instances = dice.several(0, mostInstances, ArrayList::new);
    grants.forEach(this::use);
  }

  private void use(Grant grant) {
    RandomDevice device = grant.device();
    boolean mayInfer = style == Style.INFERRED && dice.percent(50);
    if (grant.decides() && mayInfer && !instances.isEmpty()) {
      dice.pick(instances).add(grant);
    } else if (grant.decides() || grant.seesModes() && style != Style.BARE && dice.percent(55)) {
      int mode = dice.pick(device.modes(grant.isNeeded()));
      entries.add(device.entry(mode));
      asked.put(device, mode);
      if (device.usable().get(mode)) {
        useWhileOn(grant);
      } else if (!grant.decides()) {
        passOn(grant, false);
      }
    } else if (mayInfer) {
      useIfAtAll(grant);
    } else if (style == Style.BARE || grant.isNeeded() || dice.percent(50)) {
      entries.add(device.name());
      asked.put(device, device.impliedMode());
      useWhileOn(grant);
    }
  }

  private void useWhileOn(Grant grant) {
    boolean isPassedOn = passOn(grant, true);
    if (grant.device().isInput() ? dice.percent(60) : !isPassedOn) {
      touch(grant.device());
    }
  }

  private void useIfAtAll(Grant grant) {
    RandomDevice device = grant.device();
    boolean isPassedOn = passOn(grant, grant.isNeeded());
    if ((device.isInput() || !isPassedOn) && (grant.isNeeded() || dice.percent(40))) {
      asked.put(device, device.impliedMode());
      touch(device);
    }
  }

  /** Gives an input to some instances, or an output to at most one, and tells whether it did. */
  private boolean passOn(Grant grant, boolean isNeeded) {
    RandomDevice device = grant.device();
    List<List<Grant>> takers =
        dice.shuffled(dice.subset(instances, 70)).stream()
            .limit(device.isInput() ? instances.size() : 1)
            .toList();
    for (List<Grant> taker : takers) {
      boolean seesModes = grant.seesModes() && !grant.decides() && dice.percent(80);
      taker.add(new Grant(device, seesModes, isNeeded && !device.isInput()));
    }
    return !takers.isEmpty();
  }

  private void touch(RandomDevice device) {
    if (device.isInput()) {
      read.add(device);
      terms.add(device.name());
    } else {
      outputs.add(device.name());
    }
  }

  /** With a space before it. {@code all} is for a state that lists nothing. */
  String annotation(List<String> all) {
    List<String> listed = new ArrayList<>(entries);
    if (style == Style.INFERRED) {
      listed.add("_");
    }
    if (style == Style.BARE || listed.isEmpty() && all.isEmpty()) {
      return "";
    }
    return listed.isEmpty()
        ? " without " + String.join(", ", all)
        : " with " + String.join(", ", listed);
  }

  /** Its nodes, given what follows the {@code =} of each instance. */
  String definitions(List<String> calls) {
    StringBuilder text = new StringBuilder("  node init[0] age = (age@last + 1) % 50\n");
    List<String> sum = new ArrayList<>(List.of("age"));
    terms.forEach(term -> sum.add(term + " % 10"));
    for (int i = 0; i < calls.size(); i++) {
      text.append("  newnode y%d = %s\n".formatted(i, calls.get(i)));
      sum.add("y" + i);
    }
    outputs.forEach(
        output -> text.append("  node %s = age + %d\n".formatted(output, dice.below(9))));
    return text + "  node y = " + String.join(" + ", sum) + "\n";
  }
}

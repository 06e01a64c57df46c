package org.frp.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.DeviceUsage.Power;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.VirtualDevices;

/**
 * What a state does with a device, in the words of diagrams and hovers.
 *
 * @param isOwn whether the state itself has it on, or in a usable mode
 * @param carriers the virtual devices that have it on, or raise its mode
 * @param byInstance whether an instance does so
 * @param modes all that it has; none for a plain device
 * @param mode the one that the state asks for; null if it has none, or another part decides
 * @param possible those that it may run in
 */
public record DeviceSetting(
    Power power,
    boolean isOwn,
    List<String> carriers,
    boolean byInstance,
    List<String> modes,
    String mode,
    List<String> possible) {

  private static final int MOST_LISTED = 3;

  public static DeviceSetting of(DeviceUsage devices, Body body, Port device) {
    DeviceUsage.Use use = devices.of(body);
    List<Mode> modes = ModeSets.modesOf(device);
    boolean isOrdered = ModeSets.of(device).filter(ModeSets::isOrdered).isPresent();
    Mode asked = use.asked(device).orElse(isOrdered && !modes.isEmpty() ? modes.get(0) : null);
    // A part that names no mode needs the device on, or in a usable mode.
    boolean lacksUsable = modes.isEmpty() || isOrdered && asked != null && !asked.isUsable();
    Predicate<Mode> isHigher =
        other -> asked == null || ModeSets.number(other) > ModeSets.number(asked);
    return new DeviceSetting(
        use.power(device),
        use.powered().contains(device),
        names(
            use.carriers(device).stream()
                .filter(
                    carrier ->
                        VirtualDevices.modeAsked(carrier, device)
                            .map(isHigher::test)
                            .orElse(lacksUsable))),
        use.isOffered(device)
            && standIns(body, device)
                .anyMatch(
                    inner ->
                        lacksUsable && devices.isEverOn(inner)
                            || devices.possible(inner).stream().anyMatch(isHigher)),
        names(modes.stream()),
        asked == null ? null : asked.getName(),
        names(use.possible(device).stream()));
  }

  /** The devices of a body's instances that stand for one of its own. */
  static Stream<Port> standIns(Body body, Port device) {
    return body.withOutside().stream()
        .flatMap(running -> Instances.in(running).stream())
        .flatMap(instance -> Instances.innerDevices(instance, device).stream());
  }

  private static List<String> names(Stream<? extends Named> all) {
    return all.map(Named::getName).toList();
  }

  public boolean hasModes() {
    return !modes.isEmpty();
  }

  /** Whether a plain device is on only because virtual ones stand on it. */
  public boolean isOnlyCarried() {
    return !hasModes() && !isOwn && !byInstance && !carriers.isEmpty();
  }

  /** Whether it is in use all the time, and not merely for the sake of others. */
  public boolean isFullyOn() {
    return power == Power.ON
        && (isOwn || carriers.isEmpty() && (!hasModes() || mayRunIn().isEmpty()));
  }

  /** What follows the device's name, such as {@code " (off)"} or {@code ": Standby"}. */
  public String remark() {
    if (hasModes()) {
      return (mode == null ? "" : ": " + mode) + (isOwn && power == Power.WARM ? " (warm)" : "");
    }
    if (!isOwn && !carriers.isEmpty()) {
      return " (" + causes(byInstance || power == Power.FOLLOWS_INSTANCE) + ")";
    }
    return switch (power) {
      case ON -> "";
      case OFF -> " (off)";
      case WARM -> " (warm)";
      case FOLLOWS_INSTANCE -> " (by instance)";
    };
  }

  /** What others make of the state's own mode, such as {@code up to Tracking by instance}. */
  public Optional<String> raising() {
    List<String> others = mayRunIn();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    String highest = others.get(others.size() - 1);
    String range;
    if (mode == null) {
      range =
          others.size() > MOST_LISTED
              ? "one of " + others.size() + " modes"
              : String.join(" or ", others);
    } else if (possible.contains(mode)) {
      range = "up to " + highest;
    } else {
      range = "raised to " + (others.size() > 1 ? others.get(0) + "…" : "") + highest;
    }
    return Optional.of(range + " " + causes(byInstance || carriers.isEmpty()));
  }

  private List<String> mayRunIn() {
    return possible.stream().filter(other -> !other.equals(mode)).toList();
  }

  private String causes(boolean withInstance) {
    String virtual = carriers.isEmpty() ? "" : "for " + String.join(", ", carriers);
    return virtual + (!withInstance ? "" : virtual.isEmpty() ? "by instance" : ", by instance");
  }
}

package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A well-typed program that a seed decides: the module {@code Top}, and all that it uses. */
final class RandomProgram {
  static final String TOP = "Top";

  private static final int MOST_INSTANCES = Integer.getInteger("instances", 4);
  private static final String MODES = "modes PowerLevel = Off < Low < usable Mid < usable High\n";

  private final Dice dice;
  private final Library library;
  private final Expressions expressions;
  private final Resources resources;
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<RandomModule> reusable = new ArrayList<>();
  private final List<Term> withModes;
  private int instances;

  private RandomProgram(long seed, Dialect dialect, boolean withDevices) {
    dice = new Dice(seed);
    library = new Library(dice, dialect);
    expressions = new Expressions(dice, library);
    library.defineValues(expressions);
    resources =
        new Resources(
            dice, library, dialect.hasTasks() && dice.percent(20) ? dice.between(1, 2) : 0);
    boolean hasDevices = withDevices || dice.percent(45);
    Names names = new Names(dice);
    List<Term> sensors = dice.several(0, hasDevices ? 3 : 0, () -> names.fresh(library.sort()));
    int leastActuators = hasDevices && sensors.isEmpty() ? 1 : 0;
    List<Term> actuators =
        dice.several(leastActuators, hasDevices ? 2 : 0, () -> names.fresh(library.sort()));
    withModes =
        new Dice(~seed).subset(Stream.concat(sensors.stream(), actuators.stream()).toList(), 40);
    var context =
        new Body.Context(sensors, actuators, true, resources.hasFreeSlot(), dice.below(5));
    boolean switches = withDevices || dice.percent(hasDevices ? 85 : 45);
    files.put(TOP, new RandomModule(this, TOP, context).write(switches));
    files.put("Lib", library.text() + (withModes.isEmpty() ? "" : MODES));
  }

  /** The text of each file, by the name of its module. Every eleventh only switches devices. */
  static Map<String, String> of(long seed, Dialect dialect) {
    return seed % 11 == 5
        ? new RandomDeviceProgram(seed).files
        : new RandomProgram(seed, dialect, false).files;
  }

  static Map<String, String> switchModuleWithDevices(long seed) {
    return new RandomProgram(seed, Dialect.STANDARD, true).files;
  }

  Dice dice() {
    return dice;
  }

  Library library() {
    return library;
  }

  Expressions expressions() {
    return expressions;
  }

  Resources resources() {
    return resources;
  }

  /** Whether a device has the modes {@code PowerLevel}. */
  boolean hasModes(Term device) {
    return withModes.contains(device);
  }

  boolean mayGrow() {
    return instances < MOST_INSTANCES;
  }

  /** A module to instantiate: a new one, or now and then one that has an instance already. */
  RandomModule module(Body.Context context) {
    instances++;
    boolean plain =
        context.sensors().isEmpty() && context.actuators().isEmpty() && !context.hasResources();
    if (plain && !reusable.isEmpty() && dice.percent(50)) {
      return dice.pick(reusable);
    }
    RandomModule module = new RandomModule(this, "Sub" + instances, context);
    files.put(module.name(), module.write(dice.percent(55)));
    if (plain) {
      reusable.add(module);
    }
    return module;
  }
}

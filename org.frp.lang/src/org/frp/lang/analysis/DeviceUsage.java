package org.frp.lang.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Usage;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/** Which devices are on in each state, in which modes, and who reads and defines them. */
public final class DeviceUsage {
  /** A device in one state. */
  public enum Power {
    OFF,
    /** Powered, and neither read nor written. */
    WARM,
    ON,
    /** Off in only some states of an instance. */
    FOLLOWS_INSTANCE
  }

  /**
   * The devices of a state or a plain module, each as a port of its own file. What the nodes
   * outside the states do, every state does.
   */
  public static final class Use {
    private final Set<Port> inScope = new LinkedHashSet<>();
    private final Set<Port> offered = new HashSet<>();
    private final Map<Port, DeviceName> entries = new HashMap<>();
    private final Set<Port> powered = new LinkedHashSet<>();
    private final Set<Port> read = new LinkedHashSet<>();
    private final Map<Port, List<EObject>> definers = new LinkedHashMap<>();
    private final Map<Port, List<Port>> carriers = new HashMap<>();
    private final Summary deep = new Summary();

    /** Whether the body's own nodes may read or define it. */
    public boolean isInScope(Port device) {
      return inScope.contains(device);
    }

    /** Whether its instances may use it, as they may also where the body names an unusable mode. */
    public boolean isOffered(Port device) {
      return offered.contains(device);
    }

    /** The entry of the state's {@code with} that names the device. */
    public Optional<DeviceName> entry(Port device) {
      return Optional.ofNullable(entries.get(device));
    }

    /** The mode that the body itself asks for, by name or by needing a usable one. */
    public Optional<Mode> asked(Port device) {
      Demand own = own(device);
      return ModeSets.of(device).filter(set -> !own.equals(Demand.NOTHING)).flatMap(own::modeIn);
    }

    /** The modes that the body and its instances may put a device in, in declared order. */
    public List<Mode> possible(Port device) {
      return deep.modes(device);
    }

    /** Those that the body itself keeps on, or in a usable mode, whatever its instances do. */
    public Set<Port> powered() {
      return Collections.unmodifiableSet(powered);
    }

    /** Those that the body itself reads. */
    public Set<Port> read() {
      return Collections.unmodifiableSet(read);
    }

    /** The virtual devices that stand directly on a device, and are on here at least at times. */
    public List<Port> carriers(Port device) {
      return carriers.getOrDefault(device, List.of());
    }

    /** The first virtual device that defines an output here. */
    public Optional<Port> driver(Port device) {
      return carriers(device).stream()
          .filter(carrier -> definers(device).contains(carrier.eContainer()))
          .findFirst();
    }

    /** The node names, the instances and the virtual devices that define an output device. */
    public List<EObject> definers(Port device) {
      return definers.getOrDefault(device, List.of());
    }

    public boolean isAlwaysDefined(Port device) {
      return deep.alwaysDefined.contains(device);
    }

    public Power power(Port device) {
      Optional<ModeSet> set = ModeSets.of(device);
      List<Boolean> isPowered =
          set.isEmpty()
              ? deep.demands(device).stream().map(Demand::isOn).toList()
              : possible(device).stream()
                  .map(mode -> !ModeSets.off(set.get()).equals(Optional.of(mode)))
                  .toList();
      if (!isPowered.contains(true)) {
        return Power.OFF;
      } else if (isPowered.contains(false)) {
        return Power.FOLLOWS_INSTANCE;
      }
      boolean isUsed =
          Ports.isInput(device) ? deep.sometimesRead.contains(device) : deep.isEverOn(device);
      return isUsed ? Power.ON : Power.WARM;
    }

    private Demand own(Port device) {
      Mode named = entry(device).flatMap(entry -> ModeSets.named(entry.getMode())).orElse(null);
      return new Demand(named, powered.contains(device));
    }
  }

  /** What happens to devices in a body or a module, its instances included. */
  private static final class Summary {
    /** What any choice of states asks for. */
    final Map<Port, Set<Demand>> demands = new HashMap<>();

    final Set<Port> sometimesRead = new HashSet<>();
    final Set<Port> alwaysDefined = new HashSet<>();
    final Set<Port> sometimesDefined = new HashSet<>();

    Set<Demand> demands(Port device) {
      return demands.getOrDefault(device, Set.of(Demand.NOTHING));
    }

    boolean isEverOn(Port device) {
      return demands(device).stream().anyMatch(Demand::isOn);
    }

    List<Mode> modes(Port device) {
      return ModeSets.of(device).stream()
          .flatMap(set -> demands(device).stream().flatMap(demand -> demand.modeIn(set).stream()))
          .distinct()
          .sorted(Comparator.comparingInt(ModeSets::number))
          .toList();
    }
  }

  private final Memo<Body, Use> uses = new Memo<>(this::analyse, new Use());
  private final Memo<SourceFile, Summary> summaries = new Memo<>(this::summarise, new Summary());

  private final RivalDefiners rivals = new RivalDefiners(this);

  DeviceUsage() {}

  public Use of(Body body) {
    return uses.get(body);
  }

  public Use of(StateDefinition state) {
    return of(Body.around(state));
  }

  /** Two definers of an output device that can be active at once, or none. */
  public List<EObject> rivals(Use use, Port device) {
    return rivals.find(use, device);
  }

  /** Whether a module, in any of its states, needs one of its devices on or in a usable mode. */
  public boolean isEverOn(Port device) {
    return summaries.get(LoadedFile.of(device).root()).isEverOn(device);
  }

  /** The modes that a module may put one of its devices in, in declared order. */
  public List<Mode> possible(Port device) {
    return summaries.get(LoadedFile.of(device).root()).modes(device);
  }

  private Use analyse(Body body) {
    Use use = new Use();
    List<Port> devices = Ports.devices(body.file());
    if (devices.isEmpty()) {
      return use;
    }
    body.withOutside().stream()
        .flatMap(running -> running.nodeReferences().stream())
        .map(Reference::getTarget)
        .filter(Ports::isDevice)
        .forEach(device -> use.read.add((Port) device));
    Usage usage = body.state() == null ? null : body.state().getUsage();
    for (Port device : devices) {
      Named binder = Ports.isOutput(device) ? body.home(device).binderOf(device) : null;
      if (binder != null) {
        use.definers.put(device, new ArrayList<>(List.of(binder)));
      }
      annotate(use, device, usage, binder != null || use.read.contains(device));
      use.deep.demands.put(device, Set.of(use.own(device)));
    }
    use.deep.sometimesRead.addAll(use.read);
    use.deep.alwaysDefined.addAll(use.definers.keySet());
    body.withOutside()
        .forEach(running -> Instances.in(running).forEach(instance -> addInstance(use, instance)));
    Lists.reverse(VirtualDevices.bottomUp(body.file())).forEach(device -> addVirtual(use, device));
    use.deep.sometimesDefined.addAll(use.definers.keySet());
    return use;
  }

  private static void annotate(Use use, Port device, Usage usage, boolean isUsed) {
    Optional<DeviceName> entry =
        Stream.ofNullable(usage)
            .flatMap(written -> written.getDevices().stream())
            .filter(name -> name.getDevice() == device)
            .findFirst();
    boolean isInferred = usage != null && usage.isInferred() && entry.isEmpty();
    if (usage != null && !isInferred && usage.isWithout() == entry.isPresent()
        || leftOutBeneath(device, usage).isPresent()) {
      return;
    }
    use.offered.add(device);
    entry.ifPresent(name -> use.entries.put(device, name));
    if (entry.flatMap(name -> ModeSets.named(name.getMode())).map(Mode::isUsable).orElse(true)) {
      use.inScope.add(device);
      addIf(!isInferred || isUsed, use.powered, device);
    }
  }

  /** The device after {@code without} that takes a virtual one off with it. */
  public static Optional<Port> leftOutBeneath(Port device, Usage usage) {
    if (usage == null || !usage.isWithout() || !Ports.isVirtual(device)) {
      return Optional.empty();
    }
    List<Port> beneath = VirtualDevices.beneath(device);
    return usage.getDevices().stream()
        .map(DeviceName::getDevice)
        .filter(beneath::contains)
        .findFirst();
  }

  /** Call it after those that stand on this one. */
  private static void addVirtual(Use use, Port device) {
    if (!use.deep.isEverOn(device)) {
      return;
    }
    boolean isAlwaysOn = use.deep.demands(device).stream().allMatch(Demand::isOn);
    for (Port under : VirtualDevices.standsOn(device)) {
      Optional<Mode> named = VirtualDevices.modeAsked(device, under);
      Demand asked = new Demand(named.orElse(null), named.map(Mode::isUsable).orElse(true));
      Set<Demand> demands = new HashSet<>(List.of(asked, isAlwaysOn ? asked : Demand.NOTHING));
      use.deep.demands.merge(under, demands, Demand::together);
      use.carriers.computeIfAbsent(under, key -> new ArrayList<>()).add(device);
    }
    use.deep.sometimesRead.addAll(VirtualDevices.read(device));
    for (Port driven : new LinkedHashSet<>(VirtualDevices.driven(device))) {
      addIf(isAlwaysOn, use.deep.alwaysDefined, driven);
      if (use.definers.containsKey(device)) {
        use.definers.computeIfAbsent(driven, key -> new ArrayList<>()).add(device.eContainer());
      }
    }
  }

  private void addInstance(Use use, InstanceDefinition instance) {
    Summary inner = summaries.get(instance.getModule());
    for (Port device : Ports.given(instance.getModule())) {
      Port own = Instances.parentDevice(instance, device);
      if (own != null && use.isOffered(own)) {
        use.deep.demands.merge(own, inner.demands(device), Demand::together);
        addIf(inner.sometimesRead.contains(device), use.deep.sometimesRead, own);
        addIf(inner.alwaysDefined.contains(device), use.deep.alwaysDefined, own);
        if (inner.sometimesDefined.contains(device)) {
          use.definers.computeIfAbsent(own, key -> new ArrayList<>()).add(instance);
        }
      }
    }
  }

  private Summary summarise(SourceFile module) {
    Summary summary = new Summary();

    summary.alwaysDefined.addAll(module.getOutputDevices());
    for (Body body : LoadedFile.of(module).symbols().runningBodies()) {
      Summary part = of(body).deep;
      part.demands.forEach(
          (device, demands) ->
              summary.demands.computeIfAbsent(device, key -> new HashSet<>()).addAll(demands));
      summary.alwaysDefined.retainAll(part.alwaysDefined);

      summary.sometimesRead.addAll(part.sometimesRead);
      summary.sometimesDefined.addAll(part.sometimesDefined);
    }
    return summary;
  }

  private static void addIf(boolean condition, Set<Port> set, Port device) {
    if (condition) {
      set.add(device);
    }
  }
}

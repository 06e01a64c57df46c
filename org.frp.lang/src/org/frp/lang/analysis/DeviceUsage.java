package org.frp.lang.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Usage;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;

/** Which devices are on in each state, and who reads and defines them. */
public final class DeviceUsage {
  /** A device in one state. */
  public enum Power {
    OFF,
    /** An input that is powered and not sampled. */
    WARM,
    ON,
    /** Under {@code with _}: on in only some states of an instance. */
    FOLLOWS_INSTANCE
  }

  /**
   * The devices of a state or a plain module, each as a port of its own file. What the nodes
   * outside the states do, every state does.
   */
  public static final class Use {
    private final Set<Port> inScope = new LinkedHashSet<>();
    private final Set<Port> powered = new LinkedHashSet<>();
    private final Set<Port> read = new LinkedHashSet<>();
    private final Map<Port, List<EObject>> definers = new LinkedHashMap<>();
    private final Summary deep = new Summary();

    public boolean isInScope(Port device) {
      return inScope.contains(device);
    }

    /** Those that the body itself keeps on, whatever its instances do. */
    public Set<Port> powered() {
      return Collections.unmodifiableSet(powered);
    }

    /** Those that the body itself reads. */
    public Set<Port> read() {
      return Collections.unmodifiableSet(read);
    }

    /** The node names and the instances that define an output device. */
    public List<EObject> definers(Port device) {
      return definers.getOrDefault(device, List.of());
    }

    public boolean isAlwaysDefined(Port device) {
      return deep.alwaysDefined.contains(device);
    }

    public Power power(Port device) {
      if (!deep.alwaysOn.contains(device)) {
        return deep.sometimesOn.contains(device) && isInScope(device)
            ? Power.FOLLOWS_INSTANCE
            : Power.OFF;
      }
      return Ports.isInput(device) && !deep.sometimesRead.contains(device) ? Power.WARM : Power.ON;
    }
  }

  /** What happens to devices in a body or a module, its instances included. */
  private static final class Summary {
    final Set<Port> alwaysOn = new HashSet<>();
    final Set<Port> sometimesOn = new HashSet<>();
    final Set<Port> sometimesRead = new HashSet<>();
    final Set<Port> alwaysDefined = new HashSet<>();
    final Set<Port> sometimesDefined = new HashSet<>();
  }

  private final Memo<Body, Use> uses = new Memo<>(this::analyse, new Use());
  private final Memo<SourceFile, Summary> summaries = new Memo<>(this::summarise, new Summary());

  DeviceUsage() {}

  public Use of(Body body) {
    return uses.get(body);
  }

  public Use of(StateDefinition state) {
    return of(Body.around(state));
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
      if (isInScope(device, usage)) {
        use.inScope.add(device);
        if (usage == null || !usage.isInferred() || binder != null || use.read.contains(device)) {
          use.powered.add(device);
        }
      }
    }
    use.deep.alwaysOn.addAll(use.powered);
    use.deep.sometimesOn.addAll(use.powered);
    use.deep.sometimesRead.addAll(use.read);
    use.deep.alwaysDefined.addAll(use.definers.keySet());
    body.withOutside()
        .forEach(running -> Instances.in(running).forEach(instance -> addInstance(use, instance)));
    use.deep.sometimesDefined.addAll(use.definers.keySet());
    return use;
  }

  private static boolean isInScope(Port device, Usage usage) {
    return usage == null
        || usage.isInferred()
        || usage.isWithout()
            != usage.getDevices().stream().anyMatch(name -> name.getDevice() == device);
  }

  private void addInstance(Use use, InstanceDefinition instance) {
    Summary inner = summaries.get(instance.getModule());
    for (Port device : Ports.devices(instance.getModule())) {
      Port own = Instances.parentDevice(instance, device);
      if (own != null && use.isInScope(own)) {
        addIf(inner.alwaysOn.contains(device), use.deep.alwaysOn, own);
        addIf(inner.sometimesOn.contains(device), use.deep.sometimesOn, own);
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
    summary.alwaysOn.addAll(Ports.devices(module));
    summary.alwaysDefined.addAll(module.getOutputDevices());
    for (Body body : LoadedFile.of(module).symbols().runningBodies()) {
      Summary part = of(body).deep;
      summary.alwaysOn.retainAll(part.alwaysOn);
      summary.alwaysDefined.retainAll(part.alwaysDefined);
      summary.sometimesOn.addAll(part.sometimesOn);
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

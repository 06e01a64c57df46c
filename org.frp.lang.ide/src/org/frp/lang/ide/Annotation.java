package org.frp.lang.ide;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Usage;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/**
 * Edits of a state's {@code with} or {@code without} that change what it asks of one device alone.
 */
public final class Annotation {
  private final SourceText source;
  private final StateDefinition state;
  private final Usage usage;
  private final DeviceUsage.Use use;
  private final List<Port> devices;

  public Annotation(Compilation compilation, StateDefinition state) {
    this.state = state;
    source = new SourceText(compilation.files().top());
    usage = state.getUsage();
    use = compilation.analysis().devices().of(state);
    devices = Ports.devices(compilation.root());
  }

  /** As a list names a device: with a mode, unless that is null. */
  static String entry(Port device, Mode mode) {
    return device.getName() + (mode == null ? "" : "(" + mode.getName() + ")");
  }

  /** Asks for a device in a mode; for null, in any that is usable. */
  public TextEdit ask(Port device, Mode mode) {
    String entry = entry(device, mode);
    if (listsWhatIsOn()) {
      return listed(device).map(old -> source.replace(old, entry)).orElseGet(() -> append(entry));
    }
    boolean bringsOthers = above(device).anyMatch(other -> listed(other).isEmpty());
    boolean isHeldOff = DeviceUsage.leftOutBeneath(device, usage).isPresent();
    return mode == null && listed(device).isPresent() && !bringsOthers && !isHeldOff
        ? remove(device)
        : spellOut(other -> other == device ? entry : offered(other));
  }

  /** Asks nothing of a device. Empty if the annotation does not name it and need not. */
  public Optional<TextEdit> drop(Port device) {
    if (listsWhatIsOn()) {
      return strike(device);
    }
    return Optional.of(
        above(device).anyMatch(use::isOffered)
            ? spellOut(other -> other == device ? null : offered(other))
            : usage == null ? write("without " + device.getName()) : append(device.getName()));
  }

  /** Takes a device's name out of the list, whichever kind that is. */
  public Optional<TextEdit> strike(Port device) {
    return listed(device).map(entry -> remove(device));
  }

  private boolean listsWhatIsOn() {
    return usage != null && (!usage.isWithout() || usage.isInferred());
  }

  private Optional<DeviceName> listed(Port device) {
    return Stream.ofNullable(usage)
        .flatMap(list -> list.getDevices().stream())
        .filter(name -> name.getDevice() == device)
        .findFirst();
  }

  /** The virtual devices that a {@code without} switches along with a device. */
  private Stream<Port> above(Port device) {
    return devices.stream().filter(other -> VirtualDevices.beneath(other).contains(device));
  }

  private String offered(Port device) {
    return use.isOffered(device) ? device.getName() : null;
  }

  /** For what only a {@code with} can say. A device whose entry is null stays out. */
  private TextEdit spellOut(Function<Port, String> entries) {
    List<String> list = devices.stream().map(entries).filter(Objects::nonNull).toList();
    return write("with " + (list.isEmpty() ? "_" : String.join(", ", list)));
  }

  private TextEdit write(String annotation) {
    return usage == null
        ? TextEdit.insert(endOfHeading(), " " + annotation)
        : source.replace(usage, annotation);
  }

  private TextEdit append(String entry) {
    List<DeviceName> names = usage.getDevices();
    if (!names.isEmpty()) {
      return TextEdit.insert(Syntax.span(names.get(names.size() - 1)).end(), ", " + entry);
    }
    return usage.isInferred()
        ? write("with " + entry + ", _")
        : TextEdit.insert(Syntax.span(usage).end(), " " + entry);
  }

  private TextEdit remove(Port device) {
    Span whole = Syntax.span(usage);
    List<Span> names = usage.getDevices().stream().map(Syntax::span).toList();
    int index = usage.getDevices().indexOf(listed(device).orElseThrow());
    if (names.size() == 1) {
      int space = source.text.startsWith(" ", whole.end()) ? 1 : 0;
      return usage.isWithout()
          ? source.replace(whole.offset(), whole.end() + space, "")
          : source.replace(names.get(0).offset(), whole.end(), "_");
    }
    return index == 0
        ? source.replace(names.get(0).offset(), names.get(1).offset(), "")
        : source.replace(names.get(index - 1).end(), names.get(index).end(), "");
  }

  private int endOfHeading() {
    int offset =
        Stream.<EObject>concat(state.getDefinitions().stream(), state.getSwitches().stream())
            .mapToInt(member -> Syntax.span(member).offset())
            .min()
            .orElse(Syntax.span(state).end() - 1);
    return source.tokenBefore(source.tokenBefore(offset).offset()).end();
  }
}

package org.frp.lang.scoping;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.VirtualDevice;

/** The kinds of port, which the model tells apart only by the list that holds them. */
public final class Ports {
  private Ports() {}

  public static List<Port> all(SourceFile file) {
    return Stream.of(
            file.getInputDevices(),
            file.getOutputDevices(),
            file.getInputs(),
            file.getOutputs(),
            file.getSharedNodes(),
            virtual(file))
        .flatMap(List::stream)
        .toList();
  }

  /** Those of the heading, and then the virtual ones. */
  public static List<Port> devices(SourceFile file) {
    return Stream.concat(given(file).stream(), virtual(file).stream()).toList();
  }

  /** The same, without the inputs. */
  public static List<Port> outputDevices(SourceFile file) {
    return devices(file).stream().filter(Ports::isOutput).toList();
  }

  public static List<Port> virtual(SourceFile file) {
    return file.getVirtualDevices().stream()
        .map(VirtualDevice::getPort)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The devices of the heading, which the world or a parent gives a module, in declared order. */
  public static List<Port> given(SourceFile file) {
    return Stream.concat(file.getInputDevices().stream(), file.getOutputDevices().stream())
        .toList();
  }

  /** The outputs and the shared nodes: what every state must define. */
  public static List<Port> results(SourceFile file) {
    return Stream.concat(file.getOutputs().stream(), file.getSharedNodes().stream()).toList();
  }

  /** The ordinary inputs, then the ordinary outputs: what an instance connects to. */
  public static List<Port> signature(SourceFile file) {
    return Stream.concat(file.getInputs().stream(), file.getOutputs().stream()).toList();
  }

  public static boolean isDevice(EObject element) {
    return isIn(element, FrpPackage.Literals.SOURCE_FILE__INPUT_DEVICES)
        || isIn(element, FrpPackage.Literals.SOURCE_FILE__OUTPUT_DEVICES)
        || isVirtual(element);
  }

  public static boolean isVirtual(EObject element) {
    return isIn(element, FrpPackage.Literals.VIRTUAL_DEVICE__PORT);
  }

  /** An ordinary input or an input device. */
  public static boolean isInput(EObject element) {
    return isIn(element, FrpPackage.Literals.SOURCE_FILE__INPUTS)
        || isIn(element, FrpPackage.Literals.SOURCE_FILE__INPUT_DEVICES)
        || isVirtual(element) && !isOutput(element);
  }

  /** An ordinary output or an output device. */
  public static boolean isOutput(EObject element) {
    return isIn(element, FrpPackage.Literals.SOURCE_FILE__OUTPUTS)
        || isIn(element, FrpPackage.Literals.SOURCE_FILE__OUTPUT_DEVICES)
        || isVirtual(element) && ((VirtualDevice) element.eContainer()).isOutput();
  }

  public static boolean isShared(EObject element) {
    return isIn(element, FrpPackage.Literals.SOURCE_FILE__SHARED_NODES);
  }

  public static boolean isResource(EObject element) {
    return element instanceof Port port && port.eIsSet(FrpPackage.Literals.PORT__RESOURCE);
  }

  /** What to call a port in a message. */
  public static String describe(Port port) {
    String direction = isInput(port) ? "input" : isOutput(port) ? "output" : "shared node";
    if (isVirtual(port)) {
      return "virtual " + direction;
    }
    return isResource(port) ? "resource" : isDevice(port) ? direction + " device" : direction;
  }

  private static boolean isIn(EObject element, EReference list) {
    return element != null && element.eContainmentFeature() == list;
  }
}

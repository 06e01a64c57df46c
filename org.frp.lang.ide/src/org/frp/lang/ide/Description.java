package org.frp.lang.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TaskDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/**
 * What a hover or a proposal says of a name.
 *
 * @param signature such as {@code node speed : Float}
 * @param documentation plain text: the definition's comment, and for a device where it is on
 */
public record Description(String signature, String documentation) {
  static Description of(Named named, Analysis analysis) {
    List<String> paragraphs = new ArrayList<>(List.of(comment(named)));
    if (Ports.isDevice(named)) {
      paragraphs.add(makeUp((Port) named));
      paragraphs.add(power((Port) named, analysis));
    } else if (named instanceof Mode mode) {
      paragraphs.add(
          "A device " + (mode.isUsable() ? "can" : "cannot") + " be read or written in it.");
    }
    paragraphs.removeIf(String::isEmpty);
    String type = typeOf(named, analysis);
    return new Description(
        word(named) + " " + named.getName() + (type.isEmpty() ? "" : " : " + type),
        String.join("\n\n", paragraphs).strip());
  }

  private static String word(Named named) {
    if (named instanceof ModeSet || named instanceof Mode) {
      return named instanceof Mode ? "mode" : "modes";
    }
    return (Ports.isVirtual(named) ? "virtual " : "") + Kind.of(named);
  }

  /** Empty for what has no type. */
  static String typeOf(Named named, Analysis analysis) {
    if (named instanceof SourceFile module && module.getKind() != FileKind.MATERIAL) {
      return typeOf(module);
    } else if (named instanceof TaskDefinition task) {
      return list(task.getParameters())
          + " -> "
          + list(task.getResults())
          + (task.isWrites() ? " / write" : " / read");
    } else if (named instanceof FieldDefinition field) {
      return field.getType() == null ? "" : Syntax.text(field.getType());
    } else if (named instanceof StateDefinition state) {
      return state.getParameters().isEmpty() ? "" : list(state.getParameters());
    } else if (named instanceof ModeSet set) {
      return spelled(set);
    } else if (named instanceof Mode mode) {
      return ((ModeSet) mode.eContainer()).getName();
    } else if (named instanceof TypeDefinition type) {
      return type.getConstructors().stream().map(Syntax::text).collect(Collectors.joining(" | "));
    }
    return Ports.isResource(named)
        ? Syntax.spelling(((Port) named).getResource())
        : analysis.types().describe(named).orElse("");
  }

  static String typeOf(SourceFile module) {
    return list(module.getInputs()) + " -> " + list(module.getOutputs());
  }

  private static String list(List<? extends EObject> elements) {
    return elements.stream().map(Syntax::text).collect(Collectors.joining(", ", "(", ")"));
  }

  /**
   * The comment that ends the line of a port or a field, or else those right above the definition.
   */
  static String comment(Named named) {
    if (Kind.of(named) == Kind.LOCAL) {
      return "";
    }
    LoadedFile file = LoadedFile.of(named);
    Lines lines = file.lines();
    boolean isField = named instanceof FieldDefinition;
    Definition definition =
        named instanceof TaskDefinition || isField
            ? null
            : Syntax.enclosing(named, Definition.class);
    int line = file.lineOf(definition == null ? named : definition);
    String own = file.text().substring(lines.startOf(line), lines.endOf(line));
    if ((named instanceof Port || isField) && own.contains("#")) {
      return own.substring(own.indexOf('#') + 1).strip();
    }
    Deque<String> above = new ArrayDeque<>();
    for (int i = line - 1;
        i > 0 && (!(named instanceof Port) || line > file.lineOf(file.root()));
        i--) {
      String text = file.text().substring(lines.startOf(i), lines.endOf(i)).strip();
      if (!text.startsWith("#")) {
        break;
      }
      if (!text.matches("#[@-].*")) {
        above.push(text.substring(1).strip());
      }
    }
    return String.join("\n", above);
  }

  /** Its modes, or the devices that it stands on. */
  private static String makeUp(Port device) {
    List<String> under =
        VirtualDevices.standsOn(device).stream()
            .map(
                other ->
                    Annotation.entry(other, VirtualDevices.modeAsked(device, other).orElse(null)))
            .toList();
    return under.isEmpty()
        ? ModeSets.of(device).map(set -> "Modes: " + spelled(set) + ".").orElse("")
        : "Stands on " + String.join(", ", under) + ".";
  }

  private static String spelled(ModeSet set) {
    return set.getModes().stream()
        .map(Syntax::text)
        .collect(Collectors.joining(ModeSets.isOrdered(set) ? " < " : " | "));
  }

  private static String power(Port device, Analysis analysis) {
    SourceFile module = LoadedFile.of(device).root();
    if (module.getStates().isEmpty()) {
      DeviceSetting setting = DeviceSetting.of(analysis.devices(), Body.around(module), device);
      return setting.hasModes() ? modes("Always", setting) : "Always on.";
    }
    List<String> lines = new ArrayList<>();
    List<String> on = new ArrayList<>();
    for (StateDefinition state : module.getStates()) {
      DeviceSetting setting = DeviceSetting.of(analysis.devices(), Body.around(state), device);
      if (setting.hasModes()) {
        lines.add(modes("In " + state.getName(), setting));
      } else if (setting.power() != DeviceUsage.Power.OFF) {
        on.add(state.getName() + setting.remark());
      }
    }
    if (!lines.isEmpty()) {
      return String.join("\n", lines);
    }
    return on.isEmpty() ? "Off in every state." : "On in " + String.join(", ", on) + ".";
  }

  private static String modes(String where, DeviceSetting setting) {
    return where
        + setting.remark()
        + setting.raising().map(more -> (setting.mode() == null ? ": " : ", ") + more).orElse("")
        + ".";
  }
}

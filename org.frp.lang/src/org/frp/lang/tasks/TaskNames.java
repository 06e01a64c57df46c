package org.frp.lang.tasks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.generator.NameScope;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;

/** The static names in a module's task tables. Each has a number, so no suffix makes two alike. */
final class TaskNames {
  private final Map<ResourceInstance, String> instances = new LinkedHashMap<>();
  private final Map<ResourceType, String> resources = new LinkedHashMap<>();
  private final List<SlotCode> slots;
  private int count;

  TaskNames(Program program) {
    slots = program.tasks().stream().map(this::name).toList();
  }

  List<SlotCode> slots() {
    return slots;
  }

  List<SlotCode> slotsOf(ResourceType resource) {
    return slots.stream().filter(code -> code.slot().instance().type().equals(resource)).toList();
  }

  /** The instances that have tasknodes, with their variables. */
  Map<ResourceInstance, String> instances() {
    return instances;
  }

  /** The resources that have tasknodes. */
  List<ResourceType> resources() {
    return List.copyOf(resources.keySet());
  }

  /** Those among them that are not written in C. */
  List<ResourceType> foreignResources() {
    return resources().stream().filter(type -> type.implementation().isPresent()).toList();
  }

  String symbol(ResourceType resource) {
    return resources.get(resource);
  }

  private SlotCode name(TaskSlot slot) {
    resources.computeIfAbsent(slot.instance().type(), type -> claim(type.name()));
    String instance = instances.computeIfAbsent(slot.instance(), each -> claim(each.name()));
    String symbol = claim(slot.name());
    return new SlotCode(
        slot,
        symbol,
        instance,
        variables(symbol + "_in", slot.task().parameters()),
        variables(symbol + "_out", slot.task().results()));
  }

  private String claim(String name) {
    return "frp_" + count++ + "_" + NameScope.local().claim(name);
  }

  private static List<String> variables(String prefix, List<Type.Field> fields) {
    NameScope scope = NameScope.local();
    return fields.stream().map(field -> prefix + "_" + scope.claim(field.name())).toList();
  }
}

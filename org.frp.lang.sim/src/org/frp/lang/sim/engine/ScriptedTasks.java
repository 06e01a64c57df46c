package org.frp.lang.sim.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.frp.lang.generator.CInterface;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.sim.trace.InputColumn;

/**
 * C tasks that do as the trace says. On the cooperative port a slice lasts until a task yields, so
 * they take exactly the slices that they take in the simulator.
 */
final class ScriptedTasks {
  static final List<String> DEFINES =
      List.of(
          "-DFRP_PORT_COOPERATIVE", "-DFRP_ON_ISSUE=frp_replay_issued", "-DFRP_NO_TASK_HEADERS");

  private final Program program;
  private final CInterface api;
  private final List<InputColumn> columns;
  private final List<TaskSlot> slots;

  ScriptedTasks(Program program, CInterface api) {
    this.program = program;
    this.api = api;
    this.columns = InputColumn.of(program);
    this.slots =
        program.tasks().stream()
            .filter(slot -> api.clientResources().contains(slot.instance()))
            .toList();
  }

  String resources() {
    return api.resourceTypes().stream()
        .map(resource -> api.resourceType(resource) + " { int unused; };\n")
        .collect(
            Collectors.joining("", "#include \"frp_scheduler.h\"\n#include \"frp_task.h\"\n", ""));
  }

  String tasks() {
    StringBuilder text = new StringBuilder();
    List<String> latches = new ArrayList<>(List.of("(void)task;"));
    for (TaskSlot slot : slots) {
      int first = columns.indexOf(new InputColumn.Slices(slot));
      for (int i = first; i <= first + slot.task().results().size(); i++) {
        text.append("static %s;\n".formatted(api.types().declare(columns.get(i).type(), saved(i))));
        latches.add(
            "if (frp_replay_same_text(task, \"%s\")) %s = %s;"
                .formatted(slot.name(), saved(i), ReplayClientCode.cell(i)));
      }
    }
    text.append('\n')
        .append(ReplayClientCode.function("void FRP_ON_ISSUE(const char *task)", latches));
    for (ResourceType resource : api.resourceTypes()) {
      resource.tasks().forEach(task -> text.append(body(resource, task)));
    }
    return text.toString();
  }

  /** A cell as it was in the row that issued the task. */
  private static String saved(int column) {
    return "frp_replay_saved" + column;
  }

  private String body(ResourceType resource, ResourceType.Task task) {
    List<String> parameters = api.taskParameterNames(task);
    List<String> results = parameters.subList(1 + task.parameters().size(), parameters.size());
    List<String> body = new ArrayList<>();
    parameters.forEach(parameter -> body.add("(void)" + parameter + ";"));
    for (TaskSlot slot : slots) {
      if (slot.instance().type().name().equals(resource.name()) && slot.task().equals(task)) {
        int slices = columns.indexOf(new InputColumn.Slices(slot));
        String instance = ReplayClientCode.instance(program, slot.instance());
        body.add("if (%s == &%s) {".formatted(parameters.get(0), instance));
        body.add("    while (--%s > 0) frp_yield();".formatted(saved(slices)));
        for (int i = 0; i < results.size(); i++) {
          body.add("    *%s = %s;".formatted(results.get(i), saved(slices + 1 + i)));
        }
        body.add("}");
      }
    }
    return ReplayClientCode.function(api.taskPrototype(resource, task), body);
  }
}

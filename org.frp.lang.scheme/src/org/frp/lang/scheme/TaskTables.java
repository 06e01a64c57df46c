package org.frp.lang.scheme;

import java.util.List;
import org.frp.lang.generator.NameScope;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.tasks.SlotCode;

/** The C for a resource in Scheme: its image, a machine for each instance, a job for each slot. */
final class TaskTables {
  private final ResourceType resource;
  private final String symbol;
  private final Image image;
  private final String heapSize;

  TaskTables(ResourceType resource, String symbol, Image image) {
    this.resource = resource;
    this.symbol = symbol;
    this.image = image;
    heapSize = NameScope.local().claim("HEAPSIZE_" + resource.name());
  }

  String code(List<SlotCode> slots) {
    StringBuilder data = new StringBuilder();
    StringBuilder start = new StringBuilder();
    for (String instance : slots.stream().map(SlotCode::instance).distinct().toList()) {
      data.append(
          """
          static FrpValue %1$s_heap[(%2$s) / sizeof(FrpValue)];
          static FrpScheme %1$s_machine;
          """
              .formatted(instance, heapSize));
      start.append(
          """
              frp_scheme_init(&%1$s_machine, &%2$s_program, %1$s_heap,
                      sizeof %1$s_heap / sizeof(FrpValue));
          """
              .formatted(instance, symbol));
    }
    for (SlotCode slot : slots) {
      data.append('\n').append(slice(slot));
      start.append(
          "    frp_scheme_attach(&%s_machine, &%2$s_job, %2$s_wire);\n"
              .formatted(slot.instance(), slot.symbol()));
    }
    return """
    /* ---- %1$s, in Scheme ---- */

    #include "frp_scheme_task.h"

    #ifndef %2$s
    #define %2$s FRP_DEFAULT_HEAPSIZE
    #endif

    %3$s
    %4$s
    static void %5$s_start(void) {
    %6$s}
    """
        .formatted(resource.name(), heapSize, image.toC(symbol + "_program"), data, symbol, start);
  }

  private String slice(SlotCode slot) {
    ResourceType.Task task = slot.slot().task();
    String wire = slot.symbol() + "_wire";
    return """
    static FrpSchemeJob %1$s_job;
    static int64_t %1$s_wire[%2$s];

    static FrpStatus %1$s_slice(FrpTask *task) {
        FrpStatus status;
    %3$s    status = frp_scheme_slice(&%4$s_machine, &%1$s_job, task, %5$s, FRP_SLICE_STEPS);
    %6$s    return status;
    }
    """
        .formatted(
            slot.symbol(),
            Math.max(1, Math.max(Border.width(task.parameters()), Border.width(task.results()))),
            when(
                "!task->started",
                ConversionCode.writeArguments(wire, task.parameters(), slot.arguments())),
            slot.instance(),
            image.entries().get(resource.tasks().indexOf(task)),
            when(
                "status == FRP_READY",
                ConversionCode.readResults(wire, task.results(), slot.results())));
  }

  private static String when(String condition, String statements) {
    return statements.isEmpty() ? "" : "    if (" + condition + ") {\n" + statements + "    }\n";
  }
}

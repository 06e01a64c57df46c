package org.frp.lang.tasks;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceType;

/** The files that a program with resources needs beside its module's own. */
public final class TaskCode {
  /** The length of a slice where the user names none. */
  public static final int DEFAULT_SLICE_MICROS = 1000;

  private static final List<String> SCHEDULER =
      List.of(
          "frp_task.h",
          "frp_scheduler.h",
          "frp_scheduler.c",
          "frp_stack.c",
          "frp_port.h",
          "frp_port_posix.c",
          "frp_port_cooperative.c");

  private TaskCode() {}

  /**
   * The runtime, the module's task tables and the user's templates. A port for a board is added to
   * these; the ports that are not chosen compile to nothing.
   *
   * @return nothing for a program without resources
   * @throws org.frp.lang.util.UserError if an implementation in another language has errors
   */
  public static List<GeneratedFile> files(
      Program program, GeneratorOptions options, int sliceMicros) {
    if (program.resources().isEmpty()) {
      return List.of();
    }
    CInterface api = new CInterface(program);
    TaskNames names = new TaskNames(program);
    TableCode tables = new TableCode(program, api, names);
    List<GeneratedFile> files =
        new ArrayList<>(RuntimeFiles.read(TaskCode.class, "runtime", SCHEDULER, options));
    names.foreignResources().stream()
        .map(resource -> TaskLanguages.require(resource.implementation().orElseThrow()))
        .distinct()
        .forEach(language -> files.addAll(language.runtime(options)));
    files.add(new GeneratedFile(api.tasksHeaderFile(), tables.header(), false));
    files.add(
        new GeneratedFile(
            options.sourceFile(program.name() + "_tasks"), tables.source(sliceMicros), false));
    TemplateCode templates = new TemplateCode(api);
    for (ResourceType resource : api.resourceTypes()) {
      files.add(
          new GeneratedFile(CInterface.resourceHeader(resource), templates.header(resource), true));
      files.add(
          new GeneratedFile(
              options.sourceFile(resource.name() + "Tasks"), templates.source(resource), true));
    }
    return files;
  }
}

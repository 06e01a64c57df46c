package org.frp.lang.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskDefinition;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;

/** Which tasknode runs each task on each resource instance, through all instances and states. */
public final class TaskUsage {
  /**
   * A tasknode as a module sees it.
   *
   * @param place the module's own definition that leads to it: the tasknode itself, or an instance
   */
  public record Site(Port instance, Definition place, TaskNodeDefinition taskNode) {}

  /** Two tasknodes for one task and instance that first meet in some module. */
  public record Clash(Site first, Site second) {}

  private record Slot(Port instance, TaskDefinition task) {}

  private record Found(Map<Slot, Site> sites, List<Clash> clashes) {}

  private final Memo<SourceFile, Found> found =
      new Memo<>(this::search, new Found(Map.of(), List.of()));

  TaskUsage() {}

  public List<Clash> clashes(SourceFile module) {
    return found.get(module).clashes();
  }

  private Found search(SourceFile module) {
    Found result = new Found(new LinkedHashMap<>(), new ArrayList<>());
    for (Definition definition : LoadedFile.of(module).all(Definition.class)) {
      if (definition instanceof TaskNodeDefinition taskNode
          && Syntax.isLinked(taskNode.getTask())) {
        add(result, new Site(taskNode.getInstance(), taskNode, taskNode));
      } else if (definition instanceof InstanceDefinition instance
          && Instances.moduleOf(instance) != null) {
        for (Site inner : List.copyOf(found.get(instance.getModule()).sites().values())) {
          instance.getArguments().stream()
              .filter(argument -> Instances.inputOf(argument) == inner.instance())
              .map(Instances::resourceOf)
              .filter(Objects::nonNull)
              .forEach(passed -> add(result, new Site(passed, instance, inner.taskNode())));
        }
      }
    }
    return result;
  }

  private static void add(Found result, Site site) {
    Site earlier =
        result.sites().putIfAbsent(new Slot(site.instance(), site.taskNode().getTask()), site);
    if (earlier != null) {
      result.clashes().add(new Clash(earlier, site));
    }
  }
}

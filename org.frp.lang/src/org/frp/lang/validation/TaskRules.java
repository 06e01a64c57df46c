package org.frp.lang.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.analysis.Instances;
import org.frp.lang.analysis.TaskUsage;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.frp.TaskDefinition;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.types.CoreTypes;
import org.frp.lang.util.Graphs;

/** A resource is only passed on and given tasks, and each task on it has one tasknode. */
final class TaskRules extends Rule {
  TaskRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    Set<Expression> passed = new HashSet<>();
    file.all(InstanceDefinition.class)
        .forEach(
            instance ->
                instance.getArguments().forEach(argument -> checkArgument(argument, passed)));
    for (Reference reference : file.all(Reference.class)) {
      if (Ports.isResource(Syntax.target(reference)) && !passed.contains(reference)) {
        reporter.error(
            reference,
            Codes.TYPE_MISMATCH,
            reference.getTarget().getName()
                + " is a resource, not a value; run a task on it with tasknode, or pass it to a"
                + " module");
      }
    }
    for (TaskNodeDefinition taskNode : file.all(TaskNodeDefinition.class)) {
      if (Syntax.isLinked(taskNode.getInstance()) && !Ports.isResource(taskNode.getInstance())) {
        reporter.report(
            Problem.error(
                    taskNode,
                    Codes.TYPE_MISMATCH,
                    taskNode.getInstance().getName() + " is not a resource, so it has no tasks")
                .on(FrpPackage.Literals.TASK_NODE_DEFINITION__INSTANCE));
      }
    }
    file.all(TaskDefinition.class)
        .forEach(task -> Syntax.all(task, NamedType.class).forEach(this::checkHoldsNoFuture));
    analysis.tasks().clashes(root).forEach(this::report);
    checkTaskNames();
  }

  private void checkArgument(Expression argument, Set<Expression> passed) {
    Port input = Instances.inputOf(argument);
    if (input != null && !Ports.isResource(input)) {
      return;
    }
    passed.add(Syntax.bare(argument));
    Port given = Instances.resourceOf(argument);
    if (input != null
        && Syntax.isLinked(input.getResource())
        && (given == null
            || Syntax.isLinked(given.getResource())
                && given.getResource() != input.getResource())) {
      reporter.error(
          argument,
          Codes.TYPE_MISMATCH,
          "expected an input of resource "
              + input.getResource().getName()
              + (given == null ? "" : ", found one of " + given.getResource().getName()));
    }
  }

  private void checkHoldsNoFuture(NamedType type) {
    CoreTypes core = analysis.types().core();
    if (Syntax.isLinked(type.getDefinition())
        && Graphs.<TypeDefinition>sorted(List.of(type.getDefinition()), Uses::types).stream()
            .anyMatch(part -> core.canonical(part) == core.named("Future"))) {
      reporter.error(
          type,
          Codes.TYPE_MISMATCH,
          "a task takes and gives no Future; its tasknode wraps each result in one");
    }
  }

  private void report(TaskUsage.Clash clash) {
    TaskUsage.Site first = clash.first();
    TaskUsage.Site second = clash.second();
    String task = first.instance().getName() + "." + first.taskNode().getTask().getName();
    reporter.report(
        Problem.error(
                second.place(),
                Codes.DUPLICATE_TASKNODE,
                task
                    + " has two tasknodes, "
                    + describe(first)
                    + " and "
                    + describe(second)
                    + "; a task has one per resource instance")
            .withNotes(
                Stream.of(first.place(), first.taskNode(), second.taskNode())
                    .distinct()
                    .filter(place -> place != second.place())
                    .map(place -> new Problem.Note(place, "it is issued here"))
                    .toList()));
  }

  private String describe(TaskUsage.Site site) {
    String at = "at " + LoadedFile.of(site.taskNode()).place(site.taskNode());
    return site.place() == site.taskNode()
        ? at
        : at + " through the instance on line " + file.lineOf(site.place());
  }

  /** A task is a C function of its own name, which the client defines once. */
  private void checkTaskNames() {
    Map<String, ResourceDefinition> owners = new HashMap<>();
    for (Port input : root.getInputs()) {
      ResourceDefinition resource = input.getResource();
      if (Syntax.isLinked(resource) && resource.getImplementation() == null) {
        resource.getTasks().stream()
            .filter(task -> owners.computeIfAbsent(task.getName(), name -> resource) != resource)
            .findFirst()
            .ifPresent(
                task ->
                    reporter.error(
                        input,
                        Codes.DUPLICATE_NAME,
                        owners.get(task.getName()).getName()
                            + " and "
                            + resource.getName()
                            + " both have a task "
                            + task.getName()
                            + ", and C has one function of that name; rename one"));
      }
    }
  }
}

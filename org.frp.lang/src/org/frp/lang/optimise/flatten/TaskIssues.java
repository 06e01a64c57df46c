package org.frp.lang.optimise.flatten;

import java.util.List;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement;

/** Polls and issues the tasks of {@code tasknode}s, within one routine. */
final class TaskIssues {
  /** What a task's poll returns. */
  private static final List<String> POLL_RESULTS = List.of("NotStarted", "Pending", "Ready");

  private final PartialEvaluation evaluation;
  private final Emitter out;
  private final Splitting scalars;

  TaskIssues(PartialEvaluation evaluation, Splitting scalars) {
    this.evaluation = evaluation;
    this.scalars = scalars;
    out = evaluation.out;
  }

  static void abandon(Step.Issue issue, Emitter out) {
    out.add(
        new Statement.Invoke(new External(Kind.ABANDON, issue.slot()), List.of(), List.of(), null));
  }

  void run(Step.Issue issue) {
    ResourceType.Task task = issue.slot().task();
    List<Lvalue.Buffer> buffers =
        task.results().stream()
            .map(result -> evaluation.border.declare(new Variable(result.name(), result.type())))
            .toList();
    Scalar status =
        evaluation
            .border
            .invoke(
                new External(Kind.POLL, issue.slot()),
                List.of(),
                List.of(),
                buffers,
                new Variable(task.name() + "_status", Type.INT))
            .get(0);
    for (int i = 0; i < buffers.size(); i++) {
      Variable result = issue.results().get(i);
      evaluation.bind(
          result, future(status, (Type.Data) result.type(), buffers.get(i)), issue.origin());
    }
    out.when(
        out.not(out.equal(status, new Constant(Type.INT, POLL_RESULTS.indexOf("Pending")))),
        () ->
            out.when(
                evaluation.scalar(issue.trigger()),
                () ->
                    evaluation.border.invoke(
                        new External(Kind.ISSUE, issue.slot()),
                        task.parameters().stream().map(Type.Field::type).toList(),
                        evaluation.evaluateAll(issue.arguments()),
                        List.of(),
                        null)));
  }

  private List<Scalar> future(Scalar status, Type.Data type, Lvalue.Buffer result) {
    return out.branch(
        status,
        POLL_RESULTS.stream()
            .map(
                name ->
                    new Emitter.Case(
                        List.of(new Constant(Type.INT, POLL_RESULTS.indexOf(name))),
                        Origin.NONE,
                        () ->
                            scalars.construct(
                                type,
                                type.indexOf(name),
                                name.equals("Ready")
                                    ? List.of(
                                        evaluation.border.read(result, result.variable.type()))
                                    : List.of())))
            .toList());
  }
}

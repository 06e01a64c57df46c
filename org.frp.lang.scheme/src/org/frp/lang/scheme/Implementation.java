package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.Type;
import org.frp.lang.tasks.TaskLanguage.Problem;
import org.frp.lang.util.Spelling;
import org.frp.lang.util.UserError;

/** A Scheme file as the implementation of a resource. Use it on a deep stack. */
final class Implementation {
  private final Source source;
  private final List<Problem> problems = new ArrayList<>();
  private final Optional<Image> image;

  /** Throws a {@link UserError} only if the file cannot be read. */
  Implementation(ResourceType resource) {
    source = new Source(resource.implementation().orElseThrow());
    List<Node.Lambda> entries = new ArrayList<>();
    if (source.errors().isEmpty()) {
      for (ResourceType.Task task : resource.tasks()) {
        mismatch(task)
            .ifPresentOrElse(
                message -> problems.add(new Problem(Optional.of(task.name()), message)),
                () -> entries.add(entry(task)));
      }
    }
    image = source.link(entries);
    for (CompileError error : source.errors()) {
      problems.add(
          new Problem(
              Optional.empty(), source.place(error.position()) + ": " + error.getMessage()));
    }
  }

  List<Problem> problems() {
    return problems;
  }

  /** Its entries are in the order of the resource's tasks. */
  Image image() {
    if (!problems.isEmpty()) {
      throw new UserError(
          problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    }
    return image.orElseThrow();
  }

  private Optional<String> mismatch(ResourceType.Task task) {
    Optional<Type> foreign =
        Stream.concat(task.parameters().stream(), task.results().stream())
            .flatMap(field -> Border.foreignPart(field.type()).stream())
            .findFirst();
    if (foreign.isPresent()) {
      return Optional.of(
          "%s is written in Scheme, which has no value for %s; %s"
              .formatted(
                  task.name(),
                  foreign.get(),
                  foreign.get() instanceof Type.Array
                      ? "pass a tuple, or write the task in C"
                      : "scale it to an Int"));
    }
    Variable procedure = source.scope().find(task.name());
    if (procedure == null) {
      return Optional.of(missing(task));
    }
    int given = task.parameters().size();
    if (procedure.isProcedure() && !procedure.lambda.accepts(given)) {
      return Optional.of(
          "%s: %s takes %s, but the task passes %s"
              .formatted(
                  source.place(procedure.lambda.position()),
                  task.name(),
                  Expander.describeArity(procedure.lambda),
                  given));
    }
    return procedure.isData && !procedure.isAssigned
        ? Optional.of(source.name() + " defines " + task.name() + ", but not as a procedure")
        : Optional.empty();
  }

  private String missing(ResourceType.Task task) {
    String header =
        Stream.concat(Stream.of(task.name()), task.parameters().stream().map(Type.Field::name))
            .collect(Collectors.joining(" "));
    String advice =
        Spelling.nearest(task.name(), source.scope().names())
            .map(nearest -> "did you mean its " + nearest + "?")
            .orElse("add (define (" + header + ") ...)");
    return source.name() + " defines no procedure " + task.name() + "; " + advice;
  }

  private Node.Lambda entry(ResourceType.Task task) {
    Scope scope = Scope.global();
    scope.alias(Border.PROCEDURE, source.scope().find(task.name()));
    return (Node.Lambda) source.library().expand(Border.entry(task), scope);
  }
}

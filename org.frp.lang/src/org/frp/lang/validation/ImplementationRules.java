package org.frp.lang.validation;

import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.frp.lang.analysis.Resources;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.tasks.TaskLanguages;
import org.frp.lang.util.LimitExceeded;

/** The file after a resource's {@code from} implements its tasks. */
final class ImplementationRules extends Rule {
  ImplementationRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    file.all(ResourceDefinition.class).stream()
        .filter(resource -> resource.getImplementation() != null)
        .forEach(this::check);
  }

  private void check(ResourceDefinition resource) {
    try {
      TaskLanguages.check(Resources.typeOf(resource, analysis.types()))
          .forEach(problem -> report(resource, problem.task(), problem.message()));
    } catch (InvalidPathException | LimitExceeded unusable) {
      report(resource, Optional.empty(), unusable.getMessage());
    }
  }

  private void report(ResourceDefinition resource, Optional<String> taskName, String message) {
    reporter.report(
        resource.getTasks().stream()
            .filter(task -> taskName.equals(Optional.of(task.getName())))
            .findFirst()
            .map(task -> Problem.error(task, Codes.IMPLEMENTATION, message))
            .orElse(
                Problem.error(resource, Codes.IMPLEMENTATION, message)
                    .on(FrpPackage.Literals.RESOURCE_DEFINITION__IMPLEMENTATION)));
  }
}

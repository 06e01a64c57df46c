package org.frp.lang.tasks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.tasks.TaskLanguage.Problem;
import org.frp.lang.util.Services;
import org.frp.lang.util.UserError;

/** The installed {@link TaskLanguage}s. */
public final class TaskLanguages {
  private static final List<TaskLanguage> INSTALLED = Services.all(TaskLanguage.class);

  private TaskLanguages() {}

  public static Optional<TaskLanguage> forFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return INSTALLED.stream().filter(language -> name.endsWith(language.extension())).findFirst();
  }

  /** What is wrong with a resource's implementation. Tasks in C are the C compiler's business. */
  public static List<Problem> check(ResourceType resource) {
    if (resource.implementation().isEmpty()) {
      return List.of();
    }
    Path file = resource.implementation().get();
    return forFile(file)
        .map(language -> language.check(resource))
        .orElseGet(() -> List.of(new Problem(Optional.empty(), unknown(file))));
  }

  static TaskLanguage require(Path file) {
    return forFile(file).orElseThrow(() -> new UserError(unknown(file)));
  }

  private static String unknown(Path file) {
    String known =
        INSTALLED.stream()
            .map(language -> "name a " + language.extension() + " file, or ")
            .collect(Collectors.joining());
    return "no task language reads %s; %sleave out \"from\" to write the tasks in C"
        .formatted(file.getFileName(), known);
  }
}

package org.frp.lang.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.Type;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.types.Types;

/** Resource definitions with their types worked out. */
public final class Resources {
  private Resources() {}

  /** For a definition without errors. */
  public static ResourceType typeOf(ResourceDefinition resource, Types types) {
    return new ResourceType(
        resource.getName(),
        resource.getTasks().stream()
            .map(
                task ->
                    new ResourceType.Task(
                        task.getName(),
                        fields(task.getParameters(), types),
                        fields(task.getResults(), types),
                        task.isWrites()))
            .toList(),
        implementation(resource));
  }

  /** The file after {@code from}, which lies beside the file that names it. */
  public static Optional<Path> implementation(ResourceDefinition resource) {
    return Optional.ofNullable(resource.getImplementation())
        .map(
            quoted ->
                LoadedFile.of(resource)
                    .path()
                    .resolveSibling(quoted.substring(1, quoted.length() - 1)));
  }

  private static List<Type.Field> fields(List<Parameter> parameters, Types types) {
    return parameters.stream()
        .map(parameter -> new Type.Field(parameter.getName(), types.declared(parameter)))
        .toList();
  }
}

package org.frp.lang.ir;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A {@code resource} definition.
 *
 * @param implementation the file named by {@code from "..."}; without one, the tasks are in C
 */
public record ResourceType(String name, List<Task> tasks, Optional<Path> implementation) {
  /** A task's signature. {@code writes} tells a {@code write} task from a {@code read} task. */
  public record Task(
      String name, List<Type.Field> parameters, List<Type.Field> results, boolean writes) {}
}

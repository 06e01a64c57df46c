package org.frp.lang.ir;

/** A task on an instance. At most one {@link Step.Issue} of a program has it. */
public record TaskSlot(ResourceInstance instance, ResourceType.Task task) {
  /** As a program and a trace spell it: {@code maze.Search}. */
  public String name() {
    return instance.name() + "." + task.name();
  }
}

package org.frp.lang.tasks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.ResourceType;

/**
 * A language other than C in which a resource's tasks are written. Implementations are stateless,
 * and are found by {@link java.util.ServiceLoader}.
 */
public interface TaskLanguage {
  /** The end of its files' names, with the dot. */
  String extension();

  /** What is wrong with the file that {@code resource} names as its implementation. */
  List<Problem> check(ResourceType resource);

  /** The files that every program with such tasks links. */
  List<GeneratedFile> runtime(GeneratorOptions options);

  /**
   * C for the module's task tables. It defines {@code static void <symbol>_start(void)}, and {@code
   * static FrpStatus <symbol>_slice(FrpTask *)} for each slot. Other names that it defines start
   * with one of these symbols or a slot's {@link SlotCode#instance}, and an underscore.
   *
   * @param slots of all instances of the resource; not empty
   * @throws org.frp.lang.util.UserError if {@link #check} finds a problem
   */
  String implement(ResourceType resource, String symbol, List<SlotCode> slots);

  /**
   * The C files of a program that runs on its own, {@code main} included.
   *
   * @throws org.frp.lang.util.UserError that lists the program's errors
   */
  List<GeneratedFile> standalone(Path file, OptionalInt heapBytes);

  /**
   * An error in an implementation.
   *
   * @param task the task whose declaration to mark; without one, mark the file's name
   * @param message names the place in the implementation, if there is one
   */
  record Problem(Optional<String> task, String message) {}
}

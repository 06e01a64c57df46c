package org.frp.lang.board.tools;

import java.util.List;
import java.util.stream.Stream;

/**
 * The file that a loader takes, and how the toolchain makes it from the linked program.
 *
 * @param steps each a tool's name and its arguments. They may write files that end in {@code .tmp},
 *     and name {@code {elf}}, {@code {image}} and the project's {@code {folder}}.
 */
public record ImageFormat(String extension, List<String> steps) {
  /** The words of each step, with the gaps filled. */
  public List<List<String>> commands(String elf, String image, String folder) {
    return steps.stream()
        .map(
            step ->
                Stream.of(step.split(" "))
                    .map(
                        word ->
                            word.equals("{elf}")
                                ? elf
                                : word.equals("{image}") ? image : word.replace("{folder}", folder))
                    .toList())
        .toList();
  }
}

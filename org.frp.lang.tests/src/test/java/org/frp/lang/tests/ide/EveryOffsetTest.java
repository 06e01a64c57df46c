package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Location;
import org.frp.lang.ide.Neighbours;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.Rover;
import org.frp.lang.util.DeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Asks the services at every offset of every example, and after each key that types one. */
class EveryOffsetTest {
  static List<Path> examples() {
    return Neighbours.files(Programs.example(""), 2);
  }

  private static Document open(Path file) {
    return new Document(file, TextFile.read(file).text(), Sources.DISK);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void wholeFileIsAnsweredAtEveryOffset(Path example) {
    Document whole = open(example);
    assertEquals(List.of(), whole.diagnostics());
    atEveryOffset(whole, offset -> ask(whole, offset));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyPrefixIsAnswered(Path example) {
    Document whole = open(example);
    atEveryOffset(
        whole,
        end -> {
          Document prefix = whole.withText(whole.text().substring(0, end));
          for (Diagnostic found : prefix.diagnostics()) {
            assertTrue(found.offset() + found.length() <= end, found::headline);
            prefix
                .fixes(found)
                .forEach(
                    fix ->
                        assertNotEquals(prefix.text(), TextEdit.apply(prefix.text(), fix.edits())));
          }
          ask(prefix, end);
          prefix.colours().forEach(colour -> assertTrue(colour.span().end() <= end));
          prefix.folds().forEach(fold -> assertTrue(fold.end() <= end));
          prefix.outline().forEach(entry -> assertTrue(entry.span().end() <= end));
        });
  }

  @Test
  void modesAndVirtualDevicesAreAnsweredAsTheyAreTyped(@TempDir Path folder) {
    everyPrefixIsAnswered(Rover.write(folder));
  }

  /** A rename checks its own result, so one that misses a use is refused. */
  @ParameterizedTest
  @MethodSource("examples")
  void everyDefinitionCanBeRenamed(Path example) {
    Document whole = open(example);
    List<Path> project = Neighbours.files(example.getParent(), 1);
    atEveryOffset(
        whole,
        offset ->
            whole
                .nameAt(offset)
                .filter(name -> name.offset() == offset)
                .filter(
                    name ->
                        whole.definition(offset).equals(Optional.of(new Location(example, name))))
                .ifPresent(
                    name -> {
                      String old = whole.text().substring(offset, name.end());
                      if (!isImplementedElsewhere(whole, offset)) {
                        assertEquals(
                            whole.occurrences(offset).size(),
                            whole.renaming(offset, old + "9", project).edits().get(example).size(),
                            old);
                      }
                    }));
  }

  /** A task's name is in its C or Scheme too. */
  private static boolean isImplementedElsewhere(Document document, int offset) {
    return document.hover(offset).orElseThrow().signature().startsWith("task ");
  }

  private static void ask(Document document, int offset) {
    for (Proposal proposal : document.complete(offset)) {
      String typed = document.text().substring(proposal.offset(), offset);
      assertTrue(
          proposal.label().regionMatches(true, 0, typed, 0, typed.length()), proposal::label);
    }
    assertEquals(document.nameAt(offset).isPresent(), document.hover(offset).isPresent());
  }

  /** Further into a comment or a run of spaces, the services see nothing new. */
  private static boolean isDeepInAGap(String text, int offset) {
    String line = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    return line.matches("(.* )?# ...+") || line.endsWith(" ") && text.startsWith(" ", offset);
  }

  /** One deep stack serves all the questions. */
  private static void atEveryOffset(Document whole, IntConsumer check) {
    DeepStack.call(
        () -> {
          for (int offset = 0; offset <= whole.text().length(); offset++) {
            if (isDeepInAGap(whole.text(), offset)) {
              continue;
            }
            try {
              check.accept(offset);
            } catch (RuntimeException | AssertionError failure) {
              throw new AssertionError(whole.file() + " at offset " + offset, failure);
            }
          }
          return null;
        });
  }
}

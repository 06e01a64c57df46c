package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which generated files go, and which stay, when programs share an output folder. */
class SharedFolderTest {
  private static final String PLAIN = "module %s in x : Int out y node y = x";
  private static final String WITH_TASK =
      """
      module %s in box : resource Box out work
      resource Box { Work : () -> (result : Int) / write }
      tasknode work : Future[Int] = box.Work() trigger True
      """;

  @TempDir Path folder;
  private String target = "host";

  private Cli generate(String file, String shape, String module) {
    AtomicFiles.write(folder.resolve(file), shape.formatted(module));
    return Cli.run(
        "gen", folder.resolve(file), "-o", folder.resolve("out"), "--nomain", "--target", target);
  }

  private boolean has(String name) {
    return Files.exists(folder.resolve("out").resolve(name));
  }

  @Test
  void programRemovesWhatItNoLongerNeeds() {
    generate("A.mfrp", WITH_TASK, "A");
    assertTrue(has("A_tasks.c") && has("frp_scheduler.c"));
    generate("A.mfrp", PLAIN, "A");
    assertFalse(has("A_tasks.c") || has("frp_scheduler.c"));
  }

  @Test
  void runtimeStaysForTheOtherProgram() {
    generate("A.mfrp", WITH_TASK, "A");
    generate("B.mfrp", WITH_TASK, "B");
    generate("B.mfrp", PLAIN, "B");
    assertTrue(has("A_tasks.c") && has("frp_scheduler.c"));
    assertFalse(has("B_tasks.c"));
  }

  @Test
  void sourcesOfOneNameKeepTheirOwnModules() throws IOException {
    target = "gr-sakura";
    generate("left/Main.mfrp", PLAIN, "Left");
    generate("right/Main.mfrp", PLAIN, "Right");
    assertTrue(has("Left.c") && has("Left.h") && has("Right.c"));
    assertTrue(Files.readString(folder.resolve("out/Makefile")).contains("LEFT_OUT = Left.c\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"host", "gr-sakura"})
  void secondModuleOfOneNameTakesOverItsFiles(String chosen) throws IOException {
    target = chosen;
    generate("One.mfrp", PLAIN, "M");
    assertEquals(0, generate("Two.mfrp", PLAIN, "M").status());
    assertTrue(Files.readString(folder.resolve("out/M.h")).contains("Two.mfrp"));
  }
}

package org.frp.lang.tests.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stack's size that is defined in one of the user's source files. */
class StackSizeTest {
  private static final String JOB =
      """
      module Job in box : resource Box out work
      resource Box { Work : () -> (result : Int) / write }
      tasknode work : Future[Int] = box.Work() trigger True
      """;

  /** It needs twice the host's default stack. */
  private static final String HUNGRY_TASK =
      """
      #include "Job.h"
      struct Box { int unused; };
      void Work(struct Box *box, int *result) {
          volatile char room[524288];
          for (long i = sizeof room - 1; i >= 0; i -= 512) room[i] = 7;
          (void)box;
          *result = room[511];
      }
      """;

  @TempDir Path folder;

  private Path client(String definition) {
    Path file = folder.resolve("client.c");
    AtomicFiles.write(file, definition + "\n" + HUNGRY_TASK);
    return file;
  }

  private Cli generate(String target) {
    return Cli.run(
        "gen", Programs.write(folder, JOB), "-o", folder, "--nomain", "--target", target);
  }

  private Cli run(String definition) {
    Path source = Programs.write(folder, JOB);
    return Cli.run(
        "run", source, "--steps", 20, "--with", client(definition), "--slice-us", 900_000);
  }

  @Test
  void taskGetsTheStackThatItsFileAsksFor() {
    assertTrue(run("/*\n#define STACKSIZE_Work 1048576\n*/").err().contains("stack overflow"));
    Cli roomy = run("#define STACKSIZE_Work (1024 * 1024) // plenty");
    assertEquals("", roomy.err());
    assertTrue(roomy.out().contains("Ready(7)"), roomy.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"host", "gr-sakura"})
  void headerGetsACopyThatCannotGoStaleUnnoticed(String target) throws IOException {
    client("#ifndef STACKSIZE_Work\r\n# define STACKSIZE_Work 0x800u\r\n#endif");
    assertEquals(0, generate(target).status());
    assertTrue(
        Files.readString(folder.resolve("Job.h")).contains("#define STACKSIZE_Work 0x800u\n"));
    Native compiler =
        Native.run(folder, "gcc", "-fsyntax-only", client("#define STACKSIZE_Work 4096"));
    assertTrue(compiler.err().contains("STACKSIZE_Work"), compiler.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* two\nlines */ #define STACKSIZE_Work (2 * DEPTH)",
        "#ifdef LARGE\n#define STACKSIZE_Work 4096\n#endif",
        "#define STACKSIZE_Work 512\n#define STACKSIZE_Work 4096"
      })
  void sizeThatCannotBeCopiedIsPointedOut(String definition) {
    client(definition);
    assertEquals(0, generate("host").status());
    Native compiler = Native.run(folder, "gcc", "-fsyntax-only", "-Wall", "-Werror", "Job.c");
    assertEquals(0, compiler.status());
    assertTrue(compiler.err().contains("client.c:2: STACKSIZE_Work has no effect"), compiler.err());
  }
}

package org.frp.lang.tests.scheme;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.scheme.SchemeLanguage;
import org.frp.lang.tests.tasks.Native;

/** The Scheme machine, compiled once for many programs. */
final class Machine {
  private static final String MAIN = "frp_scheme_main";

  private final Path folder;
  private final List<String> compiler;
  private List<Path> objects;

  Machine(Path folder, String flags) {
    this.folder = folder;
    compiler = List.of(("gcc -std=c99 -pedantic -Wall -Wextra -Werror -O1 " + flags).split(" "));
  }

  Native run(String text, int heapBytes) {
    AtomicFiles.write(folder.resolve("t.scm"), text);
    return run(folder.resolve("t.scm"), heapBytes);
  }

  Native run(Path source, int heapBytes) {
    new SchemeLanguage()
        .standalone(source, OptionalInt.of(heapBytes))
        .forEach(file -> AtomicFiles.write(folder.resolve(file.name()), file.text()));
    if (objects == null) {
      compile(Native.files(folder, ".c"), "-c");
      objects = Native.files(folder, ".o").stream().filter(o -> !o.endsWith(MAIN + ".o")).toList();
    }
    compile(objects, MAIN + ".c", "-o", "program");
    return Native.run(folder, folder.resolve("program"));
  }

  private void compile(List<Path> files, String... more) {
    List<Object> command = new ArrayList<>(compiler);
    command.addAll(List.of(more));
    command.addAll(files);
    Native.run(folder, command.toArray()).output();
  }
}

package org.frp.lang.tests.random;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;

/** The sources of a program under test, by module name, with the seed of its inputs. */
record Specimen(Map<String, String> files, String top, long seed, Dialect dialect) {
  private static final String EXTENSION = ".mfrp";

  Specimen(Map<String, String> files, String top, long seed) {
    this(files, top, seed, Dialect.STANDARD);
  }

  static Specimen random(long seed, Dialect dialect) {
    return new Specimen(RandomProgram.of(seed, dialect), RandomProgram.TOP, seed, dialect);
  }

  Compilation compile() {
    return compile(dialect.sizes);
  }

  Compilation compile(NumberSizes sizes) {
    Sources sources =
        file ->
            Optional.ofNullable(files.get(file.getFileName().toString().replace(EXTENSION, "")));
    return new Frontend(sources, List.of(), sizes).compile(Path.of(top + EXTENSION));
  }

  Specimen with(String module, String text) {
    Map<String, String> changed = new LinkedHashMap<>(files);
    changed.put(module, text);
    return new Specimen(changed, top, seed, dialect);
  }

  void save(Path folder) {
    files.forEach((module, text) -> AtomicFiles.write(folder.resolve(module + EXTENSION), text));
  }

  @Override
  public String toString() {
    return files.entrySet().stream()
        .map(file -> "---- " + file.getKey() + EXTENSION + "\n" + file.getValue())
        .collect(Collectors.joining());
  }
}

package org.frp.lang.tasks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;

/** Reads the sources that are shipped beside a class. */
public final class RuntimeFiles {
  private RuntimeFiles() {}

  /** The files of a folder under {@code owner}'s package, with C sources named as options say. */
  public static List<GeneratedFile> read(
      Class<?> owner, String folder, List<String> names, GeneratorOptions options) {
    return names.stream()
        .map(
            name ->
                new GeneratedFile(rename(name, options), text(owner, folder + "/" + name), false))
        .toList();
  }

  public static String text(Class<?> owner, String path) {
    try (InputStream stream = owner.getResourceAsStream(path)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String rename(String name, GeneratorOptions options) {
    return name.endsWith(".c") ? options.sourceFile(name.substring(0, name.length() - 2)) : name;
  }
}

package org.frp.lang.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.Program;

/** Compiles programs that tests write out in full. */
public final class Programs {
  private static final Pattern NAME =
      Pattern.compile("(?m)^[^#\\n]*?\\b(?:module|switchmodule|material)\\s+([\\p{L}\\w]+)");

  private Programs() {}

  /** Writes each source to a file named after its module, and returns the first file. */
  public static Path write(Path folder, String source, String... moreSources) {
    Arrays.stream(moreSources)
        .forEach(other -> AtomicFiles.write(folder.resolve(fileName(other)), other));
    Path top = folder.resolve(fileName(source));
    AtomicFiles.write(top, source);
    return top;
  }

  /** Writes the sources, and compiles the first. */
  public static Compilation compile(Path folder, String source, String... moreSources) {
    return compile(write(folder, source, moreSources));
  }

  public static Compilation compile(Path file) {
    return new Frontend(Sources.DISK, List.of()).compile(file);
  }

  /** Compiles the first source without touching the disk. */
  public static Compilation inMemory(String source, String... moreSources) {
    Map<Path, String> texts = new HashMap<>();
    Stream.concat(Arrays.stream(moreSources), Stream.of(source))
        .forEach(text -> texts.put(Path.of(fileName(text)), text));
    return new Frontend(file -> Optional.ofNullable(texts.get(file)), List.of())
        .compile(Path.of(fileName(source)));
  }

  /** As {@link #compile}, for a program that must have no errors. */
  public static Program lower(Path folder, String source, String... moreSources) {
    return compile(folder, source, moreSources).program();
  }

  /** An example without its properties, which would catch a fault, or refuse an edit, first. */
  public static String withoutProperties(String source) {
    return source.replaceAll("(?m)^ *always .*$", "");
  }

  /** A path under the project's examples. */
  public static Path example(String relative) {
    return Path.of("..", "examples", relative).toAbsolutePath().normalize();
  }

  private static String fileName(String source) {
    Matcher name = NAME.matcher(source);
    return (name.find() ? name.group(1) : "Main") + ".mfrp";
  }
}

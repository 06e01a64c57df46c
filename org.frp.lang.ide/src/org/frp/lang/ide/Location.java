package org.frp.lang.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.frp.lang.frp.Named;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramLoader;

/** A range of a file, whose path is absolute unless the file is built in. */
public record Location(Path file, Span span) {
  static Location of(LoadedFile file, Span span) {
    return new Location(pathOf(file), span);
  }

  static Path pathOf(LoadedFile file) {
    return file.isBuiltIn() ? file.path().getFileName() : file.path().toAbsolutePath().normalize();
  }

  /** Of its name. */
  public static Location of(Named definition) {
    return of(LoadedFile.of(definition), Syntax.nameSpan(definition));
  }

  boolean isBuiltIn() {
    return !file.isAbsolute();
  }

  /** The same, but in a read-only copy of the library's file that an editor can open. */
  Location openable() {
    if (!isBuiltIn()) {
      return this;
    }
    String name = file.toString().replace(Neighbours.EXTENSION, "");
    String text =
        BlockLibrary.NAMES.contains(name) ? BlockLibrary.text(name) : ProgramLoader.standardText();
    String cache =
        Objects.requireNonNullElse(
            System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache");
    Path copy =
        Path.of(cache, "frp", "library-" + Integer.toHexString(text.hashCode())).resolve(file);
    if (!Files.exists(copy)) {
      AtomicFiles.write(copy, text);
      copy.toFile().setReadOnly();
    }
    return new Location(copy, span);
  }
}

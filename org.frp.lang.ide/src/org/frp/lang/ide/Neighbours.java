package org.frp.lang.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.parser.Tokens;

/** The modules and materials that a file can name. */
final class Neighbours {
  private static final String EXTENSION = ".mfrp";
  private static final int MOST = 500;

  /** A file beside the importer, or one folder down, by the name that imports it. */
  record Neighbour(String name, Path path, String text) {
    boolean isMaterial() {
      return Tokens.of(text).stream().anyMatch(lexeme -> lexeme.is("material"));
    }
  }

  private Neighbours() {}

  static List<Neighbour> of(Document document) {
    Path folder = document.file.getParent();
    try (Stream<Path> files = Files.walk(folder, 2)) {
      return files
          .filter(path -> path.toString().endsWith(EXTENSION) && !path.equals(document.file))
          .limit(MOST)
          .sorted()
          .flatMap(
              path ->
                  References.read(document.sources, path)
                      .map(text -> new Neighbour(name(folder.relativize(path)), path, text))
                      .stream())
          .filter(
              neighbour -> Arrays.stream(neighbour.name().split("\\.")).allMatch(Tokens::isName))
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }

  private static String name(Path relative) {
    String name = relative.toString().replace(relative.getFileSystem().getSeparator(), ".");
    return name.substring(0, name.length() - EXTENSION.length());
  }
}

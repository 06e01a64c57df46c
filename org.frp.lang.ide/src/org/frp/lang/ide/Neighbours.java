package org.frp.lang.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.Tokens;

/** The source files around a file: those that it can name, and those that name it. */
public final class Neighbours {
  static final String EXTENSION = ".mfrp";

  /** How many parts a name such as {@code Dir.B} is searched to. */
  static final int DEPTH = 3;

  /** After {@code use}, in a {@code newnode}, or as a block. */
  private static final String MENTION = "(?U)(use|[,=.])\\s*%s\\b|\\b%1$s\\s*\\(";

  /** A search gives up after so many files and folders, as it would in a home folder. */
  private static final int MOST_VISITS = 50_000;

  /** A file by the name that imports it. */
  record Neighbour(String name, Path path, String text) {
    boolean isMaterial() {
      return text.contains("material")
          && Tokens.of(text).stream().anyMatch(lexeme -> lexeme.is("material"));
    }
  }

  private Neighbours() {}

  /** The source files in a folder, in order, without what is hidden or cannot be listed. */
  public static List<Path> files(Path folder, int depth) {
    return files(folder, depth, EXTENSION);
  }

  static List<Path> files(Path folder, int depth, String extension) {
    List<Path> found = new ArrayList<>();
    List<Path> level = List.of(folder);
    int visits = 0;
    for (int i = 0; i < depth && !level.isEmpty(); i++) {
      List<Path> below = new ArrayList<>();
      for (Path parent : level) {
        for (Path member : visits < MOST_VISITS ? members(parent) : List.<Path>of()) {
          visits++;
          if (member.toString().endsWith(extension) && Files.isRegularFile(member)) {
            found.add(member);
          } else if (Files.isDirectory(member, LinkOption.NOFOLLOW_LINKS)) {
            below.add(member);
          }
        }
      }
      level = below;
    }
    return found;
  }

  private static List<Path> members(Path folder) {
    try (Stream<Path> members = Files.list(folder)) {
      return members
          .filter(path -> !path.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }

  /** What a document can name. Of two files with one name, this has the one that is meant. */
  static List<Neighbour> of(Document document) {
    return of(document, DEPTH, name -> true);
  }

  /** The same, without reading the files whose names are not wanted. */
  static List<Neighbour> of(Document document, int depth, Predicate<String> isWanted) {
    Map<String, Neighbour> found = new LinkedHashMap<>();
    List<Path> folders = new ArrayList<>(List.of(document.file.getParent()));
    folders.addAll(document.setting().includePath());
    for (Path folder : folders) {
      for (Path path : files(folder, depth)) {
        String name = name(folder, path);
        if (!path.equals(document.file)
            && isWanted.test(name)
            && Arrays.stream(name.split("\\.")).allMatch(Tokens::isName)) {
          References.read(document.sources, path)
              .ifPresent(text -> found.putIfAbsent(name, new Neighbour(name, path, text)));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * The files beside and above a file that seem to reach it, the outermost first. This goes by the
   * words in them, and parses nothing.
   */
  static List<Path> importers(Path file, Sources sources) {
    Map<Path, String> candidates = new LinkedHashMap<>();
    Path folder = file.getParent();
    for (int i = 0; i < DEPTH && folder != null; i++, folder = folder.getParent()) {
      for (Path path : files(folder, 1)) {
        References.read(sources, path).ifPresent(text -> candidates.put(path, text));
      }
    }
    List<Path> reached = new ArrayList<>(List.of(file));
    for (int i = 0; i < reached.size(); i++) {
      Path imported = reached.get(i);
      candidates.forEach(
          (path, text) -> {
            if (mentions(path, text, imported) && !reached.contains(path)) {
              reached.add(path);
            }
          });
    }
    Collections.reverse(reached);
    return reached.subList(0, reached.size() - 1);
  }

  private static boolean mentions(Path importer, String text, Path imported) {
    String name = name(importer.getParent(), imported);
    return imported.startsWith(importer.getParent())
        && text.contains(name)
        && Pattern.compile(MENTION.formatted(Pattern.quote(name))).matcher(text).find();
  }

  /** As in {@code Dir.B}. */
  static String name(Path folder, Path file) {
    String name =
        folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), ".");
    return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }
}

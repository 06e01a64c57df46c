package org.frp.lang.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.frp.lang.ide.Document;
import org.frp.lang.io.Sources;
import org.frp.lang.util.UserError;

/** The texts that the client has open, in front of the disk. */
final class Buffers implements Sources {
  private final Map<Path, String> texts = new ConcurrentHashMap<>();
  private final Map<Path, String> uris = new ConcurrentHashMap<>();
  private final Map<Path, Document> documents = new ConcurrentHashMap<>();
  private final List<Path> roots = new ArrayList<>();

  /** A buffer that is no file yet gets a path that nothing else has. */
  static Path path(String uri) {
    return uri.startsWith("file:")
        ? Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())).normalize()
        : Path.of(System.getProperty("java.io.tmpdir"), "frp-unsaved", uri.replaceAll("\\W", "_"));
  }

  String uri(Path path) {
    return uris.getOrDefault(path, path.toUri().toString());
  }

  void addRoot(String uri) {
    roots.add(path(uri));
  }

  /** A null text closes the buffer. */
  void set(String uri, String text) {
    texts.compute(path(uri), (path, old) -> text);
    uris.put(path(uri), uri);
    forget();
  }

  /** Any document may depend on what has changed. */
  void forget() {
    documents.clear();
  }

  Set<Path> open() {
    return texts.keySet();
  }

  Document document(Path path) {
    return documents.computeIfAbsent(path, key -> new Document(path, read(path).orElse(""), this));
  }

  @Override
  public Optional<String> read(Path file) {
    return Optional.ofNullable(texts.get(file.toAbsolutePath().normalize()))
        .or(() -> Sources.DISK.read(file));
  }

  /**
   * The source files of the workspace folder that holds a file, or else of the file's own folder.
   */
  Set<Path> project(Path file) {
    Set<Path> files = new LinkedHashSet<>(open());
    Path root = roots.stream().filter(file::startsWith).findFirst().orElse(file.getParent());
    try (Stream<Path> all = Files.isDirectory(root) ? Files.walk(root) : Stream.empty()) {
      all.filter(path -> path.toString().endsWith(".mfrp")).sorted().forEach(files::add);
    } catch (IOException | UncheckedIOException unlisted) {
      throw new UserError(root + ": cannot search this folder", unlisted);
    }
    return files;
  }
}

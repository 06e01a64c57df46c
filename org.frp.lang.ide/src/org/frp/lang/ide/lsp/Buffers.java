package org.frp.lang.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Neighbours;
import org.frp.lang.io.Sources;

/** The texts that the client has open, in front of the disk. */
final class Buffers implements Sources {
  private static final int PROJECT_DEPTH = 32;

  /** An open file, under the client's own spelling of its address. */
  record Buffer(String uri, int version, String text) {}

  private final Map<Path, Buffer> open = new ConcurrentHashMap<>();
  private final Map<Path, Document> documents = new HashMap<>();
  private final List<Path> roots = new CopyOnWriteArrayList<>();
  private List<Path> includePath = List.of();

  String uri(Path path) {
    return buffer(path).map(Buffer::uri).orElseGet(() -> path.toUri().toString());
  }

  void addRoot(String uri) {
    roots.add(Addresses.path(uri));
  }

  void removeRoot(String uri) {
    roots.remove(Addresses.path(uri));
  }

  /** What a relative folder in the client's settings starts from. */
  Path base() {
    return roots.stream().findFirst().orElse(Path.of("").toAbsolutePath());
  }

  synchronized void setIncludePath(List<Path> folders) {
    includePath = List.copyOf(folders);
    forget();
  }

  synchronized void set(Buffer buffer) {
    Path path = Addresses.path(buffer.uri());
    Document before = documents.get(path);
    open.put(path, buffer);
    forget();
    if (before != null) {
      documents.put(path, before.withText(buffer.text()));
    }
  }

  synchronized void close(String uri) {
    open.remove(Addresses.path(uri));
    forget();
  }

  /** Any document may depend on what has changed. */
  synchronized void forget() {
    documents.clear();
  }

  Set<Path> open() {
    return open.keySet();
  }

  Optional<Buffer> buffer(Path path) {
    return Optional.ofNullable(open.get(path));
  }

  /** A file that is not open is read afresh, since nothing says when it changes. */
  synchronized Document document(Path path) {
    Function<Path, Document> create =
        key -> new Document(path, read(path).orElse(""), this, includePath);
    return open.containsKey(path) ? documents.computeIfAbsent(path, create) : create.apply(path);
  }

  @Override
  public Optional<String> read(Path file) {
    return buffer(file.toAbsolutePath().normalize())
        .map(Buffer::text)
        .or(() -> Sources.DISK.read(file));
  }

  /** The source files of the workspace, of the include path, and around a file outside those. */
  synchronized Set<Path> project(Path file) {
    Set<Path> files = new LinkedHashSet<>(open());
    List<Path> folders = new ArrayList<>(roots);
    if (roots.stream().noneMatch(file::startsWith)) {
      folders.add(file.getParent());
    }
    folders.addAll(includePath);
    folders.forEach(folder -> files.addAll(Neighbours.files(folder, PROJECT_DEPTH)));
    return files;
  }
}

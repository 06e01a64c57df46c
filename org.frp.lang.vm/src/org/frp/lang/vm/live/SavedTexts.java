package org.frp.lang.vm.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.io.Sources;

/**
 * The disk as a compilation saw it. Contents are compared, since time stamps are coarse and editors
 * replace files.
 */
final class SavedTexts implements Sources {
  private final Map<Path, Optional<ByteBuffer>> compiled = new HashMap<>();
  private Map<Path, Optional<ByteBuffer>> lastSeen = Map.of();

  @Override
  public Optional<String> read(Path file) {
    note(file);
    return Sources.DISK.read(file);
  }

  void note(Path file) {
    compiled.computeIfAbsent(file, SavedTexts::content);
  }

  /** Only once two calls have seen the same, so that a file is not taken while it is written. */
  boolean haveChanged() {
    Map<Path, Optional<ByteBuffer>> before = lastSeen;
    lastSeen = new HashMap<>();
    compiled.keySet().forEach(file -> lastSeen.put(file, content(file)));
    return lastSeen.equals(before) && !lastSeen.equals(compiled);
  }

  private static Optional<ByteBuffer> content(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(ByteBuffer.wrap(Files.readAllBytes(file)))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}

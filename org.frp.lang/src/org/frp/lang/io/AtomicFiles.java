package org.frp.lang.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import org.frp.lang.util.UserError;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Fills a scratch file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path scratch) throws IOException;
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, scratch -> Files.write(scratch, bytes));
  }

  /** Creates missing folders, follows a link, and keeps the permissions of a file it replaces. */
  public static void write(Path file, Content content) {
    try {
      boolean replaces = Files.exists(file);
      Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
      if (replaces && !Files.isRegularFile(target)) {
        throw new UserError(file + ": cannot write: it is not a regular file");
      }
      Path scratch =
          Files.createDirectories(target.getParent()).resolve("." + UUID.randomUUID() + ".tmp");
      try {
        content.writeTo(scratch);
        if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
        }
        Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(scratch);
      }
    } catch (IOException failure) {
      throw new UserError(file + ": cannot write: " + reason(failure), failure);
    }
  }

  /** The cause of a failed read or write, in plain words and without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException obstacle) {
      return obstacle.getFile() + " is not a folder";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }
}

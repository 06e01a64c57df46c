package org.frp.lang.sim.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.util.UserError;

/** A folder for one build, which is removed when it is closed or the JVM is interrupted. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;
  private final Cleanup remover;

  public ScratchFolder() {
    try {
      path = Files.createTempDirectory("frp-");
    } catch (IOException failure) {
      throw new UserError(
          System.getProperty("java.io.tmpdir") + ": cannot write: " + AtomicFiles.reason(failure),
          failure);
    }
    remover = new Cleanup(() -> remove(path.toFile()));
  }

  public Path path() {
    return path;
  }

  /** Returns where the files are. */
  public List<Path> write(List<GeneratedFile> files) {
    List<Path> written = new ArrayList<>();
    for (GeneratedFile file : files) {
      written.add(path.resolve(file.name()));
      AtomicFiles.write(path.resolve(file.name()), file.text());
    }
    return written;
  }

  @Override
  public void close() {
    remover.run();
  }

  private static void remove(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      remove(child);
    }
    file.delete();
  }
}

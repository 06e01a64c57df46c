package org.frp.lang.cli;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.util.UserError;

/** The command line is at fault, not the program: an option, or a path that it names. */
final class WrongCall extends UserError {
  private static final long serialVersionUID = 1L;

  WrongCall(String message) {
    super(message);
  }

  /** Returns the path if it is a file or folder that can be read. */
  static Path requireReadable(Path path) {
    try {
      path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
      return path;
    } catch (IOException failure) {
      throw new WrongCall(path + ": cannot read: " + AtomicFiles.reason(failure));
    }
  }

  /** Returns the path if it can be read and is no folder. */
  static Path requireFile(Path path) {
    if (Files.isDirectory(path)) {
      throw new WrongCall(path + ": cannot read: it is a folder");
    }
    return requireReadable(path);
  }

  /** Runs what writes to a place that the call names, and blames the call if that fails. */
  static void writing(Runnable action) {
    try {
      action.run();
    } catch (UserError failure) {
      throw new WrongCall(failure.getMessage());
    }
  }
}

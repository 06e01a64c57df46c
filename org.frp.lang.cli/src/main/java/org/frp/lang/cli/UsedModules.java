package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.io.Sources;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/** Tells which of the files of one command are parts of another's program, and take its period. */
final class UsedModules {
  private final List<Path> files;
  private final List<Path> includePath;
  private Set<Path> used;

  UsedModules(List<Path> files, List<Path> includePath) {
    this.files = files;
    this.includePath = includePath;
  }

  /** Whether a diagnostic only asks such a part for a period of its own. */
  boolean excuses(Diagnostic diagnostic) {
    if (!diagnostic.code().equals(Codes.MISSING_PERIOD)) {
      return false;
    }
    if (used == null) {
      used = new HashSet<>();
      files.stream().filter(file -> file.toString().endsWith(".mfrp")).forEach(this::addPartsOf);
    }
    return used.contains(diagnostic.file().toAbsolutePath().normalize());
  }

  /** Whether a file is such a part, with no other error and no test command. */
  boolean hasNothingToTest(Compilation compilation) {
    return compilation.hasErrors()
        && compilation.diagnostics().stream().filter(Diagnostic::isError).allMatch(this::excuses)
        && !compilation.files().top().text().contains("#@");
  }

  private void addPartsOf(Path top) {
    try {
      DeepStack.call(() -> ProgramLoader.load(top, Sources.DISK, includePath)).userFiles().stream()
          .skip(1)
          .forEach(part -> used.add(part.path().toAbsolutePath().normalize()));
    } catch (UserError reportedByTheCommand) {
      // A file that cannot be read has no parts.
    }
  }
}

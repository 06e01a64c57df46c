package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.ide.Formatter;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp fmt}. */
@Command(
    description =
        "Keeps each file's encoding and line ends. A file with a syntax error is left alone.")
final class FmtCommand extends FrpCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .mfrp file, or a folder to search for them.")
  List<Path> paths;

  @Option(
      names = "--check",
      description = "Change nothing; name the files that would change, and fail if there are any.")
  boolean check;

  @Override
  int call() {
    return FileSearch.files(paths, ".mfrp").stream().mapToInt(this::format).max().orElse(OK);
  }

  private int format(Path file) {
    TextFile source;
    try {
      source = TextFile.read(file);
    } catch (UserError unreadable) {
      err().println(unreadable.getMessage());
      return FAILED;
    }
    Optional<String> formatted = Formatter.format(source.text());
    if (formatted.isEmpty()) {
      err()
          .println(
              new Frontend(Sources.DISK, List.of()).compile(file).diagnostics().get(0).render());
      return FAILED;
    }
    if (formatted.get().equals(source.text())) {
      return OK;
    }
    if (!check) {
      WrongCall.writing(() -> source.rewrite(file, formatted.get()));
    }
    out().println((check ? "would format " : "formatted ") + file);
    return check ? FAILED : OK;
  }
}

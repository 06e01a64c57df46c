package org.frp.lang.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Option;

/** The mixin of every command that compiles a program. */
final class SourceOptions {
  @Option(
      names = {"-I", "--include"},
      paramLabel = "DIR",
      description = "Look for modules and materials in DIR too.")
  List<Path> folders = new ArrayList<>();

  List<Path> includePath() {
    for (Path folder : folders) {
      if (!Files.isDirectory(WrongCall.requireReadable(folder))) {
        throw new WrongCall(folder + ": -I needs a folder");
      }
    }
    return List.copyOf(folders);
  }

  /** Prints the file's diagnostics on {@code err}, and ends the command if one is an error. */
  Compilation compile(Path file, PrintWriter err) {
    return compile(file, err, BoardSizes::of);
  }

  /** The same, for the number sizes of what is to run the top file. */
  Compilation compile(Path file, PrintWriter err, Function<SourceFile, NumberSizes> sizes) {
    Compilation compilation =
        new Frontend(Sources.DISK, includePath(), sizes).compile(WrongCall.requireFile(file));
    compilation
        .diagnostics()
        .forEach(diagnostic -> err.println(diagnostic.render().stripTrailing()));
    if (compilation.hasErrors()) {
      throw new UserError("");
    }
    return compilation;
  }

  Program program(Path file, PrintWriter err) {
    return compile(file, err).program();
  }
}

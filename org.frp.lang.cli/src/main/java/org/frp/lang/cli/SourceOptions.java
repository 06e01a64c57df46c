package org.frp.lang.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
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
import picocli.CommandLine.Mixin;

/** The mixin of every command that compiles a program. */
final class SourceOptions {
  @Mixin IncludeOptions includes;
  @Mixin SizeOptions chip;

  List<Path> includePath() {
    return includes.includePath();
  }

  /** What the options say, and for the rest what a module's board has. */
  NumberSizes sizes(SourceFile module) {
    return chip.over(BoardSizes.of(module));
  }

  Frontend frontend() {
    return frontend(BoardSizes::of);
  }

  private Frontend frontend(Function<SourceFile, NumberSizes> defaults) {
    chip.check();
    return new Frontend(Sources.DISK, includePath(), defaults.andThen(chip::over));
  }

  /** Prints the file's diagnostics on {@code err}, and ends the command if one is an error. */
  Compilation compile(Path file, PrintWriter err) {
    return compile(file, err, BoardSizes::of);
  }

  /** The same, for the number sizes of what is to run the top file. */
  Compilation compile(Path file, PrintWriter err, Function<SourceFile, NumberSizes> sizes) {
    Compilation compilation = frontend(sizes).compile(WrongCall.requireFile(file));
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

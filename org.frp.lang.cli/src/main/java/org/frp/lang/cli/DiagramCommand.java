package org.frp.lang.cli;

import java.nio.file.Path;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.ChartSvg;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp diagram}. */
@Command(description = "A state that has errors is marked as such, and the exit status is then 1.")
final class DiagramCommand extends FrpCommand {
  @Parameters(paramLabel = "FILE", description = "A switch module.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "F.svg",
      description = "Where to write; standard output by default.")
  Path output;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    Compilation compilation =
        new Frontend(Sources.DISK, sources.includePath()).compile(WrongCall.requireFile(file));
    String svg = ChartSvg.of(Chart.of(compilation));
    compilation.diagnostics().forEach(diagnostic -> err().println(diagnostic.render()));
    if (output == null) {
      out().print(svg);
    } else {
      WrongCall.writing(() -> AtomicFiles.write(output, svg));
    }
    return compilation.hasErrors() ? FAILED : OK;
  }
}

package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Folds;
import org.frp.lang.diagram.draw.Svg;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp diagram}. */
@Command(description = "A state that has errors is marked as such, and the exit status is then 1.")
final class DiagramCommand extends FrpCommand {
  @Parameters(paramLabel = "FILE", description = "A switch module, or with --dataflow any module.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "F.svg",
      description = "Where to write; standard output by default.")
  Path output;

  @Option(
      names = "--dataflow",
      description = "Draw the graph of nodes; of a switch module, one for each state.")
  boolean dataflow;

  @Option(
      names = "--state",
      paramLabel = "S",
      description = "Draw the dataflow of this state alone.")
  String state;

  @Option(names = "--arrange", description = "Ignore the positions and folds in FILE.layout.")
  boolean arrange;

  @Option(
      names = "--unfold",
      description = "Fold no state, and draw nested switch modules inside theirs.")
  boolean unfold;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    Compilation compilation = sources.frontend().compile(WrongCall.requireFile(file));
    List<ChartLayout> charts =
        dataflow || state != null ? dataflow(compilation) : List.of(statechart(compilation));
    String svg = Svg.of(compilation.root().getName(), charts);
    compilation.diagnostics().forEach(diagnostic -> err().println(diagnostic.render()));
    if (output == null) {
      out().print(svg);
    } else {
      WrongCall.writing(() -> AtomicFiles.write(output, svg));
    }
    return compilation.hasErrors() ? FAILED : OK;
  }

  private ChartLayout statechart(Compilation compilation) {
    List<String> states =
        compilation.root().getStates().stream().map(StateDefinition::getName).distinct().toList();
    Positions positions = (arrange ? Positions.NONE : Positions.beside(file)).following(states);
    Folds folds = unfold ? new Folds(Set.of(), new HashSet<>(states)) : positions.folds();
    return ChartLayout.of(Chart.of(compilation, folds), positions);
  }

  private List<ChartLayout> dataflow(Compilation compilation) {
    List<StateDefinition> states = compilation.root().getStates();
    Stream<String> bodies =
        state != null || states.isEmpty()
            ? Stream.of(state)
            : states.stream().map(StateDefinition::getName);
    return bodies.map(body -> ChartLayout.of(Chart.dataflow(compilation, body))).toList();
  }
}

package org.frp.lang.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.FileKind;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.Program;
import org.frp.lang.lower.Lowering;
import org.frp.lang.lower.LoweringError;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.scoping.ProgramLoader;
import org.frp.lang.util.DeepStack;
import org.frp.lang.validation.Rules;

/**
 * Parses, links, checks and lowers a program. It keeps nothing between calls, so threads may share
 * it.
 */
public final class Frontend {
  private final Sources sources;
  private final List<Path> includePath;

  public Frontend(Sources sources, List<Path> includePath) {
    this.sources = sources;
    this.includePath = List.copyOf(includePath);
  }

  /**
   * Compiles the program whose top file this is.
   *
   * @throws UserError if that file cannot be read as text
   */
  public Compilation compile(Path file) {
    return DeepStack.call(() -> check(ProgramLoader.load(file, sources, includePath)));
  }

  /** Checks and lowers files that are loaded already. Call it on a {@link DeepStack}. */
  public static Compilation check(ProgramFiles files) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (LoadedFile file : files.userFiles()) {
      file.syntaxErrors().forEach(error -> diagnostics.add(Diagnostic.of(file, error)));
    }
    if (!diagnostics.isEmpty()) {
      return new Compilation(files, null, diagnostics, null);
    }
    Analysis analysis = new Analysis(files);
    List<Problem> problems = new ArrayList<>(Rules.check(analysis));
    Program program = null;
    if (problems.stream().noneMatch(Problem::isError)
        && files.top().root().getKind() != FileKind.MATERIAL) {
      try {
        program = Lowering.lower(analysis, Map.of());
      } catch (LoweringError error) {
        problems.add(error.problem());
      }
    }
    for (LoadedFile file : files.userFiles()) {
      problems.stream()
          .filter(problem -> LoadedFile.of(problem.element()) == file)
          .map(Diagnostic::of)
          .distinct()
          .sorted(Comparator.comparingInt(Diagnostic::offset))
          .forEach(diagnostics::add);
    }
    return new Compilation(files, analysis, diagnostics, program);
  }
}

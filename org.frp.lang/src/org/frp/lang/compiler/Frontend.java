package org.frp.lang.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.lower.Lowering;
import org.frp.lang.lower.LoweringError;
import org.frp.lang.parser.Habits;
import org.frp.lang.problem.Codes;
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

  private final Function<SourceFile, NumberSizes> sizes;

  /** Compiles for the number sizes of a module's first board, or else the host's. */
  public Frontend(Sources sources, List<Path> includePath) {
    this(sources, includePath, NumberSizes.HOST);
  }

  public Frontend(Sources sources, List<Path> includePath, NumberSizes sizes) {
    this(sources, includePath, top -> BoardSizes.unlessChosen(sizes, top));
  }

  /** The sizes are chosen once the top file is parsed; it may have syntax errors. */
  public Frontend(
      Sources sources, List<Path> includePath, Function<SourceFile, NumberSizes> sizes) {
    this.sizes = sizes;
    this.sources = sources;
    this.includePath = List.copyOf(includePath);
  }

  /**
   * Compiles the program whose top file this is.
   *
   * @throws UserError if that file cannot be read as text
   */
  public Compilation compile(Path file) {
    return DeepStack.call(
        () -> {
          ProgramFiles files = ProgramLoader.load(file, sources, includePath);
          return checkExactly(files, sizes.apply(files.top().root()));
        });
  }

  /** Checks and lowers files that are loaded already. Call it on a {@link DeepStack}. */
  public static Compilation check(ProgramFiles files) {
    return check(files, NumberSizes.HOST);
  }

  /** The same, for a chip's number sizes; the host's give way to those of the module's board. */
  public static Compilation check(ProgramFiles files, NumberSizes sizes) {
    return checkExactly(files, BoardSizes.unlessChosen(sizes, files.top().root()));
  }

  private static Compilation checkExactly(ProgramFiles files, NumberSizes sizes) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (LoadedFile file : files.userFiles()) {
      if (!file.syntaxErrors().isEmpty()) {
        diagnostics.addAll(explainSyntax(file));
      }
    }
    if (!diagnostics.isEmpty()) {
      return new Compilation(files, sizes, null, diagnostics, null);
    }
    Analysis analysis = new Analysis(files, sizes);
    List<Problem> problems = new ArrayList<>(Rules.check(analysis));
    Program program = null;
    if (problems.stream().noneMatch(Problem::isError)
        && files.top().root().getKind() != FileKind.MATERIAL
        && !analysis.types().leavesLengthsOpen(files.top().root())) {
      try {
        program = Lowering.lowerAndWarn(analysis, problems::add);
      } catch (LoweringError error) {
        problems.add(error.problem());
      }
    }
    for (LoadedFile file : files.userFiles()) {
      List<Diagnostic> own =
          problems.stream()
              .filter(problem -> LoadedFile.of(problem.element()) == file)
              .map(Diagnostic::of)
              .distinct()
              .sorted(Comparator.comparingInt(Diagnostic::offset))
              .toList();
      // A habit such as "a // b" parses, and shows only as unknown names.
      List<Diagnostic> habits =
          own.stream().anyMatch(found -> found.code().equals(Codes.UNDEFINED_NAME))
              ? explainSyntax(file)
              : List.of();
      diagnostics.addAll(habits.isEmpty() ? own : habits);
    }
    return new Compilation(files, sizes, analysis, diagnostics, program);
  }

  private static List<Diagnostic> explainSyntax(LoadedFile file) {
    return Habits.explain(file.text(), file.syntaxErrors(), file.program()::definesCallable)
        .stream()
        .map(error -> Diagnostic.of(file, error))
        .toList();
  }
}

package org.frp.lang.compiler;

import java.util.List;
import java.util.Map;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.lower.Lowering;
import org.frp.lang.lower.LoweringError;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * What the front end made of a program. The diagnostics and the IR are immutable. The syntax trees
 * and the analyses fill in lazily, so use them from one thread at a time, and on a {@link
 * DeepStack}.
 */
public final class Compilation {
  private final ProgramFiles files;
  private final NumberSizes sizes;
  private final List<Diagnostic> diagnostics;
  private final Program program;
  private Analysis analysis;
  private Program checked;

  Compilation(
      ProgramFiles files,
      NumberSizes sizes,
      Analysis analysis,
      List<Diagnostic> diagnostics,
      Program program) {
    this.files = files;
    this.sizes = sizes;
    this.analysis = analysis;
    this.diagnostics = List.copyOf(diagnostics);
    this.program = program;
  }

  /**
   * Of every file of the program, the top one first. While a file has syntax errors, there are no
   * others.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public ProgramFiles files() {
    return files;
  }

  /**
   * The top file's tree. After a syntax error it has gaps, and the rest of that member is missing.
   */
  public SourceFile root() {
    return files.top().root();
  }

  /** There is one even if there are errors. */
  public Analysis analysis() {
    if (analysis == null) {
      analysis = DeepStack.call(() -> new Analysis(files, sizes));
    }
    return analysis;
  }

  /**
   * The IR, before optimisation, and without the claims.
   *
   * @throws UserError with the first error, or if the top file is a material
   */
  public Program program() {
    if (program == null) {
      throw new UserError(
          diagnostics.stream()
              .filter(Diagnostic::isError)
              .findFirst()
              .map(Diagnostic::headline)
              .orElse(
                  files.top().path()
                      + ": "
                      + root().getName()
                      + (root().getKind() == FileKind.MATERIAL
                          ? " is a material; only a module can run"
                          : " takes a length or a count from an input, so it cannot run by itself; make that a constant, as in [Int; 8], or use it from another module")));
    }
    return program;
  }

  /**
   * The same with its claims, for the simulator and the prover.
   *
   * @throws UserError as {@link #program} does, or if the claims take it past a limit
   */
  public synchronized Program checkedProgram() {
    if (checked == null) {
      Program plain = program();
      checked = DeepStack.call(() -> hasClaims() ? lowerWithClaims() : plain);
    }
    return checked;
  }

  /**
   * The same as {@link #program}, for one that an edited version may take over from. Any duration
   * may then change, so each timer counts milliseconds, and goes on past its goal.
   */
  public synchronized Program updatableProgram() {
    program();
    return DeepStack.call(() -> Lowering.lowerForUpdates(analysis()));
  }

  private boolean hasClaims() {
    return files.userFiles().stream()
        .anyMatch(file -> file.all(NodeDefinition.class).stream().anyMatch(Syntax::isClaim));
  }

  private Program lowerWithClaims() {
    try {
      return Lowering.lowerWithClaims(analysis(), Map.of());
    } catch (LoweringError error) {
      throw new UserError(Diagnostic.of(error.problem()).headline(), error);
    }
  }
}

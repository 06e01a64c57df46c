package org.frp.lang.vm.live.code;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.Program;
import org.frp.lang.optimise.Optimiser;
import org.frp.lang.util.DeepStack;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.compile.VmCompiler;

/** A program as an image that takes over from another, and reports its iterations. */
public final class LiveProgram {
  private final Program program;
  private final Reporting reporting;
  private final KeptValues kept;
  private final Image image;

  private LiveProgram(Program program, Collection<String> watched, boolean reports) {
    this.program = program;
    reporting = new Reporting(program, watched);
    Program compiled = reports ? reporting.program() : program;
    kept = new KeptValues(compiled, new StableNames(program));
    image = VmCompiler.compile(Optimiser.optimise(compiled, kept));
  }

  /** The program is compiled with its board's sizes; {@code watched} are qualified names. */
  public static LiveProgram watching(Program program, Collection<String> watched) {
    return DeepStack.call(() -> new LiveProgram(program, watched, true));
  }

  /** The firmware's own program, which nobody knows how to read reports of. */
  public static LiveProgram silent(Program program) {
    return DeepStack.call(() -> new LiveProgram(program, List.of(), false));
  }

  public Program program() {
    return program;
  }

  public Image image() {
    return image;
  }

  public Reporting reporting() {
    return reporting;
  }

  /** The most words that it leaves to the next program. */
  public long keptWords() {
    return kept.words();
  }

  /** What it has looked for under a key. */
  public Optional<String> nameOf(int key) {
    return kept.name(key);
  }
}

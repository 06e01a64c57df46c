package org.frp.lang.tokio;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.tokio.scenario.Run;
import org.frp.lang.tokio.syntax.Parser;
import org.frp.lang.tokio.syntax.Sentence;
import org.frp.lang.tokio.syntax.SyntaxError;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.util.UserError;

/**
 * Tokio by itself: loads programs, and answers goals with the paper's transcript. Faults are {@link
 * UserError}s. If a program names a module, call it on a {@code DeepStack}.
 */
public final class Interpreter {
  private static final String GOAL = "goal";
  private static final String PROMPT = "| ?- ";

  private final Script script;
  private final Limits limits;
  private final PrintWriter out;
  private Optional<Run> latestRun = Optional.empty();

  public Interpreter(
      List<Path> includePath,
      Function<SourceFile, NumberSizes> sizes,
      Limits limits,
      PrintWriter out) {
    this.script = new Script(includePath, sizes, limits, out::print);
    this.limits = limits;
    this.out = out;
  }

  public void consult(Path file) {
    script.consult(file);
  }

  /** Prints the instants, then the first solution's bindings and {@code yes}, or {@code no}. */
  public boolean ask(String goal) {
    return answer(goal, Optional.empty());
  }

  /** Writes the module's run in the latest solution as a trace that {@code frp run} replays. */
  public void writeTrace(Path file) {
    latestRun
        .orElseThrow(() -> new UserError("there is no trace to write: the program names no module"))
        .writeTrace(file);
  }

  /**
   * Answers queries until {@code halt.} or the end of the input. An error ends only its query.
   *
   * @param interactive somebody types, and sees it; otherwise the input is echoed
   * @return false if there was an error
   */
  public boolean converse(BufferedReader in, PrintWriter err, boolean interactive) {
    Terminal terminal = new Terminal(in, out, interactive);
    boolean faultless = true;
    while (true) {
      Optional<String> query = terminal.readQuery(PROMPT);
      if (query.isEmpty() || query.get().strip().matches("halt\\s*\\.")) {
        return faultless;
      }
      try {
        answer(query.get(), Optional.of(terminal));
      } catch (UserError error) {
        out.flush();
        err.println(error.getMessage());
        faultless = false;
      }
    }
  }

  private boolean answer(String text, Optional<Terminal> terminal) {
    try {
      Sentence goal = read(text);
      boolean yes = load(goal.term(), terminal) || solve(goal, terminal);
      out.print(yes ? "yes\n" : "no\n");
      return yes;
    } catch (SyntaxError error) {
      throw new UserError(error.diagnostic(Path.of(GOAL), text).render());
    } catch (Fault fault) {
      throw new UserError(GOAL + ": error: " + fault.getMessage());
    }
  }

  private Sentence read(String text) {
    Sentence sentence = Parser.goal(text, GOAL, script.database().operators());
    script.requireQuotes(sentence);
    Term term = sentence.term();
    Term goal = term.is("?-", 1) || term.is(":-", 1) ? ((Struct) term).argument(0) : term;
    return new Sentence(goal, sentence.variables(), sentence.start());
  }

  private boolean load(Term goal, Optional<Terminal> terminal) {
    if (terminal.isPresent()
        && goal instanceof Struct list
        && (list.is(Struct.CONS, 2) || list.is("consult", 1))
        && list.argument(0).is("user", 0)) {
      int clauses = script.consult(terminal.get().readClauses("t0:", "| "), Path.of("user"));
      out.print("user consulted " + clauses + (clauses == 1 ? " clause.\n" : " clauses.\n"));
      return true;
    }
    return script.load(goal, Path.of(GOAL));
  }

  private boolean solve(Sentence goal, Optional<Terminal> terminal) {
    Query query =
        new Query(script, goal, limits, terminal.isPresent() ? terminal.get()::print : out::print);
    while (query.solve()) {
      latestRun = query.run();
      latestRun.ifPresent(run -> out.print(run.table() + "\n"));
      List<String> bindings = query.bindings();
      if (bindings.isEmpty()) {
        return true;
      }
      out.print(String.join("\n", bindings));
      if (terminal.isEmpty()) {
        out.print("\n");
      }
      if (terminal.isEmpty() || !terminal.get().wantsMore()) {
        return true;
      }
    }
    return false;
  }
}

package org.frp.lang.tokio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.tokio.engine.Database;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.Transcript;
import org.frp.lang.tokio.engine.World;
import org.frp.lang.tokio.scenario.Rig;
import org.frp.lang.tokio.scenario.Scenario;
import org.frp.lang.tokio.scenario.Subject;
import org.frp.lang.tokio.syntax.Parser;
import org.frp.lang.tokio.syntax.Sentence;
import org.frp.lang.tokio.syntax.SyntaxError;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.util.UserError;

/** All that has been loaded: clauses, scenarios, and the module that they are about. */
final class Script {
  private static final int MOST_ERRORS = 20;
  private static final Set<String> BARE_DIRECTIVES = Set.of("global", "static", "fields", "module");

  private final List<Path> includePath;
  private final Function<SourceFile, NumberSizes> sizes;
  private final Limits limits;
  private final Consumer<String> out;
  private final Database database = new Database();
  private final List<Scenario> scenarios = new ArrayList<>();
  private final Set<Path> loading = new HashSet<>();
  private Subject subject;
  private Set<String> capitalNames = Set.of();

  /** {@code out} takes what directives write. */
  Script(
      List<Path> includePath,
      Function<SourceFile, NumberSizes> sizes,
      Limits limits,
      Consumer<String> out) {
    this.includePath = includePath;
    this.sizes = sizes;
    this.limits = limits;
    this.out = out;
  }

  Database database() {
    return database;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  Optional<Subject> subject() {
    return Optional.ofNullable(subject);
  }

  /** A machine for a goal that may search as it likes. */
  Machine machine(Budget budget, Transcript transcript) {
    return new Machine(
        database, budget, transcript, own -> subject == null ? World.NONE : new Rig(subject, own));
  }

  /** Does nothing if the file is being loaded already. */
  void consult(Path file) {
    String text = TextFile.read(file).text();
    Path identity = identity(file);
    if (loading.add(identity)) {
      try {
        consult(text, file);
      } finally {
        loading.remove(identity);
      }
    }
  }

  private static Path identity(Path file) {
    try {
      return Files.isRegularFile(file) ? file.toRealPath() : file;
    } catch (IOException failure) {
      throw new UserError(file + ": cannot read: " + AtomicFiles.reason(failure), failure);
    }
  }

  /**
   * Returns how many sentences there were.
   *
   * @throws UserError with all the syntax errors, or with the first error of another kind
   */
  int consult(String text, Path file) {
    Parser parser = new Parser(text, file.toString(), database.operators());
    Set<Key> defined = new HashSet<>();
    List<String> errors = new ArrayList<>();
    int sentences = 0;
    for (boolean more = true; more && errors.size() < MOST_ERRORS; ) {
      try {
        Optional<Sentence> sentence = parser.next();
        more = sentence.isPresent();
        if (more && errors.isEmpty()) {
          take(sentence.get(), file, defined);
          sentences++;
        }
      } catch (SyntaxError error) {
        errors.add(error.diagnostic(file, text).render());
      }
    }
    if (!errors.isEmpty()) {
      throw new UserError(String.join("\n", errors));
    }
    return sentences;
  }

  private void take(Sentence sentence, Path file, Set<Key> defined) {
    try {
      requireQuotes(sentence);
      refuseSingletons(sentence);
      Optional<Scenario> scenario = Scenario.in(sentence);
      Optional<Term> directive = directive(sentence.term());
      if (scenario.isPresent()) {
        add(scenario.get());
      } else if (directive.isEmpty()) {
        database.consult(sentence.term(), defined, limits.budget());
      } else if (!load(directive.get(), file)) {
        run(directive.get());
      }
    } catch (Fault fault) {
      throw new UserError(file + ":" + sentence.start().line() + ": error: " + fault.getMessage());
    }
  }

  /** The goal of {@code :- Goal}, or a declaration that is written as a fact. */
  static Optional<Term> directive(Term term) {
    if (term.is(":-", 1) || term.is("?-", 1)) {
      return Optional.of(((Struct) term).argument(0));
    }
    return Optional.of(term)
        .filter(fact -> BARE_DIRECTIVES.stream().anyMatch(name -> fact.is(name, 1)));
  }

  /** A state without quotes would be a variable, and match anything. */
  void requireQuotes(Sentence sentence) {
    for (String name : sentence.variables().keySet()) {
      if (capitalNames.contains(name) && name.length() > 1) {
        boolean isTruth = name.equals("True") || name.equals("False");
        String spelling = isTruth ? name.toLowerCase(Locale.ROOT) : "'" + name + "'";
        throw new Fault(
            "%s is a variable here, which matches anything; for the module's %1$s, write %s"
                .formatted(name, spelling));
      }
    }
  }

  /** In a test, a variable that stands alone is most likely a misspelt name. */
  private void refuseSingletons(Sentence sentence) {
    if (subject == null) {
      return;
    }
    Map<Term, Long> uses =
        Terms.unknowns(sentence.term(), 0, limits.budget()).stream()
            .collect(Collectors.groupingBy(use -> use, Collectors.counting()));
    sentence
        .variables()
        .forEach(
            (name, variable) -> {
              if (!name.startsWith("_") && uses.get(variable) == 1) {
                throw new Fault(
                    "the variable %s is used once, so it matches anything; write _, or '%1$s' for a name"
                        .formatted(name));
              }
            });
  }

  private void add(Scenario scenario) {
    if (subject == null) {
      throw new Fault("name the module to test above the scenario, as in :- module('Blink').");
    }
    scenarios.add(scenario);
  }

  private void run(Term goal) {
    Transcript transcript = new Transcript(out, false);
    Machine machine = machine(limits.budget(), transcript);
    machine.start(goal);
    try {
      if (!machine.solve()) {
        throw new Fault("this directive fails");
      }
    } finally {
      transcript.endLine();
    }
  }

  /**
   * Carries out {@code module(Name)}, {@code consult(File)} or {@code [File, ...]}.
   *
   * @return false for any other goal
   */
  boolean load(Term goal, Path from) {
    ScriptFiles files = new ScriptFiles(from, includePath);
    if (goal.is("module", 1)) {
      loadModule(files.requireModule(name(((Struct) goal).argument(0))));
    } else if (goal.is("consult", 1)) {
      consult(files.requireScript(name(((Struct) goal).argument(0))));
    } else if (goal.is(Struct.CONS, 2)) {
      Terms.items(goal, 0, limits.budget())
          .forEach(item -> consult(files.requireScript(name(item))));
    } else {
      return false;
    }
    return true;
  }

  private static String name(Term term) {
    if (term instanceof Struct name && name.arity() == 0) {
      return name.name();
    }
    throw new Fault("put the name of a module or file in quotes, as in module('Blink')");
  }

  private void loadModule(Path file) {
    if (!scenarios.isEmpty() && !identity(file).equals(identity(subject.file()))) {
      throw new Fault("the scenarios above test another module; give each module its own file");
    }
    Compilation compilation = new Frontend(Sources.DISK, includePath, sizes).compile(file);
    if (compilation.hasErrors()) {
      throw new UserError(
          compilation.diagnostics().stream()
              .map(Diagnostic::render)
              .collect(Collectors.joining("\n")));
    }
    subject = new Subject(file, includePath, compilation);
    capitalNames = subject.capitalNames();
  }
}

package org.frp.lang.sim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.lower.Fragments;
import org.frp.lang.lower.LoweringError;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.sim.Value;
import org.frp.lang.types.Types;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.LimitExceeded;
import org.frp.lang.util.Spelling;
import org.frp.lang.util.UserError;

/** Runs the test commands of a program's top file, in order. */
public final class TestCommands {
  private static final List<String> NAMES =
      List.of(
          "assert-equals",
          "assert-type",
          "assert-node",
          "assert-module",
          "assert-error",
          "replace-node");

  private final LoadedFile file;
  private final Types types;
  private final Evaluation evaluation;
  private final ModuleUnderTest module;

  private TestCommands(Compilation compilation, RunWatcher watcher) {
    file = compilation.files().top();
    types = compilation.analysis().types();
    evaluation = new Evaluation(compilation.analysis());
    module = new ModuleUnderTest(compilation, evaluation, watcher.watch(compilation));
  }

  /** A result for each command. A program with errors gives one failure, with the first of them. */
  public static List<TestResult> run(Compilation compilation) {
    return run(compilation, RunWatcher.NONE);
  }

  public static List<TestResult> run(Compilation compilation, RunWatcher watcher) {
    Optional<Diagnostic> error =
        compilation.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      return List.of(
          new TestResult(
              error.get().file(),
              error.get().line(),
              "compiles",
              Optional.of(error.get().headline())));
    }
    return DeepStack.call(() -> new TestCommands(compilation, watcher).runAll());
  }

  private List<TestResult> runAll() {
    List<TestResult> results = new ArrayList<>();
    for (Command command : Command.readAll(file.text())) {
      boolean isHeading = NAMES.contains(command.name()) && command.arguments().isEmpty();
      if (!isHeading && !command.name().matches("set-.*-doc")) {
        results.add(
            new TestResult(
                file.path(),
                file.lines().lineOf(command.offset()),
                command.toString(),
                attempt(command).map(Failure::getMessage)));
      }
    }
    return results;
  }

  private Optional<Failure> attempt(Command command) {
    try {
      execute(command);
      return Optional.empty();
    } catch (Failure failure) {
      return Optional.of(failure);
    } catch (UserError | LoweringError | LimitExceeded cannotRun) {
      return Optional.of(new Failure(Codes.STRUCTURE, cannotRun.getMessage()));
    }
  }

  private void execute(Command command) {
    switch (command.name()) {
      case "assert-equals" -> assertEqual(command);
      case "assert-type" -> assertType(command);
      case "assert-node" -> assertNode(command);
      case "assert-error" -> assertError(command);
      case "assert-module" -> {
        Command.Sides sides = command.sides("inputs => outputs");
        module.assertIteration(evaluation.parse(sides.left()), evaluation.parse(sides.right()));
      }
      case "replace-node" -> {
        Command.Sides sides = command.sides("node => node");
        module.replace(sides.left(), sides.right());
      }
      default ->
          throw new Failure(
              Codes.SYNTAX,
              command.name().isEmpty()
                  ? "a test command starts with its name, such as :assert-equals"
                  : "unknown test command :"
                      + command.name()
                      + Spelling.nearest(command.name(), NAMES)
                          .map(name -> "; did you mean :" + name + "?")
                          .orElse(""));
    }
  }

  private void assertEqual(Command command) {
    List<Expression> pair = values(command, command.arguments(), 2, "expected, actual");
    List<Value> values = evaluation.evaluateAlike(pair.get(0), pair.get(1));
    require(values.get(0), values.get(1), Syntax.text(pair.get(1)));
  }

  private void assertType(Command command) {
    String usage = "expression => Type";
    Command.Sides sides = command.sides(usage);
    Named node = bodyAt(command).node(sides.left());
    Type actual =
        node != null
            ? types.typeOf(node)
            : evaluation.typeOf(values(command, sides.left(), 1, usage).get(0));
    Type expected = evaluation.parseType(sides.right());
    if (!expected.equals(actual)) {
      throw new Failure(
          Failure.ASSERTION,
          sides.left()
              + " has the type "
              + Objects.toString(actual, "of a resource")
              + ", not "
              + expected);
    }
  }

  private void assertNode(Command command) {
    String usage = "node arguments => value";
    Command.Sides sides = command.sides(usage);
    String name = sides.left().split("\\s", 2)[0];
    Fragments.NodeFunction function = evaluation.fragments().lower(findNode(command, name));
    List<Expression> arguments = values(command, sides.left().substring(name.length()), -1, usage);
    List<Variable> parameters =
        ModuleUnderTest.requireOneEach(function.parameters(), arguments, "argument");
    List<Expr.Binding> bindings =
        IntStream.range(0, arguments.size())
            .mapToObj(
                i ->
                    new Expr.Binding(
                        parameters.get(i),
                        evaluation.lower(arguments.get(i), parameters.get(i).type())))
            .toList();
    Value expected =
        evaluation.evaluate(
            values(command, sides.right(), 1, usage).get(0), function.body().type());
    require(expected, evaluation.evaluate(new Expr.Let(bindings, function.body())), name);
  }

  /** Within a state, a name means that state's node. */
  private NamePattern findNode(Command command, String name) {
    Body here = bodyAt(command);
    List<NamePattern> found =
        (here.state() != null ? here.withOutside() : file.symbols().bodies())
            .stream()
                .flatMap(body -> body.binders().stream())
                .filter(binder -> binder instanceof NamePattern && binder.getName().equals(name))
                .map(NamePattern.class::cast)
                .toList();
    if (found.size() != 1) {
      throw new Failure(
          Codes.UNDEFINED_NAME,
          found.isEmpty()
              ? "there is no definition node " + name + " = … here"
              : "several states define " + name + "; move this command into one of them");
    }
    return found.get(0);
  }

  private Body bodyAt(Command command) {
    return Body.around(
        file.root().getStates().stream()
            .filter(
                state ->
                    Syntax.span(state).offset() < command.offset()
                        && command.offset() < Syntax.span(state).end())
            .map(Named.class::cast)
            .findFirst()
            .orElse(file.root()));
  }

  /** Emfrp has other codes of its own, in snake case; those accept any failure. */
  private void assertError(Command command) {
    Command.Sides sides = command.sides("code => :command");
    String code = sides.left();
    Failure failure =
        attempt(Command.parse(command.offset(), sides.right(), ""))
            .orElseThrow(
                () ->
                    new Failure(
                        Failure.ASSERTION, "the command succeeded, but should fail with " + code));
    if (!failure.code.equals(code)
        && (!code.contains("_") || code.startsWith("replace_node_err"))) {
      throw new Failure(
          Failure.ASSERTION,
          "the command failed with "
              + failure.code
              + ", not "
              + code
              + ": "
              + failure.getMessage());
    }
  }

  /** A negative count allows any number. */
  private List<Expression> values(Command command, String list, int count, String usage) {
    List<Expression> values = evaluation.parse(list);
    if (count >= 0 && values.size() != count || values.stream().anyMatch(Objects::isNull)) {
      throw command.malformed(usage);
    }
    return values;
  }

  private static void require(Value expected, Value actual, String subject) {
    if (!Evaluation.equal(expected, actual)) {
      throw new Failure(
          Failure.ASSERTION,
          subject.equals(actual.toString())
              ? expected + " is not " + actual
              : subject + " is " + actual + ", not " + expected);
    }
  }
}

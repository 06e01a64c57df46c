package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;

/**
 * Runs the rules in rounds. A round is left out if its findings might only follow from earlier
 * errors.
 */
public final class Rules {
  private Rules() {}

  /** What is wrong with the user's files. They must have no syntax errors. */
  public static List<Problem> check(Analysis analysis) {
    List<Problem> problems = new ArrayList<>();
    run(analysis, problems, List.of(ImportRules::new, GroupingRules::new));
    if (!hasErrors(problems)) {
      run(
          analysis,
          problems,
          List.of(
              StructureRules::new,
              DuplicateRules::new,
              NameRules::new,
              TypeRules::new,
              ExpressionRules::new,
              RecursionRules::new,
              OutputRules::new,
              LastValueRules::new,
              CycleRules::new,
              DeviceRules::new,
              VirtualDeviceRules::new,
              SubstituteRules::new,
              DrivenOutputRules::new,
              ModeRules::new,
              DeciderRules::new,
              BlockRules::new,
              ClaimRules::new,
              PeriodRules::new,
              TaskRules::new));
      List<Problem> earlier = List.copyOf(problems);
      run(
          analysis,
          problems,
          List.of(context -> new MatchRules(context, earlier), WiringRules::new));
    }
    if (!hasErrors(problems)) {
      run(
          analysis,
          problems,
          List.of(
              OpenLengthRules::new,
              UnusedRules::new,
              RestartRules::new,
              DialectRules::new,
              MisleadingRules::new,
              ImplementationRules::new));
    }
    return problems;
  }

  /**
   * What is wrong with a material that stands for a test command, apart from its inferred types.
   */
  public static List<Problem> checkFragment(Analysis analysis, LoadedFile fragment) {
    List<Problem> problems = new ArrayList<>();
    Rule.Context context = new Rule.Context(fragment, analysis, problems::add);
    List.of(
            new GroupingRules(context),
            new NameRules(context),
            new TypeRules(context),
            new ExpressionRules(context),
            new LastValueRules(context))
        .forEach(Rule::check);
    new MatchRules(context, problems).check();
    return problems;
  }

  private static void run(
      Analysis analysis, List<Problem> problems, List<Function<Rule.Context, Rule>> rules) {
    for (LoadedFile file : analysis.files().userFiles()) {
      rules.forEach(rule -> rule.apply(new Rule.Context(file, analysis, problems::add)).check());
    }
  }

  private static boolean hasErrors(List<Problem> problems) {
    return problems.stream().anyMatch(Problem::isError);
  }
}

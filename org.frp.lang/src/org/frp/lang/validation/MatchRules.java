package org.frp.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Coverage;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Fold;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.util.LimitExceeded;

/** Patterns cover every value, and each is reached. */
final class MatchRules extends Rule {
  /** Those with errors, where the patterns of a match may not have one type. */
  private final Set<EObject> faulty = new HashSet<>();

  MatchRules(Context context, List<Problem> earlier) {
    super(context);
    earlier.stream()
        .filter(Problem::isError)
        .forEach(problem -> faulty.add(holder(problem.element())));
  }

  @Override
  void check() {
    file.all(Match.class).forEach(match -> whenSound(match, () -> checkMatch(match)));
    file.all(LocalBinding.class)
        .forEach(binding -> whenSound(binding, () -> checkMatchesAll(binding.getPattern())));
    file.all(Fold.class)
        .forEach(fold -> whenSound(fold, () -> checkMatchesAll(fold.getAccumulator())));
    file.all(NodeDefinition.class)
        .forEach(node -> whenSound(node, () -> checkMatchesAll(node.getPattern())));
  }

  private void whenSound(EObject element, Runnable check) {
    try {
      if (!faulty.contains(holder(element))) {
        check.run();
      }
    } catch (LimitExceeded limit) {
      reporter.error(element, Codes.LIMIT, limit.getMessage());
    }
  }

  private static EObject holder(EObject element) {
    EObject holder = element;
    while (holder.eContainer() != null
        && !(holder.eContainer() instanceof SourceFile
            || holder.eContainer() instanceof StateDefinition)) {
      holder = holder.eContainer();
    }
    return holder;
  }

  private void checkMatch(Match match) {
    match.getArms().forEach(this::checkAlternatives);
    List<Pattern> patterns =
        match.getArms().stream().flatMap(arm -> arm.getPatterns().stream()).toList();
    Coverage coverage = new Coverage(patterns);
    coverage
        .missing()
        .ifPresent(
            missed ->
                reporter.report(
                    Problem.error(
                            match,
                            Codes.NON_EXHAUSTIVE,
                            missed.equals("_")
                                ? "this match misses some values; add an arm _ -> …"
                                : "this match misses " + missed + "; add an arm for it")
                        .withData(List.of(missed))));
    for (int i = 0; i < patterns.size(); i++) {
      if (!coverage.isReached(i)) {
        reporter.warning(
            patterns.get(i),
            Codes.UNREACHABLE_ARM,
            "no value reaches this pattern; those before it take them all");
      }
    }
  }

  private void checkAlternatives(Arm arm) {
    Set<String> names = names(arm.getPatterns().get(0));
    arm.getPatterns().stream()
        .skip(1)
        .filter(other -> !names(other).equals(names))
        .forEach(
            other ->
                reporter.error(
                    other,
                    Codes.UNDEFINED_NAME,
                    "the alternatives of an arm must all bind the same names"));
  }

  private static Set<String> names(Pattern pattern) {
    return Syntax.names(pattern).stream().map(Named::getName).collect(Collectors.toSet());
  }

  private void checkMatchesAll(Pattern pattern) {
    if (!(pattern instanceof NamePattern)) {
      new Coverage(List.of(pattern))
          .missing()
          .ifPresent(
              missed ->
                  reporter.error(
                      pattern,
                      Codes.NON_EXHAUSTIVE,
                      "this pattern misses "
                          + (missed.equals("_") ? "some values" : missed)
                          + "; take the value apart with of"));
    }
  }
}

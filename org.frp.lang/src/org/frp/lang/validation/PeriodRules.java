package org.frp.lang.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Timing;
import org.frp.lang.frp.Amount;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Period;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.parser.Durations;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;

/** A program that uses time has one period, and its parts agree with it. */
final class PeriodRules extends Rule {
  private static final int USUAL_PERIOD = 10;
  private static final Set<String> EDGE_READERS =
      Set.of("toggle", "counter", "rising", "falling", "pulse");

  PeriodRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    if (root.getKind() == FileKind.MATERIAL) {
      return;
    }
    root.getPeriods().stream().limit(1).forEach(this::checkMember);
    if (!root.getPeriods().isEmpty() || analysis.timing().usesTime(root)) {
      checkAgreement();
    }
    SourceFile top = analysis.files().top().root();
    if (root == top && Timing.writtenPeriods(root).isEmpty()) {
      Uses.instances(file).stream()
          .filter(use -> Scopes.seesNodes(use) && analysis.timing().usesTime(Uses.moduleOf(use)))
          .min(Comparator.comparingInt(use -> Syntax.span(use).offset()))
          .ifPresent(this::reportMissing);
    }
    Timing.period(top)
        .ifPresent(period -> Uses.instances(file).forEach(use -> checkUse(use, period)));
  }

  private void checkMember(Period member) {
    if (Durations.period(member.getAmount()).isEmpty()) {
      reporter.error(
          member.getAmount(),
          Codes.PERIOD,
          "expected a period from 1 ms to 24 h, such as 10 ms, but found "
              + Syntax.text(member.getAmount()));
    }
  }

  private void checkAgreement() {
    List<Amount> sound =
        Timing.writtenPeriods(root).stream()
            .filter(amount -> Durations.period(amount).isPresent())
            .toList();
    for (Amount other : sound) {
      Amount first = sound.get(0);
      if (!Durations.period(other).equals(Durations.period(first))) {
        reporter.report(
            Problem.error(
                    other,
                    Codes.PERIOD,
                    "this board runs every "
                        + Syntax.text(other)
                        + ", but the module every "
                        + Syntax.text(first)
                        + "; a program has one period, so remove one of the two")
                .withNotes(List.of(new Problem.Note(first, "the module's period is here"))));
      }
    }
  }

  private void reportMissing(EObject use) {
    SourceFile module = Uses.moduleOf(use);
    String period = Durations.spell(Timing.period(module).orElse(USUAL_PERIOD));
    reporter.report(
        Problem.error(
                use,
                Codes.MISSING_PERIOD,
                Syntax.spelling(use)
                    + " uses time, so "
                    + root.getName()
                    + " must say how long an iteration is; add a line such as: every "
                    + period)
            .withData(List.of(period)));
  }

  private void checkUse(EObject use, int period) {
    SourceFile module = Uses.moduleOf(use);
    if (!LoadedFile.of(module).isBuiltIn()) {
      if (!module.getPeriods().isEmpty() && Timing.period(module).orElse(period) != period) {
        reporter.warning(
            use,
            Codes.PERIOD,
            module.getName()
                + " says "
                + Syntax.text(module.getPeriods().get(0))
                + ", but here it runs every "
                + Durations.spell(period)
                + "; its timers keep time, and what counts iterations does not");
      }
    } else if (use instanceof Call call) {
      BlockRules.libraryLiteral(call, "d")
          .ifPresent(duration -> checkDuration(call, duration, period));
    }
  }

  private void checkDuration(Call call, IntegerLiteral duration, int period) {
    double length = Literals.real(duration);
    if (length > 0 && length < period) {
      reporter.warning(
          duration,
          Codes.PERIOD,
          Literals.integer(duration)
              + " ms is shorter than an iteration, which lasts "
              + Durations.spell(period));
    } else if (length < 2.0 * period
        && Syntax.spelling(call).equals("every")
        && call.eContainer() instanceof Call reader
        && Syntax.arguments(reader).get(0) == call
        && GroupingRules.isStandard(reader)
        && EDGE_READERS.contains(Syntax.spelling(reader))) {
      reporter.warning(
          call,
          Codes.PERIOD,
          "at a period of %s, this is True in iterations that follow each other, and %s sees them as one; make the period shorter"
              .formatted(Durations.spell(period), Syntax.spelling(reader)));
    }
  }
}

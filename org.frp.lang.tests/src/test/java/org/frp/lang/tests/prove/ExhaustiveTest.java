package org.frp.lang.tests.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.parser.Syntax;
import org.frp.lang.prove.Finding;
import org.frp.lang.prove.Subject;
import org.frp.lang.prove.Verdict;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;

/**
 * The verdicts on small random programs are those of an exhaustive search. One in four has its
 * states and transitions checked too.
 */
public final class ExhaustiveTest {
  private final Map<String, Integer> tally = new TreeMap<>();

  /** Takes the first seed and the number of programs, and prints how the verdicts fell. */
  public static void main(String[] arguments) {
    ExhaustiveTest campaign = new ExhaustiveTest();
    for (int done = 1; done <= Integer.parseInt(arguments[1]); done++) {
      campaign.compare(Long.parseLong(arguments[0]) + done - 1);
      if (done % 10 == 0) {
        System.out.println(done + " programs: " + campaign.tally);
      }
    }
  }

  @Test
  void verdictsAreThoseOfAnExhaustiveSearch() {
    LongStream.range(0, 8).forEach(this::compare);
    assertTrue(
        tally
            .keySet()
            .containsAll(List.of("PROPERTY proved", "PROPERTY fails", "TRANSITION fails")),
        tally.toString());
    assertTrue(
        tally.keySet().stream()
            .noneMatch(kind -> kind.contains("undecided") || kind.contains("unless")),
        tally.toString());
  }

  private void compare(long seed) {
    String source = SmallProgram.of(seed);
    Compilation compilation = Programs.inMemory(source);
    // A second copy tells whether the premise of q can hold.
    Matcher premise = Pattern.compile("always q = (.*) ==>").matcher(source);
    assertTrue(premise.find());
    var search =
        new ExhaustiveSearch(
            Programs.inMemory(source + "reachable premise = " + premise.group(1)).checkedProgram());
    for (Finding finding : Proving.report(compilation, seed % 4 == 0).findings()) {
      Subject subject = finding.subject();
      Optional<Integer> earliest = search.earliest(subject.title());
      boolean shown =
          subject.kind() == Subject.Kind.TRANSITION
              ? search.takes(offset(compilation, subject))
              : earliest.isPresent();
      Verdict expected =
          switch (subject.kind()) {
            case PROPERTY ->
                shown
                    ? Verdict.FAILS
                    : subject.name().equals("q") && search.earliest("reachable premise").isEmpty()
                        ? Verdict.VACUOUS
                        : Verdict.PROVED;
            case SITUATION, STATE, TRANSITION -> shown ? Verdict.PROVED : Verdict.FAILS;
            default -> null;
          };
      if (expected == null) {
        continue;
      }
      String what = "seed " + seed + ": " + finding.report() + "\n" + source;
      tally.merge(subject.kind() + " " + finding.verdict(), 1, Integer::sum);
      if (finding.verdict().exitStatus() == Verdict.UNDECIDED.exitStatus()) {
        System.out.println(what);
      } else {
        assertEquals(expected, finding.verdict(), what);
      }
      finding
          .shownRun()
          .ifPresent(
              run ->
                  assertTrue(
                      run.isShortest()
                          ? run.iterations() == earliest.orElseThrow()
                          : run.iterations() >= earliest.orElseThrow(),
                      what));
    }
  }

  private static int offset(Compilation compilation, Subject transition) {
    StateGraph graph = new StateGraph(compilation.root());
    return graph.states().stream()
        .filter(state -> state.getName().equals(transition.state()))
        .map(
            state ->
                Syntax.span(graph.transitions(state).get(transition.transition()).choice())
                    .offset())
        .findFirst()
        .orElseThrow();
  }
}

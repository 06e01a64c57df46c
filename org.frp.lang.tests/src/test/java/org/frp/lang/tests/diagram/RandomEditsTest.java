package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Tokens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random edits of the examples, each checked against a plain model of the chart. */
class RandomEditsTest {
  private static final int WALKS = 20;
  private static final int EDITS_PER_WALK = 30;

  private record Way(String target, String guard) {}

  /** What an edit may change. */
  private static final class Model {
    final Map<String, List<Way>> ways = new HashMap<>();
    final Set<String> on = new HashSet<>();
    String initial;

    Model(Chart chart) {
      initial = chart.initial();
      for (Chart.Box box : chart.boxes()) {
        ways.put(
            box.name(),
            new ArrayList<>(
                chart.leaving(box.name()).stream()
                    .map(arrow -> new Way(arrow.target(), arrow.guard()))
                    .toList()));
        box.rows().stream()
            .filter(row -> row.isDevice() && !row.dimmed())
            .forEach(row -> on.add(box.name() + "." + row.name()));
      }
    }

    Map<String, List<String>> targets() {
      return ways.entrySet().stream()
          .collect(
              Collectors.toMap(
                  Map.Entry::getKey, entry -> entry.getValue().stream().map(Way::target).toList()));
    }
  }

  private final Map<String, Integer> made = new TreeMap<>();
  private Random random;
  private List<String> tests;
  private Document document;
  private Chart chart;
  private Model expected;

  /** Comments may go with this part of the text. */
  private Span deleted;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "fan/FanController.mfrp; human, !human, tmp > 20.5, human && tmp < STOP_AT",
        "watch/Watch.mfrp; mode, action || tick, !tick, time == time@last",
        "watch/Chronograph.mfrp; toggle, seconds > 9, tick && !toggle",
        "logger/Logger.mfrp; urgent, sent > 2 || urgent, thermometer > 1.0",
        "stopwatch/Stopwatch.mfrp; button, button@last, elapsed >= 10 && !button"
      })
  void theTextParsesTheChartChangesAsAskedAndCommentsStay(String example, String guards) {
    tests = List.of(guards.split(", "));
    for (int seed = 0; seed < WALKS; seed++) {
      random = new Random(seed * 31L + example.hashCode());
      document = Charts.example(example);
      for (int step = 0; step < EDITS_PER_WALK; step++) {
        if (step % 10 == 0) {
          scatterComments(seed % 2 == 1);
        }
        editOnce();
      }
    }
    int total = made.values().stream().mapToInt(Integer::intValue).sum();
    assertTrue(made.size() >= 9 && total > WALKS * EDITS_PER_WALK * 2 / 3, made.toString());
  }

  private void scatterComments(boolean windows) {
    String text =
        document
            .text()
            .lines()
            .map(
                line ->
                    line.isBlank() || line.contains("#") || random.nextInt(3) > 0
                        ? line
                        : line + "  # 注 " + random.nextInt())
            .collect(Collectors.joining(windows ? "\r\n" : "\n"));
    document = document.withText(text);
    chart = Charts.chart(document);
  }

  private void editOnce() {
    expected = new Model(chart);
    deleted = new Span(0, 0);
    String before = document.text();
    String state = any(chart.boxNames());
    try {
      if (random.nextBoolean() && !chart.arrows().isEmpty()) {
        editTransition(any(chart.arrows()), state);
      } else {
        editState(state);
      }
    } catch (Refusal refusal) {
      assertFalse(refusal.getMessage().isBlank());
      return;
    }
    String both = before + "\n----\n" + document.text();
    assertEquals(
        List.of(), document.diagnostics().stream().filter(Diagnostic::isError).toList(), both);
    Model actual = new Model(chart);
    assertEquals(expected.targets(), actual.targets(), both);
    assertEquals(expected.initial, actual.initial, both);
    // Under "with _" or "with a, _", a guard switches on the devices that it reads.
    Predicate<String> inferred =
        key -> textOf(key.substring(0, key.indexOf('.'))).matches("(?s)[^{]*(with|,) _.*");
    expected.on.removeIf(inferred);
    actual.on.removeIf(inferred);
    assertEquals(expected.on, actual.on, both);
    expected.ways.forEach(
        (source, ways) ->
            IntStream.range(0, ways.size())
                .filter(i -> ways.get(i).guard() != null)
                .forEach(i -> assertEquals(ways.get(i), actual.ways.get(source).get(i), both)));
    assertEquals(
        comments(before.substring(0, deleted.offset()) + before.substring(deleted.end())),
        comments(document.text()),
        both);
    assertEquals(before.contains("\r"), !document.text().replace("\r\n", "").contains("\n"), both);
  }

  private void editState(String state) {
    String fresh = (random.nextBoolean() ? "状態" : "S") + random.nextInt(1_000_000);
    List<Chart.Row> devices =
        chart.box(state).orElseThrow().rows().stream().filter(Chart.Row::isDevice).toList();
    switch (random.nextInt(devices.isEmpty() ? 7 : 9)) {
      case 0 -> {
        apply("add state", edits -> edits.addState(fresh));
        expected.ways.put(fresh, List.of());
        devices.forEach(device -> expected.on.add(fresh + "." + device.name()));
      }
      case 1 -> rename(state, fresh);
      case 2 -> delete(state);
      case 3 -> {
        apply("set initial", edits -> edits.setInitial(state));
        expected.initial = state;
      }
      case 4, 5, 6 -> addTransition(state, new Way(any(chart.boxNames()), any(tests)));
      default -> {
        Chart.Row device = any(devices);
        apply("switch device", edits -> edits.setDevice(state, device.name(), device.dimmed()));
        String key = state + "." + device.name();
        assertTrue(expected.on.add(key) || expected.on.remove(key));
        assertEquals(device.dimmed(), new Model(chart).on.contains(key));
      }
    }
  }

  private void rename(String state, String name) {
    apply("rename", edits -> edits.setHeading(state, name).get(edits.document().file()));
    expected.ways.put(name, expected.ways.remove(state));
    expected
        .ways
        .values()
        .forEach(
            ways ->
                ways.replaceAll(
                    way -> way.target().equals(state) ? new Way(name, way.guard()) : way));
    expected.initial = expected.initial.equals(state) ? name : expected.initial;
    List<String> own = expected.on.stream().filter(key -> key.startsWith(state + ".")).toList();
    own.forEach(expected.on::remove);
    own.forEach(key -> expected.on.add(name + key.substring(state.length())));
  }

  private void delete(String state) {
    deleted = chart.box(state).orElseThrow().span();
    apply("delete state", edits -> edits.deleteState(state));
    expected.ways.remove(state);
    expected.ways.keySet().forEach(source -> remove(source, way -> way.target().equals(state)));
    expected.on.removeIf(key -> key.startsWith(state + "."));
    if (expected.initial.equals(state)) {
      assertTrue(expected.ways.containsKey(chart.initial()));
      expected.initial = chart.initial();
    }
  }

  private void addTransition(String source, Way way) {
    apply("add transition", edits -> edits.addTransition(source, way.target(), way.guard()));
    List<Way> now = new Model(chart).ways.get(source);
    List<Way> ways = expected.ways.get(source);
    int index = 0;
    while (index < ways.size() && ways.get(index).equals(now.get(index))) {
      index++;
    }
    ways.add(index, way);
  }

  private void editTransition(Chart.Arrow arrow, String state) {
    String source = arrow.source();
    int index = arrow.index();
    List<Way> ways = expected.ways.get(source);
    switch (random.nextInt(4)) {
      case 0 -> {
        apply("retarget", edits -> edits.retarget(source, index, state));
        ways.set(index, new Way(state, arrow.guard()));
      }
      case 1 -> {
        apply("delete transition", edits -> edits.deleteTransition(source, index));
        Way doomed = ways.get(index);
        remove(source, way -> way == doomed);
      }
      case 2 -> {
        String guard = random.nextInt(6) == 0 ? "" : any(tests);
        apply("set guard", edits -> edits.setGuard(source, index, guard));
        ways.set(index, new Way(arrow.target(), guard));
        forgetGuardsAfter(source, index);
      }
      default -> {
        int newIndex = random.nextInt(ways.size());
        apply("set priority", edits -> edits.setPriority(source, index, newIndex));
        ways.add(newIndex, ways.remove(index));
      }
    }
  }

  private void remove(String source, Predicate<Way> doomed) {
    List<Way> ways = expected.ways.get(source);
    int first = (int) ways.stream().takeWhile(doomed.negate()).count();
    ways.removeIf(doomed);
    forgetGuardsAfter(source, first - 1);
  }

  /** Where a match starts to retain, the guards after it come to say that it was not taken. */
  private void forgetGuardsAfter(String source, int index) {
    List<Way> ways = expected.ways.get(source);
    if (textOf(source).contains(" of:")) {
      ways.subList(index + 1, ways.size()).replaceAll(way -> new Way(way.target(), null));
    }
  }

  private String textOf(String state) {
    Span span = chart.box(state).orElseThrow().span();
    return document.text().substring(span.offset(), span.end());
  }

  private void apply(String kind, Function<ChartEdits, List<TextEdit>> edit) {
    document = Charts.edited(document, edit);
    chart = Charts.chart(document);
    made.merge(kind, 1, Integer::sum);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> comments(String text) {
    return Tokens.of(text).stream()
        .filter(lexeme -> lexeme.kind() == Lexeme.Kind.COMMENT)
        .map(Lexeme::text)
        .sorted()
        .toList();
  }
}

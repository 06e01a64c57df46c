package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.tokio.TokioSyntax;

/** Completion in a {@code .tokio} file, from its module as that stands in the editors. */
final class ScenarioCompletion {
  private static final int LONGEST_CONTEXT = 200;
  private static final Pattern COMPARED = Pattern.compile("\\*(\\w+)\\)?\\s*\\\\?==?\\s*\\z");
  private static final Pattern HEAD =
      Pattern.compile("(?m)^(\\p{Ll}\\w*)(\\([^\\n]*?\\))?\\s*(:-|::|\\.)");

  private final Document scenario;
  private final int start;
  private final String typed;
  private final boolean isQuoted;
  private final boolean isClosed;

  /** The text before the word, and before its quote. */
  private final String before;

  private final Map<String, Proposal> proposals = new LinkedHashMap<>();
  private Document module;

  private ScenarioCompletion(Document scenario, int offset) {
    this.scenario = scenario;
    String text = scenario.text;
    int first = offset;
    while (first > 0 && Completion.isNamePart(text.charAt(first - 1))) {
      first--;
    }
    start = first;
    typed = text.substring(start, offset).toLowerCase(Locale.ROOT);
    isQuoted = text.startsWith("'", start - 1);
    isClosed = text.substring(offset).replaceFirst("^\\w+", "").startsWith("'");
    before = text.substring(Math.max(0, start - LONGEST_CONTEXT), start - (isQuoted ? 1 : 0));
  }

  static List<Proposal> at(Document scenario, int offset) {
    ScenarioCompletion completion = new ScenarioCompletion(scenario, offset);
    return scenario.answer(completion::propose);
  }

  private List<Proposal> propose() {
    List<TokioSyntax.Span> spans = TokioSyntax.colours(scenario.text.substring(0, start) + "x");
    TokioSyntax.Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    TokioSyntax.Colour colour =
        last != null && last.offset() + last.length() > start ? last.colour() : null;
    module =
        ScenarioNames.moduleOf(scenario)
            .flatMap(
                path ->
                    References.read(scenario.sources, path).map(text -> scenario.other(path, text)))
            .orElse(null);
    if (colour == TokioSyntax.Colour.COMMENT || colour == TokioSyntax.Colour.STRING && !isQuoted) {
      return List.of();
    } else if (follows("\\bmodule\\(\\s*")) {
      proposeModules();
    } else if (module == null || !proposeNames(colour == TokioSyntax.Colour.PORT)) {
      proposeGoals();
    }
    return List.copyOf(proposals.values());
  }

  private boolean follows(String pattern) {
    return Pattern.compile(pattern + "\\z").matcher(before).find();
  }

  private void proposeModules() {
    Neighbours.files(scenario.file.getParent(), 1).stream()
        .map(file -> Neighbours.name(file.getParent(), file))
        .forEach(name -> add(name, Kind.MODULE, "", "", quoted(name)));
  }

  /** False if the place asks for none of the module's names in particular. */
  private boolean proposeNames(boolean afterStar) {
    LoadedFile top = module.files().top();
    Matcher compared = COMPARED.matcher(before);
    Matcher modeOf = ScenarioNames.BEFORE_MODE.matcher(before);
    if (afterStar) {
      addValues(follows("\\bany\\(\\s*\\*\\s*") ? Ports::isInput : any -> true, "");
    } else if (follows(ScenarioNames.BEFORE_DEVICE)) {
      boolean needsModes = follows("\\bmode\\w*\\(\\s*");
      Ports.devices(top.root()).stream()
          .filter(device -> !needsModes || ModeSets.of(device).isPresent())
          .forEach(device -> add(device, device.getName()));
    } else if (modeOf.find()) {
      ModeSets.modesOf(top.symbols().port(modeOf.group(1)))
          .forEach(mode -> add(mode, quoted(mode.getName())));
    } else if (follows("\\bpower\\(\\w+,\\s*")) {
      addWords("on", "warm", "off");
    } else if (ScenarioNames.BEFORE_STATE.matcher(before).find()) {
      boolean isOwn = !top.root().getStates().isEmpty() && before.stripTrailing().endsWith("(");
      (isOwn ? List.of(top) : module.files().userFiles())
          .stream()
              .flatMap(file -> file.root().getStates().stream())
              .forEach(state -> add(state, quoted(state.getName())));
    } else if (follows("\\b(task|pending)\\(\\s*")) {
      top.all(TaskNodeDefinition.class).stream()
          .filter(node -> Syntax.isLinked(node.getInstance()) && Syntax.isLinked(node.getTask()))
          .map(node -> node.getInstance().getName() + "." + node.getTask().getName())
          .forEach(name -> add(name, Kind.TASK, "", "", quoted(name)));
    } else if (follows("\\btask\\([^(),]*,\\s*")) {
      addWords("not_started", "waiting", "running", "ready");
    } else if (compared.find()) {
      values()
          .filter(value -> compared.group(1).equals(value.getName()))
          .forEach(this::addValuesOf);
    } else {
      return false;
    }
    return true;
  }

  /** The ports, devices and nodes of the module itself. */
  private Stream<Named> values() {
    SourceFile root = module.files().top().root();
    List<Named> all = new ArrayList<>(module.files().top().all(Port.class));
    root.getDefinitions().forEach(definition -> all.addAll(Syntax.nodeNames(definition)));
    return all.stream().filter(named -> named.getName() != null && !Ports.isResource(named));
  }

  private void addValues(Predicate<Named> fits, String star) {
    values().filter(fits).forEach(value -> add(value, star + value.getName()));
  }

  private void addValuesOf(Named port) {
    if (Description.typeOf(port, module.analysis()).equals("Bool")) {
      addWords("true", "false");
    }
    module.analysis().types().definitionOf(port).stream()
        .flatMap(type -> type.getConstructors().stream())
        .filter(constructor -> !constructor.getName().matches("True|False|Tuple\\d+"))
        .forEach(constructor -> add(constructor, quoted(constructor.getName())));
  }

  private void proposeGoals() {
    if (isQuoted) {
      return;
    }
    if (module != null) {
      addValues(any -> true, "*");
    }
    HEAD.matcher(scenario.text)
        .results()
        .filter(head -> head.start() != start)
        .forEach(head -> add(head.group(1), Kind.FUNCTION, "", "", head.group(1)));
    for (String kind : List.of("holds", "for_all", "for_some")) {
      String snippet = kind + " '${1:name}'\n  given  length(${2:1})$3\n  expect ${4:true}.";
      add(kind, Kind.TEMPLATE, "a scenario", "", snippet);
    }
    addWords(TokioSyntax.words().toArray(String[]::new));
  }

  private String quoted(String name) {
    return (isQuoted ? "" : "'") + name + (isQuoted && isClosed ? "" : "'");
  }

  private void addWords(String... words) {
    Stream.of(words).forEach(word -> add(word, Kind.KEYWORD, "", "", word));
  }

  private void add(Named named, String snippet) {
    if (named.getName() != null) {
      String documentation = Description.of(named, module.analysis()).documentation();
      String type = Description.typeOf(named, module.analysis());
      add(named.getName(), Kind.of(named), type, documentation, snippet);
    }
  }

  private void add(String label, Kind kind, String detail, String documentation, String snippet) {
    if (label.toLowerCase(Locale.ROOT).startsWith(typed)) {
      proposals.putIfAbsent(
          label, new Proposal(label, kind, detail, documentation, start, snippet));
    }
  }
}

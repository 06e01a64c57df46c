package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Span;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.tokio.ScriptFiles;
import org.frp.lang.tokio.TokioSyntax;

/** Where Tokio scenarios name the module that they test, its ports, states, modes and fields. */
final class ScenarioNames {
  static final String EXTENSION = ".tokio";
  private static final Pattern MODULE =
      Pattern.compile("(?m)^\\s*:-\\s*module[\\s(]+'([^'\\r\\n]+)'");

  /** Where a question about a state or a device has its name. */
  static final Pattern BEFORE_STATE = Pattern.compile("\\bstate\\(([^(),]*,)?\\s*\\z");

  static final String BEFORE_DEVICE = "\\b(?:on|off|power|mode|mode_at_least)\\(\\s*";
  static final Pattern BEFORE_MODE =
      Pattern.compile("\\bmode(?:_at_least)?\\(\\s*([^(),\\s]+)\\s*,\\s*\\z");

  private ScenarioNames() {}

  /** By file, the places that {@code search} finds in a module's scenarios that hold a word. */
  static Map<Path, List<Span>> of(
      Path home,
      Document origin,
      Collection<Path> project,
      String word,
      Function<String, List<Span>> search) {
    Map<Path, List<Span>> found = new LinkedHashMap<>();
    for (Path scenario : testing(home, origin, project)) {
      References.read(origin.sources, scenario)
          .filter(text -> text.contains(word))
          .map(search)
          .filter(spans -> !spans.isEmpty())
          .ifPresent(spans -> found.put(scenario, spans));
    }
    return found;
  }

  static List<Span> places(Named symbol, String old, String text) {
    Matcher module = MODULE.matcher(text);
    return symbol instanceof SourceFile && module.find()
        ? inDirective(module, old, Location.of(symbol).file())
        : inClauses(symbol, text);
  }

  /**
   * Of a mode of some devices: in questions about them, and anywhere if nothing else has its name.
   */
  static List<Span> modePlaces(String mode, List<Port> devices, String text) {
    boolean isUnique =
        LoadedFile.of(devices.get(0)).program().userFiles().stream()
                .flatMap(file -> file.all(Named.class).stream())
                .filter(named -> mode.equals(named.getName()))
                .count()
            == 1;
    List<Span> spans = new ArrayList<>();
    for (TokioSyntax.Span token : TokioSyntax.colours(text)) {
      if (token.colour() == TokioSyntax.Colour.STRING
          && text.startsWith("'" + mode + "'", token.offset())) {
        Matcher question = BEFORE_MODE.matcher(text).region(0, token.offset());
        if (isUnique
            || question.find()
                && devices.stream()
                    .anyMatch(device -> device.getName().equals(question.group(1)))) {
          spans.add(new Span(token.offset() + 1, mode.length()));
        }
      }
    }
    return spans;
  }

  /** A module's scenarios, of those that lie beside the project's files or one folder down. */
  static List<Path> testing(Path home, Document origin, Collection<Path> project) {
    return Stream.concat(Stream.of(home), project.stream())
        .map(file -> file.toAbsolutePath().normalize().getParent())
        .distinct()
        .flatMap(folder -> Neighbours.files(folder, 2, EXTENSION).stream())
        .distinct()
        .filter(
            scenario -> {
              Matcher module = MODULE.matcher(References.read(origin.sources, scenario).orElse(""));
              return module.find()
                  && locate(module.group(1), scenario, origin).equals(Optional.of(home));
            })
        .toList();
  }

  /** The file that a scenario tests. */
  static Optional<Path> moduleOf(Document scenario) {
    Matcher module = MODULE.matcher(scenario.text);
    return module.find()
        ? new ScriptFiles(scenario.file, scenario.includePath()).module(module.group(1))
        : Optional.empty();
  }

  private static Optional<Path> locate(String name, Path scenario, Document origin) {
    return new ScriptFiles(scenario, origin.setting().includePath())
        .module(name)
        .map(Path::normalize);
  }

  private static List<Span> inDirective(Matcher module, String old, Path home) {
    int end =
        module.end(1)
            - (module.group(1).endsWith(Neighbours.EXTENSION) ? Neighbours.EXTENSION.length() : 0);
    return home.endsWith(old + Neighbours.EXTENSION)
        ? List.of(new Span(end - old.length(), old.length()))
        : List.of();
  }

  private static List<Span> inClauses(Named symbol, String text) {
    String name = symbol.getName();
    List<Span> spans = new ArrayList<>();
    for (TokioSyntax.Span token : TokioSyntax.colours(text)) {
      String written = text.substring(token.offset(), token.offset() + token.length());
      boolean isPort =
          symbol instanceof Port
              && token.colour() == TokioSyntax.Colour.PORT
              && written.replaceAll("[*'\\s]", "").equals(name);
      boolean isState =
          symbol instanceof StateDefinition
              && written.equals("'" + name + "'")
              && BEFORE_STATE.matcher(text).region(0, token.offset()).find();
      if (isPort || isState) {
        spans.add(new Span(token.offset() + written.indexOf(name), name.length()));
      }
    }
    if (symbol instanceof FieldDefinition || Ports.isDevice(symbol)) {
      String before = symbol instanceof Port ? BEFORE_DEVICE : "\\.\\.\\s*";
      Pattern.compile(before + "(" + Pattern.quote(name) + ")\\b")
          .matcher(text)
          .results()
          .forEach(found -> spans.add(new Span(found.start(1), name.length())));
    }
    spans.sort(Comparator.comparingInt(Span::offset));
    return spans;
  }
}

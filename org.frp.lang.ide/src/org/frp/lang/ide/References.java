package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.Sources;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.UserError;

/**
 * The names of one thing across a project. A device is one with those that it stands for in other
 * modules by having their name.
 */
final class References {
  private final Document origin;
  private final List<Path> files;
  private final Map<Path, Document> documents = new LinkedHashMap<>();
  private final Set<Location> definitions = new HashSet<>();

  References(Document origin, Named symbol, Collection<Path> project) {
    this.origin = origin;
    files =
        Stream.concat(project.stream(), origin.files().userFiles().stream().map(LoadedFile::path))
            .map(path -> path.toAbsolutePath().normalize())
            .distinct()
            .toList();
    documents.put(origin.file, origin);
    addThoseWith(Occurrence.spelling(symbol));
    if (symbol instanceof SourceFile && !LoadedFile.of(symbol).isBuiltIn()) {
      Path home = Location.of(symbol).file();
      addThoseWith(Neighbours.name(home.getParent(), home));
    }
    Map<Location, List<Location>> joined = Ports.isDevice(symbol) ? joinedDevices() : Map.of();
    definitions.addAll(
        Graphs.<Location>sorted(
            List.of(Location.of(symbol)), device -> joined.getOrDefault(device, List.of())));
  }

  /** Widens {@link #documents} to the files that hold a word. */
  void addThoseWith(String word) {
    for (Path path : files) {
      documents.computeIfAbsent(
          path,
          key ->
              read(origin.sources, path)
                  .filter(text -> text.contains(word))
                  .map(text -> origin.other(path, text))
                  .orElse(null));
    }
  }

  Document document(Path file) {
    return documents.get(file);
  }

  /** A file that is no text names nothing. */
  static Optional<String> read(Sources sources, Path path) {
    try {
      return sources.read(path);
    } catch (UserError unreadable) {
      return Optional.empty();
    }
  }

  /** Those that hold the name at all. */
  Collection<Document> documents() {
    return documents.values();
  }

  boolean means(Named named) {
    return definitions.contains(Location.of(named));
  }

  List<Location> locations() {
    Map<Named, Boolean> matches = new HashMap<>();
    return documents.values().stream()
        .flatMap(
            document ->
                document.occurrences().stream()
                    .filter(found -> matches.computeIfAbsent(found.symbol(), this::means))
                    .map(found -> new Location(document.file, found.span())))
        .toList();
  }

  private Map<Location, List<Location>> joinedDevices() {
    Map<Location, List<Location>> joined = new HashMap<>();
    for (Document document : documents.values()) {
      for (Body body : document.files().top().symbols().bodies()) {
        for (InstanceDefinition instance : Instances.in(body)) {
          for (Port device : Ports.given(instance.getModule())) {
            Port own = Instances.parentDevice(instance, device);
            if (own != null && Uses.substitute(instance, device).isEmpty()) {
              joined
                  .computeIfAbsent(Location.of(own), key -> new ArrayList<>())
                  .add(Location.of(device));
              joined
                  .computeIfAbsent(Location.of(device), key -> new ArrayList<>())
                  .add(Location.of(own));
            }
          }
        }
      }
    }
    return joined;
  }
}

package org.frp.lang.board.firmware;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.frp.lang.board.Drivers;
import org.frp.lang.generator.GeneratedFile;

/** Chooses, of the board's files, those that a project's code calls. */
final class SupportFiles {
  private SupportFiles() {}

  /**
   * The start-up code or the sketch's adapter, and each driver that the code or another driver
   * calls.
   *
   * @param replaced names of files that the project brings itself
   */
  static List<GeneratedFile> files(Collection<CSource> code, Set<String> replaced, Drivers board) {
    List<Drivers.Driver> drivers = board.onDemand();
    Map<String, String> chosen = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(board.always());
    code.forEach(source -> wanted.addAll(calledBy(source.identifiers(), drivers)));
    while (!wanted.isEmpty()) {
      String name = wanted.pop();
      if (!replaced.contains(name) && !chosen.containsKey(name)) {
        chosen.put(name, board.text().apply(name));
        CSource source = CSource.of(chosen.get(name));
        // A header declares drivers that it does not call.
        wanted.addAll(
            calledBy(name.endsWith(".h") ? source.called() : source.identifiers(), drivers));
      }
    }
    return chosen.entrySet().stream()
        .filter(file -> !replaced.contains(file.getKey()))
        .map(file -> new GeneratedFile(file.getKey(), file.getValue(), false))
        .toList();
  }

  private static List<String> calledBy(Set<String> names, List<Drivers.Driver> drivers) {
    return drivers.stream()
        .filter(
            driver ->
                names.stream()
                    .anyMatch(name -> driver.prefixes().stream().anyMatch(name::startsWith)))
        .flatMap(driver -> driver.files().stream())
        .toList();
  }
}

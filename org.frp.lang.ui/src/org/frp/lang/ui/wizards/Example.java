package org.frp.lang.ui.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.workspace.SourceFiles;

/**
 * A folder of the project's examples, which the build copies into this plug-in.
 *
 * @param files by their path in the example
 */
record Example(String name, SortedMap<String, URL> files) {
  static List<Example> all() {
    Map<String, Example> examples = new TreeMap<>();
    for (URL entry :
        Collections.list(FrpPlugin.get().getBundle().findEntries("examples", "*", true))) {
      IPath path = IPath.forPosix(entry.getPath());
      if (path.segmentCount() > 2 && !path.hasTrailingSeparator()) {
        examples
            .computeIfAbsent(path.segment(1), name -> new Example(name, new TreeMap<>()))
            .files()
            .put(path.removeFirstSegments(2).makeRelative().toString(), entry);
      }
    }
    return List.copyOf(examples.values());
  }

  /** The comment at the head of the main program. */
  String description() {
    return text(mainFile())
        .lines()
        .takeWhile(line -> line.startsWith("# "))
        .map(line -> line.substring(2))
        .collect(Collectors.joining(" "));
  }

  /** Copies the example into a new project, and returns its main program. */
  IFile createProject() throws CoreException {
    IProject project = Projects.create(Projects.unusedName(name), null);
    for (String file : files.keySet()) {
      Projects.createFile(project.getFile(file), bytes(file));
    }
    return project.getFile(mainFile());
  }

  /** The program that is wired to a board, or else the longest. */
  private String mainFile() {
    return files.keySet().stream()
        .filter(file -> file.endsWith(SourceFiles.PROGRAM))
        .max(
            Comparator.comparing(
                    (String file) ->
                        text(file).lines().anyMatch(line -> line.strip().startsWith("board ")))
                .thenComparing(file -> text(file).length()))
        .orElse(files.firstKey());
  }

  private String text(String file) {
    return new String(bytes(file), UTF_8);
  }

  private byte[] bytes(String file) {
    try (InputStream stream = files.get(file).openStream()) {
      return stream.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

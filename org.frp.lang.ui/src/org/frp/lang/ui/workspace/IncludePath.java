package org.frp.lang.ui.workspace;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.frp.lang.ui.FrpPlugin;
import org.osgi.service.prefs.BackingStoreException;

/** The folders in which a project's programs look for modules and materials, as with {@code -I}. */
public final class IncludePath {
  private static final String KEY = "includePath";

  private IncludePath() {}

  /** That of the project which holds a file; empty for a file outside the workspace. */
  public static List<Path> of(Path file) {
    return SourceFiles.file(file).map(found -> of(found.getProject())).orElse(List.of());
  }

  static List<Path> of(IProject project) {
    return setting(project).lines().flatMap(line -> resolve(project, line).stream()).toList();
  }

  /** A folder a line, absolute or from the project's own. It is kept in {@code .settings}. */
  static String setting(IProject project) {
    return preferences(project).get(KEY, "");
  }

  static void save(IProject project, String setting) throws BackingStoreException {
    IEclipsePreferences preferences = preferences(project);
    if (setting.isBlank()) {
      preferences.remove(KEY);
    } else {
      preferences.put(KEY, String.join("\n", setting.strip().lines().toList()));
    }
    preferences.flush();
    Documents.forget();
  }

  static Path settingsFile(IProject project) {
    return SourceFiles.path(project).resolve(".settings/" + FrpPlugin.ID + ".prefs");
  }

  static Optional<Path> resolve(IProject project, String line) {
    try {
      return line.isBlank() || project.getLocation() == null
          ? Optional.empty()
          : Optional.of(SourceFiles.path(project).resolve(line.strip()).normalize());
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }

  /** The other projects whose files a project may reach. */
  static List<IProject> projectsReachedFrom(IProject project) {
    List<Path> folders = of(project);
    return Arrays.stream(project.getWorkspace().getRoot().getProjects())
        .filter(other -> !other.equals(project) && other.isOpen() && other.getLocation() != null)
        .filter(
            other ->
                folders.stream()
                    .anyMatch(
                        folder ->
                            folder.startsWith(SourceFiles.path(other))
                                || SourceFiles.path(other).startsWith(folder)))
        .toList();
  }

  static IEclipsePreferences preferences(IProject project) {
    return new ProjectScope(project).getNode(FrpPlugin.ID);
  }
}

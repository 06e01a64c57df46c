package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.ui.workspace.Markers;
import org.frp.lang.ui.workspace.SourceFiles;

/**
 * The warnings and C errors of a module's last build. They stand on the module and on the user's C.
 */
record FirmwareMarkers(IResource module) {
  private static final String OWNER = "module";
  private static final Pattern COMPILER_MESSAGE =
      Pattern.compile(
          "(.+?):(\\d{1,9}):(?:\\d+:)? (?:fatal )?(error|warning): (.*)", Pattern.CASE_INSENSITIVE);

  void replace(List<BuildNotice> warnings) throws CoreException {
    String owner = module.getFullPath().toString();
    IResource root = module.getWorkspace().getRoot();
    for (IMarker old : root.findMarkers(Markers.FIRMWARE.type(), false, IResource.DEPTH_INFINITE)) {
      String itsOwner = old.getAttribute(OWNER, owner);
      // A module that was renamed or deleted has no next build to clear its markers.
      if (itsOwner.equals(owner) || module.getWorkspace().getRoot().findMember(itsOwner) == null) {
        old.delete();
      }
    }
    for (BuildNotice warning : warnings) {
      add(
          SourceFiles.path(module).resolveSibling(warning.file()),
          warning.line(),
          IMarker.SEVERITY_WARNING,
          warning.message());
    }
  }

  void addToModule(BuildNotice warning) throws CoreException {
    add(SourceFiles.path(module), warning.line(), IMarker.SEVERITY_WARNING, warning.message());
  }

  /**
   * Marks what a C compiler printed in a folder. A header's message comes once for each of its
   * users.
   */
  void addCompilerMessages(Path folder, List<String> lines) throws CoreException {
    for (String line : new LinkedHashSet<>(lines)) {
      Matcher message = COMPILER_MESSAGE.matcher(line);
      if (message.matches() && !message.group(1).startsWith("<")) {
        add(
            folder.resolve(message.group(1)).normalize(),
            Integer.parseInt(message.group(2)),
            message.group(3).equalsIgnoreCase("error")
                ? IMarker.SEVERITY_ERROR
                : IMarker.SEVERITY_WARNING,
            message.group(4));
      }
    }
  }

  /** What is about a file outside the workspace stands on the module. */
  private void add(Path path, int line, int severity, String message) throws CoreException {
    var file = SourceFiles.file(path);
    IResource place = file.isPresent() ? file.get() : module;
    place.createMarker(
        Markers.FIRMWARE.type(),
        Map.of(
            OWNER,
            module.getFullPath().toString(),
            IMarker.SEVERITY,
            severity,
            IMarker.MESSAGE,
            file.isPresent() ? message : path + (line > 0 ? ":" + line : "") + ": " + message,
            IMarker.LINE_NUMBER,
            file.isPresent() ? Math.max(1, line) : 1));
  }
}

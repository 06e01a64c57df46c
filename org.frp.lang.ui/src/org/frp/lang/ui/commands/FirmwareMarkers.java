package org.frp.lang.ui.commands;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.ui.workspace.Markers;
import org.frp.lang.ui.workspace.SourceFiles;

/** The warnings of a module's last build. They stand on the module and on the user's C. */
record FirmwareMarkers(IResource module) {
  private static final String OWNER = "module";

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
      var file = SourceFiles.file(SourceFiles.path(module).resolveSibling(warning.file()));
      IResource place = file.isPresent() ? file.get() : module;
      place.createMarker(
          Markers.FIRMWARE.type(),
          Map.of(
              OWNER,
              owner,
              IMarker.SEVERITY,
              IMarker.SEVERITY_WARNING,
              IMarker.MESSAGE,
              file.isPresent() ? warning.message() : warning.toString(),
              IMarker.LINE_NUMBER,
              file.isPresent() ? Math.max(1, warning.line()) : 1));
    }
  }
}

package org.frp.lang.ui.workspace;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.frp.lang.ui.FrpPlugin;

/** The kinds of marker that this plug-in sets. */
public enum Markers {
  PROBLEMS("problem"),
  FIRMWARE("firmware"),
  UNTESTED("untested"),
  PROOFS("proof"),
  TEST_FAILURES("testFailure");

  private final String type;

  Markers(String name) {
    type = FrpPlugin.ID + "." + name;
  }

  public String type() {
    return type;
  }

  public void clear(IResource resource) throws CoreException {
    resource.deleteMarkers(type, false, IResource.DEPTH_INFINITE);
  }

  /** Gives a resource one marker for each set of attributes, in place of those it had. */
  public void replace(IResource file, List<Map<String, Object>> markers) throws CoreException {
    ICoreRunnable update =
        monitor -> {
          file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
          for (Map<String, Object> attributes : markers) {
            file.createMarker(type, attributes);
          }
        };
    try {
      file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException failure) {
      // A file may be deleted while it is being checked.
      if (file.exists()) {
        throw failure;
      }
    }
  }
}

package org.frp.lang.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.workspace.Checker;
import org.frp.lang.ui.workspace.ExternalFiles;
import org.frp.lang.ui.workspace.SourceFiles;

/** Keeps the markers up to date while the user types. */
public final class LiveMarkers extends Follower {
  private volatile IFile checked;

  @Override
  void update(IDocument text) throws CoreException {
    Optional<Path> path = SourceFiles.path(text);
    if (path.isPresent() && SourceFiles.file(path.get()).isEmpty()) {
      ExternalFiles.adopt(path.get());
    }
    checked = path.flatMap(SourceFiles::file).orElse(null);
    if (checked != null) {
      Checker.checkWithOpenUsers(checked);
    }
  }

  /** An editor that is closed unsaved leaves markers for a text that is gone. */
  @Override
  public void uninstall() {
    super.uninstall();
    if (!PlatformUI.getWorkbench().isClosing()) {
      Jobs.create("Checking the saved text", monitor -> checkSaved(checked)).schedule(200);
    }
  }

  private static void checkSaved(IFile file) throws CoreException {
    if (file != null && file.exists()) {
      Checker.checkAfterClosing(file);
    }
  }
}

package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.frp.lang.ui.Jobs;

/** Asks where in the workspace something that was made from a source file goes. */
public final class SaveDialog {
  private SaveDialog() {}

  /** It offers the source's name with another extension, and writes in the background. */
  public static void save(Shell shell, Path source, String extension, Consumer<Path> writer) {
    String name = source.getFileName().toString().replaceFirst("\\.mfrp$", "") + extension;
    SaveAsDialog dialog = new SaveAsDialog(shell);
    SourceFiles.file(source)
        .ifPresentOrElse(
            file ->
                dialog.setOriginalFile(file.getParent().getFile(IPath.fromPortableString(name))),
            () -> dialog.setOriginalName(name));
    if (dialog.open() == Window.OK) {
      Path target =
          SourceFiles.path(ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult()));
      Jobs.create(
              "Saving " + target.getFileName(),
              monitor -> {
                writer.accept(target);
                SourceFiles.refresh(target);
              })
          .schedule();
    }
  }
}

package org.frp.lang.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.frp.lang.ui.Jobs;
import org.frp.lang.util.UserError;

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
      IFile chosen = ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult());
      // The folder that holds a link to a file from outside stands for that file's own.
      Path target =
          chosen.getLocation() == null
              ? source.resolveSibling(chosen.getName())
              : SourceFiles.path(chosen);
      Jobs.create(
              "Saving " + target.getFileName(),
              monitor -> {
                if (chosen.getLocation() == null && Files.exists(target)) {
                  throw new UserError(target + " exists already. Choose another name.");
                }
                writer.accept(target);
                ExternalFiles.link(target);
              })
          .schedule();
    }
  }
}

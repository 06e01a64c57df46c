package org.frp.lang.ui.workspace;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.osgi.service.prefs.BackingStoreException;

/** A project's include path, among its properties. */
public final class IncludePathPage extends PropertyPage {
  private Text folders;

  public IncludePathPage() {
    setDescription(
        "Look for modules and materials in these folders too, one a line.\n"
            + "A relative path starts at the project.");
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IProject.class);
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite area =
        WidgetFactory.composite(SWT.NONE)
            .layout(GridLayoutFactory.fillDefaults().numColumns(2).create())
            .create(parent);
    folders =
        WidgetFactory.text(SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL)
            .text(IncludePath.setting(project()))
            .layoutData(GridDataFactory.fillDefaults().grab(true, true).create())
            .onModify(event -> warnOfMissingFolder())
            .create(area);
    WidgetFactory.button(SWT.PUSH)
        .text("Add &Folder...")
        .layoutData(GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).create())
        .onSelect(event -> addFolder())
        .create(area);
    warnOfMissingFolder();
    return area;
  }

  private void addFolder() {
    String chosen = new DirectoryDialog(getShell()).open();
    if (chosen != null) {
      Path own = SourceFiles.path(project());
      Path folder = Path.of(chosen);
      // A folder near the project is likely to travel with it.
      Path shown = folder.startsWith(own.getParent()) ? own.relativize(folder) : folder;
      String line =
          shown.toString().isEmpty() ? "." : shown.toString().replace(File.separatorChar, '/');
      folders.setText((folders.getText().strip() + "\n" + line).strip());
    }
  }

  private void warnOfMissingFolder() {
    setMessage(
        folders
            .getText()
            .lines()
            .filter(
                line ->
                    !line.isBlank()
                        && IncludePath.resolve(project(), line)
                            .filter(Files::isDirectory)
                            .isEmpty())
            .findFirst()
            .map(line -> line.strip() + " is no folder.")
            .orElse(null),
        WARNING);
  }

  @Override
  protected void performDefaults() {
    folders.setText("");
  }

  @Override
  public boolean performOk() {
    try {
      IncludePath.save(project(), folders.getText());
      return true;
    } catch (BackingStoreException failure) {
      setErrorMessage(failure.getMessage());
      return false;
    }
  }
}

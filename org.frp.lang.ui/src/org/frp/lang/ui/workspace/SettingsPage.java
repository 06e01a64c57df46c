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
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.frp.lang.ir.NumberSizes;
import org.osgi.service.prefs.BackingStoreException;

/** A project's include path and number sizes, among its properties. */
public final class SettingsPage extends PropertyPage {
  private Text folders;
  private Combo intBits;
  private Combo longBits;
  private Combo doubleBits;

  public SettingsPage() {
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
    createSizes(area);
    warnOfMissingFolder();
    return area;
  }

  private void createSizes(Composite parent) {
    Group group = new Group(parent, SWT.NONE);
    group.setText("Bits of C's numbers on the target");
    GridLayoutFactory.swtDefaults().numColumns(6).applyTo(group);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(group);
    intBits = choice(group, "&int:", "16", "32");
    longBits = choice(group, "&long:", "32", "64");
    doubleBits = choice(group, "dou&ble:", "32", "64");
    WidgetFactory.label(SWT.NONE)
        .text("At 32, 64 and 64, a module's first board block decides.")
        .layoutData(GridDataFactory.fillDefaults().span(6, 1).create())
        .create(group);
    show(ProjectSettings.sizes(project()));
  }

  private static Combo choice(Composite parent, String label, String... bits) {
    WidgetFactory.label(SWT.NONE).text(label).create(parent);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(bits);
    return combo;
  }

  private void show(NumberSizes sizes) {
    intBits.setText(String.valueOf(sizes.intBits()));
    longBits.setText(String.valueOf(sizes.longBits()));
    doubleBits.setText(String.valueOf(sizes.doubleBits()));
  }

  private static int bits(Combo choice) {
    return Integer.parseInt(choice.getText());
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
    show(NumberSizes.HOST);
  }

  @Override
  public boolean performOk() {
    try {
      ProjectSettings.setSizes(
          project(), new NumberSizes(bits(intBits), bits(longBits), bits(doubleBits)));
      IncludePath.save(project(), folders.getText());
      return true;
    } catch (BackingStoreException failure) {
      setErrorMessage(failure.getMessage());
      return false;
    }
  }
}

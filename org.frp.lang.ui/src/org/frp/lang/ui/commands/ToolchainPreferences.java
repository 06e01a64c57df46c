package org.frp.lang.ui.commands;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.frp.lang.board.firmware.Toolchain;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.util.UserError;

/** Where the RX compiler is. The page shows what the setting leads to. */
public final class ToolchainPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final String KEY = "rxToolchain";

  public ToolchainPreferences() {
    super(GRID);
  }

  static Toolchain find() {
    return Toolchain.find(FrpPlugin.get().getPreferenceStore().getString(KEY));
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(FrpPlugin.get().getPreferenceStore());
    setDescription("The compiler for the GR-SAKURA. Leave the folder empty to have it looked for.");
  }

  @Override
  protected void createFieldEditors() {
    StringFieldEditor folder =
        new DirectoryFieldEditor(KEY, "RX &toolchain:", getFieldEditorParent());
    addField(folder);
    Label found = new Label(getFieldEditorParent(), SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(folder.getNumberOfControls(), 1)
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(6))
        .applyTo(found);
    Runnable show = () -> found.setText(describe(folder.getStringValue()));
    folder.getTextControl(getFieldEditorParent()).addModifyListener(event -> show.run());
    show.run();
  }

  private static String describe(String setting) {
    try {
      return "Found " + Toolchain.find(setting).gcc();
    } catch (UserError missing) {
      return missing.getMessage();
    }
  }
}

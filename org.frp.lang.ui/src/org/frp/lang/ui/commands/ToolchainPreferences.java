package org.frp.lang.ui.commands;

import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.util.UserError;

/** Where each board's compiler is. The page shows what the setting leads to. */
public final class ToolchainPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public ToolchainPreferences() {
    super(GRID);
  }

  static Toolchain find(Board board) {
    return Toolchain.find(
        board.compiler(), FrpPlugin.get().getPreferenceStore().getString(key(board)));
  }

  private static String key(Board board) {
    return board.compiler().family().toLowerCase(Locale.ROOT) + "Toolchain";
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(FrpPlugin.get().getPreferenceStore());
    setDescription("The compiler for each board. Leave a folder empty to have it looked for.");
  }

  @Override
  protected void createFieldEditors() {
    Boards.all().forEach(this::createField);
  }

  private void createField(Board board) {
    StringFieldEditor folder =
        new DirectoryFieldEditor(
            key(board), board.compiler().family() + " &toolchain:", getFieldEditorParent());
    addField(folder);
    Label found = new Label(getFieldEditorParent(), SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(folder.getNumberOfControls(), 1)
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(6))
        .applyTo(found);
    Runnable show = () -> found.setText(describe(board, folder.getStringValue()));
    folder.getTextControl(getFieldEditorParent()).addModifyListener(event -> show.run());
    show.run();
  }

  private static String describe(Board board, String setting) {
    try {
      return "Found " + Toolchain.find(board.compiler(), setting).gcc();
    } catch (UserError missing) {
      return missing.getMessage();
    }
  }
}

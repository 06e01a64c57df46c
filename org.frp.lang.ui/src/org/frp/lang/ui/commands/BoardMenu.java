package org.frp.lang.ui.commands;

import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu of a firmware button: its command for each board that the module may go on. */
public final class BoardMenu extends CompoundContributionItem implements IExecutableExtension {
  private String command;

  /** In {@code plugin.xml}, the command's id follows the name of this class. */
  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    command = (String) data;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    return BoardLabels.INSTANCE.possible().stream()
        .map(
            board -> {
              var item =
                  new CommandContributionItemParameter(
                      PlatformUI.getWorkbench(), null, command, SWT.PUSH);
              item.parameters = Map.of(GenerateFirmware.TARGET, board.target());
              item.label = board.hardware().title();
              return new CommandContributionItem(item);
            })
        .toArray(IContributionItem[]::new);
  }
}

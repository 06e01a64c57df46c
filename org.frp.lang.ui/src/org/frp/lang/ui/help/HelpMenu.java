package org.frp.lang.ui.help;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.ui.help.AbstractHelpUI;
import org.frp.lang.ui.FrpPlugin;

/** Has every item of the Help menu open the {@link ManualWindow}. */
public final class HelpMenu extends AbstractHelpUI {
  private ManualWindow window;

  /** Eclipse takes any one help window, so this gives way where another is installed. */
  public static final class Factory implements IExecutableExtensionFactory {
    @Override
    public Object create() throws CoreException {
      for (IConfigurationElement other :
          Platform.getExtensionRegistry()
              .getConfigurationElementsFor("org.eclipse.ui.helpSupport")) {
        if (!other.getContributor().getName().equals(FrpPlugin.ID)) {
          return other.createExecutableExtension("class");
        }
      }
      return new HelpMenu();
    }
  }

  @Override
  public void displayHelp() {
    if (window == null || window.getShell() == null) {
      window = new ManualWindow();
    }
    window.open();
    window.getShell().forceActive();
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  @Override
  public void search(String words) {
    displayHelp();
    window.search(words);
  }

  @Override
  public void displayDynamicHelp() {
    displayHelp();
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayHelp();
  }

  @Override
  public void displayHelpResource(String href) {
    displayHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}

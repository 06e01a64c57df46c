package org.frp.lang.ui.startup;

import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.frp.lang.ui.simulator.SimulatorView;
import org.frp.lang.ui.wizards.Welcome;

/** Explorer and outline on the left, results below. plugin.xml has the menu shortcuts. */
public final class FrpPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("explorer", IPageLayout.LEFT, 0.18f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.45f, "explorer")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.64f, editors);
    results.addView(IPageLayout.ID_PROBLEM_VIEW);
    results.addView(IConsoleConstants.ID_CONSOLE_VIEW);
    results.addView(SimulatorView.ID);
    results.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    // A new workspace lays this perspective out once, so no start-up hook need load the plug-in.
    Welcome.fillEmptyWorkspace();
  }
}

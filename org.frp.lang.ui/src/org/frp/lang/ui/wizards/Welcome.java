package org.frp.lang.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.diagram.Diagrams;
import org.frp.lang.ui.workspace.SourceFiles;

/** Gives the FRP Workbench something to show on its first start. */
public final class Welcome {
  private static final String EXAMPLE = "fan";

  private Welcome() {}

  /** Does nothing in another Eclipse product, or with {@code -Dfrp.welcome=false}. */
  public static void fillEmptyWorkspace() {
    IProduct product = Platform.getProduct();
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    if (product == null
        || product.getDefiningBundle() != FrpPlugin.get().getBundle()
        || "false".equals(System.getProperty("frp.welcome"))
        || workspace.getRoot().getProjects().length > 0) {
      return;
    }
    ICoreRunnable create =
        monitor -> {
          for (Example example : Example.all()) {
            if (example.name().equals(EXAMPLE)) {
              IFile program = example.createProject();
              Windows.open(program);
              Windows.withPage(page -> Diagrams.openBesideText(page, SourceFiles.path(program)));
            }
          }
        };
    Job.create("Creating the example", (ICoreRunnable) monitor -> workspace.run(create, monitor))
        .schedule();
  }
}

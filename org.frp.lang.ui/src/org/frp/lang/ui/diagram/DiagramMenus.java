package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.action.IMenuManager;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;

/** Lets other tools add to the context menu of states and transitions. */
public final class DiagramMenus {
  /** Adds the items for one state or transition. */
  public interface Contributor {
    void fill(IMenuManager menu, Path file, Chart chart, Part part);
  }

  private static final List<Contributor> CONTRIBUTORS = new CopyOnWriteArrayList<>();

  private DiagramMenus() {}

  public static void contribute(Contributor contributor) {
    CONTRIBUTORS.add(contributor);
  }

  static void fill(IMenuManager menu, Chart chart, Part part) {
    if (chart.kind() == Chart.Kind.STATES && (part.isArrow() || part.isState(chart))) {
      CONTRIBUTORS.forEach(contributor -> contributor.fill(menu, chart.file(), chart, part));
    }
  }
}

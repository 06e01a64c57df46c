package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.ui.Actions;
import org.frp.lang.ui.FrpPlugin;

/** The tool button whose menu has a check mark for each state and transition where a run stops. */
final class StopMenu extends Action {
  private final MenuManager menu = new MenuManager();

  StopMenu(Supplier<List<Landmarks.Site>> sites) {
    super("Stop At", FrpPlugin.icon("stop"));
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill(shown, sites.get()));
  }

  private static void fill(IMenuManager top, List<Landmarks.Site> sites) {
    List<Path> files = sites.stream().map(site -> site.landmark().file()).distinct().toList();
    for (Path file : files) {
      IMenuManager list = top;
      if (files.size() > 1) {
        list = new MenuManager(file.getFileName().toString());
        top.add(list);
      }
      for (Landmarks.Site site : sites) {
        if (site.landmark().file().equals(file)) {
          // Without a tab, what follows an @ would be taken for a key.
          String text =
              (site.landmark().isState() ? "" : "      ") + site.title().replace("&", "&&") + "\t";
          list.add(
              Actions.toggle(
                  text,
                  Breakpoints.stops().contains(site.landmark()),
                  () -> Breakpoints.toggleStop(site.landmark())));
        }
      }
    }
    top.add(new Separator());
    IAction clear = Actions.of("Remove All Stops", Breakpoints::clearStops);
    clear.setEnabled(!Breakpoints.stops().isEmpty());
    top.add(clear);
  }

  @Override
  public void runWithEvent(Event event) {
    if (event.widget instanceof ToolItem button) {
      Menu popup = menu.createContextMenu(button.getParent());
      Rectangle place = button.getBounds();
      popup.setLocation(button.getParent().toDisplay(place.x, place.y + place.height));
      popup.setVisible(true);
    }
  }
}

package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.ui.Actions;

/**
 * A diagram's context menu: all that can be done to the selection, with the keys that do it too.
 */
final class ContextMenu {
  private final ChartActions actions;
  private final ChartCanvas canvas;
  private final Gestures gestures;
  private final Path source;

  ContextMenu(ChartActions actions, Gestures gestures, Path source) {
    this.actions = actions;
    this.gestures = gestures;
    this.source = source;
    canvas = actions.canvas;
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  private void fill(IMenuManager menu) {
    if (canvas.layoutShown() == null) {
      return;
    }
    Part part = canvas.selection().orElse(null);
    if (actions.isEditable()) {
      if (part == null) {
        menu.add(Actions.of("New State\tN", "state", () -> actions.addState(gestures.lastPress())));
      } else if (part.isBox()) {
        fillForState(menu, part);
      } else {
        fillForTransition(menu, part);
      }
    }
    menu.add(new Separator());
    if (part != null) {
      DiagramMenus.fill(menu, canvas.chart(), part);
      menu.add(Actions.of("Show in Text\tS", () -> actions.showInText(part)));
      part.boxIn(canvas.chart()).rows().stream()
          .filter(row -> part.isBox() && row.link() != null)
          .forEach(
              row -> menu.add(Actions.of("Open " + row.name() + "\tO", () -> actions.open(row))));
    }
    if (canvas.picture().dataflowOf() != null) {
      menu.add(Actions.of("Show Statechart\tD", () -> actions.showDataflowOf(null)));
    }
    menu.add(new Separator());
    if (actions.isEditable()) {
      menu.add(Actions.of("Arrange All\tA", "arrange", actions::arrange));
    }
    menu.add(Actions.of("Fit\tF", "fit", canvas.viewport()::fit));
    menu.add(Actions.of("Export as SVG...", () -> Export.svg(canvas, source)));
    menu.add(Actions.of("Export as PNG...", () -> Export.png(canvas, source)));
  }

  private void fillForState(IMenuManager menu, Part state) {
    menu.add(Actions.of("Rename\tEnter", () -> actions.editText(state)));
    menu.add(Actions.of("Make Initial\tI", () -> actions.setInitial(state.box())));
    menu.add(targets("New Transition To", state));
    menu.add(Actions.of("Delete\tDelete", () -> actions.delete(state)));
    menu.add(new Separator());
    List<Chart.Row> devices =
        state.boxIn(canvas.chart()).rows().stream().filter(Chart.Row::isDevice).toList();
    for (int i = 0; i < devices.size(); i++) {
      Chart.Row device = devices.get(i);
      menu.add(
          Actions.toggle(
              "Device " + device.name() + (i < 9 ? "\t" + (i + 1) : ""),
              !device.dimmed(),
              () -> actions.toggle(state.box(), device)));
    }
    menu.add(new Separator());
    menu.add(Actions.of("Show Dataflow\tD", () -> actions.showDataflowOf(state.box())));
  }

  private void fillForTransition(IMenuManager menu, Part arrow) {
    menu.add(Actions.of("Edit Guard\tEnter", () -> actions.editText(arrow)));
    menu.add(targets("Change Target To", arrow));
    IAction earlier = Actions.of("Raise Priority\tPage Up", () -> actions.shiftPriority(arrow, -1));
    earlier.setEnabled(arrow.arrow() > 0);
    menu.add(earlier);
    IAction later = Actions.of("Lower Priority\tPage Down", () -> actions.shiftPriority(arrow, 1));
    later.setEnabled(arrow.arrow() + 1 < canvas.chart().leaving(arrow.box()).size());
    menu.add(later);
    menu.add(Actions.of("Delete\tDelete", () -> actions.delete(arrow)));
  }

  private MenuManager targets(String title, Part from) {
    MenuManager targets = new MenuManager(title);
    canvas
        .chart()
        .boxNames()
        .forEach(state -> targets.add(Actions.of(state, () -> actions.connect(from, state))));
    return targets;
  }
}

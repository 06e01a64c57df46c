package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.ide.DeviceSetting;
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
    Chart chart = canvas.chart();
    Part part = canvas.selection().orElse(null);
    if (actions.isEditable()) {
      fillEdits(menu, part);
    }
    menu.add(new Separator());
    if (part != null) {
      DiagramMenus.fill(menu, chart, part.isRow() ? Part.of(part.box()) : part);
      menu.add(Actions.of("Show in Text\tS", () -> actions.view.showInText(part)));
      part.links(chart)
          .forEach(
              row ->
                  menu.add(Actions.of("Open " + row.name() + "\tO", () -> actions.view.open(row))));
    }
    if (canvas.picture().dataflowOf() != null) {
      menu.add(Actions.of("Show Statechart\tD", () -> actions.view.showDataflowOf(null)));
    }
    menu.add(new Separator());
    if (actions.isEditableStatechart()) {
      menu.add(Actions.of("Arrange All\tA", "arrange", actions.view::arrange));
    }
    menu.add(Actions.of("Fit\tF", "fit", canvas.viewport()::fit));
    menu.add(Actions.of("Export as SVG...", () -> Export.svg(canvas, source)));
    menu.add(Actions.of("Export as PNG...", () -> Export.png(canvas, source)));
  }

  private void fillEdits(IMenuManager menu, Part part) {
    Chart chart = canvas.chart();
    boolean states = chart.kind() == Chart.Kind.STATES;
    if (canvas.selected().size() > 1) {
      menu.add(Actions.of("Delete\tDelete", actions::deleteSelected));
      fillForStates(menu);
      return;
    }
    if (part != null && part.member(chart).isPresent()) {
      boolean device = part.isRow() && part.rowIn(chart).isDevice();
      menu.add(
          Actions.of(
              device ? "Edit Declaration\tEnter" : "Edit\tEnter", () -> actions.editText(part)));
      if (!device) {
        menu.add(Actions.of("Delete\tDelete", actions::deleteSelected));
      }
      menu.add(new Separator());
    }
    if (states && part != null && part.isArrow()) {
      fillForTransition(menu, part);
    } else if (states && part != null && !part.box().equals(Chart.HEADER)) {
      fillForState(menu, Part.of(part.box()), part.isBox());
    } else {
      fillForModule(menu, states, part);
    }
  }

  private void fillForModule(IMenuManager menu, boolean states, Part part) {
    if (states) {
      menu.add(
          Actions.of(
              "New State\tN",
              "state",
              () -> actions.addState(gestures.lastPress().filter(at -> part == null))));
    } else {
      menu.add(Actions.of("New Definition\tE", "node", actions::addDefinition));
    }
    for (NewMember kind : NewMember.values()) {
      if (states || kind != NewMember.NODE || canvas.picture().dataflowOf() != null) {
        menu.add(kind.action(actions));
      }
    }
    if (states) {
      menu.add(new Separator());
      menu.add(Actions.of("Paste\tCtrl+V", actions::paste));
      List<Chart.Box> boxes =
          part == null ? canvas.chart().boxes() : List.of(canvas.chart().header());
      menu.add(fold(boxes, part == null ? " All" : ""));
    }
  }

  private IAction fold(List<Chart.Box> boxes, String which) {
    boolean folded = boxes.stream().filter(Chart.Box::isFoldable).allMatch(Chart.Box::folded);
    IAction action =
        Actions.of((folded ? "Unfold" : "Fold") + which + "\tC", () -> actions.view.fold(boxes));
    action.setEnabled(boxes.stream().anyMatch(Chart.Box::isFoldable));
    return action;
  }

  private void fillForStates(IMenuManager menu) {
    List<String> states = actions.selectedStates();
    if (!states.isEmpty()) {
      menu.add(Actions.of("Cut\tCtrl+X", actions::cut));
      menu.add(Actions.of("Copy\tCtrl+C", actions::copy));
      menu.add(
          fold(
              canvas.chart().boxes().stream().filter(box -> states.contains(box.name())).toList(),
              ""));
    }
  }

  /** {@code whole} is false if it is one of its rows that is selected. */
  private void fillForState(IMenuManager menu, Part state, boolean whole) {
    Chart.Box box = state.boxIn(canvas.chart());
    menu.add(Actions.of("New Definition\tE", "node", actions::addDefinition));
    menu.add(targets("New Transition To", state));
    menu.add(Actions.of(whole ? "Rename\tEnter" : "Rename State", () -> actions.editText(state)));
    menu.add(Actions.of("Make Initial\tI", () -> actions.setInitial(state.box())));
    if (whole) {
      menu.add(Actions.of("Delete\tDelete", actions::deleteSelected));
      fillForStates(menu);
    }
    menu.add(new Separator());
    for (int i = 0; i < box.devices().size(); i++) {
      addDevice(menu, state.box(), box.devices().get(i), i < 9 ? "\t" + (i + 1) : "");
    }
    menu.add(new Separator());
    if (ViewActions.nests(box)) {
      menu.add(
          Actions.toggle(
              "Show Nested States\tU", !box.nested().isEmpty(), () -> actions.view.unfold(box)));
    }
    menu.add(Actions.of("Show Dataflow\tD", () -> actions.view.showDataflowOf(state.box())));
  }

  private void addDevice(IMenuManager menu, String state, Chart.Row device, String key) {
    String title = "Device " + device.name();
    DeviceSetting setting = device.setting();
    if (!setting.hasModes()) {
      menu.add(
          Actions.toggle(
              title + key,
              !device.dimmed() && !setting.isOnlyCarried(),
              () -> actions.toggle(state, device)));
      return;
    }
    MenuManager modes = new MenuManager(title);
    for (String mode : setting.modes()) {
      modes.add(
          Actions.toggle(
              mode, mode.equals(setting.mode()), () -> actions.setMode(state, device, mode)));
    }
    modes.add(new Separator());
    modes.add(Actions.of("Next Mode" + key, () -> actions.toggle(state, device)));
    menu.add(modes);
  }

  private void fillForTransition(IMenuManager menu, Part arrow) {
    menu.add(Actions.of("Edit Guard\tEnter", () -> actions.editText(arrow)));
    if (actions.hasArguments(arrow)) {
      menu.add(Actions.of("Edit Arguments\tG", () -> actions.editArguments(arrow)));
    }
    menu.add(targets("Change Target To", arrow));
    IAction earlier = Actions.of("Raise Priority\tPage Up", () -> actions.shiftPriority(arrow, -1));
    earlier.setEnabled(arrow.arrow() > 0);
    menu.add(earlier);
    IAction later = Actions.of("Lower Priority\tPage Down", () -> actions.shiftPriority(arrow, 1));
    later.setEnabled(arrow.arrow() + 1 < canvas.chart().leaving(arrow.box()).size());
    menu.add(later);
    menu.add(Actions.of("Delete\tDelete", actions::deleteSelected));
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

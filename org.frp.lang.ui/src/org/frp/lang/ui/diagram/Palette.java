package org.frp.lang.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.frp.lang.diagram.Chart;
import org.frp.lang.ui.Actions;
import org.frp.lang.ui.FrpPlugin;

/** The bar above a diagram: which picture it shows, the tools, and the view's buttons. */
final class Palette {
  private final Composite bar;
  private final Combo views;
  private final List<IAction> editing = new ArrayList<>();
  private final List<IAction> adding = new ArrayList<>();
  private List<String> states = List.of();

  Palette(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    views = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(views);
  }

  void connect(ChartActions actions, Gestures gestures) {
    Viewport viewport = actions.canvas.viewport();
    views.addListener(
        SWT.Selection,
        event ->
            actions.view.showDataflowOf(
                views.getSelectionIndex() > 0 ? states.get(views.getSelectionIndex() - 1) : null));
    editing.add(tool(gestures, Gestures.Tool.STATE, "State: click where it goes", "state"));
    editing.add(
        tool(
            gestures,
            Gestures.Tool.TRANSITION,
            "Transition: drag from a state to a state",
            "transition"));
    editing.add(Actions.of("Arrange All", "arrange", actions.view::arrange));
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    editing.forEach(tools::add);
    tools.add(new Separator());
    adding.add(NewMember.INPUT.action(actions));
    adding.add(NewMember.OUTPUT.action(actions));
    adding.add(
        Actions.of(
            "New Definition: in the selected state, or else outside the states",
            "node",
            actions::addDefinition));
    adding.forEach(tools::add);
    tools.add(new Separator());
    tools.add(Actions.of("Zoom In", "zoom-in", () -> viewport.zoomBy(Keys.ZOOM_STEP)));
    tools.add(Actions.of("Zoom Out", "zoom-out", () -> viewport.zoomBy(1 / Keys.ZOOM_STEP)));
    tools.add(Actions.of("Fit", "fit", viewport::fit));
    tools.createControl(bar);
    bar.addListener(SWT.Dispose, event -> tools.dispose());
  }

  private static IAction tool(Gestures gestures, Gestures.Tool tool, String text, String icon) {
    IAction action =
        Actions.toggle(
            text,
            false,
            () -> gestures.choose(gestures.tool() == tool ? Gestures.Tool.SELECT : tool));
    action.setImageDescriptor(FrpPlugin.icon(icon));
    gestures.onTool(() -> action.setChecked(gestures.tool() == tool));
    return action;
  }

  void show(Pictures.Picture picture) {
    adding.forEach(action -> action.setEnabled(picture.isEditable()));
    editing.forEach(
        action ->
            action.setEnabled(
                picture.isEditable() && picture.layout().chart().kind() == Chart.Kind.STATES));
    states = picture.states();
    boolean plain =
        picture.layout() != null
            && picture.layout().chart().kind() == Chart.Kind.DATAFLOW
            && states.isEmpty();
    String[] names =
        Stream.concat(
                Stream.of(plain ? "Dataflow" : "Statechart"),
                states.stream().map(state -> "Dataflow of " + state))
            .toArray(String[]::new);
    if (!Arrays.equals(names, views.getItems())) {
      views.setItems(names);
    }
    views.select(picture.dataflowOf() == null ? 0 : states.indexOf(picture.dataflowOf()) + 1);
  }
}

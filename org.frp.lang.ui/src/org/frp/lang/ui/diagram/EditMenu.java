package org.frp.lang.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.frp.lang.diagram.Part;
import org.frp.lang.ui.Actions;

/** Gives Undo, Copy and their like to the open field if there is one, and else to the diagram. */
final class EditMenu {
  private final IActionBars bars;
  private final UndoRedoActionGroup history;
  private final ChartActions actions;
  private final Map<ActionFactory, IAction> inField = new HashMap<>();
  private final Map<ActionFactory, IAction> inDiagram;

  EditMenu(IActionBars bars, UndoRedoActionGroup history, ChartActions actions) {
    this.bars = bars;
    this.history = history;
    this.actions = actions;
    inField(ActionFactory.UNDO, "Undo Typing", ITextOperationTarget.UNDO);
    inField(ActionFactory.REDO, "Redo Typing", ITextOperationTarget.REDO);
    inField(ActionFactory.CUT, "Cut", ITextOperationTarget.CUT);
    inField(ActionFactory.COPY, "Copy", ITextOperationTarget.COPY);
    inField(ActionFactory.PASTE, "Paste", ITextOperationTarget.PASTE);
    inField(ActionFactory.SELECT_ALL, "Select All", ITextOperationTarget.SELECT_ALL);
    inDiagram =
        Map.of(
            ActionFactory.CUT, Actions.of("Cut", actions::cut),
            ActionFactory.COPY, Actions.of("Copy", actions::copy),
            ActionFactory.PASTE, Actions.of("Paste", actions::paste),
            ActionFactory.SELECT_ALL, Actions.of("Select All", this::selectAll));
  }

  private void inField(ActionFactory command, String title, int operation) {
    inField.put(
        command,
        Actions.of(title, () -> actions.field.box().ifPresent(box -> box.operate(operation))));
  }

  private void selectAll() {
    if (actions.canvas.layoutShown() != null) {
      actions.canvas.markAll(actions.canvas.chart().boxNames().stream().map(Part::of).toList());
    }
  }

  /** Left to itself, Undo learns of an edit only when no more keys are waiting. */
  void edited() {
    if (bars.getGlobalActionHandler(ActionFactory.UNDO.getId()) instanceof UndoActionHandler undo) {
      undo.update();
    }
  }

  /** The action bars belong to all diagrams together, so the one with the focus calls this. */
  void install() {
    boolean typing = actions.field.box().isPresent();
    Map<ActionFactory, IAction> wanted = typing ? inField : inDiagram;
    if (bars.getGlobalActionHandler(ActionFactory.COPY.getId()) != wanted.get(ActionFactory.COPY)) {
      history.fillActionBars(bars);
      wanted.forEach((command, action) -> bars.setGlobalActionHandler(command.getId(), action));
      bars.updateActionBars();
    }
  }
}

package org.frp.lang.ui.wizards;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;

/** Asks which board a new module is to be wired to. */
final class BoardField {
  private final Combo combo;

  BoardField(Composite parent) {
    Composite row =
        WidgetFactory.composite(SWT.NONE)
            .layout(GridLayoutFactory.swtDefaults().numColumns(2).create())
            .create(parent);
    WidgetFactory.label(SWT.NONE).text("&Board:").create(row);
    combo = new Combo(row, SWT.READ_ONLY);
    combo.add("None yet");
    Boards.all().forEach(board -> combo.add(board.hardware().title()));
    combo.select(0);
  }

  void setEnabled(boolean enabled) {
    combo.setEnabled(enabled);
  }

  /** Call it on the UI thread. */
  Optional<Board> board() {
    return Optional.of(combo.getSelectionIndex())
        .filter(index -> index > 0)
        .map(index -> Boards.all().get(index - 1));
  }
}

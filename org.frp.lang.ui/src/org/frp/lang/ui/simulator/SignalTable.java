package org.frp.lang.ui.simulator;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Signal;
import org.frp.lang.sim.Value;
import org.frp.lang.ui.FrpPlugin;

/** A row for each signal: its value, the input for the next iteration, and its timing chart. */
final class SignalTable {
  private static final int NAME = 0;
  private static final int NEXT = 1;
  private static final int VALUE = 2;
  private static final int CHART = 3;
  private static final int[] WIDTHS = {190, 110, 130};
  private static final int NARROWEST_CHART = 200;

  final Table table;
  private final TableEditor cell;
  private final BiConsumer<Integer, String> setInput;
  private Moment moment;

  SignalTable(Composite parent, BiConsumer<Integer, String> setInput) {
    this.setInput = setInput;
    table = new Table(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    List.of("Signal", "Next input", "Value", "")
        .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    IntStream.range(0, CHART).forEach(i -> table.getColumn(i).setWidth(WIDTHS[i]));
    cell = new TableEditor(table);
    cell.grabHorizontal = true;
    table.addListener(SWT.Resize, event -> fitChart());
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.PaintItem,
        event -> {
          if (event.index == CHART && moment != null) {
            TableItem item = (TableItem) event.item;
            Rectangle area =
                new Rectangle(event.x, event.y, table.getColumn(CHART).getWidth(), event.height);
            TimingChart.paint(event.gc, area, moment, table.indexOf(item));
          }
        });
    table.addListener(
        SWT.MouseUp,
        event -> {
          TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
          if (event.button == 1
              && item != null
              && item.getBounds(NEXT).contains(event.x, event.y)) {
            edit(table.indexOf(item));
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.keyCode == SWT.CR || event.keyCode == ' ') && table.getSelectionIndex() >= 0) {
            event.doit = false;
            edit(table.getSelectionIndex());
          }
        });
  }

  /** Null empties it. */
  void show(Moment next) {
    if (moment == null || next == null || !moment.signals().equals(next.signals())) {
      closeCell();
    }
    moment = next;
    table.setItemCount(moment == null ? 0 : moment.signals().size());
    table.clearAll();
    fitChart();
    table.redraw();
  }

  private void fitChart() {
    int used = IntStream.range(0, CHART).map(i -> table.getColumn(i).getWidth()).sum();
    int width = Math.max(NARROWEST_CHART, table.getClientArea().width - used);
    table.getColumn(CHART).setWidth(width);
    int shown = moment == null ? 0 : TimingChart.shown(moment, width);
    table
        .getColumn(CHART)
        .setText(
            shown == 0
                ? "Timing"
                : "Timing, t"
                    + (moment.iterations() - shown)
                    + " to t"
                    + (moment.iterations() - 1));
  }

  private void fill(TableItem item, int index) {
    // The table may ask about rows that it is removing.
    if (moment == null || index >= moment.signals().size()) {
      return;
    }
    Signal signal = moment.signals().get(index);
    item.setText(NAME, signal.name());
    item.setImage(
        NAME,
        FrpPlugin.image(
            signal.role() == Signal.Role.POWER
                ? "device"
                : signal.role().name().toLowerCase(Locale.ROOT)));
    item.setText(
        NEXT, signal.input() < 0 ? "" : moment.nextInputs().get(signal.input()).toString());
    item.setText(VALUE, Objects.toString(moment.value(index), ""));
  }

  /** A {@code Bool} flips; any other value is typed. */
  private void edit(int row) {
    int input = moment.signals().get(row).input();
    if (input < 0) {
      return;
    }
    closeCell();
    Value value = moment.nextInputs().get(input);
    if (value instanceof Value.Bool level) {
      setInput.accept(input, Value.of(!level.value()).toString());
      return;
    }
    Text field = new Text(table, SWT.SINGLE);
    field.setText(value.toString());
    field.selectAll();
    Runnable accept =
        () -> {
          if (cell.getEditor() == field) {
            String typed = field.getText();
            closeCell();
            if (!typed.equals(value.toString())) {
              setInput.accept(input, typed);
            }
          }
        };
    field.addListener(SWT.DefaultSelection, event -> accept.run());
    field.addListener(SWT.FocusOut, event -> accept.run());
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            closeCell();
          }
        });
    field.setData(accept);
    cell.setEditor(field, table.getItem(row), NEXT);
    field.setFocus();
  }

  /** A tool button takes no focus, so it must take what is being typed itself. */
  void acceptTyping() {
    if (cell.getEditor() != null && cell.getEditor().getData() instanceof Runnable accept) {
      accept.run();
    }
  }

  private void closeCell() {
    Control field = cell.getEditor();
    if (field != null) {
      boolean focused = field.isFocusControl();
      cell.setEditor(null);
      if (focused) {
        table.forceFocus();
      }
      field.dispose();
    }
  }
}

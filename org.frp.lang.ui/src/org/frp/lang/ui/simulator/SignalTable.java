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
  private static final int[] WIDTHS = {130, 60, 70};
  private static final int LONGEST_TEXT = 500;
  private static final int NARROWEST_CHART = 120;

  final Table table;
  private final TableEditor cell;
  private final BiConsumer<String, String> setInput;
  private final ValueField field;
  private int span = TimingChart.LONGEST_SPAN;
  private Moment moment;

  SignalTable(Composite parent, BiConsumer<String, String> setInput) {
    this.setInput = setInput;
    table = new Table(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    List.of("Signal", "Next", "Value", "")
        .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    IntStream.range(0, CHART).forEach(i -> table.getColumn(i).setWidth(WIDTHS[i]));
    field = new ValueField(table);
    cell = new TableEditor(table);
    cell.grabHorizontal = true;
    cell.horizontalAlignment = SWT.LEFT;
    table.addListener(SWT.Resize, event -> fitChart());
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.PaintItem,
        event -> {
          if (event.index == CHART && moment != null) {
            TableItem item = (TableItem) event.item;
            Rectangle area =
                new Rectangle(event.x, event.y, table.getColumn(CHART).getWidth(), event.height);
            TimingChart.paint(event.gc, area, shown(), table.indexOf(item));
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
      field.close();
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
    if (table.getColumn(CHART).getWidth() != width) {
      table.getColumn(CHART).setWidth(width);
    }
    int shown = shown().size();
    String title =
        shown == 0
            ? "Timing"
            : "Timing, t" + (moment.iterations() - shown) + " to t" + (moment.iterations() - 1);
    table.getColumn(CHART).setText(title);
  }

  private List<List<Value>> shown() {
    List<List<Value>> history = moment == null ? List.of() : moment.history();
    return history.subList(Math.max(0, history.size() - span), history.size());
  }

  /** Has the chart show half as many iterations, or twice as many. */
  void zoom(boolean in) {
    span =
        Math.max(
            TimingChart.SHORTEST_SPAN,
            Math.min(TimingChart.LONGEST_SPAN, in ? shown().size() / 2 : span * 2));
    show(moment);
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
            List.of(Signal.Role.POWER, Signal.Role.MODE, Signal.Role.VIRTUAL)
                    .contains(signal.role())
                ? "device"
                : signal.role().name().toLowerCase(Locale.ROOT)));
    item.setText(NEXT, cellText(moment.next(index)));
    item.setText(VALUE, cellText(moment.value(index)));
  }

  private static String cellText(Value value) {
    String text = Objects.toString(value, "");
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  /** A {@code Bool} flips; any other value is typed. */
  private void edit(int row) {
    String name = moment.signals().get(row).name();
    Value value = moment.next(row);
    if (value instanceof Value.Bool level) {
      setInput.accept(name, Value.of(!level.value()).toString());
    } else if (value != null) {
      Text text = field.open(value, typed -> setInput.accept(name, typed));
      cell.minimumWidth =
          Math.min(
              table.getClientArea().width - WIDTHS[NAME],
              text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
      cell.setEditor(text, table.getItem(row), NEXT);
      text.setFocus();
    }
  }

  void acceptTyping() {
    field.accept();
  }
}

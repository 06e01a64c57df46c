package org.frp.lang.ui.simulator;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Player;
import org.frp.lang.util.Words;

/**
 * The line above the panel: where the run stands, its stop condition, its speed and its timeline.
 */
final class RunBar {
  private static final List<Double> SPEEDS =
      List.of(0.01, 0.1, 0.5, 1.0, 2.0, 10.0, 100.0, Player.FLAT_OUT);

  private final Label status;
  private final Text condition;
  private final Combo speed;
  private final Scale timeline;
  private String accepted = "";

  /** {@code changed} hears of a new speed or condition. */
  RunBar(Composite parent, Runnable changed, IntConsumer seek) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridDataFactory cell = GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER);
    status = new Label(bar, SWT.NONE);
    cell.copy().grab(true, false).hint(1, SWT.DEFAULT).applyTo(status);
    timeline = new Scale(bar, SWT.HORIZONTAL);
    timeline.setToolTipText("Go to an iteration");
    cell.copy().hint(120, SWT.DEFAULT).applyTo(timeline);
    timeline.addListener(SWT.Selection, event -> seek.accept(timeline.getSelection()));
    condition = new Text(bar, SWT.SINGLE | SWT.BORDER);
    condition.setMessage("Stop when…");
    condition.setToolTipText("A condition on the signals, such as: count > 3 && M.state == Idle");
    cell.copy().hint(160, SWT.DEFAULT).applyTo(condition);
    for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
      condition.addListener(type, event -> acceptTyping(changed));
    }
    speed = new Combo(bar, SWT.READ_ONLY);
    speed.setToolTipText("Speed");
    SPEEDS.forEach(
        each ->
            speed.add(
                each == 1
                    ? "Real time"
                    : each == Player.FLAT_OUT ? "Flat out" : Player.times(each)));
    speed.select(SPEEDS.indexOf(1.0));
    speed.addListener(SWT.Selection, event -> changed.run());
  }

  /** Tells of a condition that was typed and not yet entered. */
  void acceptTyping(Runnable changed) {
    if (!condition.getText().equals(accepted)) {
      accepted = condition.getText();
      changed.run();
    }
  }

  String condition() {
    return accepted;
  }

  void clearCondition() {
    accepted = "";
    condition.setText("");
  }

  double speed() {
    return SPEEDS.get(speed.getSelectionIndex());
  }

  /** The moment is null if there is no run. */
  void show(String title, Moment moment, boolean canSteer) {
    List.of(condition, speed).forEach(control -> control.setEnabled(canSteer));
    timeline.setEnabled(canSteer && moment.planned() > 0);
    status.setText(
        (moment == null ? title : title + board(moment) + ": " + progress(moment))
            .replace("&", "&&"));
    if (moment != null) {
      timeline.setMaximum(Math.max(1, moment.planned()));
      timeline.setSelection(moment.iterations());
    }
  }

  private static String board(Moment moment) {
    return moment.panel().title().isEmpty() ? "" : " on " + moment.panel().title();
  }

  private static String progress(Moment moment) {
    double seconds = (double) moment.iterations() * moment.periodMillis() / 1000;
    return (moment.periodMillis() == 0 ? "" : String.format(Locale.ROOT, "%.3f s, ", seconds))
        + moment.iterations()
        + " of "
        + Words.count(moment.planned(), "iteration")
        + (moment.entering() == null ? "" : "; enters " + moment.entering() + " next");
  }
}

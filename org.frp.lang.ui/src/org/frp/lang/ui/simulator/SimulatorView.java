package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.ui.Actions;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Notice;
import org.frp.lang.ui.commands.ProgramCommand;
import org.frp.lang.ui.workspace.SaveDialog;
import org.frp.lang.util.Words;

/** Runs a module step by step, and shows its values. */
public final class SimulatorView extends ViewPart {
  public static final String ID = "org.frp.lang.ui.simulator";
  private static final int PACE_MILLIS = 250;

  private final List<IAction> buttons = new ArrayList<>();
  private final Runnable tick = this::tick;
  private SignalTable signals;
  private Label status;
  private Scale timeline;
  private Notice notice;
  private IAction running;
  private Driver driver;
  private Moment moment;

  /** The command "Simulate". */
  public static final class OpenCommand extends ProgramCommand {
    public OpenCommand() {
      super("Simulate");
    }

    @Override
    protected void run(IWorkbenchPage page, Path file) {
      try {
        ((SimulatorView) page.showView(ID)).simulate(file);
      } catch (PartInitException failure) {
        ILog.get().log(failure.getStatus());
      }
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(6, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    status = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
    timeline = new Scale(bar, SWT.HORIZONTAL);
    timeline.setToolTipText("Go to an iteration");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(timeline);
    timeline.addListener(
        SWT.Selection,
        event -> {
          int target = timeline.getSelection();
          seek(now -> target);
        });
    signals =
        new SignalTable(parent, (input, text) -> driver.order(session -> session.set(input, text)));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(signals.table);
    notice = new Notice(parent);
    running = Actions.toggle("Run", false, tick);
    running.setImageDescriptor(FrpPlugin.icon("run"));
    buttons.addAll(
        List.of(
            Actions.of("Reset", "reset", () -> seek(now -> 0)),
            Actions.of("Step Back", "step-back", () -> seek(now -> now - 1)),
            Actions.of("Step", "step", () -> seek(now -> now + 1)),
            running,
            Actions.of("Load Trace...", "load", this::load),
            Actions.of("Save as Trace...", "save", this::save)));
    buttons.forEach(getViewSite().getActionBars().getToolBarManager()::add);
    show(Driver.Report.NONE);
  }

  private void simulate(Path file) {
    if (driver == null || !driver.file.equals(file)) {
      stop();
      driver = new Driver(file, this::show);
      show(Driver.Report.NONE);
    }
  }

  private void show(Driver.Report report) {
    moment = report.moment();
    signals.show(moment);
    LiveRun.publish(report.activities());
    notice.warn(report.notice());
    buttons.forEach(button -> button.setEnabled(moment != null));
    timeline.setEnabled(moment != null && moment.planned() > 0);
    if (report.failed() || moment == null) {
      running.setChecked(false);
    }
    if (moment == null) {
      status.setText(
          driver == null
              ? "Open a module, and choose Simulate."
              : driver.file.getFileName().toString());
      return;
    }
    timeline.setMaximum(Math.max(1, moment.planned()));
    timeline.setSelection(moment.iterations());
    status.setText(
        driver.file.getFileName()
            + ": "
            + moment.iterations()
            + " of "
            + Words.count(moment.planned(), "iteration")
            + (moment.entering() == null ? "" : "; enters " + moment.entering() + " next"));
  }

  private void seek(UnaryOperator<Integer> target) {
    running.setChecked(false);
    signals.acceptTyping();
    driver.order(session -> session.seek(target.apply(session.iterations())));
  }

  /** It pauses at the end of a trace. Started from there, it goes on with the same inputs. */
  private void tick() {
    if (!status.isDisposed() && running.isChecked()) {
      running.setChecked(moment.iterations() + 1 != moment.planned());
      driver.order(session -> session.seek(session.iterations() + 1));
      status.getDisplay().timerExec(PACE_MILLIS, tick);
    }
  }

  private void load() {
    running.setChecked(false);
    try {
      TraceDialog.ask(status.getShell(), driver.file)
          .ifPresent(trace -> driver.ask(session -> String.join("\n", session.load(trace))));
    } catch (CoreException failure) {
      notice.warn(failure.getMessage());
    }
  }

  private void save() {
    running.setChecked(false);
    Driver saving = driver;
    SaveDialog.save(status.getShell(), driver.file, ".csv", saving::save);
  }

  private void stop() {
    if (driver != null) {
      driver.close();
      driver = null;
    }
  }

  @Override
  public void setFocus() {
    signals.table.setFocus();
  }

  @Override
  public void dispose() {
    stop();
    LiveRun.publish(Map.of());
    super.dispose();
  }
}

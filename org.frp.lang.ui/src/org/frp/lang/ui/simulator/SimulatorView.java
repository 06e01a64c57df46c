package org.frp.lang.ui.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.sim.testing.Landmark;
import org.frp.lang.ui.Actions;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Notice;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.commands.ProgramCommand;
import org.frp.lang.ui.diagram.LiveRun;
import org.frp.lang.ui.workspace.SaveDialog;

/** Runs a module as a board on the desk, or step by step, and shows its values. */
public final class SimulatorView extends ViewPart {
  public static final String ID = "org.frp.lang.ui.simulator";

  private static final String NO_RUN = "Open a module, and choose Simulate.";

  private final List<IAction> steering = new ArrayList<>();
  private RunBar bar;
  private PanelCanvas panel;
  private SerialPane serial;
  private SignalTable signals;
  private Notice notice;
  private IAction running;
  private Runnable unwatch;
  private Driver.Report report = Driver.Report.NONE;
  private Set<Landmark> stops = Set.of();
  private String title = NO_RUN;
  private Consumer<byte[]> serialInput = bytes -> {};

  /** The tools of a run elsewhere, which stand in for the steering. */
  private List<? extends IContributionItem> otherTools = List.of();

  /** Null unless the view simulates. */
  private Driver driver;

  /** Ends the run that the view shows. */
  private Runnable ending = () -> {};

  /** The command "Simulate". */
  public static final class OpenCommand extends ProgramCommand {
    public OpenCommand() {
      super("Simulate");
    }

    @Override
    protected void run(IWorkbenchPage page, Path file) {
      reveal(page).ifPresent(view -> view.simulate(file));
    }
  }

  /** Shows a module after some iterations of a trace. Call it on the UI thread. */
  public static void open(IWorkbenchPage page, Path module, Path trace, int iterations) {
    reveal(page).ifPresent(view -> view.simulate(module).load(trace, iterations));
  }

  /**
   * Gives the view over to a run that happens elsewhere. Call it on the UI thread.
   *
   * @param ended is run once the view shows something else, or closes
   * @return takes the run's moments, on any thread and at any rate
   */
  public static Consumer<Moment> follow(IWorkbenchPage page, String title, Runnable ended) {
    Consumer<Driver.Report> display =
        reveal(page).map(view -> view.follow(title, ended, bytes -> {})).orElse(news -> {});
    return moment -> display.accept(new Driver.Report(moment, List.of(), false, "", false));
  }

  static Optional<SimulatorView> reveal(IWorkbenchPage page) {
    try {
      return Optional.of((SimulatorView) page.showView(ID));
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
      return Optional.empty();
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    bar = new RunBar(parent, this::configure, target -> seek(now -> target));
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    panel = new PanelCanvas(panes, work -> steer(simulation -> simulation.order(work)));
    serial = new SerialPane(panes, bytes -> serialInput.accept(bytes));
    signals =
        new SignalTable(
            panes,
            (input, text) ->
                steer(simulation -> simulation.order(session -> session.set(input, text))));
    panes.setWeights(6, 2, 6);
    notice = new Notice(parent);
    fillToolBar(getViewSite().getActionBars().getToolBarManager());
    unwatch =
        Breakpoints.watch(
            () -> {
              if (!stops.equals(Breakpoints.stops())) {
                stops = Breakpoints.stops();
                configure();
              }
            });
    show(Driver.Report.NONE);
  }

  private void fillToolBar(IToolBarManager tools) {
    running = Actions.toggle("Run", false, this::toggleRun);
    running.setImageDescriptor(FrpPlugin.icon("run"));
    steering.addAll(
        List.of(
            Actions.of("Reset", "reset", () -> seek(now -> 0)),
            Actions.of("Step Back", "step-back", () -> seek(now -> now - 1)),
            Actions.of("Step", "step", () -> seek(now -> now + 1)),
            running,
            new StopMenu(() -> report.sites()),
            Actions.of("Load Trace...", "load", this::load),
            Actions.of("Save as Trace...", "save", this::save)));
    steering.forEach(tools::add);
    tools.add(new Separator());
    tools.add(Actions.of("Fewer Iterations in the Chart", "zoom-in", () -> signals.zoom(true)));
    tools.add(Actions.of("More Iterations in the Chart", "zoom-out", () -> signals.zoom(false)));
  }

  private Driver simulate(Path file) {
    if (driver == null || !driver.file.equals(file)) {
      end();
      driver = new Driver(file, this::show);
      serialInput = bytes -> driver.order(session -> session.send(bytes));
      begin(file.getFileName().toString(), driver::close);
      configure();
    }
    return driver;
  }

  Consumer<Driver.Report> follow(String name, Runnable ended, Consumer<byte[]> typed) {
    end();
    serialInput = typed;
    Runnable own = ended::run;
    begin(name, own);
    AtomicReference<Driver.Report> unshown = new AtomicReference<>();
    Runnable showLatest =
        () -> {
          Driver.Report latest = unshown.getAndSet(null);
          if (ending == own) {
            show(latest);
          }
        };
    return news -> {
      if (unshown.getAndSet(news) == null) {
        Windows.later(showLatest);
      }
    };
  }

  /** Ends the run, and shows none. */
  void clear() {
    end();
    begin(NO_RUN, () -> {});
  }

  /** Until the run ends. */
  void replaceSteering(List<? extends IContributionItem> others) {
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    otherTools.forEach(tools::remove);
    otherTools = others;
    for (IContributionItem item : tools.getItems()) {
      if (item instanceof ActionContributionItem tool && steering.contains(tool.getAction())) {
        tool.setVisible(others.isEmpty());
      }
    }
    others.forEach(tools::add);
    tools.update(true);
    getViewSite().getActionBars().updateActionBars();
  }

  private void begin(String name, Runnable end) {
    if (!otherTools.isEmpty()) {
      replaceSteering(List.of());
    }
    title = name;
    ending = end;
    bar.clearCondition();
    show(Driver.Report.NONE);
  }

  private void end() {
    ending.run();
    ending = () -> {};
    driver = null;
  }

  private void steer(Consumer<Driver> work) {
    if (driver != null) {
      work.accept(driver);
    }
  }

  private void configure() {
    steer(
        simulation -> {
          simulation.setSpeed(bar.speed());
          simulation.setStops(stops, bar.condition());
        });
  }

  private void show(Driver.Report news) {
    boolean startsOrStops = news.isPlaying() != report.isPlaying() || !news.isPlaying();
    report = news;
    Moment moment = news.moment();
    boolean canSteer = moment != null && driver != null;
    bar.show(title, moment, canSteer);
    panel.show(moment);
    serial.show(moment);
    signals.show(moment);
    Breakpoints.keepStops(news.sites());
    LiveRun.publish(moment == null ? Map.of() : moment.activities());
    if (news.isWarning()) {
      notice.warn(news.notice());
    } else {
      notice.inform(news.notice());
    }
    steering.forEach(button -> button.setEnabled(canSteer));
    // A frame that was on its way must not undo a click on the button.
    if (startsOrStops) {
      running.setChecked(news.isPlaying());
    }
  }

  /** A tool button takes no focus, so it must take what is being typed itself. */
  private void acceptTyping() {
    signals.acceptTyping();
    panel.acceptTyping();
    bar.acceptTyping(this::configure);
  }

  private void toggleRun() {
    acceptTyping();
    driver.play(running.isChecked());
  }

  private void seek(IntUnaryOperator target) {
    acceptTyping();
    driver.seek(target);
  }

  private void load() {
    Driver loading = driver;
    loading.play(false);
    try {
      TraceDialog.ask(panel.getShell(), loading.file).ifPresent(trace -> loading.load(trace, 0));
    } catch (CoreException failure) {
      notice.warn(failure.getMessage());
    }
  }

  private void save() {
    driver.play(false);
    SaveDialog.save(panel.getShell(), driver.file, ".csv", driver::save);
  }

  @Override
  public void setFocus() {
    panel.setFocus();
  }

  @Override
  public void dispose() {
    end();
    if (unwatch != null) {
      unwatch.run();
    }
    LiveRun.publish(Map.of());
    super.dispose();
  }
}

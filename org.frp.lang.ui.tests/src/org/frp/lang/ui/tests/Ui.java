package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.frp.lang.ui.FrpPlugin;

/** Drives the workbench from its UI thread. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("frp.patience", 120));

  private Ui() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  /** Runs the event loop until the condition holds. */
  public static void await(String what, Callable<Boolean> condition) {
    await(what, condition, holds -> holds);
  }

  /** Runs the event loop until a value is as wanted, and returns it. */
  public static <T> T await(String what, Callable<T> value, Predicate<T> wanted) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    // A modal dialog that no test expects would keep the event loop for ever.
    Runnable rescue = () -> closeDialogs(what);
    Display.getCurrent().timerExec((int) PATIENCE.toMillis(), rescue);
    try {
      while (true) {
        boolean busy = true;
        for (int events = 0; busy && events < 1000; events++) {
          busy = Display.getCurrent().readAndDispatch();
        }
        T seen = value.call();
        if (wanted.test(seen)) {
          return seen;
        }
        if (System.nanoTime() > deadline) {
          return fail("waited in vain for " + what + "; saw " + seen);
        }
        Thread.sleep(20);
      }
    } catch (Exception failure) {
      return fail("while waiting for " + what, failure);
    } finally {
      Display.getCurrent().timerExec(-1, rescue);
    }
  }

  /** Waits for the builder, and for the jobs of the FRP plug-in. */
  public static void settle() {
    List<Object> families = List.of(ResourcesPlugin.FAMILY_AUTO_BUILD, FrpPlugin.ID);
    await(
        "jobs to end",
        () -> {
          families.forEach(Job.getJobManager()::wakeUp);
          return families.stream()
              .flatMap(family -> Arrays.stream(Job.getJobManager().find(family)))
              .toList();
        },
        List::isEmpty);
    await("the jobs' last events", () -> true);
  }

  /** Runs a task on another thread, and the event loop meanwhile. */
  public static <T> T inBackground(Callable<T> task) throws Exception {
    FutureTask<T> result = new FutureTask<>(task);
    new Thread(result).start();
    await("a background task", result::isDone);
    return result.get();
  }

  /** Executes a command as a menu item or a key would. */
  public static void command(String id) {
    await("pending events", () -> true);
    try {
      page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException failure) {
      fail(id, failure);
    }
  }

  /** Runs what opens a dialog, has the user's part played in it, and waits for it to close. */
  public static void inDialog(String title, Runnable opener, Consumer<Shell> user) {
    FutureTask<Void> played =
        new FutureTask<>(
            () -> {
              Shell dialog = dialogs(title).get(0);
              try {
                user.accept(dialog);
              } catch (RuntimeException | AssertionError failure) {
                closeDialogs();
                throw failure;
              }
              return null;
            });
    // A modal dialog runs an event loop of its own, so only a timer can look for it.
    Display.getCurrent()
        .timerExec(
            50,
            new Runnable() {
              @Override
              public void run() {
                if (!dialogs(title).isEmpty()) {
                  played.run();
                } else if (!played.isDone()) {
                  Display.getCurrent().timerExec(50, this);
                }
              }
            });
    try {
      opener.run();
      await("the dialog " + title, () -> played.isDone() && (played.get() == null));
    } finally {
      played.cancel(false);
    }
    await("the dialog to close", () -> dialogs(title).isEmpty());
  }

  /** Runs what opens a message, closes that, and returns its text. */
  public static String message(String title, Runnable opener) {
    StringBuilder text = new StringBuilder();
    inDialog(
        title,
        opener,
        dialog -> {
          find(dialog, Label.class).forEach(label -> text.append(label.getText()));
          dialog.close();
        });
    return text.toString();
  }

  private static List<Shell> dialogs(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
        .toList();
  }

  private static void closeDialogs(String awaited) {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (shell.getData() instanceof Dialog) {
        ILog.get()
            .error(
                "a dialog was open in the wait for "
                    + awaited
                    + ": "
                    + find(shell, Label.class).stream().map(Label::getText).toList());
      }
    }
    closeDialogs();
  }

  static void closeDialogs() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed() && shell.getData() instanceof Window dialog) {
        dialog.close();
      }
    }
  }

  /** The controls of a type in a control, depth first. */
  public static <T> List<T> find(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(find(child, type));
      }
    }
    return found;
  }

  /** The text of the labels that can be seen in a control. */
  public static String labels(Control root) {
    return find(root, Label.class).stream()
        .filter(Label::isVisible)
        .map(Label::getText)
        .collect(Collectors.joining());
  }

  /** Presses the tool button whose tip is, or starts with, a name and a colon. */
  public static void pressTool(Control root, String name) {
    ToolItem item =
        find(root, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(tool -> (tool.getToolTipText() + ":").startsWith(name + ":"))
            .findFirst()
            .orElseGet(() -> fail("no tool " + name));
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  public static Button button(Control root, String label) {
    return find(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(label))
        .findFirst()
        .orElseGet(() -> fail("no button " + label));
  }

  public static void click(Control root, String label) {
    Button button = button(root, label);
    await(label + " to be enabled", button::isEnabled);
    button.notifyListeners(SWT.Selection, new Event());
  }
}

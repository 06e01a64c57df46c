package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/**
 * A user's mouse and keys, as real X input through xdotool. A script runs beside the UI thread, so
 * menus and modal dialogs do not hold it up. It waits for what it can see, and never for a time.
 */
final class Hands {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("frp.patience", 120));
  private static final int POLL_MILLIS = 40;
  private static final int BORDERS = 20;

  private final Display display = Display.getCurrent();

  /** What a user does. */
  interface Script {
    void run(Hands user) throws Exception;
  }

  private Hands() {}

  /** Runs the event loop until the script has ended. */
  static void play(Script script) throws Throwable {
    assumeTrue(Platform.OS_LINUX.equals(Platform.getOS()), "xdotool needs an X server");
    Hands user = new Hands();
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    window.setMaximized(true);
    Ui.await(
        "the whole screen",
        () -> window.getSize().x >= user.display.getClientArea().width - BORDERS);
    FutureTask<Void> played =
        new FutureTask<>(
            () -> {
              try {
                script.run(user);
              } catch (Exception | AssertionError failure) {
                user.photograph("failure", () -> null);
                throw failure;
              } finally {
                user.xdotool("mouseup", "1", "key", "Escape");
                user.display.asyncExec(Ui::closeDialogs);
              }
              return null;
            });
    new Thread(played, "user").start();
    while (!played.isDone()) {
      if (!user.display.readAndDispatch()) {
        Thread.sleep(2);
      }
    }
    try {
      played.get();
    } catch (ExecutionException failure) {
      throw failure.getCause();
    }
  }

  /** Asks on the UI thread. */
  <T> T see(Callable<T> question) throws Exception {
    return display.syncCall(question::call);
  }

  <T> T await(String what, Callable<T> question, Predicate<T> wanted) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (T seen = see(question); ; seen = see(question)) {
      if (wanted.test(seen)) {
        return seen;
      }
      if (System.nanoTime() > deadline) {
        return fail("waited in vain for " + what + "; saw " + seen);
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    await(what, condition, holds -> holds);
  }

  /** Waits for a window whose title starts so, until it has the keys. */
  Shell window(String title) throws Exception {
    return await(
        "the window " + title,
        () ->
            display.getActiveShell() != null && display.getActiveShell().getText().startsWith(title)
                ? display.getActiveShell()
                : null,
        Objects::nonNull);
  }

  /** Waits until the keys go to a control of a type. */
  <T extends Control> T focus(Class<T> type) throws Exception {
    return type.cast(
        await(
            "the focus on a " + type.getSimpleName(), display::getFocusControl, type::isInstance));
  }

  /** Keys as xdotool names them, such as {@code ctrl+s}. */
  void keys(String... keys) throws Exception {
    for (String key : keys) {
      xdotool("key", key);
    }
  }

  void type(String text) throws Exception {
    for (String piece : text.split("(?<=\n)")) {
      xdotool("type", "--delay", "4", "--", piece.replace("\n", ""));
      if (piece.endsWith("\n")) {
        keys("Return");
      }
    }
  }

  void click(Callable<Point> place) throws Exception {
    moveTo(place);
    xdotool("click", "1");
  }

  void moveTo(Callable<Point> place) throws Exception {
    Point at = await("a place on the screen", place, Objects::nonNull);
    xdotool("mousemove", String.valueOf(at.x), String.valueOf(at.y));
  }

  void button(boolean down) throws Exception {
    xdotool(down ? "mousedown" : "mouseup", "1");
  }

  /** Chooses from the menu bar, and on from its submenus, by the arrow keys. */
  void menu(String... titles) throws Exception {
    Shell window = see(() -> Ui.page().getWorkbenchWindow().getShell());
    await("the workbench to have the keys", () -> display.getActiveShell() == window);
    keys("alt+" + Character.toLowerCase(titles[0].charAt(0)));
    Menu menu = see(window::getMenuBar);
    for (int level = 0; level < titles.length; level++) {
      Menu open = menu;
      String title = titles[level];
      int place =
          await(title, () -> open.isVisible() ? placeOf(title, open) : -1, found -> found >= 0);
      menu = see(() -> choices(open).get(place).getMenu());
      if (level > 0) {
        keys("Home");
        keys(Collections.nCopies(place, "Down").toArray(String[]::new));
        keys("Return");
      }
    }
  }

  private static List<MenuItem> choices(Menu menu) {
    return Arrays.stream(menu.getItems())
        .filter(item -> item.isEnabled() && !item.getText().isEmpty())
        .toList();
  }

  private static int placeOf(String title, Menu menu) {
    return choices(menu).stream()
        .map(item -> item.getText().replace("&", "").split("\t")[0])
        .toList()
        .indexOf(title);
  }

  /** Clicks the tool button whose tip starts with a name, once it is enabled. */
  void tool(String name) throws Exception {
    click(() -> toolPlace(name));
  }

  /** On the screen; null unless it can be pressed. */
  static Point toolPlace(String name) {
    for (ToolBar bar : Ui.find(Ui.page().getWorkbenchWindow().getShell(), ToolBar.class)) {
      for (ToolItem item : bar.getItems()) {
        if (bar.isVisible()
            && item.isEnabled()
            && Objects.toString(item.getToolTipText()).split(" \\(|:")[0].equals(name)) {
          return centre(bar, item.getBounds());
        }
      }
    }
    return null;
  }

  static Point centre(Control control) {
    return centre(control, new Rectangle(0, 0, control.getSize().x, control.getSize().y));
  }

  static Point centre(Control control, Rectangle part) {
    return control.toDisplay(part.x + part.width / 2, part.y + part.height / 2);
  }

  /**
   * With {@code -Dfrp.pictures=FOLDER}, saves a picture of a control, or of the screen for null.
   */
  void photograph(String name, Callable<Control> subject) throws Exception {
    String folder = System.getProperty("frp.pictures");
    if (folder != null) {
      xdotool("mousemove", "0", "0");
      Thread.sleep(Duration.ofSeconds(1).toMillis());
      ImageLoader file = new ImageLoader();
      file.data = new ImageData[] {see(() -> pixels(subject.call()))};
      file.save(folder + "/" + name + ".png", SWT.IMAGE_PNG);
    }
  }

  private ImageData pixels(Control subject) {
    Rectangle area =
        subject == null
            ? display.getBounds()
            : subject instanceof Shell window
                ? display.map(window, null, window.getClientArea())
                : display.map(subject.getParent(), null, subject.getBounds());
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels;
  }

  private void xdotool(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    command.addAll(Arrays.asList(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), command + ": " + said);
  }
}

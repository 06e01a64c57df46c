package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.draw.Activity;
import org.junit.jupiter.api.Test;

/** A Pico in its emulator, behind a pseudo-terminal, as the headless tests set it up. */
class LiveTest extends WorkbenchCase {
  private static final Path RIG =
      Path.of("../org.frp.lang.tests/src/test/resources/live").toAbsolutePath();
  private static final Path RP2040JS =
      Path.of(
          System.getenv()
              .getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache"),
          "frp/emulators/node_modules/rp2040js");
  private static final String DOOR =
      """
      switchmodule Door {
        in  key : Int
        out open : Bool
        init Shut
        board Pico every 20 ms { key = serial, open = LED }
        node init[0] ticks = ticks@last + 1
        state Shut {
          node open = False
          switch: if key == 111 then Open else Retain
        }
        state Open {
          node open = True
          switch: if ticks < 0 then Shut else Retain
        }
      }
      """;

  @Test
  void theBoardsStateLightsUpAndEachSaveChangesIt() throws Exception {
    assumeTrue(
        "true".equals(System.getenv("CI")) || Files.exists(RP2040JS),
        "needs releng/verify --board");
    Path computer = project.getLocation().toPath().resolve(".computer");
    Path image = Files.createDirectories(computer.resolve("media/RPI-RP2")).resolve("Door.uf2");
    Files.writeString(image.resolveSibling("INFO_UF2.TXT"), "Board-ID: RPI-RP2");
    Path port = computer.resolve("port");
    IFile file = write("Door.mfrp", DOOR);
    Diagram diagram = Diagram.open(file);
    Process board = null;
    System.setProperty("frp.deviceRoot", computer.toString());
    try {
      Ui.command("org.frp.lang.ui.flashLive");
      Ui.await("the image", () -> Files.exists(image));
      Ui.settle();
      String pty = computer.resolve("pty").toString();
      assertEquals(0, start("gcc", RIG.resolve("pty.c").toString(), "-o", pty).waitFor());
      board =
          start(
              pty,
              port.toString(),
              "node",
              RIG.resolve("pico.cjs").toString(),
              RP2040JS.toString(),
              image.toString());
      Ui.await("the port", () -> Files.exists(port));
      watch(Diagram.open(file), file, port);
    } finally {
      System.clearProperty("frp.deviceRoot");
      Ui.page().hideView(Ui.page().findView("org.frp.lang.ui.simulator"));
      if (board != null) {
        board.destroy();
      }
    }
    assertEquals(Activity.NONE, diagram.canvas().activity());
  }

  private void watch(Diagram diagram, IFile file, Path port) throws Exception {
    Shell shell = diagram.canvas().getShell();
    Ui.inDialog(
        "Live",
        () -> Ui.command("org.frp.lang.ui.live"),
        dialog -> {
          Ui.find(dialog, Text.class).get(0).setText(port.toString());
          Ui.click(dialog, "OK");
        });
    Ui.await("the board's state", () -> diagram.canvas().activity().state(), "Shut"::equals);

    Text entry =
        Ui.find(shell, Text.class).stream()
            .filter(text -> text.getMessage().startsWith("Send to"))
            .findFirst()
            .orElseThrow();
    entry.setText("o");
    entry.notifyListeners(SWT.DefaultSelection, new Event());
    Activity lit =
        Ui.await("the next state", diagram.canvas()::activity, now -> "Open".equals(now.state()));
    assertEquals(
        diagram.chart().leaving("Shut"),
        diagram.chart().arrows().stream().filter(lit::took).toList());

    Ui.inDialog(
        "Watch Nodes",
        () -> Ui.pressTool(shell, "Watch Nodes..."),
        dialog -> {
          Arrays.stream(Ui.find(dialog, Table.class).get(0).getItems())
              .forEach(item -> item.setChecked(item.getText().equals("ticks")));
          Ui.click(dialog, "OK");
        });
    Ui.await("the chosen node", () -> PanelTest.value("ticks"), value -> value.matches("\\d+"));

    write("Door.mfrp", DOOR.replace("open = LED", "open = GP3"));
    Ui.await(
        "the refusal", PanelTest::status, text -> text.contains("the wiring has changed (open)"));
    assertEquals("Open", diagram.canvas().activity().state());
    write(
        "Door.mfrp",
        DOOR.replace("ticks < 0", "after(1 s)")
            .replace("init Shut", "every 20 ms\n  init Shut")
            .replace("Pico every 20 ms", "Pico"));
    Ui.await("the new transition", diagram.canvas()::activity, now -> "Open".equals(now.left()));
    assertTrue(
        PanelTest.status().contains("Started afresh: Open.switch.after"), PanelTest.status());

    Ui.inDialog(
        "Save As",
        () -> Ui.pressTool(shell, "Save the Board's Run as Trace..."),
        dialog -> Ui.click(dialog, "OK"));
    Ui.settle();
    List<String> trace = project.getFile("Door.csv").readString().lines().toList();
    assertTrue(
        trace.containsAll(List.of("key,open,Door.state", "-1,True,Open", "-1,False,Shut")),
        trace::toString);
    Ui.pressTool(shell, "Disconnect");
    assertEquals(Activity.NONE, diagram.canvas().activity());
  }

  private static Process start(String... command) throws Exception {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}

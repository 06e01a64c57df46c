package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class FirmwareTest extends WorkbenchCase {
  private static final String GENERATE = "org.frp.lang.ui.generate";
  private static final String LAMP =
      """
      module Lamp
      in button : Bool
      out red : Bool
      board GrSakura { button = SW }
      node red = button
      """;

  private List<String> warnings() throws CoreException {
    return Arrays.stream(
            project.findMarkers("org.frp.lang.ui.firmware", false, IResource.DEPTH_INFINITE))
        .map(each -> each.getResource().getName() + ":" + each.getAttribute(IMarker.LINE_NUMBER, 0))
        .toList();
  }

  @Test
  void aStubIsAMarkerUntilItIsWrittenAndAFailureLeavesNoImage() throws Exception {
    IFile file = write("Lamp.mfrp", LAMP);
    Editor.open(file);
    Ui.command(GENERATE);
    Ui.await("the marker", this::warnings, List.of("Lamp.mfrp:3")::equals);
    Ui.settle();
    write(
        "Lamp-gr-sakura/output_red.c",
        "void initialize_red(void) {}\nvoid output_red(int on) { (void)on; return; }");
    Editor.open(file);
    Ui.command(GENERATE);
    Ui.await("the marker to go", this::warnings, List::isEmpty);
    Ui.settle();
    IFile image = write("Lamp-gr-sakura/Lamp.bin", "old");
    write("Lamp.mfrp", LAMP + "node");
    Editor.open(file);
    Ui.message("Generate C for GR-SAKURA", () -> Ui.command(GENERATE));
    assertFalse(image.getLocation().toFile().exists());
  }

  @Test
  void theConsoleShowsTheBoundsAndAnOverrunMarksTheBoardBlock() throws Exception {
    Editor.open(
        write(
            "Busy.mfrp",
            """
            module Busy in time : Int out odd : Bool
            board ArduinoUno every 1 ms { time = millis, odd = LED }
            node odd = (fold sum = time for i < 100 do sum / (i + 3) + time) > 7
            """));
    Ui.command(GENERATE);
    String said =
        Ui.await(
            "the report",
            () -> WorkingWithCTest.console("Generate"),
            text -> text.contains("\nperiod ") || text.contains("no AVR compiler"));
    Assumptions.assumeTrue(
        System.getenv("CI") != null || !said.contains("no AVR compiler"), "no AVR compiler");
    assertTrue(said.matches("(?s).*\nstack +\\d+ .*\ncycles +\\d+ .*1 ms cannot be kept.*"), said);
    Ui.await("the marker", this::warnings, List.of("Busy.mfrp:2")::equals);
    Ui.settle();
  }

  @Test
  void theCommandsFollowTheModulesBoardAndFlashAsksAmongDrives() throws Throwable {
    Path root = project.getLocation().toPath().resolve(".computer");
    Path first = Files.createDirectories(root.resolve("media/ann/RPI-RP2"));
    Path second = Files.createDirectories(root.resolve("media/ann/RPI-RP21"));
    Files.writeString(first.resolve("INFO_UF2.TXT"), "Board-ID: RPI-RP2");
    Files.writeString(second.resolve("INFO_UF2.TXT"), "Board-ID: RPI-RP2");
    System.setProperty("frp.deviceRoot", root.toString());
    try {
      String blocks =
          "board Pico { button = GP2, red = LED }\nboard ArduinoUno { button = D2, red = LED }";
      IFile file = write("Desk.mfrp", LAMP.replace("Lamp", "Desk").replaceAll("board .*", blocks));
      Editor.open(file);
      Ui.await("the label", () -> Hands.toolPlace("Generate C for Raspberry Pi Pico") != null);
      Assumptions.assumeTrue(
          "true".equals(System.getenv("CI")) || Files.exists(Path.of("/usr/bin/arm-none-eabi-gcc")),
          "needs gcc-arm-none-eabi");
      Ui.inDialog(
          "Flash Raspberry Pi Pico",
          () -> Ui.command("org.frp.lang.ui.flash"),
          dialog -> {
            assertTrue(Ui.labels(dialog).contains(first + "\n" + second), Ui.labels(dialog));
            Ui.find(dialog, Text.class).get(0).setText(second.toString());
            Ui.click(dialog, "OK");
          });
      Ui.await("the image", () -> Files.exists(second.resolve("Desk.uf2")));
      Ui.settle();
      assertFalse(Files.exists(first.resolve("Desk.uf2")));

      AtomicReference<Menu> shown = new AtomicReference<>();
      Listener watcher = event -> shown.set(event.widget instanceof Menu menu ? menu : shown.get());
      Display.getCurrent().addFilter(SWT.Show, watcher);
      Hands.play(
          user -> {
            user.click(FirmwareTest::arrowOfGenerate);
            user.await("the menu", () -> shown.get() != null && shown.get().isVisible());
            user.keys("End", "Return");
            user.await("the folder", () -> project.getFolder("Desk-arduino-uno").exists());
          });
      Display.getCurrent().removeFilter(SWT.Show, watcher);
      Editor.showing("Desk.c");
      Ui.settle();
      assertTrue(project.getFile("Desk-arduino-uno/Makefile").exists());
      assertTrue(project.getFile("Desk-pico/Desk.uf2").exists());
      Editor.open(file);
      Ui.await("the label", () -> Hands.toolPlace("Flash Arduino Uno") != null);
    } finally {
      System.clearProperty("frp.deviceRoot");
    }
  }

  private static Point arrowOfGenerate() {
    for (ToolBar bar : Ui.find(Ui.page().getWorkbenchWindow().getShell(), ToolBar.class)) {
      for (ToolItem item : bar.getItems()) {
        if (item.getText().startsWith("Generate C")) {
          Rectangle area = item.getBounds();
          return bar.toDisplay(area.x + area.width - 6, area.y + area.height / 2);
        }
      }
    }
    return null;
  }

  @Test
  void theWizardWiresANewModuleToTheChosenBoard() throws Exception {
    GettingStartedTest.runWizard(
        "newProject",
        "New FRP Project",
        dialog -> {
          Ui.find(dialog, Text.class).get(0).setText("desk");
          Combo boards =
              Ui.find(dialog, Combo.class).stream()
                  .filter(each -> each.indexOf("Arduino Uno") > 0)
                  .findFirst()
                  .orElseThrow();
          boards.select(boards.indexOf("Arduino Uno"));
        });
    assertTrue(Editor.showing("Main.mfrp").text().contains("board ArduinoUno every 10 ms {"));
    assertEquals(List.of(), errors(project.getWorkspace().getRoot()));
    Ui.await("the label", () -> Hands.toolPlace("Generate C for Arduino Uno") != null);
  }
}

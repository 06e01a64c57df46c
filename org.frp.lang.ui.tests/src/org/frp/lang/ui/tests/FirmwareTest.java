package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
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
  void theCommandsFollowTheModulesBoardAndFlashAsksAmongDrives() throws Exception {
    Path root = project.getLocation().toPath().resolve(".computer");
    Path first = Files.createDirectories(root.resolve("media/ann/RPI-RP2"));
    Path second = Files.createDirectories(root.resolve("media/ann/RPI-RP21"));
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

      var window = Ui.page().getWorkbenchWindow();
      var command =
          window
              .getService(ICommandService.class)
              .deserialize(GENERATE + "(org.frp.lang.ui.target=arduino-uno)");
      window.getService(IHandlerService.class).executeCommand(command, null);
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

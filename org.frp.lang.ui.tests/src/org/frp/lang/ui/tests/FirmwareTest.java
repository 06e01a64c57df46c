package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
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
}

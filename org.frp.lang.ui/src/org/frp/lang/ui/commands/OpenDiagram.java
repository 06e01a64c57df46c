package org.frp.lang.ui.commands;

import java.nio.file.Path;
import org.eclipse.ui.IWorkbenchPage;
import org.frp.lang.ui.diagram.Diagrams;

/** The command "Open Diagram". */
public final class OpenDiagram extends ProgramCommand {
  public OpenDiagram() {
    super("Open Diagram");
  }

  @Override
  protected void run(IWorkbenchPage page, Path file) {
    Diagrams.openBesideText(page, file);
  }
}

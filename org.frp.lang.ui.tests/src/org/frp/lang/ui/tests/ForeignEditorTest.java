package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;

/** An editor that, like Sirius's, has a file of its own and shows a program from elsewhere. */
class ForeignEditorTest extends WorkbenchCase {
  private static final String LAMP =
      """
      module %s
      in button : Bool
      out red : Bool
      board GrSakura { button = SW, red = LED0 }
      node red = button
      """;

  private static final class DiagramsInput extends FileEditorInput {
    DiagramsInput(IFile diagrams) {
      super(diagrams);
    }
  }

  private record Showing(IFile program) implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object input, Class<T> type) {
      return type.cast(program);
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IResource.class};
    }
  }

  @Test
  void generateBuildsTheProgramThatIsShownAndNotTheOneBesideTheEditorsFile() throws Exception {
    write("Beside.mfrp", LAMP.formatted("Beside"));
    IAdapterFactory showing = new Showing(write("far/Shown.mfrp", LAMP.formatted("Shown")));
    Platform.getAdapterManager().registerAdapters(showing, DiagramsInput.class);
    try {
      Ui.page()
          .openEditor(
              new DiagramsInput(write("diagrams.aird", "")), EditorsUI.DEFAULT_TEXT_EDITOR_ID);
      Ui.command("org.frp.lang.ui.generate");
      Ui.settle();
    } finally {
      Platform.getAdapterManager().unregisterAdapters(showing);
    }
    assertTrue(project.getFolder("far/Shown-gr-sakura").getLocation().toFile().exists());
    assertFalse(project.getFolder("Beside-gr-sakura").getLocation().toFile().exists());
  }
}

package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.frp.lang.ui.Windows;

/** Opens diagrams. For the UI thread. */
public final class Diagrams {
  private static final float SHARE = 0.5f;

  private Diagrams() {}

  /** Opens a file's text on the left, and its diagram on the right. */
  public static void openBesideText(IWorkbenchPage page, Path file) {
    try {
      IEditorPart text = IDE.openEditor(page, file.toUri(), Windows.GENERIC_EDITOR, true);
      open(page, file).ifPresent(diagram -> separate(text, diagram));
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  static Optional<IEditorPart> open(IWorkbenchPage page, Path file) {
    try {
      return Optional.ofNullable(
          page.openEditor(
              new DiagramInput(file),
              DiagramEditor.ID,
              true,
              IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT));
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
      return Optional.empty();
    }
  }

  private static void separate(IEditorPart text, IEditorPart diagram) {
    IWorkbenchPage page = text.getSite().getPage();
    MPart part = partOf(diagram);
    MElementContainer<MUIElement> shared = partOf(text).getParent();
    if (part.getParent() != shared || !(shared instanceof MPartSashContainerElement left)) {
      return;
    }
    MElementContainer<?> beside =
        Arrays.stream(page.getEditorReferences())
            .map(reference -> reference.getEditor(false))
            .filter(Objects::nonNull)
            .<MElementContainer<?>>map(other -> partOf(other).getParent())
            .filter(stack -> stack != shared)
            .findFirst()
            .orElse(null);
    EModelService models = diagram.getSite().getService(EModelService.class);
    if (beside instanceof MPartStack stack) {
      stack.getChildren().add(part);
    } else {
      MPartStack stack = models.createModelElement(MPartStack.class);
      stack.getTags().addAll(List.of("EditorStack", "org.eclipse.e4.secondaryDataStack"));
      stack.getChildren().add(part);
      stack.setSelectedElement(part);
      models.insert(stack, left, EModelService.RIGHT_OF, SHARE);
    }
    page.activate(text);
    page.activate(diagram);
  }

  private static MPart partOf(IEditorPart editor) {
    return editor.getSite().getService(MPart.class);
  }

  /** After its file has moved or gone. Unsaved edits of a file that is gone stay open. */
  static void follow(DiagramEditor editor, Path old, Optional<Path> moved) {
    IWorkbenchPage page = editor.getSite().getPage();
    if (moved.isPresent()) {
      IWorkbenchPart active = page.getActivePart();
      page.activate(editor);
      Placement.moveFile(old, moved.get());
      open(page, moved.get()).ifPresent(next -> ((DiagramEditor) next).takeUnsavedText(editor));
      page.closeEditor(editor, false);
      if (active != editor && active != null) {
        page.activate(active);
      }
    } else if (!editor.isDirty()) {
      page.closeEditor(editor, false);
    }
  }
}

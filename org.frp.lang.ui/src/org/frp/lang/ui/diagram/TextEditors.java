package org.frp.lang.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** The text editors that share a diagram's buffer, in any window. */
final class TextEditors {
  private final IDocument text;

  TextEditors(IDocument text) {
    this.text = text;
  }

  List<ITextEditor> all() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .flatMap(reference -> sharing(reference.getPart(false)).stream())
        .toList();
  }

  private Optional<ITextEditor> sharing(IWorkbenchPart part) {
    return Optional.ofNullable(Adapters.adapt(part, ITextEditor.class))
        .filter(
            editor ->
                editor.getDocumentProvider() != null
                    && editor.getDocumentProvider().getDocument(editor.getEditorInput()) == text);
  }

  /** Tells when the last of them is closed, until the result is run. */
  Runnable whenLastCloses(IWorkbenchPage page, Runnable listener) {
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          public void partClosed(IWorkbenchPartReference closed) {
            sharing(closed.getPart(false))
                .filter(editor -> all().stream().allMatch(other -> other == editor))
                .ifPresent(editor -> listener.run());
          }
        };
    page.addPartListener(parts);
    return () -> page.removePartListener(parts);
  }
}

package org.frp.lang.ui.editor;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.CaretListener;
import org.frp.lang.ide.Document;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;

/** Marks the other occurrences of the name at the caret. */
public final class Occurrences extends Follower {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";

  private volatile int caret;
  private Set<Annotation> shown = Set.of();

  @Override
  public void install(ITextViewer installedOn) {
    super.install(installedOn);
    CaretListener moved =
        event ->
            Windows.later(
                () -> {
                  if (viewer != null && viewer.getDocument() != null) {
                    caret = viewer.getSelectedRange().x;
                    schedule();
                  }
                });
    installedOn.getTextWidget().addCaretListener(moved);
  }

  @Override
  void update(IDocument text) {
    Document document = Documents.of(text);
    Map<Annotation, Position> marks =
        document.occurrences(caret).stream()
            .collect(
                Collectors.toMap(
                    span -> new Annotation(TYPE, false, null),
                    span -> new Position(span.offset(), span.length())));
    show(
        document,
        () -> {
          if (viewer instanceof ISourceViewer source
              && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown.toArray(Annotation[]::new), marks);
            shown = marks.keySet();
          }
        });
  }
}

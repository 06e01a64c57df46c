package org.frp.lang.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.frp.lang.ide.Document;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.workspace.Documents;

/**
 * Offers to fold definitions, states and comments. A region that is still there keeps its state.
 */
public final class Folding extends Follower {
  @Override
  void update(IDocument text) {
    Document document = Documents.of(text);
    Lines lines = new Lines(document.text());
    Set<Position> wanted = new LinkedHashSet<>();
    for (Span span : document.folds()) {
      int start = lines.startOf(lines.lineOf(span.offset()));
      int next = lines.lineOf(span.end()) + 1;
      wanted.add(
          new Position(
              start,
              (next > lines.count() ? document.text().length() : lines.startOf(next)) - start));
    }
    show(
        document,
        () -> {
          if (viewer instanceof ProjectionViewer folder
              && folder.getProjectionAnnotationModel() != null) {
            replace(folder.getProjectionAnnotationModel(), wanted);
          }
        });
  }

  private static void replace(ProjectionAnnotationModel model, Set<Position> wanted) {
    List<Annotation> stale = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!wanted.remove(model.getPosition(annotation))) {
                stale.add(annotation);
              }
            });
    model.modifyAnnotations(
        stale.toArray(Annotation[]::new),
        wanted.stream()
            .collect(
                Collectors.toMap(position -> new ProjectionAnnotation(), position -> position)),
        null);
  }
}

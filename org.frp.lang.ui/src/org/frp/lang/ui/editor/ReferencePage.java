package org.frp.lang.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.editor.ReferenceSearch.Line;

/** Shows a {@link ReferenceSearch} in the Search view, a line of code to a row. */
public final class ReferencePage extends AbstractTextSearchViewPage {
  private static final Comparator<Line> ORDER =
      Comparator.comparing(Line::file).thenComparingInt(Line::number);

  public ReferencePage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    IStructuredContentProvider lines =
        input ->
            Arrays.stream(((ReferenceSearch) input).getElements())
                .map(Line.class::cast)
                .sorted(ORDER)
                .toArray();
    viewer.setContentProvider(lines);
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            line -> ((Line) line).label(), line -> FrpPlugin.image("module")));
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("the page has no tree layout");
  }

  @Override
  protected void elementsChanged(Object[] lines) {
    clear();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    Windows.reveal(((Line) match.getElement()).file(), new Span(offset, length));
  }
}

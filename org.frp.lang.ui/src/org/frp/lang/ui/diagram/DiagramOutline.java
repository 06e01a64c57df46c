package org.frp.lang.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.Part;
import org.frp.lang.ui.FrpPlugin;

/** A diagram's boxes, with their rows and transitions, in the Outline view. */
final class DiagramOutline extends ContentOutlinePage implements ITreeContentProvider {
  private static final int MOST_EXPANDED = 12;

  private final ChartCanvas canvas;
  private Chart chart;
  private boolean following;

  DiagramOutline(ChartCanvas canvas) {
    this.canvas = canvas;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setUseHashlookup(true);
    getTreeViewer().setContentProvider(this);
    getTreeViewer()
        .setLabelProvider(
            LabelProvider.createTextImageProvider(
                part -> ((Part) part).isIn(chart) ? label((Part) part) : "",
                part -> ((Part) part).isIn(chart) ? FrpPlugin.image(icon((Part) part)) : null));
    getTreeViewer().setInput(canvas);
    getTreeViewer()
        .addSelectionChangedListener(
            event -> {
              List<Part> parts =
                  Arrays.stream(event.getStructuredSelection().toArray())
                      .map(Part.class::cast)
                      .toList();
              if (!following && !parts.isEmpty()) {
                following = true;
                canvas.select(parts.get(0));
                canvas.markAll(parts);
                canvas.reveal();
                following = false;
              }
            });
    canvas.onChange(this::follow);
    follow();
  }

  private void follow() {
    if (following || canvas.layoutShown() == null || getControl().isDisposed()) {
      return;
    }
    following = true;
    if (chart != canvas.chart()) {
      chart = canvas.chart();
      getTreeViewer().refresh();
      if (chart.boxes().size() <= MOST_EXPANDED) {
        getTreeViewer().expandAll();
      }
    }
    getTreeViewer().setSelection(new StructuredSelection(canvas.selected()), true);
    following = false;
  }

  private String label(Part part) {
    List<Finding> findings = part.findings(chart);
    return part.label(chart) + (findings.isEmpty() ? "" : "  " + Finding.summary(findings));
  }

  private String icon(Part part) {
    if (part.isArrow()) {
      return "transition";
    }
    if (part.isRow()) {
      Chart.Row row = part.rowIn(chart);
      return switch (row.role()) {
        case DEVICE -> "device";
        case PORT -> row.text().matches("(?s)(virtual )?in.*") ? "input" : "output";
        case MODULE, SWITCH_MODULE -> "module";
        case TASK -> "task";
        case DEFINITION -> row.text().startsWith("data ") ? "constant" : "node";
      };
    }
    return switch (part.boxIn(chart).shape()) {
      case HEADER, INSTANCE -> "module";
      case STATE -> "state";
      case INPUT, PARAMETER -> "input";
      case OUTPUT -> "output";
      case NODE -> "node";
      case SWITCH -> "transition";
    };
  }

  @Override
  public Object[] getElements(Object input) {
    return chart == null
        ? new Object[0]
        : chart.allBoxes().stream().map(box -> Part.of(box.name())).toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    Part part = (Part) element;
    if (!part.isBox() || !part.isIn(chart)) {
      return new Object[0];
    }
    Chart.Box box = part.boxIn(chart);
    return Stream.concat(Part.rows(chart, box).stream(), Part.transitions(chart, box).stream())
        .toArray();
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof Part part && !part.isBox() ? Part.of(part.box()) : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }
}

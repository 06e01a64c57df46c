package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A chart as ELK places it. Text is measured for a fixed-width font, so no font need be installed.
 */
final class ChartLayout {
  static final double FONT_SIZE = 13;
  static final double LINE = 18;
  static final double PADDING = 10;
  private static final double COLUMN = FONT_SIZE * 0.61;
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;
  private static final double MARKER = 14;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  final ElkNode graph = ElkGraphUtil.createGraph();
  final List<ElkNode> states = new ArrayList<>();

  /** The initial marker, or null. */
  final ElkNode start;

  ChartLayout(Chart chart) {
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    start = chart.initial() < 0 ? null : node(MARKER, MARKER);
    for (Chart.Box box : chart.states()) {
      double widest =
          Stream.concat(Stream.of(box.title()), box.rows().stream().map(Chart.Row::text))
              .mapToDouble(ChartLayout::width)
              .max()
              .orElseThrow();
      states.add(
          node(
              widest + 3 * PADDING,
              LINE * (1 + box.rows().size()) + PADDING * (box.rows().isEmpty() ? 1.4 : 2.2)));
    }
    if (start != null) {
      ElkGraphUtil.createSimpleEdge(start, states.get(chart.initial()));
    }
    for (Chart.Arrow arrow : chart.transitions()) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(states.get(arrow.source()), states.get(arrow.target()));
      graph.getContainedEdges().add(edge);
      if (!arrow.label().isEmpty()) {
        ElkLabel label = ElkGraphUtil.createLabel(arrow.label(), edge);
        label.setDimensions(width(arrow.label()), LINE);
      }
    }
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
  }

  private ElkNode node(double width, double height) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(width, height);
    return node;
  }

  private static double width(String text) {
    return text.codePoints()
        .mapToDouble(c -> c >= FIRST_WIDE_CHARACTER ? 2 * COLUMN : COLUMN)
        .sum();
  }
}

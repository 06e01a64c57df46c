package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.frp.lang.diagram.Chart;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.UserError;

/** Arranges a whole chart with ELK's layered algorithm. */
final class ElkLayout {
  /** Beyond this many arrows, a quick arrangement is worth more than the fewest crossings. */
  private static final int MANY_ARROWS = 60;

  /** ELK takes time and memory for each layer that an arrow crosses. */
  private static final int MOST_CROSSED_LAYERS = 20_000;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private ElkLayout() {}

  static ChartLayout of(Chart chart, Sizes sizes) {
    if (crossedLayers(chart) > MOST_CROSSED_LAYERS) {
      throw new UserError(
          chart.name() + " has too many long arrows to draw; split it into modules");
    }
    ElkNode graph = graph(chart);
    ElkNode marker =
        chart.initial() == null
            ? null
            : node(graph, Rect.around(new Point(0, 0), Metrics.MARKER / 2));
    Map<String, ElkNode> nodes = new LinkedHashMap<>();
    chart.boxes().forEach(box -> nodes.put(box.name(), node(graph, sizes.boxes().get(box.name()))));
    ElkPins pins = chart.kind() == Chart.Kind.DATAFLOW ? new ElkPins(chart, nodes) : null;
    ElkEdge start = marker == null ? null : edge(graph, marker, nodes.get(chart.initial()));
    List<ElkEdge> edges = new ArrayList<>();
    for (Chart.Arrow arrow : chart.arrows()) {
      ElkEdge edge =
          pins == null
              ? edge(graph, nodes.get(arrow.source()), nodes.get(arrow.target()))
              : edge(graph, pins.source(arrow), pins.target(arrow));
      edge.setProperty(
          LayeredOptions.PRIORITY_DIRECTION, arrow.style() == Chart.Style.LAST ? 0 : 10);
      Rect label = Metrics.size(Metrics.lines(arrow));
      if (label.height() > 0) {
        ElkGraphUtil.createLabel(arrow.label() + " ", edge)
            .setDimensions(label.width(), label.height());
      }
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    Map<String, Rect> boxes = new LinkedHashMap<>();
    nodes.forEach((name, node) -> boxes.put(name, place(node)));
    return ChartLayout.assembled(
        chart,
        sizes,
        boxes,
        IntStream.range(0, edges.size())
            .mapToObj(i -> route(edges.get(i), Metrics.lines(chart.arrows().get(i))))
            .toList(),
        start == null ? null : fromMiddle(route(start, List.of()), place(marker)));
  }

  /** An estimate, with each box as near to the end as its arrows allow. */
  private static long crossedLayers(Chart chart) {
    Map<String, List<String>> targets =
        chart.arrows().stream()
            .collect(
                Collectors.groupingBy(
                    Chart.Arrow::source,
                    Collectors.mapping(Chart.Arrow::target, Collectors.toList())));
    Map<String, Integer> layers = new HashMap<>();
    for (String box :
        Graphs.<String>sorted(chart.boxNames(), from -> targets.getOrDefault(from, List.of()))) {
      layers.put(
          box,
          1
              + targets.getOrDefault(box, List.of()).stream()
                  .mapToInt(next -> layers.getOrDefault(next, 0))
                  .max()
                  .orElse(0));
    }
    return chart.arrows().stream()
        .mapToLong(arrow -> Math.abs(layers.get(arrow.source()) - layers.get(arrow.target())))
        .sum();
  }

  private static ElkNode graph(Chart chart) {
    boolean states = chart.kind() == Chart.Kind.STATES;
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, states ? Direction.DOWN : Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(
        LayeredOptions.CYCLE_BREAKING_STRATEGY,
        states ? CycleBreakingStrategy.DEPTH_FIRST : CycleBreakingStrategy.GREEDY);
    graph.setProperty(LayeredOptions.THOROUGHNESS, chart.arrows().size() > MANY_ARROWS ? 1 : 7);
    if (chart.arrows().size() <= MANY_ARROWS) {
      graph.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    }
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, states ? 26.0 : 18.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, states ? 20.0 : 28.0);
    // Apart, the parts of a dataflow graph would not keep their inputs at the left.
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, states);
    return graph;
  }

  private static ElkNode node(ElkNode graph, Rect size) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(size.width(), size.height());
    node.setProperty(
        LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION,
        SelfLoopDistributionStrategy.NORTH_SOUTH);
    return node;
  }

  private static ElkEdge edge(
      ElkNode graph, ElkConnectableShape source, ElkConnectableShape target) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(source, target);
    graph.getContainedEdges().add(edge);
    return edge;
  }

  private static Rect place(ElkShape shape) {
    return new Rect(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }

  private static Route route(ElkEdge edge, List<String> lines) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    Rect label = lines.isEmpty() ? new Rect(0, 0, 0, 0) : place(edge.getLabels().get(0));
    if (edge.getSources().get(0) instanceof ElkNode source && source != edge.getTargets().get(0)) {
      straighten(points, source, label);
      Collections.reverse(points);
      straighten(points, (ElkNode) edge.getTargets().get(0), label);
      Collections.reverse(points);
    }
    return new Route(points, lines, label);
  }

  /**
   * ELK spaces the ends of arrows evenly, which leaves kinks that a small shift of an end takes
   * out.
   */
  private static void straighten(List<Point> points, ElkNode node, Rect label) {
    if (points.size() < 4) {
      return;
    }
    Point from = points.get(1);
    Point to = points.get(2);
    double side = from.x() == to.x() ? node.getHeight() : node.getWidth();
    double spacing = side / (1 + node.getIncomingEdges().size() + node.getOutgoingEdges().size());
    Point shifted = points.get(0).plus(to.x() - from.x(), to.y() - from.y());
    boolean labelled = Rect.around(shifted, 2).union(Rect.around(to, 2)).overlaps(label);
    if (!labelled && from.distance(to) <= Math.min(Metrics.PADDING, spacing / 2)) {
      points.set(0, shifted);
      points.subList(1, 3).clear();
    }
  }

  private static Route fromMiddle(Route route, Rect marker) {
    List<Point> points = new ArrayList<>(route.points());
    points.set(0, marker.centre());
    return new Route(points, route.lines(), route.label());
  }
}

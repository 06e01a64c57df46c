package org.frp.lang.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.frp.lang.diagram.Chart;

/** Has values enter the boxes of a dataflow graph at the left, and leave them at the right. */
final class ElkPins {
  private static final double LOOP_WIDTH = 28;

  private final Map<String, Chart.Box> boxes = new HashMap<>();
  private final Map<String, ElkNode> nodes;
  private final Map<List<Object>, ElkPort> ports = new HashMap<>();

  ElkPins(Chart chart, Map<String, ElkNode> nodes) {
    this.nodes = nodes;
    for (Chart.Box box : chart.boxes()) {
      boxes.put(box.name(), box);
      ElkNode node = nodes.get(box.name());
      node.setProperty(
          LayeredOptions.PORT_CONSTRAINTS,
          box.pins().lines() > 0 ? PortConstraints.FIXED_POS : PortConstraints.FIXED_SIDE);
      node.setProperty(
          LayeredOptions.LAYERING_LAYER_CONSTRAINT,
          switch (box.shape()) {
            case INPUT, PARAMETER -> LayerConstraint.FIRST_SEPARATE;
            case OUTPUT, SWITCH -> LayerConstraint.LAST_SEPARATE;
            default -> LayerConstraint.NONE;
          });
      node.setProperty(
          LayeredOptions.ALIGNMENT,
          switch (box.shape()) {
            case INPUT, PARAMETER -> Alignment.RIGHT;
            case OUTPUT, SWITCH -> Alignment.LEFT;
            default -> Alignment.AUTOMATIC;
          });
    }
  }

  /** All that reads a value shares its port, so that the lines fork. */
  ElkPort source(Chart.Arrow arrow) {
    return isLoop(arrow)
        ? onTop(arrow.source(), LOOP_WIDTH / 2)
        : shared(arrow.source(), PortSide.EAST, arrow.sourcePin());
  }

  ElkPort target(Chart.Arrow arrow) {
    if (isLoop(arrow)) {
      return onTop(arrow.target(), -LOOP_WIDTH / 2);
    }
    return arrow.targetPin() < 0
        ? port(arrow.target(), PortSide.WEST)
        : shared(arrow.target(), PortSide.WEST, arrow.targetPin());
  }

  private static boolean isLoop(Chart.Arrow arrow) {
    return arrow.source().equals(arrow.target()) && arrow.targetPin() < 0;
  }

  private ElkPort onTop(String box, double fromMiddle) {
    ElkPort port = port(box, PortSide.NORTH);
    port.setLocation(nodes.get(box).getWidth() / 2 + fromMiddle, 0);
    return port;
  }

  private ElkPort shared(String box, PortSide side, int pin) {
    return ports.computeIfAbsent(
        List.of(box, side, pin),
        key -> {
          ElkPort port = port(box, side);
          Rect size = Metrics.size(boxes.get(box));
          port.setLocation(
              side == PortSide.EAST ? size.width() : 0,
              Metrics.line(size, Math.max(0, pin)).centre().y());
          return port;
        });
  }

  private ElkPort port(String box, PortSide side) {
    ElkPort port = ElkGraphUtil.createPort(nodes.get(box));
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    return port;
  }
}

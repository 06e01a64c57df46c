package org.frp.lang.diagram;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.ParenthesizedPattern;

/** Takes a definition apart into the nodes that it defines. */
public final class Tuples {
  private Tuples() {}

  /** For {@code x = 1} and for {@code (x, y) = (1, 2)}; else empty. */
  public static Map<NamePattern, Expression> values(EObject definition) {
    Map<NamePattern, Expression> values = new LinkedHashMap<>();
    if (definition instanceof NodeDefinition node) {
      if (node.getPattern() instanceof NamePattern name) {
        values.put(name, node.getValue());
      } else if (node.getPattern() instanceof ParenthesizedPattern names
          && node.getValue() instanceof Parenthesized tuple
          && names.getElements().size() == tuple.getElements().size()
          && names.getElements().stream().allMatch(NamePattern.class::isInstance)) {
        names
            .getElements()
            .forEach(
                name -> values.put((NamePattern) name, tuple.getElements().get(values.size())));
      }
    }
    return values;
  }
}

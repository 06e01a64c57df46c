package org.frp.lang.scoping;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Comprehension;
import org.frp.lang.frp.Fold;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.Loop;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Source;
import org.frp.lang.parser.Syntax;

/**
 * The locals that are in scope at a place: of arms, blocks, loops, functions and {@code from[…]}.
 */
record Locals(Map<String, ? extends Named> nearest, Locals outer) {
  static final Locals NONE = new Locals(Map.of(), null);

  /** Those of an element, given that these are its container's. */
  Locals enter(EObject inner) {
    EObject container = inner.eContainer();
    if (container instanceof Arm arm && !arm.getPatterns().isEmpty()) {
      return with(Syntax.names(arm.getPatterns().get(0)));
    } else if (container instanceof LocalBlock block) {
      return new Locals(BlockIndex.of(block).before(inner), this);
    } else if (container instanceof FunctionDefinition function) {
      return with(function.getParameters());
    } else if (container instanceof Fold fold && inner == fold.getBody()) {
      return with(Syntax.names(fold.getAccumulator())).within(fold.getLoop());
    } else if (container instanceof Comprehension array && inner == array.getElement()) {
      return within(array.getLoop());
    } else if (container instanceof NodeDefinition node && inner == node.getValue()) {
      return with(
          node.getSources().stream().map(Source::getAlias).filter(Objects::nonNull).toList());
    }
    return this;
  }

  void addTo(Scope scope) {
    Iterable<Map<String, ? extends Named>> layers =
        () ->
            Stream.iterate(this, layer -> layer != NONE, Locals::outer)
                .<Map<String, ? extends Named>>map(Locals::nearest)
                .iterator();
    if (this != NONE) {
      scope.addAll(layers);
    }
  }

  private Locals within(Loop loop) {
    return loop == null ? this : with(Syntax.names(loop.getVariable()));
  }

  private Locals with(List<? extends Named> names) {
    return names.isEmpty() ? this : new Locals(Scope.byName(names), this);
  }

  /** Kept with its block, so that a look-up does not grow with the block's length. */
  private static final class BlockIndex extends AdapterImpl {
    private final Map<EObject, Integer> lines = new HashMap<>();
    private final Map<String, TreeMap<Integer, NamePattern>> names = new LinkedHashMap<>();

    static BlockIndex of(LocalBlock block) {
      for (Object adapter : block.eAdapters()) {
        if (adapter instanceof BlockIndex index) {
          return index;
        }
      }
      BlockIndex index = new BlockIndex();
      block.getBindings().forEach(index::enter);
      block.eAdapters().add(index);
      return index;
    }

    private void enter(LocalBinding binding) {
      int line = lines.size();
      lines.put(binding, line);
      for (NamePattern name : Syntax.names(binding.getPattern())) {
        names.computeIfAbsent(name.getName(), key -> new TreeMap<>()).putIfAbsent(line, name);
      }
    }

    Map<String, NamePattern> before(EObject part) {
      int line = lines.getOrDefault(part, lines.size());
      return Maps.transformValues(
          Maps.filterValues(names, bound -> bound.firstKey() < line),
          bound -> bound.lowerEntry(line).getValue());
    }
  }
}

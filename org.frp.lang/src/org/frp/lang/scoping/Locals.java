package org.frp.lang.scoping;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.LocalBlock;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Source;
import org.frp.lang.parser.Syntax;

/** The locals that are in scope at a place: of arms, blocks, functions and {@code from[…]}. */
final class Locals {
  private Locals() {}

  static void addTo(Scope scope, EObject place) {
    for (EObject inner = place; inner.eContainer() != null; inner = inner.eContainer()) {
      EObject outer = inner.eContainer();
      if (outer instanceof Arm arm && !arm.getPatterns().isEmpty()) {
        scope.add(Syntax.names(arm.getPatterns().get(0)));
      } else if (outer instanceof LocalBlock block) {
        scope.add(BlockIndex.of(block).before(inner));
      } else if (outer instanceof FunctionDefinition function) {
        scope.add(function.getParameters());
      } else if (outer instanceof NodeDefinition node && inner == node.getValue()) {
        scope.add(
            node.getSources().stream().map(Source::getAlias).filter(Objects::nonNull).toList());
      }
    }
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

package org.frp.lang.scoping;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.frp.Named;

/** The names that can be written at some place, in layers; an earlier layer shadows a later one. */
public final class Scope {
  private final List<Iterable<? extends Map<String, ? extends Named>>> groups = new ArrayList<>();

  Scope add(Map<String, ? extends Named> layer) {
    return addAll(List.of(layer));
  }

  /** A look-up goes through them only as far as it must. */
  Scope addAll(Iterable<? extends Map<String, ? extends Named>> layers) {
    groups.add(layers);
    return this;
  }

  private Iterable<Map<String, ? extends Named>> layers() {
    return Iterables.concat(groups);
  }

  Scope add(List<? extends Named> elements) {
    return add(byName(elements));
  }

  static Map<String, Named> byName(List<? extends Named> elements) {
    Map<String, Named> layer = new LinkedHashMap<>();
    elements.forEach(element -> FileSymbols.enter(layer, element));
    return layer;
  }

  /** What the name means, or null. */
  public Named find(String name) {
    for (Map<String, ? extends Named> layer : layers()) {
      Named found = layer.get(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Every name with what it means, nearest first. */
  public Map<String, Named> all() {
    Map<String, Named> all = new LinkedHashMap<>();
    layers().forEach(layer -> layer.forEach(all::putIfAbsent));
    return all;
  }
}
